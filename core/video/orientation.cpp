#include "core/video/orientation.h"

#include <opencv2/core.hpp>

namespace pugmark {
namespace {

/// 0 past the end, so that a cut file reads as one without the tag.
qsizetype unsignedAt(QByteArrayView bytes, qsizetype offset, int size, bool bigEndian = true) {
    if (offset + size > bytes.size()) {
        return 0;
    }
    qsizetype value = 0;
    for (int index = 0; index < size; ++index) {
        value = value << 8 | static_cast<std::uint8_t>(bytes[offset + (bigEndian ? index : size - 1 - index)]);
    }
    return value;
}

/// EXIF data is a small TIFF file. FFmpeg reads its orientation for JPEG only, and differently in each release.
QByteArrayView exifBlock(QByteArrayView file) {
    if (file.startsWith("\xFF\xD8")) {
        constexpr int kApp1 = 0xFFE1;
        constexpr int kStartOfScan = 0xFFDA;
        for (qsizetype at = 2; at + 10 < file.size() && unsignedAt(file, at, 2) != kStartOfScan;
             at += 2 + unsignedAt(file, at + 2, 2)) {
            if (unsignedAt(file, at, 2) == kApp1 && file.sliced(at + 4).startsWith("Exif")) {
                return file.sliced(at + 10);
            }
        }
        return {};
    }
    if (file.startsWith("\x89PNG")) {
        for (qsizetype at = 8; at + 8 < file.size(); at += 12 + unsignedAt(file, at, 4)) {
            if (file.sliced(at + 4).startsWith("eXIf")) {
                return file.sliced(at + 8);
            }
        }
        return {};
    }
    return file;
}

qsizetype orientationTag(QByteArrayView tiff) {
    constexpr int kOrientationId = 0x0112;
    constexpr qsizetype kEntryBytes = 12;
    const bool bigEndian = tiff.startsWith("MM");
    if (!bigEndian && !tiff.startsWith("II")) {
        return 0;
    }
    const qsizetype directory = unsignedAt(tiff, 4, 4, bigEndian);
    for (qsizetype index = 0; index < unsignedAt(tiff, directory, 2, bigEndian); ++index) {
        const qsizetype entry = directory + 2 + index * kEntryBytes;
        if (unsignedAt(tiff, entry, 2, bigEndian) == kOrientationId) {
            return unsignedAt(tiff, entry + 8, 2, bigEndian);
        }
    }
    return 0;
}

} // namespace

Orientation Orientation::fromDisplayMatrix(std::span<const std::int32_t, 9> matrix) {
    // The stored pixel (x, y) is shown at (a x + c y, b x + d y).
    const double a = matrix[0];
    const double b = matrix[1];
    const double c = matrix[3];
    const double d = matrix[4];
    if (std::abs(a) + std::abs(d) >= std::abs(b) + std::abs(c)) {
        return {.transpose = false, .flipX = a < 0, .flipY = d < 0};
    }
    return {.transpose = true, .flipX = c < 0, .flipY = b < 0};
}

Orientation Orientation::fromImageFile(const QByteArray& file) {
    const qsizetype tag = orientationTag(exifBlock(file));
    return {.transpose = tag >= 5 && tag <= 8,
            .flipX = tag == 2 || tag == 3 || tag == 6 || tag == 7,
            .flipY = tag == 3 || tag == 4 || tag == 7 || tag == 8};
}

cv::Mat Orientation::applied(const cv::Mat& stored) const {
    cv::Mat shown;
    if (transpose) {
        cv::transpose(stored, shown);
    } else {
        stored.copyTo(shown);
    }
    if (flipX && flipY) {
        cv::flip(shown, shown, -1);
    } else if (flipX || flipY) {
        cv::flip(shown, shown, flipX ? 1 : 0);
    }
    return shown;
}

} // namespace pugmark
