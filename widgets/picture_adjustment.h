#pragma once

#include <QImage>

namespace pugmark {

/// Changes how a picture is shown, to bring out faint features. The defaults change nothing.
struct PictureAdjustment {
    double brightness = 0; ///< From -1 to 1, as a share of white.
    double contrast = 1;   ///< A factor about middle grey.
    double gamma = 1;      ///< Above 1 it lightens the shadows.

    QImage applied(const QImage& picture) const;

    bool operator==(const PictureAdjustment&) const = default;
};

} // namespace pugmark
