#pragma once

// Writing to HDF5 files. Unless it says otherwise, everything here needs an hdf5::Lock and throws hdf5::Failure.

#include "core/formats/hdf5_handle.h"

#include <QByteArrayList>

#include <cstdint>
#include <functional>
#include <string>

namespace pugmark::hdf5 {

/// Turns a Failure of `action` into an Error about `target`. Needs no lock.
void guardWriting(const QString& target, const std::function<void()>& action);

void setAttribute(hid_t object, const char* name, hid_t type, const void* value);

/// A dataset of texts, all padded to the longest.
void writeTexts(hid_t group, const char* name, const QByteArrayList& texts);

/// A growing dataset of records, with a checksum.
class RecordTable {
public:
    struct Field {
        const char* name;
        hid_t type;
    };

    RecordTable() = default;
    RecordTable(hid_t group, const char* name, std::initializer_list<Field> fields);

    /// Adds a record: a value of just the right type for each field. Takes the lock itself.
    template <typename... Values>
    void add(Values... values) {
        (m_pending.append(reinterpret_cast<const char*>(&values), sizeof values), ...);
        endRecord((sizeof values + ...));
    }
    std::uint64_t size() const { return m_size; }
    void close();

private:
    void endRecord(std::size_t bytes);
    void flush();

    Handle m_type;
    Handle m_dataset;
    std::size_t m_recordBytes = 0;
    hsize_t m_size = 0;
    std::string m_pending;
};

} // namespace pugmark::hdf5
