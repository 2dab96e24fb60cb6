#include "widgets/label_view.h"

#include <algorithm>
#include <utility>

namespace pugmark {
namespace {

/// Fills `points` from an individual's pose, but not those that the data set does not define. Returns whether any.
bool takeGuess(LabelPoints& points, const std::vector<Pose>& poses, int individual, float cutoff) {
    if (individual >= std::ssize(poses)) {
        return false;
    }
    const Pose& pose = poses[individual];
    for (std::size_t index = 0; index < std::min(pose.size(), points.size()); ++index) {
        const Keypoint& guess = pose[index];
        if (std::isfinite(guess.x) && std::isfinite(guess.y) && !(guess.confidence < cutoff) &&
            points[index].visibility != Visibility::Undefined) {
            points[index] = {guess.x, guess.y, Visibility::Visible};
        }
    }
    return anyPlaced(points);
}

} // namespace

LabelView::LabelView(QObject* parent) : QObject(parent) {}

void LabelView::setSchema(const Skeleton& skeleton, const QStringList& individuals) {
    if (skeleton == m_skeleton && individuals == m_individuals) {
        return;
    }
    m_skeleton = skeleton;
    m_individuals = individuals;
    m_labels = {};
    m_individual = std::max(0, std::min(m_individual, static_cast<int>(individuals.size()) - 1));
    m_point = m_next = m_dismissed = -1;
    rebuildAnimals();
    Q_EMIT schemaChanged();
    Q_EMIT changed();
}

void LabelView::setLabels(FrameLabels labels) {
    const bool sameFrame = labels.frame == frame();
    const ShownAnimal before = animal();
    m_labels = std::move(labels);
    if (!sameFrame) {
        m_point = m_dismissed = -1;
        m_repeatable.clear();
    }
    rebuildAnimals();
    if (sameFrame) {
        followChange(before);
    } else {
        m_next = firstToPlace();
    }
    Q_EMIT changed();
}

void LabelView::setCutoff(float cutoff) {
    if (cutoff != m_cutoff) {
        m_cutoff = cutoff;
        setLabels(m_labels);
    }
}

void LabelView::rebuildAnimals() {
    m_animals.assign(m_individuals.size(), {PoseOrigin::None, LabelPoints(m_skeleton.size())});
    for (const LabelledAnimal& labelled : m_labels.labelled) {
        if (labelled.individual >= 0 && labelled.individual < std::ssize(m_animals)) {
            LabelPoints& points = m_animals[labelled.individual].points;
            for (std::size_t index = 0; index < std::min(points.size(), labelled.points.size()); ++index) {
                const LabelPoint& point = labelled.points[index];
                if (!point.placed() || (std::isfinite(point.x) && std::isfinite(point.y))) {
                    points[index] = point;
                }
            }
        }
    }
    for (int index = 0; index < std::ssize(m_animals); ++index) {
        ShownAnimal& shown = m_animals[index];
        if (anyPlaced(shown.points)) {
            shown.origin = PoseOrigin::Labelled;
        } else if (index != m_dismissed && takeGuess(shown.points, m_labels.carried, index, 0)) {
            shown.origin = PoseOrigin::Carried;
        } else if (index != m_dismissed && takeGuess(shown.points, m_labels.predicted, index, m_cutoff)) {
            shown.origin = PoseOrigin::Predicted;
        }
    }
}

/// After an undo the point that was taken back is the next to place, and after a redo the one that follows it.
void LabelView::followChange(const ShownAnimal& before) {
    const ShownAnimal& now = animal();
    if (now.origin == before.origin && samePoints(now.points, before.points)) {
        return;
    }
    m_repeatable.clear();
    if (now.guessed() || before.guessed()) {
        m_next = firstToPlace();
        return;
    }
    for (int index = 0; index < std::ssize(now.points); ++index) {
        if (before.points[index].visibility != Visibility::Unlabelled &&
            now.points[index].visibility == Visibility::Unlabelled) {
            m_point = m_next = index;
            return;
        }
    }
    if (m_next >= 0) {
        m_next = unlabelledFrom(m_next);
    }
}

bool LabelView::editable() const {
    return frame() >= 0 && !animal().points.empty();
}

const ShownAnimal& LabelView::animal() const {
    static const ShownAnimal nobody;
    return m_animals.empty() ? nobody : m_animals[m_individual];
}

int LabelView::unlabelledFrom(int first) const {
    for (int index = first; index < std::ssize(animal().points); ++index) {
        if (animal().points[index].visibility == Visibility::Unlabelled) {
            return index;
        }
    }
    return -1;
}

int LabelView::firstToPlace() const {
    return editable() && !animal().guessed() ? unlabelledFrom(0) : -1;
}

void LabelView::select(int individual, int point) {
    if (individual < 0 || individual >= std::ssize(m_animals) || point < -1 || point >= m_skeleton.size()) {
        return;
    }
    const bool another = individual != m_individual;
    if (another || point != m_point) {
        m_repeatable.clear();
    }
    m_individual = individual;
    m_point = point;
    if (another || animal().origin == PoseOrigin::None) {
        m_next = firstToPlace();
    } else if (m_next >= 0 && m_next != point && animal().points[m_next].placed()) {
        m_next = -1;
    }
    Q_EMIT changed(); // NOLINT(readability-misleading-indentation): the macro is empty.
}

void LabelView::aimAt(int point) {
    if (!editable() || point < -1 || point >= m_skeleton.size()) {
        return;
    }
    m_point = m_next = point;
    m_repeatable.clear();
    if (point < 0) {
        m_dismissed = -1;
        rebuildAnimals();
    }
    Q_EMIT changed();
}

void LabelView::stepPoint(int step) {
    const int count = m_skeleton.size();
    if (m_next >= 0) {
        aimAt(m_next + step >= count ? -1 : std::max(0, m_next + step));
    } else if (m_point >= 0) {
        aimAt(std::clamp(m_point + step, 0, count - 1));
    } else {
        aimAt(step > 0 ? 0 : count - 1);
    }
}

void LabelView::startAfresh() {
    if (editable() && animal().guessed()) {
        m_dismissed = m_individual;
        rebuildAnimals();
    }
    aimAt(firstToPlace());
}

void LabelView::commit(LabelPoints points, const QString& description, bool continues) {
    const bool adopts = animal().guessed();
    std::erase_if(m_labels.labelled, [this](const LabelledAnimal& other) { return other.individual == m_individual; });
    m_labels.labelled.push_back({m_individual, points});
    rebuildAnimals();
    if (animal().guessed() || points.empty() || (adopts && m_next < 0)) {
        m_next = firstToPlace();
    }
    m_repeatable.clear();
    const LabelEdit edit{frame(), m_individual, std::move(points), description, continues};
    Q_EMIT changed();
    Q_EMIT edited(edit);
}

void LabelView::commitRepeatable(LabelPoints points, const QString& description) {
    if (editable() && !samePoints(points, animal().points)) {
        commit(std::move(points), description, description == m_repeatable);
        m_repeatable = description;
    }
}

void LabelView::place(QPointF position, Visibility visibility) {
    if (!editable() || m_next < 0) {
        return;
    }
    LabelPoints points = animal().points;
    m_point = m_next;
    points[m_point] = {static_cast<float>(position.x()), static_cast<float>(position.y()), visibility};
    m_next = unlabelledFrom(m_point + 1);
    commit(std::move(points), tr("Place %1").arg(m_skeleton.keypoints[m_point]));
}

void LabelView::setVisibility(Visibility visibility) {
    const int index = m_point >= 0 ? m_point : m_next;
    if (!editable() || index < 0) {
        return;
    }
    LabelPoints points = animal().points;
    LabelPoint& point = points[index];
    const bool needsPlace = visibility >= Visibility::Occluded;
    if (needsPlace && !point.placed()) {
        aimAt(index);
        return;
    }
    if (point.visibility == visibility && !animal().guessed()) {
        return;
    }
    point = needsPlace ? LabelPoint{point.x, point.y, visibility} : LabelPoint{.visibility = visibility};
    QString description = visibility == Visibility::Visible ? tr("Mark %1 as visible") : tr("Mark %1 as occluded");
    if (visibility == Visibility::Unlabelled) {
        description = tr("Delete %1");
        m_next = index;
    } else if (visibility == Visibility::Undefined) {
        description = tr("Mark %1 as not defined");
        if (m_next == index) {
            m_point = m_next = unlabelledFrom(index + 1);
        }
    }
    commit(std::move(points), description.arg(m_skeleton.keypoints[index]));
}

void LabelView::toggleOccluded() {
    if (editable() && m_point >= 0) {
        const bool occluded = animal().points[m_point].visibility == Visibility::Occluded;
        setVisibility(occluded ? Visibility::Visible : Visibility::Occluded);
    }
}

QString LabelView::nameOf(int point) const {
    return point >= 0 ? m_skeleton.keypoints.value(point) : m_individuals.value(m_individual);
}

void LabelView::nudge(QPointF offset) {
    commitRepeatable(shifted(animal().points, m_point, offset), tr("Nudge %1").arg(nameOf(m_point)));
}

void LabelView::rotate(double degrees) {
    commitRepeatable(turned(animal().points, degrees), tr("Rotate %1").arg(nameOf(-1)));
}

void LabelView::adopt() {
    if (editable() && animal().guessed()) {
        commit(animal().points, tr("Adopt %1").arg(nameOf(-1)));
    }
}

void LabelView::adoptAll() {
    const int selected = m_individual;
    bool continues = false;
    for (int index = 0; editable() && index < std::ssize(m_animals); ++index) {
        if (m_animals[index].guessed()) {
            select(index);
            commit(animal().points, tr("Adopt all animals"), std::exchange(continues, true));
        }
    }
    select(selected);
}

void LabelView::deleteAnimal() {
    if (animal().guessed()) {
        startAfresh();
    } else if (editable() && !samePoints(animal().points, LabelPoints(m_skeleton.size()))) {
        m_point = -1;
        commit({}, tr("Delete %1").arg(nameOf(-1)));
    }
}

void LabelView::replacePoints(LabelPoints points, const QString& description) {
    points.resize(m_skeleton.size());
    if (!editable() || (!animal().guessed() && samePoints(points, animal().points))) {
        return;
    }
    while (m_next >= 0 && points[m_next].visibility != Visibility::Unlabelled) {
        m_next = unlabelledFrom(m_next + 1);
    }
    commit(std::move(points), description);
}

} // namespace pugmark
