#pragma once

#include "core/pose/labels.h"
#include "core/training/train.h"

namespace pugmark {

/// What a training starts from, and how it goes about it.
struct Recipe {
    QString start; ///< A model of the library, kImageNetBackbone for any of ImageNet's, or kNoBackbone.
    TrainMethod method = TrainMethod::Replay;
    NameTable table{}; ///< From labels to the keypoints of the model that was made.
    QString network{}; ///< As in TrainOptions.
};

/// How to make a better `model`, given by name or path, from corrected `labels`. One that learnt from these alone is
/// made anew as it was, so that it keeps nothing of their mistakes. Any other is the start itself, so that it keeps
/// what it learnt elsewhere. None if that start is not in the library.
std::optional<Recipe> recipeToImprove(const QString& model, const LabelSet& labels);

} // namespace pugmark
