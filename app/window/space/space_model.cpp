#include "app/window/space/space_model.h"

#include "app/multiview/view_files.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace pugmark {
namespace {

constexpr double kUsualSpaceFps = 30;

CameraRecording chosenRecording(const CameraFolder& folder, const std::optional<QString>& name,
                                const SpaceEdits& edits) {
    const auto found = std::ranges::find(folder.recordings, name.value_or(QString()), &CameraRecording::name);
    CameraRecording recording = found != folder.recordings.end() ? *found : folder.recordings.front();
    if (const auto own = edits.recordings.find(recording.name); own != edits.recordings.end()) {
        for (CameraFiles& camera : recording.cameras) {
            camera.video = own->second.videos.value(camera.name, camera.video);
            camera.poses = own->second.poses.value(camera.name, camera.poses);
        }
    }
    return recording;
}

/// What cannot be read becomes the folder's problem, so that the user can still choose other files.
void loadCameraViews(LoadedCameras& loaded, const QMap<QString, std::int64_t>& offsets, const JobControl& control) {
    ViewFiles files{.calibration = loaded.folder.calibration};
    for (const auto& [name, video, poses] : loaded.recording.cameras) {
        if (!poses.isEmpty()) {
            files.poses << name + '=' + poses;
            files.offsets[name] = offsets.value(name);
            if (!video.isEmpty()) {
                files.videos << name + '=' + video;
            }
        }
    }
    if (loaded.folder.rig.size() < 2 || files.poses.size() < 2) {
        return;
    }
    loaded.folder.problem = failureOf([&] { loaded.views = std::make_shared<ViewSet>(loadViews(files, control)); });
    for (const QString& path : files.paths().mid(0, 1 + files.poses.size())) {
        const QFileInfo file(path);
        loaded.sources += file.fileName() + ' ' + QString::number(file.size()) + ' ' +
                          QString::number(file.lastModified().toSecsSinceEpoch()) + '\n';
    }
}

/// Lists the cameras' videos beside the others, each with its poses, so that the other workspaces have them too.
void listCameraVideos(Session& session, const std::vector<CameraFiles>& cameras) {
    const auto attach = [&session, cameras](const Session::Videos& /*opened*/) {
        for (const VideoPointer& video : Session::Videos(session.videos())) {
            const auto camera = std::ranges::find(cameras, video->path, &CameraFiles::video);
            if (camera != cameras.end() && !camera->poses.isEmpty() && video->idle() && !video->hasPoses()) {
                video->usePoses(describePoseFile(camera->poses));
                session.noteChange(video);
            }
        }
    };
    QStringList unlisted;
    for (const CameraFiles& camera : cameras) {
        if (!camera.video.isEmpty() && std::ranges::count(session.videos(), camera.video, &VideoDocument::path) == 0) {
            unlisted << camera.video;
        }
    }
    session.open(unlisted, attach);
}

} // namespace

QString LoadedCameras::stem() const {
    return folder.results + '/' +
           (recording.name.isEmpty() ? QDir(folder.path).dirName() : QString(recording.name).replace('/', '_'));
}

SpaceModel::SpaceModel(Workbench& bench) : m_bench(bench) {
    connect(&m_store, &SpaceStore::edited, this, &SpaceModel::onEdited);
    connect(&m_store, &SpaceStore::revisited, &m_playhead, &Playhead::jump);
    connect(&m_store, &SpaceStore::failed, this,
            [this](const QString& message) { session().report(Message::Kind::Error, message); });
    connect(&session(), &Session::changed, this, [this] {
        const bool analyzing = std::ranges::any_of(session().videos(), [this](const VideoPointer& video) {
            return !video->idle() && std::ranges::count(cameras(), video->path, &CameraFiles::video) > 0;
        });
        if (std::exchange(m_analyzing, analyzing) && !analyzing && !running(Task::Load)) {
            load(m_loaded.recording.name);
        }
    });
}

SpaceModel::~SpaceModel() {
    for (const auto& [task, running] : m_jobs) {
        *running.wanted = false;
    }
}

void SpaceModel::open(const QString& folder, const QString& calibration) {
    const QString path = QDir::cleanPath(QFileInfo(folder).absoluteFilePath());
    run(Task::Load, QDir(path).dirName(), [this, path, calibration](const JobControl& control) {
        const auto stored = StoredSpaceEdits::read(path, cameraResultFolder(path, control), control);
        return [this, stored, calibration] {
            m_store.reset(stored);
            take({}, {}, {});
            if (!calibration.isEmpty()) {
                m_store.edit(tr("Choose a calibration"), [&](SpaceEdits& edits) { edits.calibration = calibration; });
            }
            load({});
        };
    });
}

void SpaceModel::load(const std::optional<QString>& recording) {
    const StoredSpaceEdits& stored = m_store.stored();
    run(Task::Load, QDir(stored.folder).dirName(), [this, stored, recording](const JobControl& control) {
        LoadedCameras loaded{scanCameraFolder(stored.folder, stored.results, stored.edits.calibration, control)};
        loaded.recording = chosenRecording(loaded.folder, recording, stored.edits);
        const auto own = stored.edits.recordings.find(loaded.recording.name);
        loadCameraViews(loaded, own != stored.edits.recordings.end() ? own->second.offsets : RecordingEdits().offsets,
                        control);
        const auto readResult = [&](const char* ending) {
            SpaceResult result;
            const Skeleton known = loaded.views ? loaded.views->skeleton : Skeleton();
            const QString failure =
                failureOf([&] { result = SpaceResult::read(loaded.stem() + ending, known, control); });
            if (!failure.isEmpty()) {
                control.warn(failure);
            }
            return result;
        };
        return [this, loaded, triangulated = readResult("_3d.csv"), fitted = readResult("_3d_fitted.csv")] {
            take(loaded, triangulated, fitted.body ? fitted : SpaceResult());
            listCameraVideos(session(), cameras());
        };
    });
}

void SpaceModel::take(LoadedCameras loaded, SpaceResult triangulated, SpaceResult fitted) {
    const bool other = loaded.stem() != m_loaded.stem();
    m_loaded = std::move(loaded);
    m_triangulated = std::move(triangulated);
    m_fitted = std::move(fitted);
    m_recipes = {};
    m_videos.clear();
    m_agreement.clear();
    m_calibrationFailure.clear();
    m_usesBody = m_fitted.tracks && (!m_triangulated.tracks || (other ? !outdated(m_fitted) : m_usesBody));
    Q_EMIT camerasChanged(); // First, as the views still count the old cameras.
    if (other) {
        m_playhead.reset(0, 0);
    }
    checkCameras();
    showResult();
}

void SpaceModel::onEdited(const SpaceEdits& before) {
    const auto found = before.recordings.find(m_loaded.recording.name);
    const RecordingEdits earlier = found != before.recordings.end() ? found->second : RecordingEdits();
    const RecordingEdits& now = recordingEdits();
    m_recipes = {};
    if (before.calibration != edits().calibration || earlier.videos != now.videos || earlier.poses != now.poses) {
        load(m_loaded.recording.name);
    }
    if (earlier.offsets != now.offsets) {
        checkCameras();
    }
    setLength();
    if (before.behavior != edits().behavior || before.fps != edits().fps) {
        findBehavior();
    } else if (earlier.offsets != now.offsets) {
        keepBehavior(m_found);
    }
    Q_EMIT changed();
}

const RigCamera* SpaceModel::lens(int camera) const {
    const int index = m_loaded.folder.rig.indexOf(cameras().at(camera).name);
    return index >= 0 ? &m_loaded.folder.rig.cameras[index] : nullptr;
}

const Tracks* SpaceModel::poses(int camera) const {
    const int index = m_loaded.views ? m_loaded.views->rig.indexOf(cameras().at(camera).name) : -1;
    return index >= 0 ? &m_loaded.views->views[index].tracks : nullptr;
}

std::optional<CameraAgreement> SpaceModel::agreement(int camera) const {
    const auto found = std::ranges::find(m_agreement, cameras().at(camera).name, &CameraAgreement::camera);
    return found != m_agreement.end() ? std::optional(*found) : std::nullopt;
}

void SpaceModel::noteVideo(int camera, const VideoInfo& info) {
    m_videos[camera] = info;
    setLength();
    Q_EMIT changed();
}

double SpaceModel::videoFps() const {
    if (m_loaded.views && m_loaded.views->fps > 0) {
        return m_loaded.views->fps;
    }
    return m_videos.empty() ? 0 : m_videos.begin()->second.fps;
}

void SpaceModel::setLength() {
    std::int64_t frames = result().tracks ? result().tracks->endFrame() : 0;
    for (int camera = 0; camera < std::ssize(cameras()); ++camera) {
        const std::int64_t filmed = m_videos.contains(camera) ? m_videos.at(camera).frames : 0;
        const std::int64_t own = std::max(filmed, poses(camera) != nullptr ? poses(camera)->endFrame() : 0);
        frames = std::max(frames, own > 0 ? own - offset(camera) : 0);
    }
    const double fps = videoFps() > 0 ? videoFps() : edits().fps > 0 ? edits().fps : kUsualSpaceFps;
    if (frames != m_playhead.frames() || fps != m_playhead.fps()) {
        const std::int64_t frame = m_playhead.frame();
        m_playhead.reset(frames, fps);
        m_playhead.seek(frame);
    }
}

const RecordingEdits& SpaceModel::recordingEdits() const {
    static const RecordingEdits none;
    const auto found = edits().recordings.find(m_loaded.recording.name);
    return found != edits().recordings.end() ? found->second : none;
}

void SpaceModel::editRecording(const QString& text, const std::function<void(RecordingEdits&)>& alter,
                               std::int64_t frame) {
    m_store.edit(
        text, [&](SpaceEdits& all) { alter(all.recordings[m_loaded.recording.name]); }, frame);
}

void SpaceModel::editBehavior(const QString& text, const std::function<void(SpaceSettings&)>& alter) {
    m_store.edit(text, [&](SpaceEdits& all) { alter(all.behavior); });
}

void SpaceModel::setUsesBody(bool uses) {
    m_usesBody = m_fitted.tracks && (uses || !m_triangulated.tracks);
    showResult();
}

void SpaceModel::showResult() {
    setLength();
    keepBehavior({});
    Q_EMIT resultChanged();
    findBehavior();
}

void SpaceModel::keepBehavior(FoundBehavior found) {
    m_found = std::move(found);
    Navigator::SpaceEthograms byVideo;
    for (int camera = 0; camera < std::ssize(cameras()); ++camera) {
        const QString& video = cameras()[camera].video;
        const auto inVideo = [shift = offset(camera)](Bouts bouts) {
            for (Bout& bout : bouts) {
                bout = {std::max<std::int64_t>(0, bout.start + shift), std::max<std::int64_t>(0, bout.end + shift)};
            }
            return tidyBouts(std::move(bouts));
        };
        for (Ethogram ethogram : m_found.ethograms) {
            const Bouts span = inVideo({ethogram.extent()});
            ethogram.span = span.empty() ? Bout() : span.front();
            ethogram.recording = QFileInfo(video).completeBaseName();
            ethogram.media = video;
            for (BehaviorRow& row : ethogram.rows) {
                row.bouts = inVideo(row.bouts);
                row.unknown = inVideo(row.unknown);
            }
            byVideo[video].push_back(std::move(ethogram));
        }
    }
    m_bench.navigator.setSpaceEthograms(std::move(byVideo));
    Q_EMIT behaviorChanged();
    Q_EMIT changed();
}

QString SpaceModel::recipe(bool ofBody) const {
    QString& digest = m_recipes.at(ofBody ? 1 : 0);
    if (digest.isEmpty()) {
        SpaceEdits used = ofBody ? edits() : SpaceEdits{.animals = edits().animals};
        used.calibration.clear();
        used.marks.clear();
        used.fps = 0;
        used.recordings = {{QString(), recordingEdits()}};
        const QByteArray all = QJsonDocument(spaceEditsToJson(used, m_loaded.folder.path)).toJson();
        digest = QCryptographicHash::hash(all + m_loaded.sources.toUtf8(), QCryptographicHash::Sha1).toHex();
    }
    return digest;
}

} // namespace pugmark
