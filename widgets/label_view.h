#pragma once

#include "widgets/label_points.h"

#include <QObject>

namespace pugmark {

/// All that is known about one frame, in the order of the view's skeleton and individuals. An individual shows its
/// labels if it has any, or else what was carried to it, or else its prediction.
struct FrameLabels {
    std::int64_t frame = -1; ///< Nothing can be edited at -1.
    std::vector<LabelledAnimal> labelled;
    std::vector<Pose> predicted; ///< By individual. The list may be short, and a pose empty.
    std::vector<Pose> carried;   ///< Likewise: suggestions that optical flow brought from another frame.
};

/// One finished gesture.
struct LabelEdit {
    std::int64_t frame = 0;
    int individual = 0;
    /// All the animal's points; empty if it was deleted. None need be placed: some may just be marked as not defined.
    LabelPoints points;
    QString description; ///< For the Undo menu, such as "Move nose".
    /// It repeats the last edit (another nudge of the same point), so the two may be undone as one.
    bool continues = false;
};

enum class PoseOrigin { None, Predicted, Carried, Labelled };

/// An individual as it is drawn. It has a point for each of the skeleton's.
struct ShownAnimal {
    PoseOrigin origin = PoseOrigin::None;
    LabelPoints points;

    /// Whether it waits to be adopted.
    bool guessed() const { return origin == PoseOrigin::Predicted || origin == PoseOrigin::Carried; }
};

/// The labels on show, what is selected, and the edits that can be made: what the label canvas and the point panel
/// share. An edit shows at once and is reported by edited(); the owner stores it, and calls setLabels() whenever the
/// stored labels change or an edit could not be stored. Editing a predicted or carried animal adopts it.
class LabelView : public QObject {
    Q_OBJECT
public:
    explicit LabelView(QObject* parent = nullptr);

    /// Forgets the labels if either differs from before, so call setLabels() next.
    void setSchema(const Skeleton& skeleton, const QStringList& individuals);
    /// Keeps the selected individual; within one frame, the selected point too. Emits no edited().
    void setLabels(FrameLabels labels);
    /// Less confident predicted points are neither shown nor adopted. The label canvas keeps it up to date.
    void setCutoff(float cutoff);

    const Skeleton& skeleton() const { return m_skeleton; }
    const QStringList& individuals() const { return m_individuals; }
    std::int64_t frame() const { return m_labels.frame; }
    bool editable() const;
    /// By individual.
    const std::vector<ShownAnimal>& animals() const { return m_animals; }
    /// The selected one; without points if there are no individuals.
    const ShownAnimal& animal() const;

    int individual() const { return m_individual; }
    /// The point that keys act on; at -1 they act on the whole animal.
    int point() const { return m_point; }
    /// The point that a click on the picture places; -1 if none.
    int nextPoint() const { return m_next; }

    /// Of a point, or at -1 of the selected animal.
    QString nameOf(int point) const;

    void select(int individual, int point = -1);
    /// Selects a point and makes it the next to place, even if it has a place. -1 stops placing.
    void aimAt(int point);
    /// Skips (1) or goes back (-1).
    void stepPoint(int step);
    /// Aims at the first unlabelled point. A predicted or carried pose is set aside until placing stops.
    void startAfresh();

    // These edit the selected animal, and do nothing where they make no sense. Places are in pixels of the picture.
    /// Puts the next point there, and goes on to the following unlabelled one.
    void place(QPointF position, Visibility visibility = Visibility::Visible);
    /// Of the selected point, or else the next. One without a place is aimed at instead of becoming visible or
    /// occluded.
    void setVisibility(Visibility visibility);
    void toggleOccluded();
    /// The selected point, or else the whole animal.
    void nudge(QPointF offset);
    /// Clockwise, about the animal's middle.
    void rotate(double degrees);
    void adopt();
    /// Every predicted or carried animal of the frame: one edited() each, all but the first with `continues`.
    void adoptAll();
    /// A predicted or carried one is only set aside, as by startAfresh().
    void deleteAnimal();
    /// For the end of a drag, or a pasted pose.
    void replacePoints(LabelPoints points, const QString& description);

Q_SIGNALS:
    void schemaChanged();
    /// The labels or the selection.
    void changed();
    void edited(const pugmark::LabelEdit& edit);

private:
    void rebuildAnimals();
    void followChange(const ShownAnimal& before);
    int unlabelledFrom(int first) const;
    int firstToPlace() const;
    void commit(LabelPoints points, const QString& description, bool continues = false);
    void commitRepeatable(LabelPoints points, const QString& description);

    Skeleton m_skeleton;
    QStringList m_individuals;
    FrameLabels m_labels;
    std::vector<ShownAnimal> m_animals;
    float m_cutoff = 0;
    int m_individual = 0;
    int m_point = -1;
    int m_next = -1;
    int m_dismissed = -1; ///< The individual whose predicted or carried pose is set aside.
    QString m_repeatable; ///< The description of the last edit, while another like it would continue it.
};

} // namespace pugmark
