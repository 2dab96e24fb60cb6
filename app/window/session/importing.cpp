#include "app/window/session/importing.h"

#include "app/jobs/export.h"
#include "app/window/session/project_search.h"
#include "app/window/session/tasks.h"
#include "core/formats/read.h"
#include "core/video/video_writer.h"
#include "widgets/quantities.h"

#include <QDir>
#include <QRegularExpression>

namespace pugmark {
namespace {

struct ImportedRun {
    QString video;
    std::shared_ptr<Tracks> tracks;
    QString digest;
};

struct Import {
    LabelSet labels;
    std::vector<ImportedRun> runs;
    QString newProject;     ///< Where one would go.
    QString earlierProject; ///< One that has the first picture.
};

QString videoOfImage(const LabelledImage& image) {
    return image.video.isEmpty() ? QFileInfo(image.path).path() : image.video;
}

/// A package's pictures become files in `folder`, as no video holds them.
void unpackPictures(LabelSet& labels, const QString& folder, const JobControl& control) {
    std::int64_t done = 0;
    for (LabelledImage& image : labels.images) {
        if (image.packagedAs.isEmpty() || control.stopRequested()) {
            continue;
        }
        control.progress(Text::tr("Unpacking pictures"), done++, std::ssize(labels.images));
        const QString group = QString(image.packagedAs).replace(QRegularExpression("\\W+"), "_");
        const QString path = folder + '/' + group + QString("/img%1.png").arg(image.frame, 6, 10, QChar('0'));
        if (!QFileInfo::exists(path)) {
            writeImage(path, readPackagedPicture(image));
        }
        labels.videos.removeAll(image.video);
        image = {
            .name = image.name, .path = path, .animals = image.animals, .width = image.width, .height = image.height};
    }
}

Import readImport(const QString& path, const JobControl& control) {
    control.progress(Text::tr("Reading labels"), 0, 0);
    Import found{.labels = readLabels(path, control), .newProject = newProjectPath(dataSetOf(path))};
    const QDir home = QFileInfo(found.newProject).dir();
    if (std::ranges::any_of(found.labels.images, [](const auto& image) { return !image.packagedAs.isEmpty(); })) {
        const QString name = QFileInfo(path).baseName() + "-pictures-" + digestOf(path).right(6);
        unpackPictures(found.labels, home.filePath(name), control);
    }
    if (const QDir videos(dataSetOf(path) + "/videos"); found.labels.videos.isEmpty()) { // DeepLabCut keeps them there.
        for (const QFileInfo& file : videos.entryInfoList(QDir::Files, QDir::Name)) {
            if (hasVideoSuffix(file.fileName()) && !file.completeBaseName().endsWith("_labeled")) {
                found.labels.videos << file.filePath();
            }
        }
    }
    if (path.endsWith(".slp", Qt::CaseInsensitive)) {
        const QString digest = digestOf(path);
        for (VideoTracks& run : readPredictions(path, control)) {
            if (!run.video.isEmpty() && QFileInfo(run.video) != QFileInfo(path)) {
                found.runs.push_back({run.video, std::make_shared<Tracks>(std::move(run.tracks)), digest});
            }
        }
    }
    if (!found.labels.images.empty()) {
        found.earlierProject = ProjectFinder().find(videoOfImage(found.labels.images.front()), home.path());
    }
    return found;
}

bool storeImport(Session& session, ProjectLink& project, const Import& found) {
    ProjectDocument& document = session.document();
    if (!document.importLabels(found.labels)) {
        return false;
    }
    for (const ImportedRun& run : found.runs) {
        const VideoId video = document.addVideo(run.video);
        const std::vector<PredictionRun> known = document.runs(video);
        if (video != 0 && std::ranges::find(known, run.digest, &PredictionRun::source) == known.end()) {
            document.addRun(video, run.tracks, run.digest);
        }
    }
    project.reportMissing();
    if (!found.labels.images.empty()) {
        if (const VideoPointer video = session.find(document.findVideo(videoOfImage(found.labels.images.front())))) {
            session.select(video);
        }
    }
    session.report(Message::Kind::Note,
                   Text::tr("Imported %1 frames. The original stays as it is; your edits are saved in %2")
                       .arg(formatCount(std::ssize(found.labels.images)), QDir::toNativeSeparators(document.path())));
    return true;
}

bool finishImport(Session& session, ProjectLink& project, const Import& found) {
    const Skeleton& present = session.document().skeleton();
    const bool fits =
        project.writable() &&
        (present.size() == 0 || std::ranges::any_of(found.labels.skeleton.keypoints,
                                                    [&](const QString& name) { return present.indexOf(name) >= 0; }));
    if (!found.earlierProject.isEmpty()) {
        if (!project.open(found.earlierProject)) {
            return false;
        }
        Q_EMIT session.messagePosted(
            {Message::Kind::Note,
             Text::tr("These pictures are in %1 already, so it is shown with your edits.").arg(project.name()),
             Text::tr("Import the labels into it"),
             [&session, &project, found] { storeImport(session, project, found); }});
        return true;
    }
    if (!fits) {
        project.close();
        if (!project.saveAs(found.newProject)) {
            return false;
        }
    }
    return storeImport(session, project, found);
}

} // namespace

void queueImport(Session& session, ProjectLink& project, const QString& path, const std::function<void()>& shown) {
    queueTask(
        session, QFileInfo(path).fileName(), [path](const JobControl& control) { return readImport(path, control); },
        [&session, &project, shown](const Import& found) {
            if (finishImport(session, project, found)) {
                shown();
            }
        });
}

} // namespace pugmark
