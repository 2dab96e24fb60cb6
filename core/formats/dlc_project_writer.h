#pragma once

#include "core/formats/write.h"

namespace pugmark {

/// Writes a new project into the folder `path`, which may also be named by its config.yaml. One individual gives a
/// single-animal project. Throws Error.
void writeDlcProject(const LabelSet& labels, const QString& path, const PictureSaver& savePicture,
                     const JobControl& control);

} // namespace pugmark
