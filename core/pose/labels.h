#pragma once

#include "core/pose/geometry.h"
#include "core/pose/skeleton.h"

#include <cstdint>

namespace pugmark {

/// The SuperAnimal paper's flags, with its numbers.
enum class Visibility : std::int8_t {
    Undefined = -1, ///< The data set has no such point, so the picture says nothing about it.
    Unlabelled = 0, ///< The data set has the point, and it was not placed.
    Occluded = 1,
    Visible = 2,
};

struct LabelPoint {
    float x = kMissing;
    float y = kMissing;
    Visibility visibility = Visibility::Unlabelled;

    bool placed() const { return visibility >= Visibility::Occluded; }
};

struct LabelledAnimal {
    int individual = 0;             ///< Index into LabelSet::individuals.
    std::vector<LabelPoint> points; ///< In the skeleton's order.
};

struct LabelledImage {
    QString name;                        ///< As the label file gives it, with forward slashes.
    QString path;                        ///< Where the picture is, or was expected if it is missing.
    std::vector<LabelledAnimal> animals; ///< Only those with a placed point.

    /// For labels on a frame of a video: where the video is, or was expected. `path` is then empty, and `name` is
    /// only for showing. The video may be a SLEAP package, whose pictures readPackagedPicture() gives.
    QString video{};
    std::int64_t frame = -1;
    QString packagedAs{}; ///< Names the video within a SLEAP package; otherwise empty.
    int width = 0;        ///< Of the picture; 0 if the label file does not say.
    int height = 0;
};

struct LabelSet {
    QString scorer;
    Skeleton skeleton;
    QStringList individuals;
    std::vector<LabelledImage> images;
    QStringList videos{}; ///< Those that the file lists, with or without labels. They need not exist.
};

} // namespace pugmark
