#pragma once

#include "core/figure/figure.h"
#include "core/training/matching.h"
#include "core/training/run_record.h"

// Each of these is empty if there is nothing to draw.
namespace pugmark {

/// A row for each of the model's keypoints, and a column for each label. A dot marks each pair of `table`.
Figure affinityFigure(const KeypointMatch& match, const NameTable& table);
/// The loss of each step, and its running mean.
Figure lossFigure(const std::vector<CurvePoint>& curves);
Figure validationFigure(const std::vector<CurvePoint>& curves);

} // namespace pugmark
