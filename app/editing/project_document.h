#pragma once

#include "core/project/project.h"
#include "core/proofing/suggest_frames.h"

#include <QObject>

namespace pugmark {

/// A project as the window edits it. Use it on the window's thread.
///
/// Points and individuals are indices into skeleton() and individuals(). Frames are numbered as a VideoReader numbers
/// them, in folders of images too. An edit is one undo step and is on disk when it returns true; one that changes
/// nothing returns true and is no step. A refused or failed edit emits failed(), returns false and changes nothing.
/// Only open(), saveAs() and saveCopy() throw.
///
/// A new document has no file. Its first edit makes one beside the first video, or else in the user's documents.
class ProjectDocument : public QObject {
    Q_OBJECT
public:
    using Points = std::vector<LabelPoint>; ///< In the skeleton's order.
    enum class Merge { No, WithPrevious };

    explicit ProjectDocument(QObject* parent = nullptr);
    ~ProjectDocument() override;

    // The file.

    /// Takes the place of the present project, which stays if this throws Error or ProjectInUse.
    void open(const QString& path, OpenMode mode = OpenMode::Edit);
    /// Back to an empty project without a file.
    void close();
    /// Carries on in a copy, with the undo steps. Throws Error.
    void saveAs(const QString& path);
    void saveCopy(const QString& path);
    /// Empty while there is no file.
    QString path() const;
    bool readOnly() const;
    /// For labelSetOf().
    const ProjectContents& contents() const;

    // Undo. A step whose write fails stays where it was.

    bool undo();
    bool redo();
    bool canUndo() const;
    bool canRedo() const;
    QString undoText() const;
    QString redoText() const;

    // Videos, and folders of images.

    std::vector<ProjectVideo> videos() const;
    /// 0 if the project lacks it.
    VideoId findVideo(const QString& path) const;
    /// The video's id, added if need be; 0 on failure. It is no undo step and makes no file. One that was
    /// removed since the project was opened comes back with its labels.
    VideoId addVideo(const QString& path);
    /// With its labels, suggestions, runs, bouts and documents.
    bool removeVideo(VideoId video);
    /// Reads the disk.
    std::vector<ProjectVideo> missingVideos() const;
    /// Also relinks the other missing videos that are in the new folder, or moved in the same way.
    bool relink(VideoId video, const QString& newPath);
    /// Call with VideoInfo::imageNames whenever a folder is opened, so that frame numbers agree with the reader's.
    void setImageNames(VideoId video, const QStringList& names);

    // Labels. Where an individual is set, individuals().size() adds a new one in the same step.

    /// In the individuals' order.
    std::vector<LabelledAnimal> animals(VideoId video, std::int64_t frame) const;
    /// All unlabelled if the animal is not in the frame.
    Points points(VideoId video, std::int64_t frame, int individual) const;
    /// Those with a placed point, in order.
    std::vector<std::int64_t> labelledFrames(VideoId video) const;
    /// The nearest earlier frame in which the individual has a placed point.
    std::optional<std::int64_t> lastLabelledBefore(VideoId video, std::int64_t frame, int individual) const;

    /// Call once at the end of a drag. `text` names the step. Merge::WithPrevious joins the last step if that has
    /// the same frame and text: for nudges, and for several animals at once.
    bool setPoints(VideoId video, std::int64_t frame, int individual, const Points& points, const QString& text,
                   Merge merge = Merge::No);
    bool deleteAnimal(VideoId video, std::int64_t frame, int individual);
    /// Replaces the animal by the same or another one from any frame of any video.
    bool copyPose(VideoId fromVideo, std::int64_t fromFrame, int fromIndividual, VideoId video, std::int64_t frame,
                  int individual);

    struct Proposal {
        std::int64_t frame = 0;
        int individual = 0;
        Pose pose;
    };
    /// Makes labels of predicted or carried poses in `skeleton`, matched by point name, in one step. Only unlabelled
    /// points are filled, and only from present ones that are not below `minConfidence`. A project without points
    /// takes on `skeleton`; individuals are added up to the highest one named.
    bool adopt(VideoId video, const Skeleton& skeleton, const std::vector<Proposal>& poses, float minConfidence = 0);
    /// See importChange(). Its folders appear in videos().
    bool importLabels(const LabelSet& labels);

    // Individuals and the skeleton. Names are trimmed; an empty or repeated one is refused.

    const QStringList& individuals() const;
    /// Without a name, the first free one of "animal0", "animal1"...
    bool addIndividual(const QString& name = {});
    bool renameIndividual(int individual, const QString& name);
    /// With its labels.
    bool removeIndividual(int individual);

    const Skeleton& skeleton() const;
    /// Any edit of points, links and pairs. `origins` has each new point's present index, or -1; without it, points
    /// are matched by name. Labels follow their points, and go with those that are dropped.
    bool setSkeleton(const Skeleton& skeleton, const std::vector<int>& origins = {});
    bool addPoint(const QString& name);
    bool renamePoint(int point, const QString& name);
    bool removePoint(int point);
    bool movePoint(int from, int to);
    /// The vocabulary's points, links and pairs, followed by those present points that it lacks and that have labels.
    bool useVocabulary(const Skeleton& vocabulary);

    // The queue of frames to label.

    std::vector<FrameSuggestion> suggestions(VideoId video) const;
    bool setSuggestions(VideoId video, const std::vector<FrameSuggestion>& queue);

    // Predictions. Labels are never touched.

    /// Oldest first, with those that are still being stored.
    std::vector<PredictionRun> runs(VideoId video) const;
    /// Adds finished tracks, which the document shares from now on; 0 on failure. They are stored bit by bit from the
    /// event loop once there is a file. It is no undo step and makes no file.
    RunId addRun(VideoId video, std::shared_ptr<Tracks> tracks, const QString& source);
    bool removeRun(RunId run);
    /// Reads a run on a worker thread; runLoaded() or failed() follows, never before this returns. The document keeps
    /// a stored run in memory only as long as someone else does.
    void loadRun(RunId run);
    /// Changes the shared tracks in place, as do its undo and redo: see runAboutToChange().
    bool swapIdentities(RunId run, std::int64_t fromFrame, int first, int second);

    // Behaviour work. Tracks without a video keep theirs under the pose file: give addVideo() its path.

    /// A named document of a video, or of kWholeProject; empty if there is none.
    QJsonObject json(VideoId video, const QString& name) const;
    /// An empty object takes it out. `text` names the step. Merge::WithPrevious joins the last step if that has the
    /// same text and documents, as for a spin box.
    bool setJson(VideoId video, const QString& name, const QJsonObject& json, const QString& text,
                 Merge merge = Merge::No);
    const std::set<StoredBout>& bouts(VideoId video) const;
    /// Any number of bouts and documents in one step. `change` has nothing else.
    bool editBehavior(const QString& text, const ProjectChange& change, Merge merge = Merge::No);

Q_SIGNALS:
    /// After open() and close(): everything is different, and no other signal says so.
    void replaced();
    /// The project got a file, or another one.
    void pathChanged();
    void videosChanged();
    /// The skeleton or the individuals, and with them the indices in every label.
    void schemeChanged();
    void labelsChanged(pugmark::VideoId video);
    void suggestionsChanged(pugmark::VideoId video);
    /// A run was added or removed.
    void runsChanged(pugmark::VideoId video);
    void runLoaded(pugmark::RunId run, const std::shared_ptr<pugmark::Tracks>& tracks);
    /// Other threads must have stopped reading the run's tracks when this returns.
    void runAboutToChange(pugmark::RunId run);
    void runChanged(pugmark::RunId run);
    void boutsChanged(pugmark::VideoId video);
    /// `video` may be kWholeProject.
    void jsonChanged(pugmark::VideoId video, const QString& name);
    void historyChanged();
    /// An undo or redo changed this one frame, which the window may want to show.
    void revisited(pugmark::VideoId video, std::int64_t frame);
    void failed(const QString& message);

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace pugmark
