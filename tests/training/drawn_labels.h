#pragma once

#include "core/training/conversion.h"

#include <opencv2/core/types.hpp>

namespace pugmark::test {

/// Writes frames of the synthetic sample and a DeepLabCut label table into `folder`, and returns the table's path.
/// `columns` gives each label's name and the point that it marks; one that marks none is left empty. `shift` is added
/// to every label.
QString writeDrawnLabels(const QString& folder, int pictures, const NameTable& columns, cv::Point2f shift = {});

} // namespace pugmark::test
