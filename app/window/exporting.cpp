#include "app/window/exporting.h"

#include "app/jobs/export.h"
#include "app/jobs/inputs.h"
#include "app/window/session/file_chooser.h"
#include "app/window/session/tasks.h"
#include "core/project/label_exchange.h"
#include "widgets/availability.h"

#include <QDir>
#include <QMenu>

namespace pugmark {
namespace {

template <typename Format>
struct ExportChoice {
    const char* name;
    QString text;
    Format format;
    QString ending; ///< Of the name that is proposed.
};

template <typename Work>
void queueExport(Session& session, const QString& path, const Work& work) {
    queueTask(
        session, QFileInfo(path).fileName(),
        [work, path](const JobControl& control) {
            work(control);
            return path;
        },
        [&session](const QString& written) {
            session.report(Message::Kind::Note, Text::tr("Exported to %1").arg(QDir::toNativeSeparators(written)));
        });
}

FileRequest exportRequest(const QString& title, const QString& beside, const QString& ending) {
    return {.kind = FileRequest::Kind::NewFile,
            .title = title,
            .start = QFileInfo(beside).dir().filePath(stemOf(beside) + ending),
            .suffix = QFileInfo(ending).suffix()};
}

void askToExportLabels(QWidget* window, Session& session, const ExportChoice<LabelFormat>& choice) {
    const FileRequest request = exportRequest(Text::tr("Export the labels"), session.document().path(), choice.ending);
    chooseFile(window, request, [&session, format = choice.format](const QString& path) {
        queueExport(session, path,
                    [labels = labelSetOf(session.document().contents()), format, path](const JobControl& control) {
                        exportLabels(labels, format, path, control);
                    });
    });
}

bool hasFinishedTracks(const Session& session) {
    return session.current() && session.current()->idle() && session.current()->tracks;
}

void askToExportTracks(QWidget* window, Session& session, const ExportChoice<TrackFormat>& choice) {
    const FileRequest request =
        exportRequest(Text::tr("Export the predictions"), session.current()->path, choice.ending);
    chooseFile(window, request, [&session, format = choice.format](const QString& path) {
        if (!hasFinishedTracks(session)) {
            session.report(Message::Kind::Warning, Text::tr("The predictions changed meanwhile. Export them again."));
            return;
        }
        const VideoDocument& video = *session.current();
        const TrackExport what{
            .format = format, .path = path, .video = video.problem.isEmpty() ? video.path : QString()};
        queueExport(session, path, [loan = TrackLoan::of(session), what](const JobControl& control) {
            loan->read(control, [&](const Tracks& tracks, const JobControl& guarded) {
                exportTracks(TrackSource::of(tracks), what, guarded);
            });
        });
    });
}

} // namespace

void addExportActions(QMenu& menu, Session& session, QWidget* window) {
    const auto add = [&](const auto& choice, auto ask) {
        QAction* action =
            menu.addAction(choice.text, &menu, [window, &session, choice, ask] { ask(window, session, choice); });
        action->setObjectName(choice.name);
        return action;
    };
    QList<QAction*> labels;
    for (const ExportChoice<LabelFormat>& choice : std::initializer_list<ExportChoice<LabelFormat>>{
             {"exportDlcProject", Text::tr("Labels as a &DeepLabCut project…"), LabelFormat::DlcProject, "-deeplabcut"},
             {"exportCoco", Text::tr("Labels as &COCO keypoints…"), LabelFormat::Coco, "-coco.json"},
             {"exportSleapLabels", Text::tr("Labels as a &SLEAP file…"), LabelFormat::Sleap, "-labels.slp"}}) {
        labels << add(choice, askToExportLabels);
    }
    menu.addSeparator();
    QList<QAction*> tracks;
    for (const ExportChoice<TrackFormat>& choice : std::initializer_list<ExportChoice<TrackFormat>>{
             {"exportDlcCsv", Text::tr("&Predictions as DeepLabCut CSV…"), TrackFormat::DlcCsv, "_predictions.csv"},
             {"exportDlcHdf5", Text::tr("Predictions as DeepLabCut &HDF5…"), TrackFormat::DlcHdf5, "_predictions.h5"},
             {"exportSleapTracks", Text::tr("Predictions as a S&LEAP file…"), TrackFormat::Sleap, "_predictions.slp"},
             {"exportTidyCsv", Text::tr("Predictions as a &tidy CSV…"), TrackFormat::TidyCsv, "_tidy.csv"}}) {
        tracks << add(choice, askToExportTracks);
    }
    const auto enable = [&session, labels, tracks] {
        for (QAction* action : labels) {
            enableIf(action, !session.document().contents().frames.empty(), Text::tr("Label a frame first."));
        }
        for (QAction* action : tracks) {
            enableIf(action, hasFinishedTracks(session),
                     Text::tr("Analyze a video first, and wait until that is done."));
        }
    };
    QObject::connect(&session, &Session::changed, &menu, enable);
    QObject::connect(&session.document(), &ProjectDocument::historyChanged, &menu, enable);
    enable();
}

} // namespace pugmark
