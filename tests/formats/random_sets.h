#pragma once

#include "core/formats/write.h"

#include <QRandomGenerator>

namespace pugmark::test {

/// Labels and tracks with awkward names and numbers, the same for the same seed.
class RandomSets {
public:
    explicit RandomSets(quint32 seed) : m_random(seed) {}

    /// The pictures and videos, which do not exist, lie in `folder`.
    LabelSet labels(const QString& folder) {
        LabelSet labels{"Zoë", skeleton(), names(1 + below(3)), {}};
        for (int index = 0, count = 1 + below(6); index < count; ++index) {
            LabelledImage& image = labels.images.emplace_back();
            if (below(2) == 0) {
                image.name = QStringLiteral("cage é/%1.png").arg(index);
                image.path = folder + u'/' + image.name;
            } else {
                image.video = folder + (below(2) == 0 ? "/a/day 1.mp4" : "/b/day 1.mp4");
                image.frame = 10 * index + below(10);
            }
            for (int individual = 0; individual < labels.individuals.size(); ++individual) {
                LabelledAnimal animal{individual, {}};
                while (std::ssize(animal.points) < labels.skeleton.size()) {
                    const auto visibility = static_cast<Visibility>(below(4) - 1);
                    animal.points.push_back(visibility >= Visibility::Occluded
                                                ? LabelPoint{number(), number(), visibility}
                                                : LabelPoint{.visibility = visibility});
                }
                if (std::ranges::any_of(animal.points, &LabelPoint::placed)) {
                    image.animals.push_back(animal);
                }
            }
        }
        return labels;
    }

    Tracks tracks() {
        const bool pictures = below(4) == 0;
        const Skeleton points = skeleton();
        Tracks tracks(points, names(1 + below(3)), pictures ? 0 : below(1000));
        tracks.scorer = names(1).first();
        for (int frames = 1 + below(8); frames > 0; --frames) {
            std::vector<Pose> poses(tracks.individualCount(), Pose(points.size()));
            for (Pose& pose : poses) {
                const bool absent = below(4) == 0;
                for (Keypoint& point : pose) {
                    const float confidence = below(8) == 0 ? kMissing : static_cast<float>(below(1001)) / 1000;
                    point = absent || below(4) == 0 ? Keypoint{} : Keypoint{number(), number(), confidence};
                }
            }
            tracks.append(poses);
            if (pictures) {
                tracks.rowNames << QStringLiteral("=é, %1.png").arg(frames);
            }
        }
        return tracks;
    }

private:
    int below(int end) { return m_random.bounded(end); }
    float number() { return static_cast<float>((m_random.generateDouble() - 0.1) * std::pow(10, below(5))); }

    QStringList names(int count) {
        QStringList pool{"nose", "tête", "=1+2", "a,b", "say \"hi\"", "no", "12",
                         "鼠🐭",  "x: y", "a;b",  "-",   "'q",         "#1", "a\\b"};
        QStringList names;
        while (names.size() < count) {
            names << pool.takeAt(below(static_cast<int>(pool.size())));
        }
        return names;
    }

    Skeleton skeleton() {
        Skeleton skeleton{names(1 + below(5))};
        for (int point = 1; point < skeleton.size(); ++point) {
            if (below(2) == 0) {
                skeleton.links.emplace_back(below(point), point);
            }
            if (point % 2 == 1 && below(2) == 0) {
                skeleton.mirrorPairs.emplace_back(point, point - 1);
            }
        }
        return skeleton;
    }

    QRandomGenerator m_random;
};

} // namespace pugmark::test
