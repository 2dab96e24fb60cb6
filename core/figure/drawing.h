#pragma once

#include "core/figure/figure.h"

#include <QPointF>

// What every drawing of a figure has in common, on the screen or in a file.
namespace pugmark {

/// As 0xRRGGBB, from Okabe and Ito's palette for colour-blind people. `color` is a series', bars' or row's, and `index`
/// is its place in its list.
std::uint32_t figureColor(int color, int index);

/// As 0xRRGGBB, for `fraction` from 0 to 1: pale yellow through green to dark blue, steadily darker, so that it reads
/// in grey too. White text suits fractions above a half.
std::uint32_t heatColor(double fraction);

struct Extent {
    double min = 0;
    double max = 1;

    double size() const { return max - min; }
    bool operator==(const Extent&) const = default;
};

struct FigureExtents {
    Extent x;
    Extent y;
    Extent scale; ///< Of the grid's colours.
};

/// What the axes span: their own limits, or else all the data, with a margin where it helps. Never empty or infinite.
FigureExtents figureExtents(const Figure& figure);

/// The y axis as drawn: rows give it their names, and categories run from the top down.
FigureAxis drawnYAxis(const Figure& figure);

/// Whether x never falls and is never missing, as in a time series.
bool risesInX(const FigureSeries& series);

/// The part of a line within `shown`, in at most about five points for each of `columns`: a column's lowest and highest
/// value, its first and last. No spike is lost, and no gap is bridged: a gap is a point whose y is NaN. `values` is the
/// series' y, low or high. The series must rise in x.
std::vector<QPointF> thinnedLine(const FigureSeries& series, const std::vector<double>& values, Extent shown,
                                 int columns);

/// A path or a scatter of over 20,000 points, without those that would add nothing on a picture `cells` wide and high:
/// it keeps the strokes, or the dots, that reach a cell first. A gap is a point whose y is NaN. Dots beyond `x` are
/// always left out.
std::vector<QPointF> thinnedPath(const FigureSeries& series, Extent x, Extent y, int cells);

/// The intervals within `shown`, with those of one colour joined where less than a column lies between them.
std::vector<FigureInterval> thinnedIntervals(const FigureRow& row, Extent shown, int columns);

} // namespace pugmark
