#include "core/ethogram/score_sheets.h"

#include <QRegularExpression>

namespace pugmark {
namespace {

void readScoreTable(ScoreSheets& sheets) {
    constexpr int kMostRowsAboveHeader = 200;
    CsvReader csv(sheets.path(), sheets.control());
    std::map<QString, QString> preamble;
    for (int row = 0; row < kMostRowsAboveHeader && csv.next(); ++row) {
        sheets.setLine(csv.line());
        if (readIntervalTable(csv, preamble, sheets) || readFrameTable(csv, sheets)) {
            return;
        }
        if (csv.cells().size() > 1) {
            preamble.emplace(columnKey(csv.cells()[0]), QString::fromStdString(csv.cells()[1]));
        }
    }
    throw Error(sheets.path(),
                Text::tr("no scored behaviour was found in it. Choose a BORIS export or project, a Caltech annotation "
                         "file, a table with the columns behavior, start_s and end_s (or start_frame and end_frame), "
                         "or one with a frame column and a column of 0 and 1 for each behaviour."));
}

} // namespace

std::vector<Ethogram> readEthograms(const QString& path, const EthogramReadOptions& options,
                                    const JobControl& control) {
    ScoreSheets sheets(path, options, control);
    const QString start = peekText(path).trimmed();
    if (start.startsWith('{')) {
        readBorisProject(sheets);
    } else if (start.left(200).simplified().contains(u"Caltech Behavior Annotator", Qt::CaseInsensitive)) {
        readCaltechText(sheets);
    } else {
        readScoreTable(sheets);
    }
    std::vector<Ethogram> ethograms = sheets.finish();
    if (ethograms.empty()) {
        throw Error(path, Text::tr("it holds no scored behaviour. Check that it is the right file, and whole."));
    }
    return ethograms;
}

QString recordingStem(const QString& path) {
    static const QRegularExpression folders(R"(\A.*[/\\])");
    static const QRegularExpression endings(R"((\.(analysis|predictions))?\.(?=\d*[a-z])[a-z0-9]{2,5}(\.gz)?\z)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression scorer(R"((?<=.)(DLC_|DeepCut_|_pugmark|_superanimal_).*)");
    return QString(path).remove(folders).remove(endings).remove(scorer);
}

std::vector<Ethogram> ethogramsOfRecording(std::vector<Ethogram> ethograms, const QString& path) {
    if (std::ranges::all_of(ethograms,
                            [&](const Ethogram& each) { return each.recording == ethograms[0].recording; })) {
        return ethograms;
    }
    const QString stem = recordingStem(path);
    const auto fits = [&](const QString& name) {
        return name.compare(stem, Qt::CaseInsensitive) == 0 ||
               recordingStem(name).compare(stem, Qt::CaseInsensitive) == 0;
    };
    std::erase_if(ethograms, [&](const Ethogram& each) { return !fits(each.recording) && !fits(each.media); });
    return ethograms;
}

} // namespace pugmark
