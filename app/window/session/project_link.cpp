#include "app/window/session/project_link.h"

#include "app/window/session/preferences.h"
#include "app/window/session/project_search.h"

#include <QDir>
#include <QScopedValueRollback>

namespace pugmark {

ProjectLink::ProjectLink(Session& session) : m_session(session), m_document(session.document()) {
    connect(&session, &Session::opening, this, &ProjectLink::onOpening);
    connect(&session, &Session::listed, this, &ProjectLink::onListed);
    connect(&session, &Session::posesArrived, this, [this](const VideoPointer& video) {
        if (writable() && !video->outsider && m_session.find(video->id) == video) {
            keepPoses(video);
        }
    });
    connect(&session, &Session::closed, this, [this](const VideoPointer& video) {
        if (m_seen.contains(video->id) && m_session.videos().empty()) {
            close();
        }
    });
    connect(&m_document, &ProjectDocument::replaced, this, &ProjectLink::onReplaced);
    connect(&m_document, &ProjectDocument::pathChanged, this, &ProjectLink::onPathChanged);
    connect(&m_document, &ProjectDocument::videosChanged, this, &ProjectLink::listVideos);
    connect(&m_document, &ProjectDocument::runsChanged, this, &ProjectLink::onRunsChanged);
    connect(&m_document, &ProjectDocument::labelsChanged, this, [this](VideoId id) {
        if (const VideoPointer video = m_session.find(id)) {
            countLabels(video);
        }
    });
    connect(&m_document, &ProjectDocument::schemeChanged, this, [this] {
        for (const VideoPointer& video : m_session.videos()) {
            countLabels(video);
        }
    });
}

bool ProjectLink::writable() const {
    return !m_document.path().isEmpty() && !m_document.readOnly();
}

QString ProjectLink::name() const {
    return QFileInfo(m_document.path()).fileName();
}

bool ProjectLink::attempt(const std::function<void()>& work) {
    const QString failure = failureOf(work);
    if (!failure.isEmpty()) {
        m_session.report(Message::Kind::Error, failure);
    }
    return failure.isEmpty();
}

void ProjectLink::offer(Message::Kind kind, const QString& text, const QString& button,
                        const std::function<void()>& action) {
    Q_EMIT m_session.messagePosted({kind, text, button, action});
}

bool ProjectLink::open(const QString& path, OpenMode mode) {
    if (writable() && QFileInfo(path) == QFileInfo(m_document.path())) {
        m_seen.clear();
        listVideos();
        return true;
    }
    QString inUse;
    const bool opened = attempt([&] {
        try {
            m_document.open(path, mode);
        } catch (const ProjectInUse& error) {
            inUse = error.message();
            m_document.open(path, OpenMode::ReadOnly);
        }
    });
    if (!opened) {
        return false;
    }
    rememberProject(m_document.path());
    reportMissing();
    if (!inUse.isEmpty()) {
        offer(Message::Kind::Warning, tr("%1 Here it is read-only.").arg(inUse), tr("It is closed there now"),
              [this, path] { open(path, OpenMode::TakeOver); });
    } else if (m_document.readOnly()) {
        m_session.report(Message::Kind::Warning,
                         tr("%1 cannot be written, so it is read-only. Save it elsewhere to edit it.").arg(path));
    }
    return true;
}

void ProjectLink::close() {
    m_document.close();
}

bool ProjectLink::saveAs(const QString& path) {
    const QScopedValueRollback saving(m_savingAs, true);
    return attempt([&] { m_document.saveAs(path); });
}

void ProjectLink::saveCopy(const QString& path) {
    if (attempt([&] { m_document.saveCopy(path); })) {
        m_session.report(Message::Kind::Note,
                         tr("A copy is in %1. Your edits still go to %2.").arg(QDir::toNativeSeparators(path), name()));
    }
}

void ProjectLink::relink(const VideoPointer& video, const QString& path) {
    if (m_session.find(video->id) == video && m_document.relink(video->id, path)) {
        m_session.select(video);
        reportMissing();
    }
}

void ProjectLink::reportMissing() {
    Session::Videos missing;
    for (const ProjectVideo& stored : m_document.missingVideos()) {
        if (const VideoPointer video = m_session.find(stored.id)) {
            video->noteMissing();
            missing.push_back(video);
        }
    }
    if (missing.empty()) {
        return;
    }
    Q_EMIT m_session.changed();
    const VideoPointer& first = missing.front();
    const QString text = missing.size() == 1
                             ? tr("%1 has moved or been renamed.").arg(first->name())
                             : tr("%1 videos have moved. Find %2, and those that moved with it are found too.")
                                   .arg(QString::number(missing.size()), first->name());
    offer(Message::Kind::Warning, text, tr("Find it…"), [this, first] { Q_EMIT relinkRequested(first); });
}

VideoId ProjectLink::join(const VideoPointer& video) {
    if (!video) {
        return 0;
    }
    if (video->id == 0) {
        video->outsider = false;
        video->id = m_document.addVideo(video->path);
        if (video->id != 0 && video->info && video->info->isImageFolder()) {
            m_document.setImageNames(video->id, video->info->imageNames);
        }
    }
    if (video->id != 0 && video->run == 0 && !m_document.readOnly()) {
        keepPoses(video);
    }
    return video->id;
}

/// Makes a run of the tracks from a result file, or turns to the run that was made of that file before.
void ProjectLink::keepPoses(const VideoPointer& video) {
    if (!video->tracks || !video->result || video->result->digest.isEmpty() || !video->idle()) {
        return;
    }
    const std::vector<PredictionRun> runs = m_document.runs(video->id);
    const auto same = std::ranges::find(runs, video->result->digest, &PredictionRun::source);
    if (same == runs.end()) {
        video->run = m_document.addRun(video->id, video->tracks, video->result->digest);
        Q_EMIT m_session.changed();
    } else {
        video->usePoses(video->result, same->id);
        m_session.noteChange(video);
    }
}

void ProjectLink::onOpening(const OpenPlan& plan) {
    if (!plan.projects.isEmpty()) {
        if (open(plan.projects.first())) {
            Q_EMIT projectRequested();
        }
        if (plan.projects.size() > 1) {
            m_session.report(Message::Kind::Note, tr("A window shows one project. Only the first was opened."));
        }
        return;
    }
    QStringList found;
    for (const OpenPlan::Video& video : plan.videos) {
        found << video.project;
    }
    for (const OpenPlan::PoseFile& poses : plan.poseFiles) {
        found << poses.project;
    }
    found.removeAll(QString());
    if (m_document.path().isEmpty() && !found.isEmpty()) {
        open(found.first());
    }
}

void ProjectLink::onListed(const VideoPointer& video, const QString& project) {
    if (video->id != 0 || m_document.path().isEmpty()) {
        return;
    }
    if (const VideoId id = m_document.findVideo(video->path); id != 0) {
        video->id = id;
        countLabels(video);
        m_session.noteChange(video);
        return;
    }
    const auto namesake = std::ranges::find_if(m_session.videos(), [&](const VideoPointer& other) {
        return other->missing && other->name() == video->name();
    });
    video->outsider = !project.isEmpty() || namesake != m_session.videos().end();
    if (namesake != m_session.videos().end()) {
        offer(Message::Kind::Warning, tr("%1 has the name of a video that the project is missing.").arg(video->path),
              tr("It is that video"), [this, lost = *namesake, path = video->path] { relink(lost, path); });
    } else if (video->outsider) {
        offer(Message::Kind::Warning, tr("%1 belongs to another project, %2.").arg(video->name(), project),
              tr("Open that project"), [this, project] { open(project); });
    } else if (writable()) {
        join(video);
    }
}

void ProjectLink::onReplaced() {
    m_seen.clear();
    const Session::Videos before = m_session.videos();
    Session::Videos leaving;
    for (const VideoPointer& video : before) {
        if (video->id != 0 && video->idle() && m_document.findVideo(video->path) == 0) {
            leaving.push_back(video);
        }
        if (video->run != 0) {
            video->usePoses(std::nullopt);
        }
        video->id = 0;
        video->labelled = 0;
        video->outsider = !m_document.path().isEmpty();
    }
    std::ranges::stable_partition(leaving, [this](const VideoPointer& video) { return video != m_session.current(); });
    for (const VideoPointer& video : leaving) {
        m_session.close(video);
    }
    listVideos();
    if (m_session.current() && m_session.current()->id != 0) {
        return;
    }
    // Start where there is work to see.
    VideoPointer best;
    const auto worth = [](const VideoPointer& video) {
        return std::pair(QFileInfo::exists(video->path), video->labelled > 0);
    };
    for (const VideoPointer& video : m_session.videos()) {
        if (video->id != 0 && (!best || worth(video) > worth(best))) {
            best = video;
        }
    }
    m_session.select(best ? best : m_session.current());
}

void ProjectLink::onPathChanged() {
    rememberProject(m_document.path());
    if (!m_savingAs) {
        m_session.report(Message::Kind::Note,
                         tr("Every edit is saved at once, in %1").arg(QDir::toNativeSeparators(m_document.path())));
    }
    // Later, as this may be the middle of an edit.
    QTimer::singleShot(0, this, [this] {
        for (const VideoPointer& video : Session::Videos(m_session.videos())) {
            if (writable() && !video->outsider) {
                join(video);
            }
        }
    });
}

void ProjectLink::onRunsChanged(VideoId id) {
    const VideoPointer video = m_session.find(id);
    if (!video) {
        return;
    }
    const std::vector<PredictionRun> runs = m_document.runs(id);
    if (video->run != 0 && std::ranges::find(runs, video->run, &PredictionRun::id) == runs.end()) {
        video->usePoses(std::nullopt);
    }
    if (!video->hasPoses()) {
        m_session.noteChange(video);
    }
}

void ProjectLink::listVideos() {
    const std::vector<ProjectVideo> stored = m_document.videos();
    const auto gone = [&](VideoId id) { return std::ranges::find(stored, id, &ProjectVideo::id) == stored.end(); };
    std::erase_if(m_seen, gone);
    for (const ProjectVideo& video : stored) {
        takeOn(video);
    }
    for (const VideoPointer& video : Session::Videos(m_session.videos())) {
        if (video->id != 0 && gone(video->id)) {
            m_session.close(video);
        }
    }
    Q_EMIT m_session.changed();
}

void ProjectLink::takeOn(const ProjectVideo& stored) {
    const bool fresh = m_seen.insert(stored.id).second;
    if (const VideoPointer video = m_session.find(stored.id)) {
        if (video->path == stored.path || m_document.findVideo(video->path) == stored.id) {
            return;
        }
        // It was relinked, perhaps to a file that is listed on its own.
        for (const VideoPointer& other : Session::Videos(m_session.videos())) {
            if (other->id == 0 && other->path == stored.path) {
                m_session.close(other);
            }
        }
        video->path = stored.path;
        video->problem.clear();
        video->missing = false;
        if (video == m_session.current()) {
            m_session.reopen();
        }
        return;
    }
    if (!fresh) {
        return;
    }
    const auto listed = std::ranges::find_if(m_session.videos(), [&](const VideoPointer& other) {
        return other->id == 0 && QFileInfo(other->path) == QFileInfo(stored.path) && QFileInfo::exists(stored.path);
    });
    const VideoPointer video = listed != m_session.videos().end() ? *listed : m_session.add(stored.path);
    video->id = stored.id;
    // One that join() brings back keeps the poses on show, because the edit that follows is meant for those.
    const bool joining = !std::exchange(video->outsider, false);
    if (video->info && video->info->isImageFolder()) {
        m_document.setImageNames(stored.id, video->info->imageNames);
    }
    if (!joining && video->idle() && !m_document.runs(stored.id).empty()) {
        video->usePoses(std::nullopt);
    }
    countLabels(video);
    m_session.noteChange(video);
    if (!video->hasPoses()) {
        const QString folder = Preferences().text(Preferences::kResultFolder);
        m_session.background().run([path = video->path, folder] { return findResult(path, folder); },
                                   [this, video](const std::optional<ResultInfo>& result) {
                                       if (result && video->idle() && !video->hasPoses()) {
                                           video->usePoses(result);
                                           m_session.noteChange(video);
                                       }
                                   });
    }
}

void ProjectLink::countLabels(const VideoPointer& video) {
    const std::int64_t count = video->id != 0 ? std::ssize(m_document.labelledFrames(video->id)) : 0;
    if (std::exchange(video->labelled, count) != count) {
        Q_EMIT m_session.changed();
    }
}

} // namespace pugmark
