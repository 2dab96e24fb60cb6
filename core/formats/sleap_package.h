#pragma once

#include "core/pose/labels.h"

#include <QImage>

namespace pugmark {

/// The picture of an image whose `packagedAs` is set, as QImage::Format_RGB888. Throws Error.
QImage unpackPicture(const LabelledImage& image);

} // namespace pugmark
