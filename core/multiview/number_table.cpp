#include "core/multiview/number_table.h"

#include "core/formats/csv_writer.h"

#include <QSet>

#include <algorithm>
#include <limits>

namespace pugmark {

NumberTable::NumberTable(const QString& path, const std::function<bool(const QStringList&)>& isHeader,
                         const QString& wanted, const JobControl& control)
    : m_path(path), m_reader(path, control) {
    constexpr int kMostTitleRows = 10;
    for (int row = 0; !isHeader(m_header); ++row) {
        if (row > kMostTitleRows || !m_reader.next()) {
            throw Error(path, Text::tr("has no header row with %1. Add one, or choose another file.").arg(wanted));
        }
        m_header.clear();
        for (int index = 0; index < std::ssize(m_reader.cells()); ++index) {
            m_header << text(index);
        }
    }
    while (m_header.back().isEmpty()) {
        m_header.pop_back();
    }
    QSet<QString> names;
    for (const QString& name : m_header) {
        if (!name.isEmpty() && names.contains(name)) {
            fail(Text::tr("two columns are named \"%1\". Rename or remove one.").arg(name));
        }
        names << name;
    }
}

int NumberTable::column(const QString& name) const {
    auto found = std::ranges::find(m_header, name);
    if (found == m_header.end()) {
        found = std::ranges::find_if(m_header,
                                     [&](const QString& own) { return own.compare(name, Qt::CaseInsensitive) == 0; });
    }
    return found == m_header.end() ? -1 : static_cast<int>(found - m_header.begin());
}

bool NumberTable::next() {
    if (!m_reader.next()) {
        return false;
    }
    const std::vector<std::string>& cells = m_reader.cells();
    if (std::ssize(cells) < m_header.size() ||
        !std::all_of(cells.begin() + m_header.size(), cells.end(), [](const auto& cell) { return cell.empty(); })) {
        fail(Text::tr("there are %1 cells under a header of %2. Complete or remove the row.")
                 .arg(cells.size())
                 .arg(m_header.size()));
    }
    return true;
}

QString NumberTable::text(int column) const {
    return column < 0 ? QString() : unguardedText(QString::fromStdString(m_reader.cells()[column]));
}

double NumberTable::number(int column) {
    if (column < 0) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    const std::optional<double> value = m_numbers.parse(m_reader.cells()[column]);
    if (!value) {
        fail((m_numbers.markConflicts()
                  ? Text::tr("\"%1\" under %2 has another decimal mark than the numbers before it. Use one throughout.")
                  : Text::tr("\"%1\" under %2 is not a number. Correct it."))
                 .arg(text(column).left(40), m_header[column]));
    }
    return *value;
}

void NumberTable::fail(const QString& problem) const {
    throw Error(m_path, Text::tr("line %1: %2").arg(QString::number(m_reader.line()), problem));
}

} // namespace pugmark
