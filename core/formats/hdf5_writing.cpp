#include "core/formats/hdf5_writing.h"

#include "core/base/error.h"

namespace pugmark::hdf5 {
namespace {

constexpr hsize_t kChunkRecords = 1024;

} // namespace

void guardWriting(const QString& target, const std::function<void()>& action) {
    try {
        action();
    } catch (const Failure&) {
        throw Error(target, Text::tr("cannot be written. Free some space or choose another folder."));
    }
}

void setAttribute(hid_t object, const char* name, hid_t type, const void* value) {
    const Handle scalar(H5Screate(H5S_SCALAR));
    Handle attribute(H5Acreate2(object, name, type, scalar, H5P_DEFAULT, H5P_DEFAULT));
    checked(H5Awrite(attribute, type, value));
    attribute.close();
}

void writeTexts(hid_t group, const char* name, const QByteArrayList& texts) {
    qsizetype longest = 1;
    for (const QByteArray& text : texts) {
        longest = std::max(longest, text.size());
    }
    QByteArray padded;
    for (const QByteArray& text : texts) {
        padded += text.leftJustified(longest, '\0');
    }
    const hsize_t count = texts.size();
    const Handle type = textType(longest);
    Handle dataset(H5Dcreate2(group, name, type, Handle(H5Screate_simple(1, &count, nullptr)), H5P_DEFAULT, H5P_DEFAULT,
                              H5P_DEFAULT));
    checked(H5Dwrite(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, padded.constData()));
    dataset.close();
}

RecordTable::RecordTable(hid_t group, const char* name, std::initializer_list<Field> fields) {
    for (const Field& field : fields) {
        m_recordBytes += H5Tget_size(field.type);
    }
    m_type = Handle(H5Tcreate(H5T_COMPOUND, m_recordBytes));
    std::size_t offset = 0;
    for (const Field& field : fields) {
        checked(H5Tinsert(m_type, field.name, offset, field.type));
        offset += H5Tget_size(field.type);
    }
    const hsize_t none = 0;
    const hsize_t unlimited = H5S_UNLIMITED;
    const Handle creation(H5Pcreate(H5P_DATASET_CREATE));
    checked(H5Pset_chunk(creation, 1, &kChunkRecords));
    checked(H5Pset_fletcher32(creation));
    m_dataset = Handle(H5Dcreate2(group, name, m_type, Handle(H5Screate_simple(1, &none, &unlimited)), H5P_DEFAULT,
                                  creation, H5P_DEFAULT));
}

void RecordTable::endRecord(std::size_t bytes) {
    PUGMARK_CHECK(bytes == m_recordBytes);
    if (++m_size % kChunkRecords == 0) {
        flush();
    }
}

void RecordTable::flush() {
    const hsize_t count = m_pending.size() / m_recordBytes;
    if (count == 0) {
        return;
    }
    const Lock lock;
    checked(H5Dset_extent(m_dataset, &m_size));
    const RowSelection rows(m_dataset, m_size - count, count);
    checked(H5Dwrite(m_dataset, m_type, rows.inMemory, rows.inFile, H5P_DEFAULT, m_pending.data()));
    m_pending.clear();
}

void RecordTable::close() {
    flush();
    m_dataset.close();
}

} // namespace pugmark::hdf5
