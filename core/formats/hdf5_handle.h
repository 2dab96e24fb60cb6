#pragma once

// Safe use of the HDF5 C library. Private to this folder.

#include <QString>
#include <hdf5.h>

#include <mutex>
#include <stdexcept>

namespace pugmark::hdf5 {

/// A call failed. Readers and writers turn it into an Error that names their file.
struct Failure : std::runtime_error {
    Failure() : std::runtime_error("HDF5 call failed") {}
};

/// Throws Failure for the library's negative results.
template <typename Result>
Result checked(Result result) {
    if (result < 0) {
        throw Failure();
    }
    return result;
}

inline void require(bool condition) {
    checked(condition ? 0 : -1);
}

/// Hold one round every call: not every build of the library is thread-safe. It also keeps the library from printing.
class Lock {
public:
    Lock();

private:
    std::scoped_lock<std::recursive_mutex> m_lock;
};

/// Owns an identifier of any kind.
class Handle {
public:
    Handle() = default;
    /// Throws Failure for an invalid one.
    explicit Handle(hid_t id) : m_id(checked(id)) {}
    Handle(Handle&& other) noexcept { std::swap(m_id, other.m_id); }
    Handle& operator=(Handle&& other) noexcept {
        std::swap(m_id, other.m_id);
        return *this;
    }
    ~Handle();

    operator hid_t() const { return m_id; }
    /// Throws Failure if what was buffered cannot be written.
    void close();

private:
    hid_t m_id = H5I_INVALID_HID;
};

/// Both go without file locks, which network drives often refuse.
Handle openFile(const QString& path);
Handle createFile(const QString& path);

/// Fixed-length text, padded with zero bytes.
Handle textType(std::size_t bytes, H5T_cset_t characters = H5T_CSET_ASCII);

/// The part of a dataset that is these rows, whole.
struct RowSelection {
    RowSelection(hid_t dataset, hsize_t first, hsize_t count);

    Handle inFile;
    Handle inMemory;
};

} // namespace pugmark::hdf5
