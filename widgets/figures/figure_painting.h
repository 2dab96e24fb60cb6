#pragma once

#include "core/figure/drawing.h"

#include <QColor>
#include <QFont>
#include <QLocale>

class QCPAxisRect;
class QPainter;

// The marks of a figure, painted on QCustomPlot's axes. Private to this folder.
namespace pugmark {

struct FigureLook {
    QColor ground;
    QColor text;
    QColor muted;
    QColor gridLines; ///< Invalid for none.
    QFont font;
    double unit = 1; ///< The thinnest line; all spacing is in multiples of it.
    bool paper = false;
    bool titled = false; ///< On the screen, the title and the note are outside the plot.

    /// A saved figure has decimal points in any locale.
    QLocale numbers() const { return paper ? QLocale::c() : QLocale(); }
};

/// A figure with what is worked out once for all its drawings.
struct FigureScene {
    const Figure* figure = nullptr;
    FigureExtents extents;
    std::vector<bool> rising; ///< For each series.
    FigureLook look;

    QColor color(int color, std::size_t index) const;
};

/// The middle of a bar on the axis of the categories.
double barPosition(const Figure& figure, int bars, int category);

void paintData(QPainter& painter, const FigureScene& scene, const QCPAxisRect& axes);

/// Sets the entries in lines across `room`, from its top, and returns their height. With no painter it only measures.
int paintLegend(QPainter* painter, const FigureScene& scene, QRect room);

/// Sets a grid's colour scale to the right of `plot`, and returns its width. With no painter it only measures.
int paintColorScale(QPainter* painter, const FigureScene& scene, QRect plot);

} // namespace pugmark
