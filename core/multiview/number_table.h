#pragma once

// Private to this folder.

#include "core/formats/csv_reader.h"
#include "core/formats/number_parser.h"

#include <QStringList>

#include <functional>

namespace pugmark {

/// A CSV file of named columns, most of them numbers. Throws Error.
class NumberTable {
public:
    /// Passes over a few lines of title, up to the row that `isHeader` accepts. `wanted` describes that row.
    NumberTable(const QString& path, const std::function<bool(const QStringList&)>& isHeader, const QString& wanted,
                const JobControl& control);

    const QStringList& header() const { return m_header; }
    /// -1 if there is none. Case does not matter unless two differ only by it.
    int column(const QString& name) const;

    /// Moves to the next row; false after the last.
    bool next();
    /// Empty, or NaN, for an empty cell and for the column -1.
    QString text(int column) const;
    double number(int column);
    /// About the current row.
    [[noreturn]] void fail(const QString& problem) const;

private:
    QString m_path;
    CsvReader m_reader;
    NumberParser m_numbers;
    QStringList m_header;
};

} // namespace pugmark
