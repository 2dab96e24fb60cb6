#pragma once

#include "core/base/error.h"
#include "core/base/job_control.h"

#include <memory>
#include <optional>
#include <vector>

namespace pugmark {

/// Wider tables are refused.
inline constexpr int kMaxTableColumns = 100'000;

struct DlcColumn {
    QString scorer;
    QString individual; ///< Empty in a single-animal table.
    QString keypoint;
    QString coordinate; ///< In lower case.

    /// Whether it holds x, y or the likelihood. Tools add other columns, which are not read.
    bool isPose() const { return coordinate == u"x" || coordinate == u"y" || coordinate == u"likelihood"; }
};

struct DlcRow {
    std::optional<std::int64_t> frame; ///< None if the row has a name instead.
    QString name;
    std::vector<float> values; ///< One for each column, NaN where missing.
};

/// The rows of a table in DeepLabCut's layout, one at a time, whichever kind of file holds it. Throws Error.
class DlcTable {
public:
    virtual ~DlcTable() = default;

    const QString& path() const { return m_path; }
    const std::vector<DlcColumn>& columns() const { return m_columns; }
    /// False after the last row.
    virtual bool next(DlcRow& row) = 0;
    /// Names the row last read, such as "line 7".
    virtual QString place() const = 0;
    /// The Error for a problem with the row last read.
    Error rowError(const QString& problem) const { return {m_path, place() + ": " + problem}; }

protected:
    explicit DlcTable(QString path) : m_path(std::move(path)) {}

    QString m_path;
    std::vector<DlcColumn> m_columns;
};

/// Whether this is what peekText() gives for an HDF5 file.
bool startsAsHdf5(const QString& start);

/// Opens a CSV file, gzipped or not, or an HDF5 file, told apart by content. `control` gets warnings only.
std::unique_ptr<DlcTable> openDlcTable(const QString& path, const JobControl& control);

} // namespace pugmark
