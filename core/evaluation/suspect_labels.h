#pragma once

#include "core/evaluation/predictions.h"

namespace pugmark {

/// A label that deserves a second look. It may well be right.
struct SuspectLabel {
    enum class Reason {
        Swapped,      ///< Left and right lie the other way round than in the other labels, or than the model has them.
        Outlier,      ///< Its distances to the animal's other points are unlike those in the rest of the recording.
        FarFromModel, ///< The model is sure of another place, and agrees on the rest of the animal.
    };

    Reason reason = Reason::Swapped;
    int image = 0;
    int animal = 0;
    int point = 0;
    int partner = -1; ///< The other point of a swap.

    /// A few words for the user.
    QString describe(const Skeleton& labels) const;
};

/// In the order of the reasons, and then of the labels; a point is listed once. `errors` are those of `predictions`,
/// and may be empty. Left and right are known from the labels' skeleton, the model's, or the labels' names.
std::vector<SuspectLabel> findSuspectLabels(const LabelSet& labels, const Predictions& predictions,
                                            std::span<const PointError> errors);

} // namespace pugmark
