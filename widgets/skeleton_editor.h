#pragma once

#include "widgets/skeleton_edits.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QToolButton;

namespace pugmark {

class RowList;

/// Adds, renames, removes and reorders points, and sets links and left/right pairs. There is no Apply: each change
/// shows at once and is reported by edited(). The list takes whatever height there is.
class SkeletonEditor : public QWidget {
    Q_OBJECT
public:
    SkeletonEditor();

    /// Emits no signal.
    void setSkeleton(const Skeleton& skeleton);
    const Skeleton& skeleton() const { return m_skeleton; }

Q_SIGNALS:
    void edited(const pugmark::SkeletonEdit& edit);

private:
    QLayout* makeAddRow();
    QLayout* makePointForm();
    void addPoints();
    void renamePoint();
    void movePoint(int step);
    void pairPoint();
    void apply(const SkeletonEdit& edit, int current);
    void showPoints(int current);
    void showCurrent();

    Skeleton m_skeleton;
    QComboBox* m_vocabulary;
    QLineEdit* m_newName;
    QLabel* m_problem;
    RowList* m_points;
    QWidget* m_form;
    QLineEdit* m_name;
    QLabel* m_nameProblem;
    QToolButton* m_up;
    QToolButton* m_down;
    QComboBox* m_links;
    QComboBox* m_side;
    QComboBox* m_partner;
};

} // namespace pugmark
