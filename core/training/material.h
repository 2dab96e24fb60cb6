#pragma once

#include "core/training/augmenter.h"
#include "core/training/conversion_plan.h"

namespace pugmark {

/// The pictures of a run.
struct Material {
    std::vector<Source> sources;
    std::vector<cv::Mat> floors; ///< For composed scenes.
    std::vector<Photo> validation;
    Symmetry symmetry;

    /// The training photos that a person labelled.
    std::vector<const Photo*> labelled() const;
    /// The side of a piece of a frame that holds any of the animals as the detector sees them.
    int pieceSide(const StartModel& start) const;
};

/// Reads the pictures, holds some out, and with Replay adds the starting model's pseudo-labels to the rest. Throws
/// Error.
Material gatherMaterial(const ConvertedLabels& labels, StartModel& start, const TrainOptions& options,
                        const JobControl& control);

/// What plain crops need of a picture, in sizes of the animal.
float surroundingsFor(const StartModel& start);

/// How many views of an animal a network can afford for its pseudo-labels.
int viewsFor(const StartModel& start);

} // namespace pugmark
