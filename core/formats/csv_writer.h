#pragma once

#include "core/base/atomic_file.h"

#include <QFile>

#include <cstdint>
#include <string>

namespace pugmark {

/// Streams UTF-8 CSV, the same in every locale, into a file that appears only on finish(). Throws Error.
class CsvWriter {
public:
    explicit CsvWriter(const QString& path);

    /// Text that a spreadsheet would run as a formula gets an apostrophe in front, which unguardedText() removes.
    void addText(const QString& text);
    void addInteger(std::int64_t value);
    /// The shortest decimal that reads back as `value`; an empty cell unless it is finite.
    void addNumber(float value);
    /// With so many decimals; an empty cell unless it is finite.
    void addFixed(double value, int decimals);
    void endRow();
    void finish();

private:
    void startCell();
    [[noreturn]] void fail() const;

    AtomicFile m_atomic;
    QFile m_file;
    std::string m_row;
    bool m_rowStarted = false;
};

/// What a reader of CsvWriter::addNumber()'s cell gets, which is not quite the float widened.
double asSpelt(float value);

/// The text that CsvWriter::addText() was given for this cell.
QString unguardedText(const QString& cell);

} // namespace pugmark
