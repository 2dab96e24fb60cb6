#pragma once

#include "core/evaluation/review.h"
#include "core/figure/figure.h"

namespace pugmark {

/// Each label's mean error on the pictures of `split`, or on all, beside the baseline's.
Figure keypointErrorFigure(const Review& review, std::optional<Split> split);

/// A series for each split, with a point for each label; its `frames` are indices into the labels' images.
Figure errorByConfidenceFigure(const Review& review);

/// The shares of right and of wrong points that each cut-off keeps.
Figure cutoffFigure(const CutoffCurve& curve);

Figure driftFigure(const Forgetting& forgetting);

} // namespace pugmark
