// Tables with a row for each frame: a column of 0 and 1 for each behaviour, or one column of names.

#include "core/ethogram/score_sheets.h"
#include "core/formats/csv_writer.h"
#include "core/formats/number_parser.h"

#include <QRegularExpression>

#include <cmath>

namespace pugmark {
namespace {

struct FrameColumn {
    std::size_t place = 0;
    QString title;
    bool holdsNames = false;
    Bouts unknown;
    std::map<QString, Bouts> bouts; ///< By name; a column of 0 and 1 has only its title.
};

void extendTo(Bouts& bouts, std::int64_t frame) {
    if (!bouts.empty() && bouts.back().end == frame) {
        ++bouts.back().end;
    } else {
        bouts.push_back({frame, frame + 1});
    }
}

void readFrameCell(FrameColumn& column, const std::string& cell, std::int64_t frame, const ScoreSheets& sheets) {
    if (column.holdsNames) {
        if (cell == "NA") {
            extendTo(column.unknown, frame);
        } else if (!cell.empty()) {
            extendTo(column.bouts[unguardedText(QString::fromStdString(cell))], frame);
        }
        return;
    }
    std::optional<double> value = NumberParser().parse(cell);
    if (const QString word = value ? QString() : columnKey(cell); word == u"true" || word == u"false") {
        value = word == u"true" ? 1 : 0;
    }
    if (value && std::isnan(*value)) {
        extendTo(column.unknown, frame);
    } else if (value == 1) {
        extendTo(column.bouts[column.title], frame);
    } else if (value != 0) {
        sheets.fail(
            Text::tr("\"%1\" under \"%2\" is neither 0 nor 1. A table with a row for each frame has a column of "
                     "0 and 1 for each behaviour, or names in a column called behavior.")
                .arg(QString::fromStdString(cell).left(40), column.title));
    }
}

void addFrameColumn(const FrameColumn& column, const Bouts& listed, ScoreSheets& sheets) {
    static const QRegularExpression withAnimals(R"(\A(.+) \[(.*?)(?: > (.+))?\]\z)");
    const bool isRater = sheets.options().columnsAreRaters;
    const Bout span{listed.front().start, listed.back().end};
    sheets.select({}, isRater ? column.title : QString(), 0).span = span;
    for (const auto& [name, bouts] : column.bouts) {
        const auto match = withAnimals.match(name);
        BehaviorRow& row = isRater && !column.holdsNames ? sheets.row("behavior")
                           : match.hasMatch() ? sheets.row(match.captured(1), match.captured(2), match.captured(3))
                                              : sheets.row(name);
        for (const Bout& bout : bouts) {
            sheets.add(row, bout);
        }
        row.unknown = uniteBouts(column.unknown, subtractBouts({span}, listed));
    }
}

} // namespace

bool readFrameTable(CsvReader& csv, ScoreSheets& sheets) {
    static const QStringList frameKeys{"frame", "frames", "frameindex", "framenumber", "frameidx"};
    static const QStringList otherKeys{"time",     "times", "timestamp", "seconds", "comment",
                                       "comments", "note",  "notes",     "remark",  "remarks"};
    static const QStringList nameKeys{"behavior", "label", "action", "class"};
    const std::vector<std::string> header = csv.cells();
    std::optional<std::size_t> framePlace;
    std::vector<FrameColumn> columns;
    for (std::size_t place = 0; place < header.size(); ++place) {
        const QString key = columnKey(header[place]);
        const QString title = unguardedText(QString::fromStdString(header[place]));
        if (!framePlace && frameKeys.contains(key)) {
            framePlace = place;
        } else if (nameKeys.contains(key)) {
            columns.push_back({place, title, true});
        } else if (!title.isEmpty() && !otherKeys.contains(key)) {
            columns.push_back({.place = place, .title = title, .bouts = {{title, {}}}});
        }
    }
    if (!framePlace || columns.empty()) {
        return false;
    }
    Bouts listed;
    while (csv.next()) {
        sheets.setLine(csv.line());
        std::vector<std::string> cells = csv.cells();
        cells.resize(header.size());
        const double number = NumberParser().parse(cells[*framePlace]).value_or(std::nan(""));
        if (std::isnan(number)) {
            sheets.fail(Text::tr("\"%1\" is no frame number. Correct it.")
                            .arg(QString::fromStdString(cells[*framePlace]).left(40)));
        }
        const std::int64_t frame = sheets.frame(number);
        if (!listed.empty() && frame < listed.back().end) {
            sheets.fail(
                Text::tr("frame %1 is repeated or out of order. Sort the rows, with one for each frame.").arg(frame));
        }
        extendTo(listed, frame);
        for (FrameColumn& column : columns) {
            readFrameCell(column, cells[column.place], frame, sheets);
        }
    }
    if (!listed.empty()) {
        for (const FrameColumn& column : columns) {
            addFrameColumn(column, listed, sheets);
        }
    }
    return true;
}

} // namespace pugmark
