#include "core/analysis/measure_figures.h"

#include "core/base/error.h"

#include <algorithm>
#include <numeric>

namespace pugmark {
namespace {

/// Rounded down, so that 100% means all.
QString coverageNote(double coverage) {
    return Text::tr("Coverage %1%").arg(std::floor(coverage * 1000 + 1e-6) / 10);
}

Figure timeFigure(const QString& title, const Units& units) {
    return {.title = title,
            .x = {.title = Text::tr("Time"), .unit = units.timeName(), .wholeNumbers = !units.hasRate()},
            .framesPerUnit = 1 / units.time(1)};
}

Figure mapFigure(const QString& title, double coverage, const Units& units) {
    return {.title = title,
            .note = coverageNote(coverage),
            .x = {.title = "x", .unit = units.lengthName()},
            .y = {.title = "y", .unit = units.lengthName(), .reversed = true},
            .equalScales = true};
}

void addOutlines(Figure& figure, std::span<const Zone> zones, const Units& units) {
    int color = 0; // The path's. A zone has the same colour on every map.
    for (const Zone& zone : zones) {
        if (zone.empty()) {
            continue;
        }
        FigureSeries line{.name = zone.name, .style = FigureSeries::Style::Dashed, .color = ++color};
        std::vector<QPointF> corners = zone.outline();
        corners.push_back(corners.front());
        for (const QPointF& corner : corners) {
            line.x.push_back(units.length(corner.x()));
            line.y.push_back(units.length(corner.y()));
        }
        figure.series.push_back(std::move(line));
    }
}

FigureSeries eventMarks(const QString& name, const std::vector<std::int64_t>& frames, const Series& reach,
                        const Units& units) {
    FigureSeries marks{.name = name, .frames = frames, .style = FigureSeries::Style::Points};
    for (const std::int64_t frame : frames) {
        marks.x.push_back(units.time(static_cast<double>(frame)));
        marks.y.push_back(reach.at(frame));
    }
    return marks;
}

} // namespace

FigureSeries lineOf(const Series& series, const Units& units, const QString& name, int color) {
    return {.name = name,
            .y = series.values,
            .xStart = units.time(static_cast<double>(series.firstFrame)),
            .xStep = units.time(1),
            .color = color};
}

Figure seriesFigure(const Series& series, const Units& units) {
    Figure figure = timeFigure(series.name, units);
    figure.note = coverageNote(series.coverage());
    figure.y = {.title = series.name, .unit = series.unit};
    figure.series.push_back(lineOf(series, units));
    return figure;
}

Figure keypointFigure(const QString& title, const Skeleton& skeleton, std::span<const Measure> values) {
    Figure figure{.title = title,
                  .x = {.title = title, .unit = values.empty() ? QString() : values.front().unit},
                  .y = {.categories = skeleton.keypoints}};
    addKeypointBars(figure, {}, skeleton, values);
    return figure;
}

void addKeypointBars(Figure& figure, const QString& name, const Skeleton& skeleton, std::span<const Measure> values) {
    PUGMARK_CHECK(std::ssize(values) == skeleton.size());
    FigureBars bars{.name = name};
    for (const QString& keypoint : figure.y.categories) {
        const int index = skeleton.indexOf(keypoint);
        bars.values.push_back(index < 0 ? kNoValue : values[index].value);
    }
    figure.bars.push_back(std::move(bars));
}

Figure pathFigure(const PointPath& path, std::span<const Zone> zones, const Units& units) {
    Figure figure = mapFigure(Text::tr("Path"), path.coverage(), units);
    FigureSeries line{.x = path.x, .y = path.y, .frames = std::vector<std::int64_t>(path.size())};
    for (std::vector<double>* values : {&line.x, &line.y}) {
        std::ranges::transform(*values, values->begin(), [&](double pixels) { return units.length(pixels); });
    }
    std::iota(line.frames.begin(), line.frames.end(), path.firstFrame);
    figure.series.push_back(std::move(line));
    addOutlines(figure, zones, units);
    return figure;
}

Figure occupancyFigure(const Occupancy& map, std::span<const Zone> zones, const Units& units) {
    Figure figure = mapFigure(Text::tr("Occupancy"), map.coverage, units);
    if (!map.cells.empty()) {
        const double side = units.length(map.bounds.width() / map.columns);
        figure.grid = FigureGrid{.rows = map.rows,
                                 .columns = map.columns,
                                 .values = map.cells,
                                 .left = units.length(map.bounds.left()),
                                 .top = units.length(map.bounds.top()),
                                 .cellWidth = side,
                                 .cellHeight = side,
                                 .scale = {.title = Text::tr("Time"), .unit = map.unit, .min = 0}};
    }
    addOutlines(figure, zones, units);
    return figure;
}

Figure footfallFigure(const Gait& gait, const Units& units) {
    Figure figure = timeFigure(Text::tr("Footfalls"), units);
    figure.note = Text::tr("A bar is a stance");
    for (const LimbGait& limb : gait.limbs) {
        FigureRow row{.name = limb.name};
        for (const Stretch& stance : limb.stances) {
            row.intervals.push_back(
                {units.time(static_cast<double>(stance.begin)), units.time(static_cast<double>(stance.end))});
        }
        figure.rows.push_back(std::move(row));
    }
    return figure;
}

Figure gaitEventsFigure(const LimbGait& limb, const Units& units) {
    Figure figure = seriesFigure(limb.reach, units);
    figure.title = limb.name;
    figure.series.front().color = kGreyColor;
    figure.series.push_back(eventMarks(Text::tr("Contact"), limb.contacts, limb.reach, units));
    figure.series.push_back(eventMarks(Text::tr("Lift"), limb.lifts, limb.reach, units));
    return figure;
}

Figure strideFigure(const QString& title, std::span<const StrideCurve> curves) {
    Figure figure{.title = title,
                  .note = Text::tr("Mean ± SD of the strides"),
                  .x = {.title = Text::tr("Stride"), .unit = "%", .min = 0, .max = 100},
                  .y = {.title = title}};
    for (std::size_t index = 0; index < curves.size(); ++index) {
        const StrideCurve& curve = curves[index];
        if (curve.mean.empty()) {
            continue;
        }
        FigureSeries line{.name = curve.name, .y = curve.mean, .color = static_cast<int>(index)};
        std::ranges::transform(curve.mean, curve.deviation, std::back_inserter(line.low), std::minus());
        std::ranges::transform(curve.mean, curve.deviation, std::back_inserter(line.high), std::plus());
        figure.y.unit = curve.unit;
        figure.series.push_back(std::move(line));
    }
    return figure;
}

Figure strideFigure(const Gait& gait, Series LimbGait::*series) {
    std::vector<StrideCurve> curves;
    for (const LimbGait& limb : gait.limbs) {
        curves.push_back(strideCurve(limb.*series, limb.strides));
        curves.back().name = limb.name;
    }
    return strideFigure(gait.limbs.empty() ? QString() : (gait.limbs.front().*series).name, curves);
}

} // namespace pugmark
