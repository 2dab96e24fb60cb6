#include "core/formats/number_parser.h"

#include <QRegularExpression>
#include <QStringList>

#include <charconv>
#include <cmath>

namespace pugmark {
namespace {

std::optional<double> plainNumber(std::string_view text) {
    double value = 0;
    const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), value);
    const bool fits = std::abs(value) <= std::numeric_limits<float>::max();
    return failure == std::errc() && end == text.data() + text.size() && fits ? std::optional(value) : std::nullopt;
}

} // namespace

std::optional<double> NumberParser::parse(std::string_view text) {
    m_markConflicts = false;
    if (text.empty()) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    if (const auto value = plainNumber(text)) {
        return m_mark == '.' || text.find('.') == text.npos || acceptMark('.') ? value : std::nullopt;
    }
    return parseUnusual(std::string(text));
}

std::optional<double> NumberParser::parseUnusual(std::string text) {
    if (const std::size_t comma = text.find(','); comma != text.npos) {
        text[comma] = '.';
        if (const auto value = plainNumber(text)) {
            return acceptMark(',') ? value : std::nullopt;
        }
        text[comma] = ',';
    }
    static const QStringList missing{"nan", "-nan", "na", "n/a", "#n/a", "<na>", "null", "none"};
    QString number = QString::fromStdString(text);
    if (missing.contains(number, Qt::CaseInsensitive)) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    // Signs as typesetters write them, and groups of thousands where a decimal mark follows to show what they are.
    static const QRegularExpression grouped(QStringLiteral(R"(^-?\d{1,3}([.,' \x{A0}\x{202F}’])\d{3}(?!\1)[.,]\d+$)"));
    number.replace(u'−', u'-');
    if (number.startsWith(u'+') && !number.startsWith(u"++") && number.size() > 1) {
        number.remove(0, 1);
    }
    if (const auto match = grouped.match(number); match.hasMatch()) {
        number.remove(match.captured(1));
    }
    const std::string simpler = number.toStdString();
    constexpr std::size_t kLongestNumber = 64;
    return simpler == text || simpler.size() > kLongestNumber ? std::nullopt : parse(simpler);
}

bool NumberParser::acceptMark(char mark) {
    m_mark = m_mark == 0 ? mark : m_mark;
    m_markConflicts = m_mark != mark;
    return !m_markConflicts;
}

} // namespace pugmark
