#pragma once

#include "core/evaluation/review.h"

// A review for people, the same on the command line and in the window.
namespace pugmark {

/// Rows of cells. The first row is the heading.
using TextTable = std::vector<QStringList>;

QString splitName(Split split);

/// A row for each measure. A column for each split, or for all pictures if there are none; with a baseline, two.
TextTable measureTable(const Review& review);
/// What each of those measures means.
QStringList measureHints();

/// A row for each label and one for all, on the pictures of `split`, or on all.
TextTable keypointTable(const Review& review, std::optional<Split> split = {});

/// A row for all keypoints without labels, and one for each, the furthest moved first.
TextTable forgettingTable(const Forgetting& forgetting);

/// The pictures that tell most about new ones: test, or else validation, or else training pictures.
std::optional<Split> fairestSplit(const Assessment& assessment);
const Measures& measuresOn(const Assessment& assessment, std::optional<Split> split);

/// Each is a sentence or two.
QString describeVerdict(const Review& review);
/// The same in three or four words.
QString summarizeVerdict(const Review& review);
QString describeCutoff(const CutoffCurve& curve);
QString describeForgetting(const Forgetting& forgetting);

/// A few words: the mean distance and the furthest point, or what is missing.
QString describeError(const FrameGap& gap);
QString describeDisagreement(const FrameGap& gap);

} // namespace pugmark
