#pragma once

#include "app/window/session/session.h"
#include "core/ethogram/ethogram.h"

#include <QRectF>

#include <map>

namespace pugmark {

/// In the order of the window's tabs.
enum class Workspace { Analyze, Label, Train, Review, Behavior, Space, Live };

/// How one workspace asks for another without knowing it. Each request first emits workspaceNeeded(), on which the
/// window builds and shows the page, and then a signal of its own, to which the page connects in its constructor.
class Navigator : public QObject {
    Q_OBJECT
public:
    explicit Navigator(Session& session);

    void show(Workspace workspace) { Q_EMIT workspaceNeeded(workspace); }
    /// Puts `video` on show in Label, at `frame` once it is open, close up if a `region` of the picture is given. A
    /// null video is ignored.
    void label(const VideoPointer& video, std::int64_t frame, const QRectF& region = {});
    /// Train sets out to improve `model` with the labels as they now are, or else says what is in the way. Without a
    /// model, it keeps the settings that it shows.
    void retrain(const QString& model = {});
    /// Review compares two models of the library, by name. `before` is empty if there is none to compare with.
    void compare(const QString& before, const QString& after);
    /// Behavior shows the ethogram of the video on show.
    void showEthogram();
    /// 3D opens a folder of cameras. `calibration` is empty unless the user named one.
    void openCameras(const QString& folder, const QString& calibration = {});

    /// Behaviour that was found in 3D, by the path of each camera's video and in that video's frames.
    using SpaceEthograms = std::map<QString, std::vector<Ethogram>>;
    void setSpaceEthograms(SpaceEthograms ethograms);
    std::vector<Ethogram> spaceEthograms(const VideoPointer& video) const;

Q_SIGNALS:
    void workspaceNeeded(pugmark::Workspace workspace);
    void closeUpRequested(qint64 frame, const QRectF& region);
    void retrainRequested(const QString& model);
    void comparisonRequested(const QString& before, const QString& after);
    void ethogramRequested();
    void camerasRequested(const QString& folder, const QString& calibration);
    void spaceEthogramsChanged();

private:
    void seekOnceOpen();

    Session& m_session;
    VideoPointer m_wantedVideo;
    std::int64_t m_wantedFrame = 0;
    SpaceEthograms m_spaceEthograms;
};

} // namespace pugmark
