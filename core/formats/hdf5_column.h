#pragma once

// Reading from HDF5 files. Everything here needs an hdf5::Lock and throws hdf5::Failure.

#include "core/formats/hdf5_handle.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace pugmark::hdf5 {

/// The bytes of a text attribute; empty if there is none.
QByteArray textAttribute(hid_t object, const QByteArray& name);

/// Whether `name` is stored in the group itself. A link, which may lead into another file, does not count.
bool hasChild(hid_t group, const QByteArray& name);

std::optional<double> numberAttribute(hid_t object, const char* name);

/// Both open a direct child only, and nothing that is stored in another file.
Handle openGroup(hid_t parent, const QByteArray& name);
Handle openDataset(hid_t group, const QByteArray& name);

std::vector<hsize_t> extentOf(hid_t dataset);
/// Fails above `most`.
std::size_t valueCount(hid_t dataset, std::size_t most);

/// The texts in a dataset of any shape; none if the group has no such child.
QStringList allTexts(hid_t group, const QByteArray& name);

/// A dataset of one or two dimensions, or one field of a dataset of records: either way, some values for each row.
class Column {
public:
    Column(hid_t group, const QByteArray& name, QByteArray field = {});

    hid_t dataset() const { return m_dataset; }
    hsize_t rows() const { return m_rows; }
    /// Values in a row.
    hsize_t width() const { return m_width; }
    bool holdsText() const { return m_class == H5T_STRING; }
    bool holdsNumbers() const { return m_class == H5T_INTEGER || m_class == H5T_FLOAT || m_class == H5T_ENUM; }

    /// Row after row. A request for more than a sane amount of memory fails.
    std::vector<double> numbers(hsize_t first, hsize_t count) const;
    QStringList texts(hsize_t first, hsize_t count) const;

private:
    void read(Handle valueType, hsize_t first, hsize_t count, void* into) const;
    std::size_t checkedCount(hsize_t rows, std::size_t bytesEach) const;

    Handle m_dataset;
    QByteArray m_field;
    Handle m_valueType;
    H5T_class_t m_class = H5T_NO_CLASS;
    bool m_fieldIsArray = false;
    hsize_t m_rows = 0;
    hsize_t m_width = 1;
};

} // namespace pugmark::hdf5
