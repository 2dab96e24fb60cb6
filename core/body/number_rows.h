#pragma once

#include "core/base/error.h"
#include "core/base/job_control.h"

#include <vector>

namespace pugmark {

/// A text file with the same count of numbers in each line, between spaces, tabs, semicolons or commas. Empty lines
/// and those that start with "#" are skipped. Everything here throws Error, naming the line.
class NumberRows {
public:
    NumberRows(const QString& path, int width, int mostRows, const JobControl& control);

    int size() const { return static_cast<int>(m_lines.size()); }
    double number(int row, int column = 0) const { return m_values[static_cast<std::size_t>(row) * m_width + column]; }
    /// A whole number from 0 and under `count`. `things` names what is counted, in the plural.
    int index(int row, int column, int count, const QString& things) const;
    /// There must be a row for each of `count` things.
    void requireRows(int count, const QString& things) const;
    Error errorAt(int row, const QString& problem) const;

private:
    QString m_path;
    int m_width;
    std::vector<double> m_values;
    std::vector<std::int64_t> m_lines;
};

} // namespace pugmark
