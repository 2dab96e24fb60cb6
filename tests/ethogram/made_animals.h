#pragma once

#include "core/ethogram/classifier.h"

#include <QStringList>

#include <random>

namespace pugmark::test {

inline constexpr double kMadeFps = 30;
inline constexpr double kMadeLength = 100;

struct Stance {
    QPointF centre;     ///< NaN for an animal that is out of sight.
    double heading = 0; ///< In radians.
    double stretch = 1; ///< Its length, over the usual.
};

using Script = std::function<Stance(int frame)>;

inline const QStringList kMadePoints{"nose", "left_ear", "right_ear", "body", "tail_base"};

/// Animals "a", "b"... of kMadeLength pixels, with a tenth of a pixel of jitter.
inline TrackedRecording madeRecording(const std::vector<Script>& scripts, int frames,
                                      const QStringList& points = kMadePoints, int firstFrame = 0) {
    const std::array<QPointF, 5> shape{{{0.5, 0}, {0.3, -0.1}, {0.3, 0.1}, {0, 0}, {-0.5, 0}}};
    Tracks tracks({points}, QStringList{"a", "b", "c"}.mid(0, std::ssize(scripts)), firstFrame);
    std::mt19937 random(1);
    const auto jitter = [&] { return static_cast<double>(random() % 100) / 500 - 0.1; };
    for (int frame = 0; frame < frames; ++frame) {
        std::vector<Pose> poses;
        for (const Script& script : scripts) {
            const auto [centre, heading, stretch] = script(frame);
            const QPointF along = QPointF(std::cos(heading), std::sin(heading)) * kMadeLength;
            Pose& pose = poses.emplace_back();
            for (int point = 0; point < points.size(); ++point) {
                const QPointF& own = shape[point % shape.size()];
                const QPointF place = centre + along * own.x() * stretch + QPointF(-along.y(), along.x()) * own.y();
                pose.push_back(
                    {static_cast<float>(place.x() + jitter()), static_cast<float>(place.y() + jitter()), 0.9F});
            }
        }
        tracks.append(poses);
    }
    return {.name = "made", .tracks = std::make_shared<const Tracks>(std::move(tracks)), .videoFps = kMadeFps};
}

/// An animal that rests, walks and rears in turn, for `boutFrames` each. Its walks and rears are scored.
inline ScoredRecording madeRoutine(const QString& name, int boutFrames, int rounds = 3,
                                   const QStringList& points = kMadePoints) {
    const int round = 3 * boutFrames;
    ScoredRecording made{
        madeRecording({[=](int frame) {
                          const int walked =
                              frame / round * boutFrames + std::clamp(frame % round - boutFrames, 0, boutFrames);
                          return Stance{{5.0 * walked, 0}, 0, frame % round >= 2 * boutFrames ? 0.6 : 1};
                      }},
                      rounds * round, points),
        {.rater = "me", .fps = kMadeFps}};
    made.recording.name = name;
    for (int start = 0; start < rounds * round; start += round) {
        made.scored.row("walk").bouts.push_back({start + boutFrames, start + 2 * boutFrames});
        made.scored.row("rear").bouts.push_back({start + 2 * boutFrames, start + round});
    }
    return made;
}

/// Keeps the warnings.
struct Warnings {
    QString text;
    JobControl control{.onWarning = [this](const QString& message) { text += message + '\n'; }};
};

} // namespace pugmark::test
