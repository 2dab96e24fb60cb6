#pragma once

#include "app/window/label/prediction_match.h"
#include "app/window/session/project_link.h"
#include "widgets/label_view.h"

namespace pugmark {

/// Links the labels on show to the project: it fills the LabelView for the frame in the picture, stores its edits, and
/// makes those edits that reach beyond one frame. All of them act on the selected animal. A project without points
/// shows those of the predictions, and takes them on at the first edit.
class Labelling : public QObject {
    Q_OBJECT
public:
    static constexpr int kCarriedFrames = 10;

    Labelling(Session& session, ProjectLink& project);

    Session& session() { return m_session; }
    ProjectLink& project() { return m_project; }
    LabelView& view() { return m_view; }
    /// While it is not, the view is left empty.
    void setActive(bool active);
    /// While proofreading, the view has the predictions alone, with their own points and names, and edits are refused.
    void setProofreading(bool proofreading);

    /// Of the video on show, in order.
    std::vector<std::int64_t> labelledFrames() const;
    std::vector<std::int64_t> carriedFrames() const;

    /// `origins` is as in ProjectDocument::setSkeleton().
    void setSkeleton(const Skeleton& skeleton, const std::vector<int>& origins = {});
    /// Selects an individual that this frame lacks, a new one if need be.
    void addAnimal();
    void renameIndividual(const QString& name);
    void removeIndividual();

    /// The copy goes by point names, so it outlasts the video and the project.
    void copy();
    void paste();
    void copyFromEarlier();

    /// Queues a job. Its poses are shown on the next frames, and are not stored until they are accepted.
    void carry();
    void acceptCarried();
    void discardCarried();

    /// 1 or -1.
    void stepToLabelled(int direction);
    void returnToLastEdit();

Q_SIGNALS:
    /// The labelled or the carried frames.
    void marksChanged();
    /// What came of a command, or why nothing did, in a line or two.
    void remarked(const QString& text);

private:
    VideoId videoId() const;
    bool showsRunAlone() const;
    void loadSchema();
    void load();
    void store(const LabelEdit& edit);
    bool provideIndividuals(int count);
    void keepCarried(std::int64_t from, int individual, const std::vector<Pose>& poses);
    void visit(const VideoPointer& video, std::int64_t frame);

    Session& m_session;
    ProjectLink& m_project;
    ProjectDocument& m_document;
    LabelView m_view;
    PredictionMatch m_match;
    bool m_active = false;
    bool m_proofreading = false;
    bool m_storing = false;
    bool m_predicted = false;   ///< The tracks reached the frame when it was loaded.
    std::int64_t m_frame = -1;  ///< In the picture.
    std::int64_t m_wanted = -1; ///< To show once the video has opened.
    QHash<QString, LabelPoint> m_copied;
    std::map<std::int64_t, std::vector<Pose>> m_carried; ///< By frame and individual.
    int m_generation = 0;                                ///< Counts what makes carried poses void.
    std::weak_ptr<VideoDocument> m_lastVideo;
    std::int64_t m_lastFrame = 0;
};

} // namespace pugmark
