#include "widgets/picture_adjustment.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace pugmark {

QImage PictureAdjustment::applied(const QImage& picture) const {
    if (*this == PictureAdjustment() || picture.isNull()) {
        return picture;
    }
    std::array<uchar, 256> levels{};
    for (int level = 0; level < 256; ++level) {
        const double value = (std::pow(level / 255.0, 1 / gamma) - 0.5) * contrast + 0.5 + brightness;
        levels[level] = static_cast<uchar>(std::lround(255 * std::clamp(value, 0.0, 1.0)));
    }
    QImage result = picture.convertToFormat(QImage::Format_RGB32);
    const int width = result.width();
    for (int y = 0; y < result.height(); ++y) {
        auto* row = reinterpret_cast<QRgb*>(result.scanLine(y));
        for (int x = 0; x < width; ++x) {
            row[x] = qRgb(levels[qRed(row[x])], levels[qGreen(row[x])], levels[qBlue(row[x])]);
        }
    }
    return result;
}

} // namespace pugmark
