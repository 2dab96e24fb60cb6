#include "core/formats/dlc_csv_reader.h"

#include "core/formats/csv_reader.h"
#include "core/formats/csv_writer.h"
#include "core/formats/number_parser.h"
#include "core/pose/geometry.h"

#include <QStringList>

#include <algorithm>
#include <charconv>
#include <utility>

namespace pugmark {
namespace {

/// Notes above the header are skipped, up to this many rows.
constexpr int kMaxHeaderRows = 32;

QString cellText(const std::string& cell) {
    return unguardedText(QString::fromStdString(cell));
}

/// pandas writes "12.0" once a table has been through a spreadsheet.
std::optional<std::int64_t> frameNumber(std::string_view text) {
    std::int64_t frame = 0;
    const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), frame);
    const std::string_view rest = text.substr(end - text.data());
    const bool whole =
        rest.empty() || ((rest[0] == '.' || rest[0] == ',') && rest.find_first_not_of('0', 1) == rest.npos);
    return failure == std::errc() && whole ? std::optional(frame) : std::nullopt;
}

class DlcCsvTable final : public DlcTable {
public:
    DlcCsvTable(const QString& path, const JobControl& control)
        : DlcTable(path), m_csv(path, control), m_control(control) {
        for (int row = 0; row < kMaxHeaderRows && m_csv.next(); ++row) {
            if (noteLevel()) {
                continue;
            }
            if (!m_keypoints.isEmpty()) {
                readCoordinates();
                return;
            }
            if (m_scorers.size() > 2 && std::ssize(m_csv.cells()) == m_scorers.size()) {
                throw rowError(Text::tr("this header row is named \"%1\". Name it individuals or bodyparts.")
                                   .arg(cellText(m_csv.cells()[m_firstIndex])));
            }
        }
        throw Error(path, Text::tr("this is not a DeepLabCut table: its first column does not start with scorer, "
                                   "bodyparts and coords. Choose a file that has these header rows."));
    }

    bool next(DlcRow& row) override {
        if (!m_csv.next() || (std::exchange(m_atFirstRow, false) && namesTheIndex() && !m_csv.next())) {
            return false;
        }
        checkWidth();
        readIndex(row);
        row.values.assign(m_columns.size(), kMissing);
        for (std::size_t cell = m_firstValue; cell < std::min(m_csv.cells().size(), width()); ++cell) {
            if (m_isPose[cell - m_firstValue]) {
                row.values[cell - m_firstValue] = number(cell);
            }
        }
        return true;
    }

private:
    QString place() const override { return Text::tr("line %1").arg(m_csv.line()); }
    std::size_t width() const { return m_firstValue + m_columns.size(); }

    QStringList texts() const {
        if (m_csv.cells().size() > kMaxTableColumns) {
            throw rowError(Text::tr("it is over the limit of %1 columns. Split the table.").arg(kMaxTableColumns));
        }
        QStringList texts;
        for (const std::string& cell : m_csv.cells()) {
            texts << cellText(cell);
        }
        return texts;
    }

    /// Keeps the row if it names the columns on one of the upper levels. Saving with pandas or R may have put row
    /// numbers in front.
    bool noteLevel() {
        const QStringList row = texts();
        for (qsizetype cell = 0; cell < std::min<qsizetype>(2, row.size()); ++cell) {
            const QString name = row[cell].toLower();
            QStringList* level = name == u"scorer"        ? &m_scorers
                                 : name == u"individuals" ? &m_individuals
                                 : name == u"bodyparts"   ? &m_keypoints
                                                          : nullptr;
            if (level != nullptr) {
                *level = row;
                m_firstIndex = cell;
                return true;
            }
        }
        return false;
    }

    void readCoordinates() {
        const QStringList row = texts();
        DlcColumn column;
        for (auto cell = static_cast<qsizetype>(m_firstIndex) + 1; cell < row.size(); ++cell) {
            column.coordinate = row[cell].toLower();
            if (m_columns.empty() && !column.isPose()) {
                continue;
            }
            m_firstValue = m_columns.empty() ? cell : m_firstValue;
            // A spreadsheet's merged cell is saved as its text and then empty cells.
            const auto take = [&](const QStringList& level, QString& name) {
                name = level.value(cell).isEmpty() ? name : level[cell];
            };
            take(m_scorers, column.scorer);
            take(m_individuals, column.individual);
            take(m_keypoints, column.keypoint);
            m_columns.push_back(column);
            m_isPose.push_back(column.isPose());
        }
        if (m_columns.empty()) {
            throw rowError(Text::tr("the header row coords, with x and y for each body part, should be here. Put it "
                                    "back."));
        }
        while (m_columns.back().coordinate.isEmpty() &&
               m_keypoints.value(static_cast<qsizetype>(width()) - 1).isEmpty()) {
            m_columns.pop_back();
        }
    }

    /// pandas puts the name of a named index, such as "frame", on a row of its own.
    bool namesTheIndex() const {
        const auto& cells = m_csv.cells();
        const auto values = cells.begin() + static_cast<std::ptrdiff_t>(std::min(m_firstValue, cells.size()));
        const auto isWord = [](const std::string& cell) { return cell.find_first_of("0123456789./\\") == cell.npos; };
        return std::all_of(cells.begin(), values, isWord) &&
               std::all_of(values, cells.end(), std::mem_fn(&std::string::empty));
    }

    void checkWidth() {
        const auto& cells = m_csv.cells();
        bool fits = false;
        if (cells.size() >= width()) {
            fits = std::all_of(cells.begin() + static_cast<std::ptrdiff_t>(width()), cells.end(),
                               std::mem_fn(&std::string::empty));
        } else if (cells.size() >= m_firstValue) {
            // Excel leaves out the empty cells at the end of some rows, which are whole points.
            const std::size_t absent = cells.size() - m_firstValue;
            fits = m_columns[absent].coordinate == u"x" || !m_isPose[absent];
            if (fits && m_isPose[absent] && !std::exchange(m_warnedOfShortRow, true)) {
                m_control.warn(
                    rowError(Text::tr("the row ends early, so its last points count as missing.")).message());
            }
        }
        if (!fits) {
            throw rowError(Text::tr("it has %1 cells where the header has %2. Complete or delete the row; if the file "
                                    "was cut short, copy it again.")
                               .arg(cells.size())
                               .arg(width()));
        }
    }

    void readIndex(DlcRow& row) const {
        const auto& cells = m_csv.cells();
        row.frame = m_firstValue == m_firstIndex + 1 ? frameNumber(cells[m_firstIndex]) : std::nullopt;
        QStringList parts;
        for (std::size_t cell = m_firstIndex; cell < m_firstValue && !row.frame; ++cell) {
            if (cells[cell].empty()) {
                throw rowError(Text::tr("cell %1 should hold a frame number or an image's name. Fill it in, or delete "
                                        "the row.")
                                   .arg(cell + 1));
            }
            parts << cellText(cells[cell]);
        }
        row.name = parts.join(u'/');
    }

    float number(std::size_t cell) {
        if (const auto value = m_numbers.parse(m_csv.cells()[cell])) {
            return static_cast<float>(*value);
        }
        const DlcColumn& column = m_columns[cell - m_firstValue];
        const QString problem =
            m_numbers.markConflicts()
                ? Text::tr("\"%1\" in column %2 (%3) is ambiguous, since earlier numbers have another decimal mark. "
                           "Use one decimal mark throughout, and no thousands separators.")
                : Text::tr("\"%1\" in column %2 (%3) is not a number. Correct it, or empty the cell if the point is "
                           "missing.");
        constexpr int kQuotedLength = 40;
        throw rowError(problem.arg(QString::fromStdString(m_csv.cells()[cell]).left(kQuotedLength),
                                   QString::number(cell + 1), column.keypoint + u' ' + column.coordinate));
    }

    CsvReader m_csv;
    JobControl m_control;
    NumberParser m_numbers;
    QStringList m_scorers;
    QStringList m_individuals;
    QStringList m_keypoints;
    std::vector<bool> m_isPose;
    std::size_t m_firstIndex = 0;
    std::size_t m_firstValue = 0;
    bool m_atFirstRow = true;
    bool m_warnedOfShortRow = false;
};

} // namespace

std::unique_ptr<DlcTable> openDlcCsv(const QString& path, const JobControl& control) {
    return std::make_unique<DlcCsvTable>(path, control);
}

} // namespace pugmark
