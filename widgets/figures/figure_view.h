#pragma once

#include "core/base/english.h"
#include "core/figure/figure.h"

#include <QWidget>

#include <memory>

namespace pugmark {

class Playhead;

/// Shows any Figure in the theme's colours, under a line with its title, its note and a Save button (PDF, PNG, CSV).
/// Only what the screen can resolve is drawn, so a million frames stay fluid. On a time axis the wheel zooms, a double
/// click shows all, and what is saved as a picture is the stretch on show.
class FigureView : public QWidget {
    Q_OBJECT
public:
    /// With a playhead, which must outlive the view, a time axis marks it, and a click on anything that has a frame
    /// moves it.
    explicit FigureView(Playhead* playhead = nullptr, QWidget* parent = nullptr);
    ~FigureView() override;

    /// Cheap enough to call on every step of a running job. A zoom is kept while the x axis keeps its label.
    void setFigure(Bilingual<Figure> figure);
    /// For a figure with no translated text.
    void setFigure(Figure figure);
    const Figure& figure() const;
    /// Shown while the figure is empty: say what to do.
    void setPlaceholder(const QString& text);
    /// The path that Save proposes, without an extension. By default it is the title, in the folder last saved to.
    void setSavePath(const QString& stem);

    /// Zooms a time axis.
    void showRange(double from, double to);
    /// Where (x, y) of the axes is, in plotArea()'s coordinates.
    QPointF positionOf(double x, double y) const;
    /// The child that takes the mouse.
    QWidget* plotArea() const;

    QSize sizeHint() const override { return {420, 220}; }

Q_SIGNALS:
    /// Any click, in the axes' units. The signals below follow it where they apply.
    void clicked(double x, double y);
    /// On a time axis, where dragging repeats it, and on a point or a cell that has a frame.
    void frameClicked(qint64 frame);
    void cellClicked(int row, int column);
    /// The nearest point of any series, unless x is time.
    void pointClicked(int series, int point);
    /// The category under the pointer, and the nearest set of bars.
    void barClicked(int bars, int category);
    /// `interval` is -1 between intervals.
    void rowClicked(int row, int interval);

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace pugmark
