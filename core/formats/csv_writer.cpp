#include "core/formats/csv_writer.h"

#include "core/base/error.h"

#include <array>
#include <charconv>
#include <cmath>
#include <utility>

namespace pugmark {
namespace {

/// Apostrophes in front are passed over, so that guarding can be undone whatever the text.
bool readsAsFormula(QStringView text) {
    while (text.startsWith(u'\'')) {
        text = text.mid(1);
    }
    return !text.isEmpty() && QStringView(u"=+-@\t\r").contains(text.front());
}

template <typename... Format>
void appendDecimal(std::string& row, Format... format) {
    std::array<char, 400> digits; // Enough for any double in full.
    row.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), format...).ptr);
}

} // namespace

CsvWriter::CsvWriter(const QString& path) : m_atomic(path), m_file(m_atomic.temporaryPath()) {
    if (!m_file.open(QIODevice::WriteOnly)) {
        fail();
    }
}

void CsvWriter::startCell() {
    if (std::exchange(m_rowStarted, true)) {
        m_row += ',';
    }
}

void CsvWriter::addText(const QString& text) {
    startCell();
    QString cell = readsAsFormula(text) ? u'\'' + text : text;
    // Spreadsheets in many countries split at semicolons.
    if (cell.toStdString().find_first_of(",;\t\"\r\n") != std::string::npos) {
        cell = u'"' + cell.replace(u'"', "\"\"") + u'"';
    }
    m_row += cell.toStdString();
}

void CsvWriter::addInteger(std::int64_t value) {
    startCell();
    appendDecimal(m_row, value);
}

void CsvWriter::addNumber(float value) {
    startCell();
    if (std::isfinite(value)) {
        appendDecimal(m_row, value);
    }
}

void CsvWriter::addFixed(double value, int decimals) {
    PUGMARK_CHECK(decimals >= 0 && decimals <= std::numeric_limits<double>::max_digits10);
    startCell();
    if (std::isfinite(value)) {
        appendDecimal(m_row, value, std::chars_format::fixed, decimals);
    }
}

void CsvWriter::endRow() {
    m_row += '\n';
    if (m_file.write(m_row.data(), std::ssize(m_row)) != std::ssize(m_row)) {
        fail();
    }
    m_row.clear();
    m_rowStarted = false;
}

void CsvWriter::finish() {
    PUGMARK_CHECK(m_file.isOpen() && !m_rowStarted);
    if (!m_file.flush()) {
        fail();
    }
    m_file.close();
    m_atomic.commit();
}

void CsvWriter::fail() const {
    throw Error(
        m_atomic.target(),
        Text::tr("cannot be written (%1). Free some space or choose another folder.").arg(m_file.errorString()));
}

double asSpelt(float value) {
    std::array<char, 32> digits{};
    double spelt = value;
    std::from_chars(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr, spelt);
    return spelt;
}

QString unguardedText(const QString& cell) {
    return cell.startsWith(u'\'') && readsAsFormula(cell) ? cell.mid(1) : cell;
}

} // namespace pugmark
