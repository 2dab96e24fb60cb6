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
};

struct LabelSet {
    QString scorer;
    Skeleton skeleton;
    QStringList individuals;
    std::vector<LabelledImage> images;
};

} // namespace pugmark
