#include "app/window/file_commands.h"

#include "app/window/analyze/analyze_panel.h"
#include "app/window/analyze/analyze_workspace.h"
#include "app/window/label/label_workspace.h"
#include "app/window/pages.h"
#include "app/window/session/file_chooser.h"
#include "app/window/session/importing.h"
#include "app/window/session/recent_files.h"
#include "widgets/drop_zone.h"

#include <QFileDialog>

#include <utility>

namespace pugmark {

FileCommands::FileCommands(Workbench& bench, Pages& pages)
    : QObject(&pages), m_bench(bench), m_session(bench.session), m_pages(pages) {
    connect(&pages.dropZone(), &DropZone::openRequested, this, &FileCommands::chooseFiles);
    connect(&pages.dropZone(), &DropZone::sampleRequested, this, &FileCommands::trySample);
    connect(&pages.label(), &LabelWorkspace::saveAsRequested, this, [this] { chooseProjectFile(false); });
    connect(&bench.project, &ProjectLink::relinkRequested, this, &FileCommands::chooseMovedVideo);
    connect(&m_session, &Session::opening, this, &FileCommands::onOpening);
    connect(&m_session, &Session::modelsDropped, this, [this](const QStringList& paths) {
        m_pages.showModels();
        for (const QString& path : paths) {
            m_bench.library.add(path);
        }
    });
}

void FileCommands::onOpening(const OpenPlan& plan) {
    for (const QString& path : plan.labelSets) {
        queueImport(m_session, m_bench.project, path, [this] { m_pages.showLabels(); });
    }
    if (!plan.cameraFolder.isEmpty() && m_awaitedAnalyses == 0) {
        m_bench.navigator.openCameras(plan.cameraFolder, plan.calibration);
    }
}

/// On the 3D page any folder is one of cameras, even before it has a calibration.
void FileCommands::open(const QStringList& paths) {
    if (m_pages.workspace() == Workspace::Space && !m_pages.showsModels() && paths.size() == 1 &&
        QFileInfo(paths.first()).isDir()) {
        rememberFiles(paths);
        m_bench.navigator.openCameras(paths.first());
    } else {
        m_session.open(paths);
    }
}

void FileCommands::openAndAnalyze(const QStringList& paths) {
    ++m_awaitedAnalyses;
    m_session.open(paths, [this](const Session::Videos& videos) {
        --m_awaitedAnalyses;
        m_pages.analyze().panel().analyze(videos);
    });
}

void FileCommands::trySample() {
    if (std::exchange(m_preparingSample, true)) {
        return;
    }
    const auto path = std::make_shared<QString>();
    Job job{.title = tr("Synthetic sample"), .lane = Job::Lane::Files};
    job.work = [path](const JobControl& control) {
        const QString drawn = prepareSample(control);
        *path = control.stopRequested() ? QString() : drawn;
    };
    job.done = [this, path](bool /*failed*/) {
        m_preparingSample = false;
        if (!path->isEmpty()) {
            openAndAnalyze({*path});
        }
    };
    m_session.jobs().add(std::move(job));
}

QString FileCommands::startFolder() const {
    const QString beside = m_session.current() ? m_session.current()->path : recentFiles().value(0);
    return beside.isEmpty() ? QString() : QFileInfo(beside).path();
}

void FileCommands::chooseFiles() {
    m_session.open(
        QFileDialog::getOpenFileNames(m_pages.window(), tr("Open videos, a project, labels or poses"), startFolder()));
}

void FileCommands::chooseFolder() {
    const QString folder = QFileDialog::getExistingDirectory(
        m_pages.window(), tr("Open a folder of videos, images or labels"), startFolder());
    if (!folder.isEmpty()) {
        open({folder});
    }
}

void FileCommands::chooseProjectFile(bool copyOnly) {
    const QString present = m_session.document().path();
    const QFileInfo like(present.isEmpty() ? m_session.current()->path : present);
    const QString name = like.completeBaseName() + (present.isEmpty() ? "" : " copy");
    const FileRequest request{FileRequest::Kind::NewFile,
                              copyOnly ? tr("Save a copy of the project") : tr("Save the project as"),
                              like.dir().filePath(name + kProjectSuffix), QString(kProjectSuffix).mid(1)};
    chooseFile(m_pages.window(), request, [this, copyOnly](const QString& path) {
        if (copyOnly) {
            m_bench.project.saveCopy(path);
        } else if (m_bench.project.saveAs(path)) {
            Q_EMIT m_session.changed();
        }
    });
}

void FileCommands::chooseMovedVideo(const VideoPointer& video) {
    const auto& stored = m_session.document().contents().videos;
    const bool folder = stored.contains(video->id) && stored.at(video->id).isImageFolder;
    chooseFile(m_pages.window(),
               {folder ? FileRequest::Kind::Folder : FileRequest::Kind::File, tr("Where is %1?").arg(video->name()),
                QFileInfo(m_session.document().path()).path()},
               [this, video](const QString& path) { m_bench.project.relink(video, path); });
}

} // namespace pugmark
