#include "core/formats/sleap_package.h"

#include "core/base/error.h"
#include "core/formats/hdf5_column.h"
#include "core/formats/sleap_file.h"

namespace pugmark {
namespace {

constexpr std::size_t kMaxPackagedBytes = std::size_t{64} << 20;

/// SLEAP stores the bytes of a file as signed numbers, which must not be converted.
hdf5::Handle byteTypeLike(hid_t type) {
    hdf5::require(H5Tget_class(type) == H5T_INTEGER && H5Tget_size(type) == 1);
    return hdf5::Handle(H5Tcopy(H5Tget_sign(type) == H5T_SGN_NONE ? H5T_NATIVE_UINT8 : H5T_NATIVE_INT8));
}

QByteArray packagedBytes(hid_t dataset, hsize_t row) {
    const hdf5::Handle type(H5Dget_type(dataset));
    const std::vector<hsize_t> extent = hdf5::extentOf(dataset);
    hdf5::require(!extent.empty() && row < extent[0]);
    const hdf5::RowSelection selection(dataset, row, 1);
    if (H5Tget_class(type) == H5T_VLEN) {
        hdf5::require(extent.size() == 1);
        const hdf5::Handle listType(H5Tvlen_create(byteTypeLike(hdf5::Handle(H5Tget_super(type)))));
        hvl_t list{};
        hdf5::checked(H5Dread(dataset, listType, selection.inMemory, selection.inFile, H5P_DEFAULT, &list));
        QByteArray bytes(static_cast<const char*>(list.p), static_cast<qsizetype>(list.len));
        H5free_memory(list.p);
        return bytes;
    }
    std::size_t count = 1;
    for (std::size_t axis = 1; axis < extent.size(); ++axis) {
        hdf5::require(extent[axis] > 0 && extent[axis] <= kMaxPackagedBytes / count);
        count *= extent[axis];
    }
    QByteArray bytes(static_cast<qsizetype>(count), '\0');
    hdf5::checked(
        H5Dread(dataset, byteTypeLike(type), selection.inMemory, selection.inFile, H5P_DEFAULT, bytes.data()));
    return bytes;
}

QImage packagedImage(hid_t file, hid_t dataset, hsize_t row) {
    constexpr double kFirstRgbFormat = 1.35;
    const QByteArray bytes = packagedBytes(dataset, row);
    if (const std::vector<hsize_t> extent = hdf5::extentOf(dataset); extent.size() == 4) { // Plain pixels.
        hdf5::require(extent[3] == 1 || extent[3] == 3);
        const QImage pixels(reinterpret_cast<const uchar*>(bytes.constData()), static_cast<int>(extent[2]),
                            static_cast<int>(extent[1]), static_cast<qsizetype>(extent[2] * extent[3]),
                            extent[3] == 1 ? QImage::Format_Grayscale8 : QImage::Format_RGB888);
        return pixels.copy();
    }
    const QByteArray order = hdf5::textAttribute(dataset, "channel_order");
    const double format = hdf5::numberAttribute(hdf5::openGroup(file, "metadata"), "format_id").value_or(1);
    const QImage decoded = QImage::fromData(bytes, bytes.startsWith("\x89PNG") ? "PNG" : "JPEG");
    return (order.isEmpty() ? format < kFirstRgbFormat : order == "BGR") ? decoded.rgbSwapped() : decoded;
}

} // namespace

QImage unpackPicture(const LabelledImage& image) {
    QImage picture;
    guardSleapReading(image.video, [&] {
        const hdf5::Handle file = hdf5::openFile(image.video);
        const hdf5::Handle group = hdf5::openGroup(file, image.packagedAs.section(u'/', 0, 0).toUtf8());
        const hdf5::Column numbers(group, "frame_numbers");
        const std::vector<double> frames = numbers.numbers(0, numbers.rows());
        if (const auto found = std::ranges::find(frames, static_cast<double>(image.frame)); found != frames.end()) {
            picture = packagedImage(file, hdf5::openDataset(group, "video"), found - frames.begin());
        }
    });
    if (picture.isNull()) {
        throw Error(image.video, Text::tr("the picture of frame %1 is missing from this package, or damaged. Export "
                                          "the package again in SLEAP.")
                                     .arg(image.frame));
    }
    return picture.convertToFormat(QImage::Format_RGB888);
}

} // namespace pugmark
