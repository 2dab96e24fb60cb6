#include "core/body/number_rows.h"

#include "core/base/text_decoding.h"
#include "core/formats/number_parser.h"

#include <cmath>

namespace pugmark {
namespace {

constexpr std::size_t kLongestNumberLine = 4096;
constexpr double kLargestModelNumber = 1e9;

std::vector<std::string_view> wordsBetween(std::string_view line, const char* separators) {
    std::vector<std::string_view> words;
    for (std::size_t end = 0, start = 0; (start = line.find_first_not_of(separators, end)) != std::string_view::npos;) {
        end = line.find_first_of(separators, start);
        words.push_back(line.substr(start, end - start));
    }
    return words;
}

} // namespace

NumberRows::NumberRows(const QString& path, int width, int mostRows, const JobControl& control)
    : m_path(path), m_width(width) {
    LineReader reader(path, control, kLongestNumberLine);
    NumberParser parser;
    for (std::string line; reader.next(line);) {
        std::vector<std::string_view> words = wordsBetween(line, " \t;\"");
        if (words.empty() || words.front().starts_with('#')) {
            continue;
        }
        // A comma is a decimal mark only where the other separators already give the right count.
        if (std::ssize(words) != width || words.front().ends_with(',')) {
            words = wordsBetween(line, " \t;\",");
        }
        m_lines.push_back(reader.lineNumber());
        if (size() > mostRows) {
            throw Error(path, Text::tr("has more than the limit of %1 rows. Simplify the model.").arg(mostRows));
        }
        if (std::ssize(words) != width) {
            throw errorAt(size() - 1,
                          Text::tr("has %1 values, where every line needs %2.").arg(words.size()).arg(width));
        }
        for (const std::string_view word : words) {
            const std::optional<double> value = parser.parse(word);
            if (!value || !(std::abs(*value) < kLargestModelNumber)) {
                throw errorAt(size() - 1, Text::tr("\"%1\" is not a usable number. Correct it.")
                                              .arg(QString::fromUtf8(word.data(), std::ssize(word)).left(40)));
            }
            m_values.push_back(*value);
        }
    }
    if (m_lines.empty()) {
        throw Error(path, Text::tr("holds no numbers. Export it again."));
    }
}

int NumberRows::index(int row, int column, int count, const QString& things) const {
    const double value = number(row, column);
    if (value < 0 || value >= count || value != std::floor(value)) {
        throw errorAt(row, Text::tr("%1 is not one of the %2, which count from 0 to %3.")
                               .arg(QString::number(value, 'g', 10), things, QString::number(count - 1)));
    }
    return static_cast<int>(value);
}

void NumberRows::requireRows(int count, const QString& things) const {
    if (size() != count) {
        throw Error(m_path, Text::tr("has %1 rows, but needs one for each of the %2 %3.")
                                .arg(QString::number(size()), QString::number(count), things));
    }
}

Error NumberRows::errorAt(int row, const QString& problem) const {
    return {m_path, Text::tr("line %1: %2").arg(QString::number(m_lines[row]), problem)};
}

} // namespace pugmark
