#pragma once

#include "core/base/job_control.h"

#include <opencv2/core.hpp>

namespace pugmark {

/// t-SNE (van der Maaten and Hinton 2008) of the float rows of `points` into two columns. Each point is drawn to its
/// 3 x `perplexity` nearest neighbours and repelled by all, so the cost is quadratic. It starts from the first two
/// columns, which should be principal components; `seed` parts the points that coincide. Empty if stopped.
cv::Mat1f tsne(const cv::Mat1f& points, double perplexity, std::uint64_t seed, const JobControl& control);

} // namespace pugmark
