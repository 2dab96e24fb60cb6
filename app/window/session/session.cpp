#include "app/window/session/session.h"

#include "app/window/session/preferences.h"
#include "app/window/session/recent_files.h"
#include "core/formats/read.h"
#include "widgets/quantities.h"

#include <QDateTime>
#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace pugmark {
namespace {

/// A picture that holds the poses of some thousand frames, for poses without a video.
VideoInfo standInFor(const Tracks& tracks) {
    float right = 1;
    float bottom = 1;
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); frame += 1 + tracks.frameCount() / 2000) {
        for (int animal = 0; animal < tracks.individualCount(); ++animal) {
            for (const Keypoint& point : tracks.pose(frame, animal)) {
                right = std::fmax(right, point.x);
                bottom = std::fmax(bottom, point.y);
            }
        }
    }
    const auto side = [](float reach) { return static_cast<int>(std::min(reach * 1.1F + 16, 8192.0F)); };
    return {.frames = tracks.endFrame(), .width = side(right), .height = side(bottom)};
}

/// The first frame of all if no animal is ever seen.
std::int64_t firstFrameWithAnimal(const Tracks& tracks) {
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
        for (int animal = 0; animal < tracks.individualCount(); ++animal) {
            if (std::ranges::any_of(tracks.pose(frame, animal), &Keypoint::present)) {
                return frame;
            }
        }
    }
    return tracks.firstFrame();
}

} // namespace

Session::Session() {
    const auto warn = [this](const QString& text) { report(Message::Kind::Warning, text); };
    const auto fail = [this](const QString& text) { report(Message::Kind::Error, text); };
    connect(&m_jobs, &JobQueue::warned, this, warn);
    connect(&m_jobs, &JobQueue::failed, this, fail);
    connect(&m_background, &Background::failed, this, fail);
    connect(&m_frames, &FrameSource::warned, this, warn);
    connect(&m_frames, &FrameSource::opened, this, &Session::onOpened);
    connect(&m_frames, &FrameSource::openFailed, this, &Session::onOpenFailed);
    connect(&m_document, &ProjectDocument::failed, this, fail);
    connectDocument();
    connect(&m_playhead, &Playhead::frameChanged, this, [this](qint64 frame) {
        if (m_playhead.frames() > 0) {
            m_frames.request(frame);
        }
    });
}

Session::~Session() {
    m_document.disconnect(); // It outlives the members that its signals would reach.
}

void Session::connectDocument() {
    connect(&m_document, &ProjectDocument::replaced, this, [this] { m_loadingRun = 0; });
    connect(&m_document, &ProjectDocument::runLoaded, this, [this](RunId run, const std::shared_ptr<Tracks>& tracks) {
        if (run == m_loadingRun) {
            m_loadingRun = 0;
        }
        if (m_current && m_current->run == run) {
            m_current->tracks = tracks;
            noteChange(m_current);
        }
    });
    connect(&m_document, &ProjectDocument::runChanged, &m_view, &TrackView::noteChange);
}

void Session::open(const QStringList& paths, const std::function<void(const Videos&)>& then) {
    QStringList openVideos;
    for (const VideoPointer& video : m_videos) {
        openVideos << video->path;
    }
    const QString folder = Preferences().text(Preferences::kResultFolder);
    m_background.run([paths, openVideos, folder] { return planOpening(paths, openVideos, folder); },
                     [this, paths, then](const OpenPlan& plan) {
                         if (plan.problems.isEmpty() && plan.models.isEmpty()) {
                             rememberFiles(paths);
                         }
                         const Videos videos = carryOut(plan);
                         if (then) {
                             then(videos);
                         }
                     });
}

VideoPointer Session::add(const QString& path) {
    const auto found = std::ranges::find(m_videos, path, &VideoDocument::path);
    return found != m_videos.end()
               ? *found
               : m_videos.emplace_back(std::make_shared<VideoDocument>(VideoDocument{.path = path}));
}

VideoPointer Session::find(VideoId id) const {
    const auto found = std::ranges::find(m_videos, id, &VideoDocument::id);
    return id == 0 || found == m_videos.end() ? nullptr : *found;
}

/// The project's runs have the corrected identities, so they give way only to a result that is newer than the project.
bool Session::predatesRuns(const VideoDocument& video, const ResultInfo& result) const {
    return video.id != 0 && !m_document.runs(video.id).empty() &&
           QFileInfo(result.table).lastModified() <= QFileInfo(m_document.path()).lastModified();
}

Session::Videos Session::carryOut(const OpenPlan& plan) {
    for (const QString& problem : plan.problems) {
        report(Message::Kind::Error, problem);
    }
    Q_EMIT opening(plan);
    Videos opened;
    for (const auto& [path, result, project] : plan.videos) {
        const VideoPointer& video = opened.emplace_back(add(path));
        Q_EMIT listed(video, project);
        if (video->idle() && result && !predatesRuns(*video, *result)) {
            video->usePoses(result);
        }
    }
    VideoPointer shown = opened.empty() ? nullptr : opened.front();
    for (const OpenPlan::PoseFile& poses : plan.poseFiles) {
        if (const VideoPointer video = attach(poses, shown ? shown : m_current)) {
            shown = video;
        }
    }
    if (shown) {
        select(shown);
        Q_EMIT videoRequested();
    }
    if (!plan.models.isEmpty()) {
        Q_EMIT modelsDropped(plan.models);
    }
    return opened;
}

VideoPointer Session::attach(const OpenPlan::PoseFile& poses, const VideoPointer& fallback) {
    const QString& table = poses.info.table;
    const bool alone = poses.video.isEmpty() && (!fallback || fallback->posesOnly());
    VideoPointer video = alone ? add(table) : poses.video.isEmpty() ? fallback : add(poses.video);
    Q_EMIT listed(video, poses.project);
    if (!video->idle()) {
        report(Message::Kind::Warning,
               tr("%1 is being analyzed. Open %2 again when that is done.").arg(video->name(), table));
        return video;
    }
    if (alone) {
        report(Message::Kind::Note, tr("No video is beside %1, so its poses are shown alone. Open the video first, "
                                       "then this file, to see them on it.")
                                        .arg(video->name()));
        if (predatesRuns(*video, poses.info)) {
            return video;
        }
    } else if (poses.video.isEmpty()) {
        report(Message::Kind::Note, tr("No video is named like %1, so it is shown on %2.").arg(table, video->name()));
    }
    video->usePoses(poses.info);
    video->failed = false;
    return video;
}

void Session::select(const VideoPointer& video) {
    if (video != m_current) {
        const VideoPointer before = std::exchange(m_current, video);
        reopen();
        if (before) {
            before->playWhenShown = false;
            noteChange(before);
        }
    } else {
        noteChange(video);
    }
}

void Session::reopen() {
    m_loadingRun = 0;
    m_playhead.reset(0, 0);
    m_view.setTracks(nullptr);
    m_frames.open(m_current && !m_current->posesOnly() ? m_current->path : QString());
    Q_EMIT currentChanged();
    noteChange(m_current);
}

void Session::close(const VideoPointer& video) {
    const auto found = std::ranges::find(m_videos, video);
    if (found == m_videos.end()) {
        return;
    }
    const VideoPointer gone = std::move(*found);
    const auto next = m_videos.erase(found);
    if (gone == m_current) {
        select(m_videos.empty() ? nullptr : VideoPointer(next == m_videos.end() ? m_videos.back() : *next));
    }
    m_jobs.stop(gone->job);
    Q_EMIT closed(gone);
    Q_EMIT changed();
}

void Session::noteChange(const VideoPointer& video) {
    if (video && video->id != 0 && !video->hasPoses() && video->idle()) {
        const std::vector<PredictionRun> runs = m_document.runs(video->id);
        video->run = runs.empty() ? 0 : runs.back().id;
    }
    if (video && !video->hasPoses() && video->posesOnly() && video->problem.isEmpty()) {
        video->usePoses(ResultInfo{.table = video->path});
    }
    if (video && video == m_current) {
        ++m_lastLoad;
        m_view.setTracks(video->tracks);
        if (video->tracks && video->posesOnly() && m_playhead.frames() != video->tracks->endFrame()) {
            onOpened(standInFor(*video->tracks));
        }
        if (!video->tracks && video->run != 0) {
            if (std::exchange(m_loadingRun, video->run) != video->run) {
                m_document.loadRun(video->run);
            }
        } else if (!video->tracks && video->result) {
            loadTracks(video);
        }
        noteFrames(video);
    }
    if (video && video != m_current && video->activity != VideoDocument::Activity::Analyzing) {
        video->tracks.reset();
    }
    Q_EMIT changed();
}

void Session::noteFrames(const VideoPointer& video) {
    if (video != m_current || m_playhead.frames() == 0) {
        return;
    }
    const Tracks* tracks = video->tracks.get();
    if (tracks == nullptr || tracks->frameCount() == 0) {
        m_playhead.pauseAt(m_playhead.frames() - 1);
        return;
    }
    m_view.noteGrowth();
    if (std::exchange(video->playWhenShown, false)) {
        m_playhead.seek(tracks->firstFrame());
        m_playhead.setPlaying(true);
    }
    if (video->activity == VideoDocument::Activity::Analyzing) {
        m_playhead.waitAt(tracks->endFrame() - 1);
    } else {
        m_playhead.pauseAt(tracks->endFrame() - 1);
    }
}

void Session::onOpenFailed(const QString& message) {
    const VideoPointer video = m_current;
    if (video->id == 0) {
        report(Message::Kind::Error, message);
        close(video);
        return;
    }
    video->problem = message;
    if (!QFileInfo::exists(video->path)) {
        video->noteMissing();
    }
    Q_EMIT changed();
}

void Session::onOpened(const VideoInfo& info) {
    m_current->info = info;
    m_current->problem.clear();
    m_current->missing = false;
    if (m_current->id != 0 && info.isImageFolder()) {
        m_document.setImageNames(m_current->id, info.imageNames);
    }
    m_playhead.reset(info.frames, info.fps);
    m_view.setPictureSize({info.width, info.height});
    if (const Tracks* tracks = m_current->tracks.get()) {
        m_playhead.seek(m_current->posesOnly() ? firstFrameWithAnimal(*tracks) : tracks->firstFrame());
    }
    noteFrames(m_current);
    warnOfMisfit();
    Q_EMIT changed();
}

void Session::loadTracks(const VideoPointer& video) {
    struct Loaded {
        std::shared_ptr<Tracks> tracks;
        QString digest;
        QString failure;
        QStringList warnings;
    };
    m_background.run(
        [table = video->result->table] {
            Loaded loaded;
            const JobControl control{.onWarning = [&](const QString& text) { loaded.warnings << text; }};
            loaded.failure = failureOf([&] {
                auto tracks = std::make_shared<Tracks>(readTracks(table, control));
                loaded.digest = digestOf(table);
                loaded.tracks = std::move(tracks);
            });
            return loaded;
        },
        [this, video, load = m_lastLoad](const Loaded& loaded) {
            if (load != m_lastLoad || video != m_current) {
                return;
            }
            for (const QString& warning : loaded.warnings) {
                report(Message::Kind::Warning, warning);
            }
            video->tracks = loaded.tracks;
            if (!loaded.tracks && video->posesOnly()) {
                video->result.reset();
                onOpenFailed(loaded.failure);
                return;
            }
            if (!loaded.tracks) {
                video->result.reset();
                report(Message::Kind::Error, loaded.failure);
            } else {
                if (m_followsAnalysis && !loaded.tracks->contains(m_playhead.frame())) {
                    m_playhead.seek(loaded.tracks->firstFrame());
                }
                video->result->digest = loaded.digest;
                warnOfMisfit();
                Q_EMIT posesArrived(video);
            }
            noteChange(video);
        });
}

void Session::warnOfMisfit() {
    const VideoDocument& video = *m_current;
    if (!video.info || !video.tracks || !video.result || !video.idle() || video.posesOnly()) {
        return;
    }
    const QStringList& rows = video.tracks->rowNames;
    if (video.tracks->endFrame() > video.info->frames) {
        report(Message::Kind::Warning,
               tr("%1 has poses for %2 frames, but %3 has only %4. They may not belong together.")
                   .arg(video.result->table, formatCount(video.tracks->endFrame()), video.name(),
                        formatCount(video.info->frames)));
    } else if (!rows.isEmpty() && !video.info->isImageFolder()) {
        report(Message::Kind::Note,
               tr("The rows of %1 are named after pictures. They are shown in order on the frames of %2.")
                   .arg(video.result->table, video.name()));
    } else if (!rows.isEmpty() && rows != video.info->imageNames.mid(video.tracks->firstFrame(), rows.size())) {
        report(Message::Kind::Warning,
               tr("The rows of %1 are not named as the images of %2 are, so poses may be shown on the wrong images.")
                   .arg(video.result->table, video.name()));
    }
}

} // namespace pugmark
