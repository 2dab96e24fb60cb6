#include "core/formats/hdf5_handle.h"

#include <QFile>

#include <array>
#include <utility>

namespace pugmark::hdf5 {
namespace {

std::recursive_mutex& libraryMutex() {
    static std::recursive_mutex mutex;
    return mutex;
}

Handle fileAccess() {
    Handle access(H5Pcreate(H5P_FILE_ACCESS));
    checked(H5Pset_file_locking(access, false, true));
    return access;
}

} // namespace

Lock::Lock() : m_lock(libraryMutex()) {
    // The library's clean-up at exit crashes over a file that it could not close, as on a full disk.
    [[maybe_unused]] static const herr_t once = H5dont_atexit();
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
}

Handle::~Handle() {
    if (m_id >= 0) {
        const Lock lock;
        H5Idec_ref(m_id);
    }
}

void Handle::close() {
    checked(H5Idec_ref(std::exchange(m_id, H5I_INVALID_HID)));
}

Handle openFile(const QString& path) {
    return Handle(H5Fopen(QFile::encodeName(path).constData(), H5F_ACC_RDONLY, fileAccess()));
}

Handle createFile(const QString& path) {
    const Handle access = fileAccess();
    // The first layout in which an attribute may pass 64 KB, as the column names of many animals do.
    checked(H5Pset_libver_bounds(access, H5F_LIBVER_V18, H5F_LIBVER_V18));
    return Handle(H5Fcreate(QFile::encodeName(path).constData(), H5F_ACC_TRUNC, H5P_DEFAULT, access));
}

Handle textType(std::size_t bytes, H5T_cset_t characters) {
    Handle type(H5Tcopy(H5T_C_S1));
    checked(H5Tset_size(type, bytes));
    checked(H5Tset_strpad(type, H5T_STR_NULLPAD));
    checked(H5Tset_cset(type, characters));
    return type;
}

RowSelection::RowSelection(hid_t dataset, hsize_t first, hsize_t count) : inFile(H5Dget_space(dataset)) {
    std::array<hsize_t, H5S_MAX_RANK> start{first};
    std::array<hsize_t, H5S_MAX_RANK> extent{};
    const int rank = checked(H5Sget_simple_extent_dims(inFile, extent.data(), nullptr));
    extent[0] = count;
    checked(H5Sselect_hyperslab(inFile, H5S_SELECT_SET, start.data(), nullptr, extent.data(), nullptr));
    inMemory = Handle(H5Screate_simple(rank, extent.data(), nullptr));
}

} // namespace pugmark::hdf5
