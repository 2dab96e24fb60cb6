#pragma once

#include "widgets/label_view.h"

#include <QFontMetrics>
#include <QTransform>

class QPainter;

namespace pugmark {

/// Shape tells marks apart, and colour only tells animals apart: a label is a disc with a white rim, an occluded one
/// a crossed ring, a prediction a diamond, and a carried point a triangle. Needs antialiasing.
void paintLabelMark(QPainter& painter, QPointF center, double radius, const QColor& color, PoseOrigin origin,
                    Visibility visibility = Visibility::Visible);

/// An animal, and one of its points or -1.
struct LabelHit {
    int individual = -1;
    int point = -1;

    explicit operator bool() const { return individual >= 0; }
};

/// Where one frame's animals lie on the screen, both for drawing and for finding what is under the cursor. A point
/// that is outside both the picture and the screen is pinned to the screen's edge, so that it can still be grabbed.
class LabelScene {
public:
    /// `draft`, if not empty, stands in for the selected animal's points. `labels` must outlive the scene.
    LabelScene(const LabelView& labels, const LabelPoints& draft, const QTransform& toScreen, const QRectF& picture,
               const QRectF& screen, const QFontMetrics& metrics);

    /// The nearest point within `reach` pixels; of two in one place, the selected animal's.
    LabelHit pointAt(QPointF position, double reach) const;
    /// The animal whose name is there, or else one with a link within `reach` pixels.
    LabelHit animalAt(QPointF position, double reach) const;
    bool pinned(LabelHit hit) const { return m_figures[hit.individual].marks[hit.point].pinned; }

    void paintMarks(QPainter& painter, LabelHit hovered) const;
    /// Those of the selected, the hovered and pinned points, and with `all` the selected animal's others.
    void paintNames(QPainter& painter, LabelHit hovered, bool all) const;

private:
    struct Mark {
        QPointF at;
        QPointF truly; ///< Differs from `at` if pinned.
        Visibility visibility = Visibility::Unlabelled;
        bool pinned = false;

        bool placed() const { return visibility >= Visibility::Occluded; }
    };
    struct Figure {
        PoseOrigin origin = PoseOrigin::None;
        std::vector<Mark> marks;
        double radius = 0;
        QRectF tag; ///< Of the animal's name; null if it has none.
    };

    void paintFigure(QPainter& painter, int individual) const;

    const LabelView& m_labels;
    QRectF m_screen;
    std::vector<Figure> m_figures;
};

} // namespace pugmark
