#pragma once

#include "app/window/label/labelling.h"
#include "app/window/session/model_library.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace pugmark {

/// What the Label workspace shows until the project has points: the ways to get some.
class SkeletonStart : public QWidget {
    Q_OBJECT
public:
    SkeletonStart(Labelling& labelling, ModelLibrary& library);

Q_SIGNALS:
    void ownRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    Labelling& m_labelling;
    ModelLibrary& m_library;
    Skeleton m_modelSkeleton; ///< Of the predictions on show, or else of the chosen model; empty if unknown.
    QPushButton* m_useModel;
    QWidget* m_modelGroup;
    QLabel* m_modelNote;
};

/// The skeleton editor, and the name of the selected animal.
QWidget* makeSkeletonPanel(Labelling& labelling);

} // namespace pugmark
