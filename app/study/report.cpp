#include "app/study/report.h"

#include "app/study/frame_table.h"
#include "app/study/html.h"
#include "app/study/report_section.h"
#include "core/base/atomic_file.h"
#include "core/base/english.h"
#include "core/base/error.h"
#include "core/base/version.h"

#include <QDateTime>
#include <QDir>

namespace pugmark {
namespace {

void checkReportOutputs(const ReportOptions& options, const QString& table) {
    if (QFileInfo(options.html).absoluteFilePath() == QFileInfo(table).absoluteFilePath()) {
        throw Error(table, Text::tr("the report and its table cannot be one file. End the report's name in .html."));
    }
    for (const QString& output : {options.html, table}) {
        for (const RecordingSource& source : options.recordings) {
            refuseToReplace(source.file, output);
            refuseToReplace(source.video, output);
        }
        if (!QFileInfo(output).suffix().startsWith("htm", Qt::CaseInsensitive)) {
            refuseToReplacePoses(output);
        }
    }
    // The user did not name this one.
    if (options.table.isEmpty() && QFileInfo::exists(table) && !StudyTable::wrote(table)) {
        throw Error(table, Text::tr("the report's table would replace this file, which is no such table. Choose "
                                    "another name for the report."));
    }
}

QString problemsHtml(const QStringList& problems) {
    QString html;
    for (const QString& problem : problems) {
        html += htmlElement("li", problem);
    }
    return html.isEmpty() ? html : htmlElement("h2", "Left out") + "<ul>\n" + html + "</ul>\n";
}

QString overviewHtml(const StudyTable& table, const ReportSummary& summary) {
    QString html = htmlElement("h2", "Animals") +
                   htmlElement("p", QString("%1 has this table with more digits. Coverage is the share of frames that "
                                            "had the points for a measure. A dash could not be measured.")
                                        .arg(QFileInfo(summary.table).fileName())) +
                   htmlTable(table.cells(), 3);
    if (const std::vector<QStringList> means = table.groupMeans(); !means.empty()) {
        html += htmlElement("h2", "Groups") + htmlFigures(table.groupFigures(), 3) +
                htmlFold("Every measure by group: mean ± SD (number of animals)", htmlTable(means));
    }
    return html;
}

QByteArray reportPage(const QString& title, const StudyTable& table, const ReportSummary& summary, const QString& links,
                      const QString& sections) {
    const InEnglish english;
    const QString facts = QStringLiteral("Videos: %1 · Animals: %2 · Pugmark %3 · %4")
                              .arg(QString::number(summary.videos), QString::number(summary.rows), version(),
                                   QDateTime::currentDateTimeUtc().toString("yyyy-MM-dd HH:mm 'UTC'"));
    return htmlPage(title.isEmpty() ? "Behavior report" : title, htmlElement("p", facts) + "<nav>\n" + links +
                                                                     "</nav>\n" + problemsHtml(summary.problems) +
                                                                     overviewHtml(table, summary) + sections);
}

} // namespace

ReportSummary writeReport(const ReportOptions& options, const JobControl& control) {
    const QFileInfo page(options.html);
    ReportSummary summary{.html = options.html, .table = options.table};
    if (summary.table.isEmpty()) {
        summary.table = QDir::cleanPath(page.dir().filePath(page.completeBaseName() + ".csv"));
    }
    checkReportOutputs(options, summary.table);
    {
        const AtomicFile probe(options.html); // A folder that cannot be written fails now, not after the measuring.
    }

    const JobControl quiet{.onWarning = control.onWarning, .shouldStop = control.shouldStop};
    const std::int64_t total = std::ssize(options.recordings) + std::ssize(options.loaded);
    StudyTable table;
    QString links;
    QString sections;
    for (std::int64_t index = 0; index < total; ++index) {
        control.progress(Text::tr("Measuring"), index, total);
        const std::int64_t loaded = index - std::ssize(options.recordings);
        const RecordingSource source =
            loaded < 0 ? options.recordings[index] : RecordingSource{.name = options.loaded[loaded].name};
        try {
            const InEnglish english;
            const QJsonObject stored =
                source.project ? source.project->json(kWholeProject, kRulesDocument) : QJsonObject();
            const RuleSet rules = options.rules ? *options.rules : rulesFromJson(stored, source.file);
            const ReportSection section =
                reportSection(loaded < 0 ? loadRecording(source, quiet) : options.loaded[loaded], source, rules, quiet);
            for (const auto& [row, sets] : section.rows) {
                table.add(row, sets);
            }
            const QString anchor = "video" + QString::number(++summary.videos);
            links += "<a href=\"#" + anchor + "\">" + source.name.toHtmlEscaped() + "</a>\n";
            sections +=
                "<section id=\"" + anchor + "\">\n" + htmlElement("h2", source.name) + section.html + "</section>\n";
        } catch (const Error& error) {
            const bool named = !source.file.isEmpty() && error.message().startsWith(source.file);
            summary.problems << (named ? error.message() : source.name + ": " + error.message());
        }
        if (control.stopRequested()) {
            throw Error(options.html, Text::tr("it was not written, as the work was stopped."));
        }
    }
    if (summary.videos == 0) {
        throw Error(
            (QStringList{Text::tr("Nothing could be measured, so there is no report.")} + summary.problems).join('\n'));
    }
    summary.rows = table.rowCount();
    const QByteArray html = reportPage(options.title, table, summary, links, sections);
    table.writeCsv(summary.table);
    writeFile(options.html, html);
    return summary;
}

} // namespace pugmark
