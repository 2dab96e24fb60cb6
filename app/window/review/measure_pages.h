#pragma once

#include "app/window/review/comparison.h"

#include <QWidget>

class QVBoxLayout;

namespace pugmark {

/// A scrolling page of a review's tables and figures.
class MeasurePage : public QWidget {
    Q_OBJECT
public:
    MeasurePage();

    /// Each takes the place of what was shown.
    void showNotice(const QString& text);
    void showMeasures(const Review& review);
    void showForgetting(const Forgetting& forgetting);

Q_SIGNALS:
    /// An index into the review's labelled images.
    void imageChosen(qint64 image);
    void cutoffChosen(double cutoff);
    void saveRequested();

private:
    QVBoxLayout* startContent();

    QWidget* m_scroller = nullptr;
};

} // namespace pugmark
