#pragma once

#include "core/video/video_reader.h"

namespace pugmark {

/// A reader of the pictures in a folder, or of one picture file. Throws Error if none of them can be read.
std::unique_ptr<VideoReader> openImages(const QString& path, const JobControl& control);

} // namespace pugmark
