#pragma once

#include "core/figure/figure.h"

namespace pugmark {

/// The printed size of a saved figure.
struct FigurePage {
    double widthMm = 89; ///< One column of most journals; two are 183.
    double heightMm = 0; ///< 0 suits the figure's shape and its number of rows.
    double fontPoints = 7;
    int dotsPerInch = 600; ///< Of a PNG.
    bool titled = true;    ///< With the title and the note, which a journal wants in the caption instead.
};

/// Saves by the extension of `path`: .png, .pdf (vector, with real text) or .csv. Pictures have a white ground in any
/// theme, and no playhead. The file appears whole or not at all. Call it on the window's thread. Throws Error.
void saveFigure(const Figure& figure, const QString& path, const FigurePage& page = {});

} // namespace pugmark
