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

/// The median diagonal of its animals, in the pixels of their frames. `source` has a photo.
float medianOutline(const Source& source);

/// The same of labelled animals as crops will frame them. Labels may cover only a part, such as the head, so on a few
/// pictures of each set the starting model completes them, unless the method is Transfer.
float wholeAnimalSize(const ConvertedLabels& labels, StartModel& start, TrainMethod method, const JobControl& control);

/// What plain crops need of a picture, in sizes of the animal.
float surroundingsFor(const StartModel& start);

/// How many views of an animal a network can afford for its pseudo-labels.
int viewsFor(const StartModel& start);

} // namespace pugmark
