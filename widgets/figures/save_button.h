#pragma once

#include "core/figure/figure.h"

#include <QToolButton>

#include <functional>

namespace pugmark {

/// "Save", with a menu: a figure as PDF or PNG, its numbers as CSV, and the printed width, text size and title, which
/// all such buttons share. A failure is shown to the user. The actions are named savePdf, savePng and saveCsv.
class SaveFigureButton : public QToolButton {
    Q_OBJECT
public:
    /// `figure` is asked for when an action is chosen, under InEnglish.
    explicit SaveFigureButton(std::function<Figure()> figure);

    /// The path to propose, without an extension. By default it is the title, in the folder last saved to.
    void setSavePath(const QString& stem) { m_stem = stem; }

private:
    void ask(const QString& suffix);

    std::function<Figure()> m_figure;
    QString m_stem;
};

} // namespace pugmark
