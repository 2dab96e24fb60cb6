#pragma once

// What the sources of silhouettes share.

#include "core/base/error.h"

#include <opencv2/core/types.hpp>

#include <cstdint>
#include <optional>

namespace pugmark {

/// The last number in a file's name, its folders and ending aside.
std::optional<std::int64_t> frameOfPictureName(const QString& name);

/// Throws Error about `path` unless `expected` is empty or the same.
void checkMaskSize(const QString& path, cv::Size size, cv::Size expected);

/// What to say of masks whose first frame is 1, as FFmpeg numbers pictures.
QString countedFromOneWarning(const QString& path);

} // namespace pugmark
