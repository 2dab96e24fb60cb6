#pragma once

#include <QStringList>

#include <cstdint>
#include <optional>
#include <vector>

// A figure as plain data, which the screen, PNG, PDF, CSV and the report all draw from. Fill whichever of series, bars,
// grid and rows it needs; series may lie over any of the others. NaN is a missing value. All text is plain, never HTML.
namespace pugmark {

struct FigureAxis {
    QString title;             ///< "Speed".
    QString unit;              ///< "cm/s"; empty for none.
    std::optional<double> min; ///< From the data if none.
    std::optional<double> max; ///< From the data if none.
    QStringList categories;    ///< Names for the positions 0, 1, 2..., shown in place of numbers.
    bool reversed = false;     ///< For y: the lowest value at the top, as in a picture or a table.
    bool logarithmic = false;  ///< Values of 0 or less are then missing.
    bool wholeNumbers = false; ///< Ticks fall on integers only.

    /// "Speed (cm/s)".
    QString label() const;
};

/// For a `color`: the next of the palette. 0, 1, 2... pick from it, as animalColor() does.
inline constexpr int kNextColor = -1;
/// For a `color`: grey, for raw data behind filtered, guides and baselines.
inline constexpr int kGreyColor = -2;

struct FigureSeries {
    enum class Style { Line, Dashed, Points, LineAndPoints };

    QString name; ///< For the legend and the CSV; a series without one is left out of the legend.
    /// If empty, point i is at xStart + i * xStep. It need not rise: a path may turn back.
    std::vector<double> x;
    std::vector<double> y; ///< NaN breaks a line.
    double xStart = 0;
    double xStep = 1;
    /// A band round the line, such as mean ± SD: both empty, or both as long as `y`.
    std::vector<double> low;
    std::vector<double> high;
    /// Empty, or for each point the frame that a click on it shows. Not needed on a time axis.
    std::vector<std::int64_t> frames;
    Style style = Style::Line;
    int color = kNextColor;

    double xAt(std::size_t point) const { return x.empty() ? xStart + static_cast<double>(point) * xStep : x[point]; }
};

/// One bar for each category. Several sets stand side by side. The bars lie horizontally if it is the y axis that has
/// the categories, which suits long names; the first is then at the top.
struct FigureBars {
    QString name;
    std::vector<double> values;
    std::vector<double> errors; ///< Empty, or half the length of each error bar.
    int color = kNextColor;
};

/// A heat map or a matrix. For a matrix give both axes `categories`, and leave the origin and the cell size: cell
/// (row, column) is then centred on (x = column, y = row), with row 0 at the top.
struct FigureGrid {
    int rows = 0;
    int columns = 0;
    std::vector<double> values; ///< Row by row. NaN is left blank.
    double left = -0.5;         ///< Where column 0 begins on the x axis.
    double top = -0.5;          ///< Where row 0 begins on the y axis.
    double cellWidth = 1;
    double cellHeight = 1;
    FigureAxis scale;            ///< Title, unit, min and max of the colours.
    std::optional<int> decimals; ///< If set, each value is written in its cell.
    /// Empty, or for each cell the frame that a click on it shows, or -1.
    std::vector<std::int64_t> frames;
};

struct FigureInterval {
    double start = 0; ///< On the x axis.
    double end = 0;
    int color = kNextColor; ///< kNextColor is the row's.
};

/// A row of a footfall diagram or a raster. Rows name the y axis themselves, the first at the top.
struct FigureRow {
    QString name;
    std::vector<FigureInterval> intervals; ///< In order of `start`.
    int color = kNextColor;
};

/// A thin dashed line across the plot, such as a threshold.
struct FigureGuide {
    double value = 0;
    bool vertical = false;
};

struct Figure {
    QString title;
    QString note; ///< One line under the title, such as "Coverage 97%".
    FigureAxis x;
    FigureAxis y;
    /// Above 0, x is time and frame = x * framesPerUnit: 1 for an axis in frames, the frame rate for one in seconds.
    /// Such a figure marks the playhead, and a click moves it.
    double framesPerUnit = 0;
    bool equalScales = false; ///< A unit is as long on x as on y: for paths and maps.

    std::vector<FigureSeries> series;
    std::vector<FigureBars> bars;
    std::optional<FigureGrid> grid;
    std::vector<FigureRow> rows;
    std::vector<FigureGuide> guides;

    bool empty() const { return series.empty() && bars.empty() && !grid && rows.empty(); }
    bool horizontalBars() const { return !bars.empty() && !y.categories.isEmpty(); }
};

} // namespace pugmark
