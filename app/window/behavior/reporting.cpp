#include "app/window/behavior/reporting.h"

#include "app/jobs/inputs.h"
#include "app/study/report.h"
#include "app/window/session/file_chooser.h"
#include "app/window/session/tasks.h"

#include <QDesktopServices>
#include <QDir>
#include <QUrl>

namespace pugmark {
namespace {

bool isReportable(const VideoPointer& video) {
    return video->idle() && video->hasPoses();
}

/// The poses that the window shows for the video. Throws Error.
RecordingSource reportSourceOf(Session& session, const VideoDocument& video,
                               const std::shared_ptr<const ProjectContents>& contents) {
    RecordingSource source{.name = stemOf(video.path),
                           .videoFps = video.info ? video.info->fps : 0,
                           .video = video.missing || video.posesOnly() ? QString() : video.path};
    if (std::ranges::count(session.videos(), source.name, [](const VideoPointer& one) { return stemOf(one->path); }) >
        1) {
        source.name = QFileInfo(video.path).dir().dirName() + '/' + video.name();
    }
    if (video.id != 0) {
        source.project = contents;
        source.id = video.id;
        source.settings = behaviorSettingsFromJson(contents->json(video.id, kBehaviorSettingsDocument), video.name());
    }
    // A run that is not yet stored, or not corrected, is what its file holds.
    const auto run = contents->runs.find(video.run);
    if (run != contents->runs.end() && (!video.result || !run->second.swaps.empty())) {
        source.file = session.document().path();
        source.run = run->second;
    } else if (video.result) {
        source.file = video.result->table;
    }
    return source;
}

void announceReport(Session& session, const ReportSummary& summary) {
    for (const QString& problem : summary.problems) {
        session.report(Message::Kind::Warning, problem);
    }
    Q_EMIT session.messagePosted(
        {Message::Kind::Note,
         Text::tr("The report is %1, and its table is %2.")
             .arg(QDir::toNativeSeparators(summary.html), QFileInfo(summary.table).fileName()),
         Text::tr("Open the report"), [&session, html = summary.html] {
             if (!QDesktopServices::openUrl(QUrl::fromLocalFile(html))) {
                 session.report(
                     Message::Kind::Note,
                     Text::tr("No browser could be started. The report is %1").arg(QDir::toNativeSeparators(html)));
             }
         }});
}

void queueReport(Session& session, const QString& path) {
    ReportOptions options{.html = path};
    const auto contents = std::make_shared<const ProjectContents>(session.document().contents());
    QStringList leftOut;
    const QString failure = failureOf([&] {
        for (const VideoPointer& video : session.videos()) {
            if (isReportable(video)) {
                options.recordings.push_back(reportSourceOf(session, *video, contents));
            } else {
                leftOut << video->name();
            }
        }
        if (const QJsonObject rules = contents->json(kWholeProject, kRulesDocument); !rules.isEmpty()) {
            options.rules = rulesFromJson(rules, session.document().path());
        }
    });
    if (!failure.isEmpty()) {
        session.report(Message::Kind::Error, failure);
        return;
    }
    if (!leftOut.isEmpty()) {
        session.report(Message::Kind::Warning,
                       Text::tr("The report leaves out what is not analyzed yet: %1").arg(leftOut.join(", ")));
    }
    queueTask(
        session, QFileInfo(path).fileName(),
        [options = std::move(options)](const JobControl& control) { return writeReport(options, control); },
        [&session](const ReportSummary& summary) { announceReport(session, summary); });
}

} // namespace

bool canReport(const Session& session) {
    return std::ranges::any_of(session.videos(), isReportable);
}

void askForReport(QWidget* parent, Session& session) {
    if (!canReport(session)) {
        return;
    }
    const QString project = session.document().path();
    const QString beside = project.isEmpty() ? session.videos().front()->path : project;
    chooseFile(parent,
               {FileRequest::Kind::NewFile, Text::tr("Write the report"),
                QFileInfo(beside).dir().filePath(stemOf(beside) + "_report.html"), "html"},
               [&session](const QString& path) { queueReport(session, path); });
}

} // namespace pugmark
