#include "core/formats/dlc_hdf5_reader.h"

#include "core/formats/pandas_frame.h"
#include "core/pose/geometry.h"

#include <algorithm>
#include <map>

namespace pugmark {
namespace {

Error notDlcHdf5(const QString& path) {
    return {path,
            Text::tr("this HDF5 file holds no DeepLabCut table. Choose 2D poses from DeepLabCut, SLEAP or Pugmark, "
                     "or export the poses in DeepLabCut's layout.")};
}

/// DeepLabCut's tools use several keys, and users add their own.
hdf5::Handle openFrameGroup(hid_t file, const QString& path) {
    QByteArrayList names;
    const auto collect = [](hid_t, const char* name, const H5L_info_t* link, void* list) -> herr_t {
        if (link->type == H5L_TYPE_HARD) {
            static_cast<QByteArrayList*>(list)->append(name);
        }
        return 0;
    };
    hdf5::checked(H5Literate(file, H5_INDEX_NAME, H5_ITER_INC, nullptr, collect, &names));
    const auto open = [&](const QByteArray& name) {
        return hdf5::Handle(H5Oopen(file, name.constData(), H5P_DEFAULT));
    };
    names.removeIf(
        [&](const QByteArray& name) { return !hdf5::textAttribute(open(name), "pandas_type").startsWith("frame"); });
    for (const char* key : {"df_with_missing", "tracks"}) {
        if (names.contains(key)) {
            return open(key);
        }
    }
    if (names.size() > 1) {
        throw Error(path, Text::tr("it holds several tables (%1). Save the one with the poses in a file of its own.")
                              .arg(QString::fromUtf8(names.join(", "))));
    }
    if (names.isEmpty()) {
        throw notDlcHdf5(path);
    }
    return open(names.first());
}

class DlcHdf5Table final : public DlcTable {
public:
    explicit DlcHdf5Table(const QString& path) : DlcTable(path) {
        guarded([&] {
            m_file = hdf5::openFile(path);
            m_frame.emplace(openFrameGroup(m_file, path), path);
            nameColumns();
            placeBlocks();
        });
    }

    bool next(DlcRow& row) override {
        if (m_rowsRead == m_frame->rows) {
            return false;
        }
        if (m_batch.empty()) {
            guarded([&] { readBatch(); });
        }
        row = std::move(m_batch.back());
        m_batch.pop_back();
        ++m_rowsRead;
        if (!row.frame && row.name.isEmpty()) {
            throw rowError(Text::tr("it has neither a frame number nor an image's name. Give it one."));
        }
        return true;
    }

private:
    QString place() const override { return Text::tr("row %1").arg(m_rowsRead); }

    void guarded(const std::function<void()>& action) const {
        const hdf5::Lock lock;
        try {
            action();
        } catch (const hdf5::Failure&) {
            throw Error(m_path,
                        Text::tr("this HDF5 file is damaged, cut short, or compressed in a way other than zlib. "
                                 "Copy it again from its source, or use the CSV file of the same table."));
        }
    }

    void nameColumns() {
        for (const QStringList& names : m_frame->columns) {
            const qsizetype levels = names.size();
            if (levels < 2 || levels > 4) {
                throw notDlcHdf5(m_path);
            }
            m_columns.push_back({levels > 2 ? names.first() : QString(), levels == 4 ? names[1] : QString(),
                                 names[levels - 2], names.last().toLower()});
        }
    }

    void placeBlocks() {
        std::map<QStringList, std::size_t> unplaced;
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            if (m_columns[column].isPose()) {
                unplaced.emplace(m_frame->columns[column], column);
            }
        }
        for (const PandasFrame::Block& block : m_frame->blocks) {
            auto& places = m_places.emplace_back();
            for (std::size_t stored = 0; stored < block.columns.size(); ++stored) {
                if (const auto found = unplaced.extract(block.columns[stored])) {
                    places.emplace_back(stored, found.mapped());
                }
            }
            if (places.empty() || m_frame->rows == 0) {
                continue;
            }
            if (!block.values.holdsNumbers()) {
                throw Error(m_path,
                            Text::tr("its coordinates are stored as Python objects, which are not read. Use the "
                                     "CSV file of the same table."));
            }
            if (block.values.width() != block.columns.size()) {
                throw hdf5::Failure();
            }
        }
        if (!unplaced.empty()) {
            throw hdf5::Failure();
        }
    }

    void readBatch() {
        constexpr hsize_t kMostValues = 1 << 18;
        constexpr hsize_t kMostRows = 4096;
        const hsize_t count = std::min({m_frame->rows - m_rowsRead, kMostValues / (m_columns.size() + 1), kMostRows});
        m_batch.assign(count, {.values = std::vector(m_columns.size(), kMissing)});
        for (std::size_t block = 0; block < m_places.size(); ++block) {
            if (m_places[block].empty()) {
                continue;
            }
            const hdf5::Column& stored = m_frame->blocks[block].values;
            const std::vector<double> values = stored.numbers(m_rowsRead, count);
            for (hsize_t row = 0; row < count; ++row) {
                for (const auto& [from, to] : m_places[block]) {
                    m_batch[row].values[to] = static_cast<float>(values[row * stored.width() + from]);
                }
            }
        }
        readBatchIndex();
        std::ranges::reverse(m_batch);
    }

    void readBatchIndex() {
        const PandasFrame::IndexLevel& first = m_frame->index.front();
        if (!first.names && !first.column.holdsText()) {
            constexpr double kLargestWhole = 1e15;
            const std::vector<double> frames = first.column.numbers(m_rowsRead, m_batch.size());
            for (std::size_t row = 0; row < m_batch.size(); ++row) {
                if (std::abs(frames[row]) < kLargestWhole && frames[row] == std::floor(frames[row])) {
                    m_batch[row].frame = static_cast<std::int64_t>(frames[row]);
                }
            }
            return;
        }
        for (const PandasFrame::IndexLevel& level : m_frame->index) {
            const QStringList names = level.namesOf(m_rowsRead, m_batch.size());
            for (std::size_t row = 0; row < m_batch.size(); ++row) {
                QString& name = m_batch[row].name;
                name += (name.isEmpty() ? "" : "/") + names[static_cast<qsizetype>(row)];
            }
        }
        for (DlcRow& row : m_batch) { // A table that has been through a CSV file may have its frames as text.
            bool isNumber = false;
            if (const std::int64_t frame = row.name.toLongLong(&isNumber); isNumber) {
                row.frame = frame;
            }
        }
    }

    hdf5::Handle m_file;
    std::optional<PandasFrame> m_frame;
    /// For each block, where it stores a column and which of the table's that is.
    std::vector<std::vector<std::pair<std::size_t, std::size_t>>> m_places;
    std::vector<DlcRow> m_batch; ///< The next row comes last.
    hsize_t m_rowsRead = 0;
};

} // namespace

std::unique_ptr<DlcTable> openDlcHdf5(const QString& path) {
    return std::make_unique<DlcHdf5Table>(path);
}

} // namespace pugmark
