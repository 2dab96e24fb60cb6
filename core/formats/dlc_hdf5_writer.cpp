#include "core/formats/dlc_hdf5_writer.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/formats/csv_writer.h"
#include "core/formats/hdf5_writing.h"

#include <cstring>
#include <functional>

namespace pugmark {
namespace {

constexpr std::size_t kRowNameBytes = 1024;
constexpr std::size_t kChunkBytes = 1 << 16;

// pandas keeps its notes as pickles of protocol 0, which is plain ASCII.

QByteArray pickleText(const QString& text) {
    QByteArray pickle = "V";
    for (const uint character : text.toUcs4()) {
        const bool plain = character >= ' ' && character <= '~' && character != '\\';
        pickle += plain ? QByteArray(1, static_cast<char>(character))
                        : "\\U" + QByteArray::number(character, 16).rightJustified(8, '0');
    }
    return pickle + '\n';
}

QByteArray pickleTexts(const QStringList& texts) {
    QByteArray pickle;
    for (const QString& text : texts) {
        pickle += pickleText(text);
    }
    return pickle;
}

QByteArray pickleTuple(const QByteArray& items) {
    return '(' + items + 't';
}

QByteArray pickleList(const QByteArray& items) {
    return '(' + items + 'l';
}

QByteArray pickleDict(const QByteArray& keysAndValues) {
    return '(' + keysAndValues + 'd';
}

void setTexts(hid_t object, std::initializer_list<std::pair<const char*, const char*>> texts) {
    for (const auto& [name, text] : texts) {
        hdf5::setAttribute(object, name, hdf5::textType(std::max<std::size_t>(1, std::strlen(text)), H5T_CSET_UTF8),
                           text);
    }
}

/// PyTables knows a pickle by its ASCII type and its full stop.
void setPickle(hid_t object, const char* name, const QByteArray& value) {
    const QByteArray pickle = value + '.';
    hdf5::setAttribute(object, name, hdf5::textType(pickle.size()), pickle.constData());
}

void setInteger(hid_t object, const char* name, std::int64_t value) {
    hdf5::setAttribute(object, name, H5T_NATIVE_INT64, &value);
}

} // namespace

struct DlcHdf5Writer::State {
    State(const QString& path, DlcLayout columns) : atomic(path), layout(std::move(columns)) {}

    void guarded(const std::function<void()>& action) const;
    QByteArray pickledColumns() const;
    void createGroup();
    void createTable(bool namedRows);
    void writePending();

    AtomicFile atomic;
    DlcLayout layout;
    hdf5::Handle file;
    hdf5::Handle group;
    hdf5::Handle rowType;
    hdf5::Handle table; ///< Made for the first row, which shows the type of the index.
    std::size_t rowBytes = 0;
    hsize_t chunkRows = 0;
    hsize_t writtenRows = 0;
    QByteArray pending;
};

void DlcHdf5Writer::State::guarded(const std::function<void()>& action) const {
    const hdf5::Lock lock;
    hdf5::guardWriting(atomic.target(), action);
}

QByteArray DlcHdf5Writer::State::pickledColumns() const {
    QByteArray tuples;
    for (const QStringList& column : layout.columns()) {
        tuples += pickleTuple(pickleTexts(column));
    }
    return pickleList(tuples);
}

void DlcHdf5Writer::State::createGroup() {
    file = hdf5::createFile(atomic.temporaryPath());
    setTexts(file, {{"CLASS", "GROUP"}, {"PYTABLES_FORMAT_VERSION", "2.1"}, {"TITLE", ""}, {"VERSION", "1.0"}});
    group = hdf5::Handle(H5Gcreate2(file, "df_with_missing", H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT));
    setTexts(group, {{"CLASS", "GROUP"},
                     {"TITLE", ""},
                     {"VERSION", "1.0"},
                     {"pandas_type", "frame_table"},
                     {"pandas_version", "0.15.2"},
                     {"table_type", "appendable_frame"},
                     {"nan_rep", "nan"},
                     {"encoding", "UTF-8"},
                     {"errors", "strict"}});
    setInteger(group, "levels", 1);
    setPickle(group, "index_cols", pickleList(pickleTuple("I0\n" + pickleText("index"))));
    setPickle(group, "values_cols", pickleList(pickleText("values_block_0")));
    setPickle(group, "data_columns", pickleList({}));
    setPickle(group, "non_index_axes", pickleList(pickleTuple("I1\n" + pickledColumns())));
    const QByteArray columnAxis = pickleDict(pickleText("names") + pickleList(pickleTexts(layout.levels())) +
                                             pickleTexts({"type", "MultiIndex"}));
    setPickle(group, "info",
              pickleDict("I1\n" + columnAxis + pickleText("index") + pickleDict({}) + pickleText("values_block_0") +
                         pickleDict({})));
}

void DlcHdf5Writer::State::createTable(bool namedRows) {
    const hsize_t width = layout.columns().size();
    const hdf5::Handle indexType = namedRows ? hdf5::textType(kRowNameBytes) : hdf5::Handle(H5Tcopy(H5T_NATIVE_INT64));
    const std::size_t indexBytes = H5Tget_size(indexType);
    rowBytes = indexBytes + width * sizeof(double);
    chunkRows = std::max<hsize_t>(1, kChunkBytes / rowBytes);
    rowType = hdf5::Handle(H5Tcreate(H5T_COMPOUND, rowBytes));
    hdf5::checked(H5Tinsert(rowType, "index", 0, indexType));
    hdf5::checked(
        H5Tinsert(rowType, "values_block_0", indexBytes, hdf5::Handle(H5Tarray_create2(H5T_NATIVE_DOUBLE, 1, &width))));

    const hsize_t none = 0;
    const hsize_t unlimited = H5S_UNLIMITED;
    const hdf5::Handle space(H5Screate_simple(1, &none, &unlimited));
    const hdf5::Handle creation(H5Pcreate(H5P_DATASET_CREATE));
    hdf5::checked(H5Pset_chunk(creation, 1, &chunkRows));
    hdf5::checked(H5Pset_fletcher32(creation)); // Damaged rows then fail to read, rather than give other numbers.
    table = hdf5::Handle(H5Dcreate2(group, "table", rowType, space, H5P_DEFAULT, creation, H5P_DEFAULT));
    setTexts(table, {{"CLASS", "TABLE"},
                     {"TITLE", ""},
                     {"VERSION", "2.7"},
                     {"FIELD_0_NAME", "index"},
                     {"FIELD_1_NAME", "values_block_0"},
                     {"index_kind", namedRows ? "string" : "integer"},
                     {"values_block_0_dtype", "float64"}});
    setPickle(table, "values_block_0_kind", pickledColumns());
    setPickle(table, "values_block_0_meta", "N");
}

void DlcHdf5Writer::State::writePending() {
    const hsize_t count = pending.size() / rowBytes;
    if (count == 0) {
        return;
    }
    const hsize_t total = writtenRows + count;
    hdf5::checked(H5Dset_extent(table, &total));
    const hdf5::RowSelection rows(table, writtenRows, count);
    hdf5::checked(H5Dwrite(table, rowType, rows.inMemory, rows.inFile, H5P_DEFAULT, pending.constData()));
    writtenRows = total;
    pending.resize(0);
}

DlcHdf5Writer::DlcHdf5Writer(const QString& path, const QString& scorer, const Skeleton& skeleton,
                             const QStringList& individuals, const DlcWriterOptions& options)
    : m_state(std::make_unique<State>(path, DlcLayout(scorer, skeleton, individuals, options))) {
    m_state->guarded([&] { m_state->createGroup(); });
}

DlcHdf5Writer::~DlcHdf5Writer() = default;

void DlcHdf5Writer::append(std::int64_t frame, const QString& rowName, std::span<const Pose> poses) {
    State& state = *m_state;
    PUGMARK_CHECK(state.file >= 0);
    const QByteArray name = rowName.toUtf8();
    if (name.size() > static_cast<qsizetype>(kRowNameBytes)) {
        throw Error(state.atomic.target(), Text::tr("the name \"%1\" is over the limit of %2 bytes. Shorten it.")
                                               .arg(rowName, QString::number(kRowNameBytes)));
    }
    const std::span values = state.layout.nextRow(frame, rowName, poses);
    if (state.table < 0) {
        state.guarded([&] { state.createTable(!name.isEmpty()); });
    }
    const auto add = [&](auto value) { state.pending.append(reinterpret_cast<const char*>(&value), sizeof value); };
    if (name.isEmpty()) {
        add(frame);
    } else {
        state.pending += name.leftJustified(kRowNameBytes, '\0');
    }
    for (const float value : values) {
        add(asSpelt(value));
    }
    if (state.pending.size() / state.rowBytes >= state.chunkRows) {
        state.guarded([&] { state.writePending(); });
    }
}

void DlcHdf5Writer::finish() {
    State& state = *m_state;
    PUGMARK_CHECK(state.file >= 0);
    state.guarded([&] {
        if (state.table < 0) {
            state.createTable(false);
        }
        state.writePending();
        setInteger(state.table, "NROWS", static_cast<std::int64_t>(state.writtenRows));
        state.table.close();
        state.group.close();
        state.file.close();
    });
    state.atomic.commit();
}

} // namespace pugmark
