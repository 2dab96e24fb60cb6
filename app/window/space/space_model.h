#pragma once

#include "app/multiview/calibrate.h"
#include "app/window/session/workbench.h"
#include "app/window/space/camera_folder.h"
#include "app/window/space/space_result.h"
#include "app/window/space/space_store.h"
#include "core/ethogram/space/space_ethogram.h"
#include "core/ethogram/space/space_postures.h"
#include "core/multiview/views.h"

namespace pugmark {

/// One recording of a folder of cameras, as it was read.
struct LoadedCameras {
    CameraFolder folder; ///< Its path is empty while none is open.
    CameraRecording recording;
    /// Of the cameras that have poses, without offsets or corrections. Null without a calibration and two of those.
    std::shared_ptr<const ViewSet> views;
    QString sources; ///< The names, sizes and times of the files that `views` came from.

    /// What the results are named after, in their folder.
    QString stem() const;
};

struct FoundBehavior {
    SpaceRecording recording; ///< Without tracks until behaviour has been looked for.
    SpaceSettings settings;
    SpaceBehavior behavior;
    std::shared_ptr<const SpacePostures> postures; ///< Null unless they were asked for and found.
    QStringList postureNames;
    std::vector<Ethogram> ethograms; ///< Those with rows.
    QStringList warnings;
};

/// The folder of cameras that the 3D workspace has open, what has been made of it, and the jobs that make it. Cameras
/// are numbered as in cameras(), and frames by the common clock. It has no widgets.
class SpaceModel : public QObject {
    Q_OBJECT
public:
    enum class Task { Load, Check, Calibrate, Triangulate, Fit, Behavior };

    explicit SpaceModel(Workbench& bench);
    ~SpaceModel() override;

    Workbench& bench() const { return m_bench; }
    Session& session() const { return m_bench.session; }
    Playhead& playhead() { return m_playhead; }
    SpaceStore& store() { return m_store; }
    const SpaceEdits& edits() const { return m_store.edits(); }

    /// Writes nothing, but to remember a `calibration` that is named.
    void open(const QString& folder, const QString& calibration = {});
    void chooseRecording(const QString& name) { load(name); }
    bool isOpen() const { return !m_loaded.folder.path.isEmpty(); }
    const LoadedCameras& loaded() const { return m_loaded; }
    const std::vector<CameraFiles>& cameras() const { return m_loaded.recording.cameras; }
    /// Null for a camera that is not calibrated, and for one without poses.
    const RigCamera* lens(int camera) const;
    const Tracks* poses(int camera) const;
    std::int64_t offset(int camera) const { return recordingEdits().offsets.value(cameras().at(camera).name); }
    /// None until it has been checked.
    std::optional<CameraAgreement> agreement(int camera) const;
    /// For whoever has opened a camera's video: the playhead reaches to the end of the longest.
    void noteVideo(int camera, const VideoInfo& info);
    /// 0 if nothing tells.
    double videoFps() const;

    const RecordingEdits& recordingEdits() const;
    /// One undo step.
    void editRecording(const QString& text, const std::function<void(RecordingEdits&)>& alter, std::int64_t frame = -1);
    void editBehavior(const QString& text, const std::function<void(SpaceSettings&)>& alter);

    const SpaceResult& triangulated() const { return m_triangulated; }
    const SpaceResult& fitted() const { return m_fitted; }
    /// The one of the two that is shown, exported and searched for behaviour.
    const SpaceResult& result() const { return m_usesBody ? m_fitted : m_triangulated; }
    void setUsesBody(bool uses);
    /// Whether it was made from other files, corrections or settings than there are now.
    bool outdated(const SpaceResult& made) const { return made.recipe != recipe(made.body != nullptr); }
    const FoundBehavior& found() const { return m_found; }

    // In space_jobs.cpp.
    bool running(Task task) const { return m_jobs.contains(task); }
    /// Its result goes to a new file, which is then used.
    void calibrate(CalibrateOptions options);
    /// Why the last one failed, until the next begins. It usually takes a few tries to describe a board, and a message
    /// for each would hide the one that says it has worked.
    const QString& calibrationFailure() const { return m_calibrationFailure; }
    /// Both need loaded().views.
    void triangulate();
    void fitBody();
    /// It also runs by itself whenever the result or the settings change.
    void findBehavior();

Q_SIGNALS:
    /// Other cameras, files or lenses.
    void camerasChanged();
    /// Another result() or found(), of which the second follows the first.
    void resultChanged();
    void behaviorChanged();
    /// A calibration has been made.
    void calibrated();
    /// After each of those, and any other change.
    void changed();

private:
    struct Running {
        int job = 0;
        std::shared_ptr<bool> wanted;
    };

    /// `work` runs on a job's thread, and returns what is then to run on this one. It stops the same task's last job.
    void run(Task task, const QString& title, std::function<std::function<void()>(const JobControl&)> work);
    void drop(Task task);
    void load(const std::optional<QString>& recording);
    void take(LoadedCameras loaded, SpaceResult triangulated, SpaceResult fitted);
    void checkCameras();
    void onEdited(const SpaceEdits& before);
    void showResult();
    void keepBehavior(FoundBehavior found);
    void setLength();
    QString recipe(bool ofBody) const;

    Workbench& m_bench;
    Playhead m_playhead;
    SpaceStore m_store;
    LoadedCameras m_loaded;
    std::map<int, VideoInfo> m_videos;
    std::vector<CameraAgreement> m_agreement;
    SpaceResult m_triangulated;
    SpaceResult m_fitted;
    bool m_usesBody = false;
    FoundBehavior m_found;
    QString m_calibrationFailure;
    std::map<Task, Running> m_jobs;
    bool m_analyzing = false;                 ///< One of the cameras' videos is being analysed.
    mutable std::array<QString, 2> m_recipes; ///< Empty until they are asked for.
};

} // namespace pugmark
