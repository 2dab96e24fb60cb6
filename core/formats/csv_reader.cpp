#include "core/formats/csv_reader.h"

#include <algorithm>

namespace pugmark {
namespace {

constexpr std::size_t kLinesToSample = 32;

/// The one that is in most lines. Where commas tie with another, they are decimal commas.
char likelySeparator(const std::deque<std::string>& lines) {
    const auto linesWith = [&](char separator) {
        return std::ranges::count_if(lines, [=](const std::string& line) { return line.find(separator) != line.npos; });
    };
    return std::ranges::max({'\t', ';', '|', ','}, {}, linesWith);
}

void trimCell(std::string& cell) {
    const auto plain = [](char character) { return character > ' ' && character < '\x7F'; };
    if (!cell.empty() && !(plain(cell.front()) && plain(cell.back()))) {
        cell = QString::fromStdString(cell).trimmed().toStdString();
    }
}

} // namespace

CsvReader::CsvReader(const QString& path, const JobControl& control) : m_lines(path, control) {
    for (std::string line; m_lookedAhead.size() < kLinesToSample && m_lines.next(line);) {
        m_lookedAhead.push_back(line);
    }
    m_separator = likelySeparator(m_lookedAhead);
}

bool CsvReader::nextLine() {
    ++m_textLine;
    if (m_lookedAhead.empty()) {
        return m_lines.next(m_text);
    }
    m_text = std::move(m_lookedAhead.front());
    m_lookedAhead.pop_front();
    return true;
}

bool CsvReader::next() {
    while (nextLine()) {
        m_rowLine = m_textLine;
        split();
        if (!std::ranges::all_of(m_cells, &std::string::empty)) {
            return true;
        }
    }
    return false;
}

void CsvReader::split() {
    std::size_t count = 0;
    for (std::size_t at = 0; at <= m_text.size(); ++count) {
        if (count == m_cells.size()) {
            m_cells.emplace_back();
        }
        std::string& cell = m_cells[count];
        cell.clear();
        if (const std::size_t first = m_text.find_first_not_of(' ', at); first != m_text.npos && m_text[first] == '"') {
            at = readQuoted(first + 1, cell);
        }
        const std::size_t end = std::min(m_text.find(m_separator, at), m_text.size());
        cell.append(m_text, at, end - at);
        trimCell(cell);
        at = end + 1;
    }
    m_cells.resize(count);
}

/// Returns the place after the closing quote, which may be on a later line.
std::size_t CsvReader::readQuoted(std::size_t at, std::string& cell) {
    while (true) {
        const std::size_t quote = m_text.find('"', at);
        cell.append(m_text, at, quote - at);
        if (quote == m_text.npos) {
            if (cell.size() > LineReader::kMaxLineBytes || !nextLine()) {
                throw Error(m_lines.path(),
                            Text::tr("line %1 opens a quotation mark that is never closed. Close or remove it.")
                                .arg(m_rowLine));
            }
            cell += '\n';
            at = 0;
        } else if (m_text[quote + 1] == '"') {
            cell += '"';
            at = quote + 2;
        } else {
            return quote + 1;
        }
    }
}

} // namespace pugmark
