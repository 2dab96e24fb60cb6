#pragma once

#include "core/base/error.h"
#include "core/base/text_decoding.h"

#include <deque>
#include <vector>

namespace pugmark {

/// Reads CSV as programs and spreadsheets save it: in any encoding that LineReader knows, with commas, semicolons,
/// tabs or bars between the cells. Cells are trimmed and empty rows skipped. Throws Error.
class CsvReader {
public:
    CsvReader(const QString& path, const JobControl& control);

    /// Moves to the next row; false after the last.
    bool next();
    /// The row's cells, in UTF-8.
    const std::vector<std::string>& cells() const { return m_cells; }
    /// Where the row starts, from 1.
    std::int64_t line() const { return m_rowLine; }

private:
    bool nextLine();
    void split();
    std::size_t readQuoted(std::size_t at, std::string& cell);

    LineReader m_lines;
    std::deque<std::string> m_lookedAhead;
    std::string m_text;
    std::int64_t m_textLine = 0;
    std::int64_t m_rowLine = 0;
    char m_separator = ',';
    std::vector<std::string> m_cells;
};

} // namespace pugmark
