#pragma once

#include "core/ethogram/examples.h"

namespace pugmark {

/// Whether a frame, by its index, may be learnt from.
using FrameChoice = std::function<bool(const LabelledFrames& animal, std::int64_t index)>;

/// Everything that is fitted, the standardising included, sees only the chosen frames' labels and statistics. None if
/// stopped. Throws Error if they do not hold two classes.
std::optional<Classifier> learnClassifier(const TrainingSet& set, const FrameChoice& chosen,
                                          const ClassifierOptions& options, const JobControl& control);

} // namespace pugmark
