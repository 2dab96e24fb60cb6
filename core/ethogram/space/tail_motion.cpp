#include "core/ethogram/space/tail_motion.h"

#include "core/base/error.h"
#include "core/formats/csv_writer.h"

#include <Eigen/Geometry>

namespace pugmark {
namespace {

constexpr double kLongestTailGapSeconds = 0.5;

/// The first two points of the tail, and its last two.
using TailEnds = std::array<Eigen::Vector3d, 4>;

double signedTailAngle(const TailEnds& tail, const Eigen::Vector3d& center, const TrunkAxes& trunk) {
    const Eigen::Vector3d first = (tail[1] - tail[0]).normalized();
    const Eigen::Vector3d last = (tail[3] - tail[2]).normalized();
    // The sides are those of the plane through the first segment and the body's centre. That has no left where the
    // three are in line or it lies flat, and then the plane through the segment and the trunk's back stands in.
    Eigen::Vector3d left = first.cross((center - tail[0]).normalized());
    if (std::abs(left.dot(trunk.left)) > 0.3) {
        left *= left.dot(trunk.left);
    } else {
        left = first.cross(trunk.back);
        left = left.norm() > 0.3 ? left : trunk.left;
    }
    const double angle = std::atan2(first.cross(last).norm(), first.dot(last));
    return (tail[3] - tail[0]).dot(left) < 0 ? -angle : angle;
}

double tailAngleAt(const SpaceRecording& recording, const SpaceAnatomy& anatomy, std::int64_t frame, int animal) {
    const std::span<const Keypoint3d> pose = recording.tracks->pose(frame, animal);
    const std::optional<TrunkAxes> trunk = anatomy.axesOf(pose);
    if (!trunk) {
        return kNoValue;
    }
    std::vector<Eigen::Vector3d> chain;
    if (recording.body && anatomy.tail.size() >= 3 && recording.body->model().tailJoints.size() >= 3) {
        const BodyPose fitted = recording.body->pose(frame, animal);
        if (!fitted.present()) {
            return kNoValue;
        }
        const std::vector<cv::Vec3d> joints = posedJoints(recording.body->model(), fitted);
        for (const int joint : recording.body->model().tailJoints) {
            chain.emplace_back(joints[joint][0], joints[joint][1], joints[joint][2]);
        }
    } else {
        if (anatomy.tail.size() == 2) {
            chain.emplace_back(pose[anatomy.tail[0]].position + anatomy.length * trunk->forward);
        }
        for (const int point : anatomy.tail) {
            chain.push_back(pose[point].position);
        }
    }
    const int middle = anatomy.roles[BodyRole::Centre];
    const bool centered = middle >= 0 && pose[middle].present();
    return signedTailAngle({chain[0], chain[1], chain[chain.size() - 2], chain.back()},
                           centered ? pose[middle].position : trunk->center, *trunk);
}

std::vector<double> withGapsBridged(std::vector<double> values, std::int64_t longest) {
    const std::vector<Stretch> stretches = stretchesWithValues(values);
    for (std::size_t next = 1; next < stretches.size(); ++next) {
        const std::int64_t from = stretches[next - 1].end - 1;
        const std::int64_t to = stretches[next].begin;
        for (std::int64_t at = from + 1; at < to && to - from - 1 <= longest; ++at) {
            values[at] =
                std::lerp(values[from], values[to], static_cast<double>(at - from) / static_cast<double>(to - from));
        }
    }
    return values;
}

void writeTailTable(const QString& path, const RecordedTails& tails, const QStringList& columns,
                    const std::function<std::size_t(const TailMotion&)>& count,
                    const std::function<void(CsvWriter&, double fps, const TailMotion&, std::size_t)>& fill) {
    CsvWriter writer(path);
    for (const QString& column : QStringList{"recording", "subject"} + columns) {
        writer.addText(column);
    }
    writer.endRow();
    for (const auto& [recording, motions] : tails) {
        for (const TailMotion& motion : motions) {
            for (std::size_t row = 0; row < count(motion); ++row) {
                writer.addText(recording.name);
                writer.addText(motion.subject);
                fill(writer, recording.fps, motion, row);
                writer.endRow();
            }
        }
    }
    writer.finish();
}

} // namespace

bool tailIsTracked(const SpaceAnatomy& anatomy) {
    return anatomy.tail.size() >= 2 && !anatomy.fore.empty();
}

TailMotion tailMotionOf(const SpaceRecording& recording, const SpaceAnatomy& anatomy, int animal,
                        const SpaceSettings& settings) {
    PUGMARK_CHECK(tailIsTracked(anatomy));
    const Tracks3d& tracks = *recording.tracks;
    TailMotion motion{recording.subjectName(animal), {Text::tr("Tail angle"), "rad", tracks.firstFrame()}};
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
        motion.angle.values.push_back(tailAngleAt(recording, anatomy, frame, animal));
    }
    const std::vector<double> angles = withGapsBridged(motion.angle.values, recording.framesIn(kLongestTailGapSeconds));
    const auto segment = static_cast<int>(recording.framesIn(settings.segmentSeconds));
    motion.spectrum = welchSpectrum(angles, recording.fps, segment);

    // Each tenth of a window takes the verdict on the window round it. Welch's method drops what is left over after its
    // last segment, so it is the part that it reads that is centred.
    const std::int64_t window = std::max<std::int64_t>(2, recording.framesIn(settings.wagSeconds));
    const std::int64_t piece = std::clamp<std::int64_t>(segment, 2, window);
    const std::int64_t read = window - (window - piece) % (piece - piece / 2);
    const std::int64_t step = std::max<std::int64_t>(1, window / 10);
    std::vector<std::optional<bool>> verdicts((std::ssize(angles) + step - 1) / step);
    for (std::int64_t index = 0; index < std::ssize(verdicts) && read <= std::ssize(angles); ++index) {
        const auto first = std::clamp<std::int64_t>(index * step + (step - read) / 2, 0, std::ssize(angles) - read);
        const Spectrum spectrum = welchSpectrum(std::span(angles).subspan(first, read), recording.fps, segment);
        if (const int peak = spectrum.peak(settings.wagHertz); peak >= 0) {
            verdicts[index] = spectrum.density[peak] > settings.wagPower;
        }
    }
    motion.wagging = spaceRow(recording, settings, {"tail wagging", motion.subject},
                              [&](std::int64_t at) { return verdicts[at / step]; });
    return motion;
}

void writeTailAngles(const QString& path, const RecordedTails& tails) {
    writeTailTable(
        path, tails, {"frame", "time_s", "tail_angle_rad"},
        [](const TailMotion& motion) { return motion.angle.values.size(); },
        [](CsvWriter& writer, double fps, const TailMotion& motion, std::size_t row) {
            const std::int64_t frame = motion.angle.firstFrame + static_cast<std::int64_t>(row);
            writer.addInteger(frame);
            writer.addFixed(static_cast<double>(frame) / fps, 4);
            writer.addFixed(motion.angle.values[row], 9);
        });
}

void writeTailSpectra(const QString& path, const RecordedTails& tails) {
    writeTailTable(
        path, tails, {"frequency_hz", "density_rad2_per_hz"},
        [](const TailMotion& motion) { return motion.spectrum.density.size(); },
        [](CsvWriter& writer, double /*fps*/, const TailMotion& motion, std::size_t row) {
            writer.addFixed(static_cast<double>(row) * motion.spectrum.step, 6);
            writer.addNumber(static_cast<float>(motion.spectrum.density[row]));
        });
}

} // namespace pugmark
