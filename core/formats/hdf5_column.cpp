#include "core/formats/hdf5_column.h"

#include <array>

namespace pugmark::hdf5 {
namespace {

constexpr std::size_t kMaxReadBytes = std::size_t{64} << 20;

QStringList paddedTexts(const std::vector<char>& bytes, std::size_t size) {
    QStringList texts;
    for (std::size_t at = 0; at < bytes.size(); at += size) {
        texts << QString::fromUtf8(&bytes[at], static_cast<qsizetype>(qstrnlen(&bytes[at], size)));
    }
    return texts;
}

} // namespace

QByteArray textAttribute(hid_t object, const QByteArray& name) {
    if (checked(H5Aexists(object, name.constData())) == 0) {
        return {};
    }
    const Handle attribute(H5Aopen(object, name.constData(), H5P_DEFAULT));
    const Handle type(H5Aget_type(attribute));
    if (H5Tget_class(type) != H5T_STRING || H5Sget_simple_extent_npoints(Handle(H5Aget_space(attribute))) != 1) {
        return {};
    }
    if (checked(H5Tis_variable_str(type)) > 0) {
        char* text = nullptr;
        checked(H5Aread(attribute, type, static_cast<void*>(&text)));
        QByteArray bytes(text);
        H5free_memory(text);
        return bytes;
    }
    require(H5Tget_size(type) <= kMaxReadBytes);
    QByteArray bytes(static_cast<qsizetype>(H5Tget_size(type)), '\0');
    checked(H5Aread(attribute, type, bytes.data()));
    while (bytes.endsWith('\0')) {
        bytes.chop(1);
    }
    return bytes;
}

bool hasChild(hid_t group, const QByteArray& name) {
    H5L_info_t link{};
    return H5Lget_info(group, name.constData(), &link, H5P_DEFAULT) >= 0 && link.type == H5L_TYPE_HARD;
}

std::optional<double> numberAttribute(hid_t object, const char* name) {
    if (checked(H5Aexists(object, name)) == 0) {
        return std::nullopt;
    }
    const Handle attribute(H5Aopen(object, name, H5P_DEFAULT));
    require(H5Sget_simple_extent_npoints(Handle(H5Aget_space(attribute))) == 1);
    double value = 0;
    checked(H5Aread(attribute, H5T_NATIVE_DOUBLE, &value));
    return value;
}

Handle openGroup(hid_t parent, const QByteArray& name) {
    require(!name.contains('/') && hasChild(parent, name));
    return Handle(H5Gopen2(parent, name.constData(), H5P_DEFAULT));
}

Handle openDataset(hid_t group, const QByteArray& name) {
    require(!name.contains('/') && hasChild(group, name));
    Handle dataset(H5Dopen2(group, name.constData(), H5P_DEFAULT));
    const Handle creation(H5Dget_create_plist(dataset));
    require(H5Pget_layout(creation) != H5D_VIRTUAL && H5Pget_external_count(creation) == 0);
    return dataset;
}

std::vector<hsize_t> extentOf(hid_t dataset) {
    std::array<hsize_t, H5S_MAX_RANK> extent{};
    const int rank = checked(H5Sget_simple_extent_dims(Handle(H5Dget_space(dataset)), extent.data(), nullptr));
    return {extent.begin(), extent.begin() + rank};
}

std::size_t valueCount(hid_t dataset, std::size_t most) {
    std::size_t count = H5Sget_simple_extent_type(Handle(H5Dget_space(dataset))) == H5S_NULL ? 0 : 1;
    for (const hsize_t length : extentOf(dataset)) {
        require(length == 0 || count <= most / length);
        count *= length;
    }
    return count;
}

QStringList allTexts(hid_t group, const QByteArray& name) {
    constexpr std::size_t kMostTexts = 1'000'000;
    if (!hasChild(group, name)) {
        return {};
    }
    const Handle dataset = openDataset(group, name);
    const Handle type(H5Dget_type(dataset));
    const std::size_t count = valueCount(dataset, kMostTexts);
    if (count == 0) {
        return {};
    }
    require(H5Tget_class(type) == H5T_STRING);
    QStringList texts;
    if (checked(H5Tis_variable_str(type)) > 0) {
        std::vector<char*> pointers(count);
        checked(H5Dread(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, static_cast<void*>(pointers.data())));
        for (char* text : pointers) {
            texts << QString::fromUtf8(text);
            H5free_memory(text);
        }
        return texts;
    }
    const std::size_t size = H5Tget_size(type);
    require(size > 0 && size <= kMaxReadBytes / count);
    std::vector<char> bytes(count * size);
    checked(H5Dread(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, bytes.data()));
    return paddedTexts(bytes, size);
}

Column::Column(hid_t group, const QByteArray& name, QByteArray field)
    : m_dataset(openDataset(group, name)), m_field(std::move(field)) {
    std::array<hsize_t, H5S_MAX_RANK> extent{0, 1};
    const int rank = H5Sget_simple_extent_dims(Handle(H5Dget_space(m_dataset)), extent.data(), nullptr);
    require(rank == 1 || (rank == 2 && m_field.isEmpty()));
    m_rows = extent[0];
    m_width = extent[1];
    m_valueType = Handle(H5Dget_type(m_dataset));
    if (!m_field.isEmpty()) {
        const int member = checked(H5Tget_member_index(m_valueType, m_field.constData()));
        m_valueType = Handle(H5Tget_member_type(m_valueType, member));
        m_fieldIsArray = H5Tget_class(m_valueType) == H5T_ARRAY;
    }
    if (m_fieldIsArray) {
        require(H5Tget_array_ndims(m_valueType) == 1);
        checked(H5Tget_array_dims2(m_valueType, &m_width));
        m_valueType = Handle(H5Tget_super(m_valueType));
    }
    m_class = H5Tget_class(m_valueType);
    require(m_width > 0);
}

std::size_t Column::checkedCount(hsize_t rows, std::size_t bytesEach) const {
    require(bytesEach > 0 && rows <= kMaxReadBytes / bytesEach / m_width);
    return rows * m_width;
}

void Column::read(Handle valueType, hsize_t first, hsize_t count, void* into) const {
    if (count == 0) {
        return;
    }
    Handle type = m_fieldIsArray ? Handle(H5Tarray_create2(valueType, 1, &m_width)) : std::move(valueType);
    if (!m_field.isEmpty()) {
        Handle record(H5Tcreate(H5T_COMPOUND, H5Tget_size(type)));
        checked(H5Tinsert(record, m_field.constData(), 0, type));
        type = std::move(record);
    }
    const RowSelection rows(m_dataset, first, count);
    checked(H5Dread(m_dataset, type, rows.inMemory, rows.inFile, H5P_DEFAULT, into));
}

std::vector<double> Column::numbers(hsize_t first, hsize_t count) const {
    require(holdsNumbers());
    std::vector<double> values(checkedCount(count, sizeof(double)));
    read(Handle(H5Tcopy(H5T_NATIVE_DOUBLE)), first, count, values.data());
    return values;
}

QStringList Column::texts(hsize_t first, hsize_t count) const {
    require(holdsText() && H5Tis_variable_str(m_valueType) == 0);
    const std::size_t size = H5Tget_size(m_valueType);
    std::vector<char> bytes(checkedCount(count, size) * size);
    read(Handle(H5Tcopy(m_valueType)), first, count, bytes.data());
    return paddedTexts(bytes, size);
}

} // namespace pugmark::hdf5
