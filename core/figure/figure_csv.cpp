#include "core/figure/figure_csv.h"

#include "core/base/error.h"
#include "core/formats/csv_writer.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace pugmark {
namespace {

/// To ten significant digits, without trailing zeros.
void addValue(CsvWriter& csv, double value) {
    if (!std::isfinite(value) || value == std::round(value)) {
        csv.addFixed(value + 0.0, 0);
        return;
    }
    int decimals = std::clamp(9 - static_cast<int>(std::floor(std::log10(std::abs(value)))), 0, 17);
    for (auto digits = std::llround(value * std::pow(10, decimals)); decimals > 0 && digits % 10 == 0; digits /= 10) {
        --decimals;
    }
    csv.addFixed(value, decimals);
}

void addValueOf(CsvWriter& csv, const std::vector<double>& values, std::size_t index) {
    addValue(csv, index < values.size() ? values[index] : std::numeric_limits<double>::quiet_NaN());
}

/// By its category's name if it has one.
void addPosition(CsvWriter& csv, const FigureAxis& axis, double position) {
    if (position >= 0 && position < static_cast<double>(axis.categories.size()) && position == std::round(position)) {
        csv.addText(axis.categories[std::lround(position)]);
    } else {
        addValue(csv, position);
    }
}

QString headingOf(const FigureAxis& axis, const QString& fallback) {
    return axis.label().isEmpty() ? fallback : axis.label();
}

/// "Filtered: Speed (cm/s)".
QString headingOf(const QString& name, const FigureAxis& axis) {
    if (name.isEmpty() || axis.label().isEmpty()) {
        return headingOf(axis, name.isEmpty() ? "value" : name);
    }
    return name + ": " + axis.label();
}

void addHeadings(CsvWriter& csv, const QStringList& headings) {
    for (const QString& heading : headings) {
        csv.addText(heading);
    }
    csv.endRow();
}

void writeSeriesSideBySide(CsvWriter& csv, const Figure& figure) {
    const bool withFrames = figure.framesPerUnit > 0 && figure.framesPerUnit != 1;
    QStringList headings = withFrames ? QStringList{"frame"} : QStringList{};
    headings << headingOf(figure.x, "x");
    for (const FigureSeries& series : figure.series) {
        const QString heading = headingOf(series.name, figure.y);
        headings << heading;
        if (!series.low.empty()) {
            headings << heading + " low" << heading + " high";
        }
    }
    addHeadings(csv, headings);
    const FigureSeries& first = figure.series.front();
    for (std::size_t point = 0; point < first.y.size(); ++point) {
        if (withFrames) {
            addValue(csv, std::round(first.xAt(point) * figure.framesPerUnit));
        }
        addPosition(csv, figure.x, first.xAt(point));
        for (const FigureSeries& series : figure.series) {
            addValue(csv, series.y[point]);
            if (!series.low.empty()) {
                addValueOf(csv, series.low, point);
                addValueOf(csv, series.high, point);
            }
        }
        csv.endRow();
    }
}

void writeSeriesInTurn(CsvWriter& csv, const Figure& figure) {
    const bool withBands = std::ranges::any_of(figure.series, [](const auto& series) { return !series.low.empty(); });
    const bool withFrames = figure.framesPerUnit > 0 ||
                            std::ranges::any_of(figure.series, [](const auto& one) { return !one.frames.empty(); });
    addHeadings(csv, QStringList{"series"} + (withFrames ? QStringList{"frame"} : QStringList{}) +
                         QStringList{headingOf(figure.x, "x"), headingOf(figure.y, "y")} +
                         (withBands ? QStringList{"low", "high"} : QStringList{}));
    for (const FigureSeries& series : figure.series) {
        for (std::size_t point = 0; point < series.y.size(); ++point) {
            csv.addText(series.name);
            if (point < series.frames.size()) {
                csv.addInteger(series.frames[point]);
            } else if (figure.framesPerUnit > 0) {
                addValue(csv, std::round(series.xAt(point) * figure.framesPerUnit));
            } else if (withFrames) {
                csv.addText({});
            }
            addPosition(csv, figure.x, series.xAt(point));
            addPosition(csv, figure.y, series.y[point]);
            if (withBands) {
                addValueOf(csv, series.low, point);
                addValueOf(csv, series.high, point);
            }
            csv.endRow();
        }
    }
}

void writeBars(CsvWriter& csv, const Figure& figure) {
    const FigureAxis& across = figure.horizontalBars() ? figure.y : figure.x;
    const FigureAxis& along = figure.horizontalBars() ? figure.x : figure.y;
    QStringList headings{headingOf(across, "category")};
    std::size_t count = 0;
    for (const FigureBars& bars : figure.bars) {
        count = std::max(count, bars.values.size());
        headings << headingOf(bars.name, along);
        if (!bars.errors.empty()) {
            headings << headingOf(bars.name, along) + " error";
        }
    }
    addHeadings(csv, headings);
    for (std::size_t bar = 0; bar < count; ++bar) {
        addPosition(csv, across, static_cast<double>(bar));
        for (const FigureBars& bars : figure.bars) {
            addValueOf(csv, bars.values, bar);
            if (!bars.errors.empty()) {
                addValueOf(csv, bars.errors, bar);
            }
        }
        csv.endRow();
    }
}

void writeGrid(CsvWriter& csv, const Figure& figure) {
    const FigureGrid& grid = *figure.grid;
    csv.addText(headingOf(grid.scale, "value") + ": " + headingOf(figure.y, "y") + " \\ " + headingOf(figure.x, "x"));
    for (int column = 0; column < grid.columns; ++column) {
        addPosition(csv, figure.x, grid.left + (column + 0.5) * grid.cellWidth);
    }
    csv.endRow();
    for (int row = 0; row < grid.rows; ++row) {
        addPosition(csv, figure.y, grid.top + (row + 0.5) * grid.cellHeight);
        for (int column = 0; column < grid.columns; ++column) {
            addValueOf(csv, grid.values, static_cast<std::size_t>(row) * grid.columns + column);
        }
        csv.endRow();
    }
}

void writeRows(CsvWriter& csv, const Figure& figure) {
    addHeadings(csv, {headingOf(figure.y, "row"), headingOf("start", figure.x), headingOf("end", figure.x)});
    for (const FigureRow& row : figure.rows) {
        for (const FigureInterval& interval : row.intervals) {
            csv.addText(row.name);
            addValue(csv, interval.start);
            addValue(csv, interval.end);
            csv.endRow();
        }
    }
}

bool shareX(const Figure& figure) {
    return !figure.series.empty() && std::ranges::all_of(figure.series, [&](const FigureSeries& series) {
        const FigureSeries& first = figure.series.front();
        return series.frames.empty() && series.y.size() == first.y.size() && series.x == first.x &&
               series.xStart == first.xStart && series.xStep == first.xStep;
    });
}

} // namespace

void writeFigureCsv(const Figure& figure, const QString& path) {
    CsvWriter csv(path);
    if (figure.grid) {
        writeGrid(csv, figure);
    } else if (!figure.rows.empty()) {
        writeRows(csv, figure);
    } else if (!figure.bars.empty()) {
        writeBars(csv, figure);
    } else if (shareX(figure)) {
        writeSeriesSideBySide(csv, figure);
    } else {
        writeSeriesInTurn(csv, figure);
    }
    csv.finish();
}

} // namespace pugmark
