#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pugmark {

/// Reads the numbers of one text file, whatever the locale. The first decimal mark, point or comma, holds for the
/// whole file: a number with the other one might as well be a thousand times larger, and is not read.
class NumberParser {
public:
    /// NaN for an empty text and for the words that stand for a missing value. None if it is no finite number.
    std::optional<double> parse(std::string_view text);
    /// Whether the last text was refused for its decimal mark alone.
    bool markConflicts() const { return m_markConflicts; }

private:
    std::optional<double> parseUnusual(std::string text);
    bool acceptMark(char mark);

    char m_mark = 0;
    bool m_markConflicts = false;
};

} // namespace pugmark
