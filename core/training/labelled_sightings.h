#pragma once

#include "core/inference/models.h"
#include "core/inference/sightings.h"
#include "core/training/picture.h"

namespace pugmark {

/// What a model makes of one labelled animal.
struct LabelledSighting {
    std::optional<Sighting> seen; ///< None if the model sees no animal where the labels are.
    bool detected = false;        ///< Its detector found the animal; otherwise the labels showed where to look.
};

/// Pairs labelled animals, of any vocabulary, with those that `models` see in the picture.
std::vector<LabelledSighting> sightLabelled(const cv::Mat& picture, std::span<const Points> animals, Models& models);

} // namespace pugmark
