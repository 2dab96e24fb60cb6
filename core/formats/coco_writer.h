#pragma once

#include "core/formats/write.h"

namespace pugmark {

/// Writes the JSON file `path`, and the pictures into a new folder beside it. Throws Error.
void writeCoco(const LabelSet& labels, const QString& path, const PictureSaver& savePicture, const JobControl& control);

} // namespace pugmark
