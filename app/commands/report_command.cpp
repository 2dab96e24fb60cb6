#include "app/commands/measure_options.h"
#include "app/study/report.h"

#include <QDir>
#include <QJsonArray>

namespace pugmark {
namespace {

QString reportPathFrom(const Arguments& arguments) {
    QString path = arguments.text("--out", "report.html");
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending.isEmpty() || QFileInfo(path).isDir()) {
        return QDir(path).filePath("report.html");
    }
    if (ending != u"html" && ending != u"htm") {
        throw UsageError(Text::tr("--out takes a folder or a file that ends in .html, not \"%1\".").arg(path));
    }
    return path;
}

Outcome runReportCommand(const Arguments& arguments, const JobControl& control) {
    checkTableOutput(arguments, "--table");
    ReportOptions options{
        .html = reportPathFrom(arguments), .table = arguments.text("--table"), .title = arguments.text("--title")};
    options.recordings = findRecordings(arguments.list("INPUT"), control);
    for (RecordingSource& source : options.recordings) {
        source.settings = settingsFrom(arguments, source.settings, control);
        source.settings.group = arguments.text("--group", source.settings.group);
    }
    if (arguments.has("--groups")) {
        assignGroups(options.recordings, arguments.text("--groups"), control);
    }
    if (arguments.has("--rules")) {
        options.rules = readRules(arguments.text("--rules"), control);
    }
    const ReportSummary summary = writeReport(options, control);
    return {{{"html", summary.html},
             {"table", summary.table},
             {"videos", summary.videos},
             {"rows", summary.rows},
             {"problems", QJsonArray::fromStringList(summary.problems)}},
            Text::tr("Wrote %1 and %2 (videos: %3, animals: %4)")
                .arg(summary.html, summary.table, QString::number(summary.videos), QString::number(summary.rows)),
            summary.problems.join('\n')};
}

} // namespace

Command reportCommand() {
    return {.name = "report",
            .summary = Text::tr("Write an HTML report, and a table with a row for each video and animal."),
            .example = "pugmark report study.pugmark --out study.html\n"
                       "pugmark report results --groups groups.csv --scale 7.86 --out report.html",
            .parameters = joinParameters(
                {{{"INPUT", {}, Text::tr("Pose files, folders of results or projects."), true, true},
                  {"--out", "FILE.html", Text::tr("The report, or a folder for it. Default: report.html.")},
                  {"--table", "FILE.csv", Text::tr("The table. Default: the report's name with .csv.")},
                  {"--title", "TEXT", Text::tr("The report's heading.")},
                  {"--groups", "FILE.csv", Text::tr("A table with the columns video, group and, if wanted, animal.")},
                  {"--group", "NAME", Text::tr("The group of every video that --groups does not list.")},
                  {"--rules", "FILE.json", Text::tr("Ethogram rules. Default: the project's, or one of each kind.")}},
                 settingsParameters(),
                 gaitParameters(),
                 filterParameters()}),
            .run = runReportCommand};
}

} // namespace pugmark
