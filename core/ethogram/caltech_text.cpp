// Caltech Behavior Annotator's text: a list of keys, then for each stream a block of "start end name" lines.

#include "core/ethogram/score_sheets.h"

#include <QRegularExpression>

namespace pugmark {

void readCaltechText(ScoreSheets& sheets) {
    static const QRegularExpression heading(R"(\A(S\d+):)");
    static const QRegularExpression rule(R"(\A-*\z)");
    static const QRegularExpression bout(R"(\A(\d{1,12}) (\d{1,12}) (.+)\z)");
    LineReader lines(sheets.path(), sheets.control());
    Ethogram* stream = nullptr;
    for (std::string line; lines.next(line);) {
        sheets.setLine(lines.lineNumber());
        const QString text = QString::fromStdString(line).simplified();
        if (const auto match = heading.match(text); match.hasMatch()) {
            stream = &sheets.select({}, match.captured(1), 0);
        } else if (stream != nullptr && !rule.match(text).hasMatch()) {
            const auto parts = bout.match(text);
            const double first = parts.captured(1).toDouble();
            const double last = parts.captured(2).toDouble();
            if (!parts.hasMatch() || first < 1 || last < first) {
                sheets.fail(
                    Text::tr("\"%1\" should be a first frame (from 1), a last frame and a behaviour. Correct it.")
                        .arg(text.left(40)));
            }
            const Bout frames{sheets.frame(first - 1), sheets.frame(last)};
            sheets.add(sheets.row(parts.captured(3)), frames);
            const Bout before = stream->span.value_or(frames);
            stream->span = Bout{std::min(before.start, frames.start), std::max(before.end, frames.end)};
        }
    }
}

} // namespace pugmark
