#pragma once

#include "core/figure/figure.h"

namespace pugmark {

/// A figure's series, grid and rows as an SVG element, `width` by `height` pixels on a white ground. Its title and note
/// are left to the page. It needs no display, and its size does not grow with the number of frames.
QString figureSvg(const Figure& figure, int width, int height);

} // namespace pugmark
