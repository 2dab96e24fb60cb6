#pragma once

#include "app/editing/scores.h"
#include "app/study/recordings.h"
#include "app/window/behavior/behavior_model.h"

namespace pugmark {

/// The project's ethograms and behaviours as the views read and edit them. It holds nothing itself, so each view has
/// one. Every edit is one undo step, reports its own failure, and returns whether it succeeded.
class ScoreBook : public QObject {
    Q_OBJECT
public:
    using Edit = std::function<void(const ProjectContents&, ProjectChange&)>;
    using Results = std::vector<std::pair<VideoPointer, Ethogram>>;

    explicit ScoreBook(BehaviorModel& model);

    Session& session() const { return m_model.session(); }
    const ProjectContents& contents() const { return session().document().contents(); }
    /// Of the video on show; 0 if unknown.
    double fps() const;
    /// The video on show; none while its poses are not ready.
    std::optional<TrackedRecording> recording() const;
    /// Where a job finds a listed video's poses; `file` is empty if it has none. Throws Error for unreadable settings.
    RecordingSource sourceOf(const VideoPointer& video) const;
    /// The listed videos whose poses are finished, but for those of other projects.
    Session::Videos videosWithPoses() const;

    /// Empty if they cannot be read, which is reported. `fps` is that of the video on show.
    std::vector<Ethogram> ethograms(const VideoPointer& video) const;
    std::vector<ScoredBehavior> behaviors() const;
    /// Scored behaviours first, so that they keep their colours from video to video.
    QStringList colorOrder(const std::vector<Ethogram>& shown) const;
    /// Everyone who has scored a video of the project.
    QStringList raters() const;
    /// Who is scoring. It is remembered from one run to the next.
    QString rater() const;
    void setRater(const QString& name);

    /// The video on show joins the project first, so that a new project is made beside it.
    bool edit(const QString& text, const Edit& make, ProjectDocument::Merge merge = ProjectDocument::Merge::No);
    /// Takes `before` out of the rater's row and puts `after` in, joining it to the bouts that it meets.
    bool editBout(const VideoPointer& video, const BehaviorRow& names, Bout before, Bout after);
    /// The frames that the rater has watched. Bouts stay within them, so they may end up wider.
    bool setWatched(std::optional<std::int64_t> start, std::optional<std::int64_t> end);
    /// From the video on show.
    bool removeEthogram(EthogramSource source, const QString& rater);
    /// Puts each result in place of its video's one of that source and rater. For an Edit. Closed videos are skipped.
    void store(const Results& results, ProjectChange& change);

    /// It gets the first free letter of its name as its key.
    bool addBehavior(const QString& name);
    /// The behaviour that had the key loses it.
    bool setKey(const QString& behavior, const QString& key);
    // These change what people scored in every video.
    bool renameBehavior(const QString& from, const QString& to);
    bool removeBehavior(const QString& name);
    /// See markUnscored().
    bool treatAsUnscored(const QString& name);
    bool renameRater(const QString& to);

Q_SIGNALS:
    /// Any bout, behaviour or rater, or the project itself.
    void changed();

private:
    /// The rater's, or a new one that has watched nothing.
    Ethogram ownEthogram(VideoId video) const;
    bool editEveryPerson(const QString& text, const std::vector<ScoredBehavior>& behaviors,
                         const std::function<void(Ethogram&)>& alter);
    bool refuse(const QString& why) const;

    BehaviorModel& m_model;
    mutable QString m_reported;
};

} // namespace pugmark
