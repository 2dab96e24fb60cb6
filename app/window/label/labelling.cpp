#include "app/window/label/labelling.h"

#include "app/window/session/tasks.h"
#include "core/proofing/carry.h"

#include <QScopedValueRollback>

namespace pugmark {

Labelling::Labelling(Session& session, ProjectLink& project)
    : m_session(session), m_project(project), m_document(session.document()) {
    const auto startOver = [this] {
        ++m_generation;
        m_carried.clear();
        loadSchema();
        Q_EMIT marksChanged();
    };
    connect(&session, &Session::currentChanged, this, [this, startOver] {
        m_frame = -1;
        m_wanted = -1;
        startOver();
    });
    connect(&m_document, &ProjectDocument::replaced, this, startOver);
    connect(&m_document, &ProjectDocument::schemeChanged, this, [this, startOver] {
        if (!m_storing) {
            startOver();
        }
    });
    connect(&m_document, &ProjectDocument::labelsChanged, this, [this](VideoId video) {
        if (video == videoId()) {
            load();
            Q_EMIT marksChanged();
        }
    });
    connect(&m_document, &ProjectDocument::revisited, this,
            [this](VideoId video, std::int64_t frame) { visit(m_session.find(video), frame); });
    connect(&session.frames(), &FrameSource::opened, this, [this] {
        if (m_wanted >= 0) {
            m_session.playhead().jump(std::exchange(m_wanted, -1));
        } else if (const std::vector<std::int64_t> frames = labelledFrames(); m_active && !frames.empty()) {
            m_session.playhead().jump(frames.front());
        }
        Q_EMIT marksChanged(); // NOLINT(readability-misleading-indentation): the macro is empty.
    });
    connect(&session.frames(), &FrameSource::frameReady, this, [this](qint64 frame) {
        m_frame = frame;
        load();
    });
    connect(&session.view(), &TrackView::changed, this, &Labelling::loadSchema);
    connect(&session.view(), &TrackView::grew, this, [this] {
        if (!m_predicted && m_session.view().tracks() != nullptr && m_session.view().tracks()->contains(m_frame)) {
            load();
        }
    });
    connect(&m_view, &LabelView::edited, this, &Labelling::store);
}

void Labelling::setActive(bool active) {
    m_active = active;
    m_session.setFollowsAnalysis(!active);
    if (active) {
        loadSchema();
        Q_EMIT marksChanged();
    } else {
        m_view.setLabels({});
    }
}

void Labelling::setProofreading(bool proofreading) {
    if (std::exchange(m_proofreading, proofreading) != proofreading) {
        loadSchema();
    }
}

bool Labelling::showsRunAlone() const {
    return m_proofreading && m_session.view().tracks() != nullptr;
}

VideoId Labelling::videoId() const {
    return m_session.current() ? m_session.current()->id : 0;
}

std::vector<std::int64_t> Labelling::labelledFrames() const {
    return videoId() != 0 ? m_document.labelledFrames(videoId()) : std::vector<std::int64_t>();
}

std::vector<std::int64_t> Labelling::carriedFrames() const {
    std::vector<std::int64_t> frames;
    for (const auto& [frame, poses] : m_carried) {
        for (int individual = 0; individual < std::ssize(poses); ++individual) {
            if (!poses[individual].empty() && (videoId() == 0 || individual >= m_document.individuals().size() ||
                                               !anyPlaced(m_document.points(videoId(), frame, individual)))) {
                frames.push_back(frame);
                break;
            }
        }
    }
    return frames;
}

void Labelling::loadSchema() {
    if (!m_active || m_storing) {
        return;
    }
    const Tracks* tracks = m_session.view().tracks();
    const bool ofRun = showsRunAlone() || (tracks != nullptr && m_document.skeleton().size() == 0);
    const Skeleton& skeleton = ofRun ? tracks->skeleton() : m_document.skeleton();
    m_match = PredictionMatch(skeleton, showsRunAlone() ? tracks->individuals() : m_document.individuals(), tracks);
    m_view.setSchema(skeleton, m_match.individuals());
    load();
}

void Labelling::load() {
    if (!m_active || m_storing) {
        return;
    }
    FrameLabels labels{.frame = m_frame};
    if (m_frame >= 0 && videoId() != 0 && !showsRunAlone()) {
        labels.labelled = m_document.animals(videoId(), m_frame);
    }
    if (const Tracks* tracks = m_session.view().tracks()) {
        labels.predicted = m_match.poses(*tracks, m_frame);
    }
    m_predicted = !labels.predicted.empty();
    if (const auto carried = m_carried.find(m_frame); carried != m_carried.end() && !showsRunAlone()) {
        labels.carried = carried->second;
    }
    m_view.setLabels(std::move(labels));
}

/// The view may list individuals that only the predictions have so far.
bool Labelling::provideIndividuals(int count) {
    const QStringList names = m_view.individuals();
    const QScopedValueRollback storing(m_storing, true);
    while (m_document.individuals().size() < count) {
        if (!m_document.addIndividual(names.value(m_document.individuals().size()))) {
            return false;
        }
    }
    return true;
}

void Labelling::store(const LabelEdit& edit) {
    if (showsRunAlone()) {
        load();
        Q_EMIT remarked(tr("This tab shows the predictions alone. Points are edited in the Points tab."));
        return;
    }
    {
        const QScopedValueRollback storing(m_storing, true);
        m_session.playhead().setPlaying(false);
        VideoId video = m_project.join(m_session.current());
        if (video != 0 && m_document.skeleton().size() == 0 && !m_document.setSkeleton(m_view.skeleton())) {
            video = 0;
        }
        // The edit itself can add the last one, in the same step, if the usual names will do.
        const bool usual = m_view.individuals().first(edit.individual + 1) == defaultIndividuals(edit.individual + 1);
        if (video != 0 && edit.points.empty()) {
            if (edit.individual < m_document.individuals().size()) {
                m_document.deleteAnimal(video, edit.frame, edit.individual);
            }
        } else if (video != 0 && provideIndividuals(edit.individual + (usual ? 0 : 1))) {
            m_document.setPoints(video, edit.frame, edit.individual, edit.points, edit.description,
                                 edit.continues ? ProjectDocument::Merge::WithPrevious : ProjectDocument::Merge::No);
        }
        m_lastVideo = m_session.current();
        m_lastFrame = edit.frame;
        if (const auto carried = m_carried.find(edit.frame);
            edit.points.empty() && carried != m_carried.end() && edit.individual < std::ssize(carried->second)) {
            carried->second[edit.individual].clear();
        }
    }
    loadSchema();
    Q_EMIT marksChanged();
}

void Labelling::setSkeleton(const Skeleton& skeleton, const std::vector<int>& origins) {
    if (m_project.join(m_session.current()) != 0) {
        m_document.setSkeleton(skeleton, origins);
    }
}

void Labelling::addAnimal() {
    if (!m_view.editable()) {
        return;
    }
    const std::vector<ShownAnimal>& animals = m_view.animals();
    const auto absent =
        static_cast<int>(std::ranges::find(animals, PoseOrigin::None, &ShownAnimal::origin) - animals.begin());
    if (absent == std::ssize(animals)) {
        const bool added =
            m_project.join(m_session.current()) != 0 && provideIndividuals(absent) && m_document.addIndividual();
        loadSchema();
        if (!added) {
            return;
        }
    }
    m_view.select(absent);
    m_view.aimAt(0);
}

void Labelling::renameIndividual(const QString& name) {
    const int individual = m_view.individual();
    if (name.trimmed() != m_view.individuals().value(individual) && m_project.join(m_session.current()) != 0 &&
        provideIndividuals(individual + 1)) {
        m_document.renameIndividual(individual, name);
    }
    loadSchema();
}

void Labelling::removeIndividual() {
    if (m_view.individual() < m_document.individuals().size()) {
        const QString name = m_view.individuals().at(m_view.individual());
        if (m_document.removeIndividual(m_view.individual())) {
            Q_EMIT remarked(tr("%1 and all its labels are gone. Ctrl+Z brings them back.").arg(name));
        }
    }
}

void Labelling::copy() {
    const LabelPoints& points = m_view.animal().points;
    if (!anyPlaced(points)) {
        Q_EMIT remarked(tr("This animal has no points here to copy."));
        return;
    }
    m_copied.clear();
    for (int point = 0; point < std::ssize(points); ++point) {
        m_copied.insert(m_view.skeleton().keypoints.at(point), points[point]);
    }
    Q_EMIT remarked(tr("Copied. Ctrl+V pastes the pose in any frame of any video."));
}

void Labelling::paste() {
    LabelPoints points;
    for (const QString& name : m_view.skeleton().keypoints) {
        points.push_back(m_copied.value(name));
    }
    if (anyPlaced(points)) {
        m_view.replacePoints(std::move(points), tr("Paste a pose"));
    } else {
        Q_EMIT remarked(tr("There is no pose to paste. Ctrl+C copies one."));
    }
}

void Labelling::copyFromEarlier() {
    const int individual = m_view.individual();
    const bool known = videoId() != 0 && m_view.editable() && individual < m_document.individuals().size();
    if (const auto frame = known ? m_document.lastLabelledBefore(videoId(), m_frame, individual) : std::nullopt) {
        m_view.replacePoints(m_document.points(videoId(), *frame, individual), tr("Copy the last pose"));
        Q_EMIT remarked(tr("Copied from frame %1. Drag a link to move the animal; Q and E turn it.").arg(*frame));
    } else {
        Q_EMIT remarked(tr("No earlier frame has labels for this animal."));
    }
}

void Labelling::carry() {
    if (m_view.animal().origin != PoseOrigin::Labelled) {
        Q_EMIT remarked(tr("Label or correct this animal first. Then its points can be carried forward."));
        return;
    }
    Pose pose;
    for (const LabelPoint& point : m_view.animal().points) {
        pose.push_back(point.placed() ? Keypoint{point.x, point.y, 1} : Keypoint{});
    }
    queueTask(
        m_session, tr("Carrying a pose forward"),
        [path = m_session.current()->path, frame = m_frame, pose](const JobControl& control) {
            return carryForward(*VideoReader::open(path, control), frame, pose, kCarriedFrames, control);
        },
        [this, generation = m_generation, frame = m_frame,
         individual = m_view.individual()](const std::vector<Pose>& poses) {
            if (generation == m_generation) {
                keepCarried(frame, individual, poses);
            }
        });
}

void Labelling::keepCarried(std::int64_t from, int individual, const std::vector<Pose>& poses) {
    if (poses.empty()) {
        Q_EMIT remarked(tr("No point could be followed into the next frame."));
        return;
    }
    std::int64_t frame = from;
    for (const Pose& pose : poses) {
        std::vector<Pose>& animals = m_carried[++frame];
        animals.resize(std::max<std::size_t>(animals.size(), individual + 1));
        animals[individual] = pose;
    }
    load();
    Q_EMIT marksChanged();
    if (m_active && m_session.playhead().frame() == from) {
        m_session.playhead().jump(from + 1);
    }
}

void Labelling::acceptCarried() {
    const VideoId video = m_carried.empty() ? 0 : m_project.join(m_session.current());
    if (video == 0) {
        return;
    }
    std::vector<ProjectDocument::Proposal> proposals;
    for (const auto& [frame, poses] : m_carried) {
        for (int individual = 0; individual < std::ssize(poses); ++individual) {
            if (!poses[individual].empty() && !anyPlaced(m_document.points(video, frame, individual))) {
                proposals.push_back({frame, individual, poses[individual]});
            }
        }
    }
    if (m_document.adopt(video, m_document.skeleton(), proposals)) {
        discardCarried();
        Q_EMIT remarked(tr("Carried poses that are labels now: %1.").arg(proposals.size()));
    }
}

void Labelling::discardCarried() {
    m_carried.clear();
    load();
    Q_EMIT marksChanged();
}

void Labelling::stepToLabelled(int direction) {
    const std::vector<std::int64_t> frames = labelledFrames();
    const std::int64_t now = m_session.playhead().frame();
    if (frames.empty()) {
        Q_EMIT remarked(tr("No frame of this video is labelled yet."));
    } else if (direction > 0) {
        const auto next = std::ranges::upper_bound(frames, now);
        m_session.playhead().jump(next != frames.end() ? *next : frames.front());
    } else {
        const auto next = std::ranges::lower_bound(frames, now);
        m_session.playhead().jump(next != frames.begin() ? *std::prev(next) : frames.back());
    }
}

void Labelling::returnToLastEdit() {
    if (const VideoPointer video = m_lastVideo.lock()) {
        visit(m_session.find(video->id), m_lastFrame);
    }
}

void Labelling::visit(const VideoPointer& video, std::int64_t frame) {
    if (!video) {
        return;
    }
    m_session.select(video);
    if (m_session.playhead().frames() > 0) {
        m_session.playhead().jump(frame);
    } else {
        m_wanted = frame;
    }
}

} // namespace pugmark
