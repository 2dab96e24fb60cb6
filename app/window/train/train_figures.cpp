#include "app/window/train/train_figures.h"

#include "core/base/error.h"

#include <algorithm>
#include <numeric>

namespace pugmark {
namespace {

using Network = CurvePoint::Network;

FigureSeries curveOf(const std::vector<CurvePoint>& curves, Network network, std::optional<float> CurvePoint::*value) {
    FigureSeries series;
    for (const CurvePoint& point : curves) {
        if (point.network == network && point.*value) {
            series.x.push_back(point.step);
            series.y.push_back(*(point.*value));
        }
    }
    return series;
}

/// It spans the whole plan from the start, so that it shows how far there is to go.
FigureAxis stepAxis(const std::vector<CurvePoint>& curves) {
    FigureAxis axis{.title = Text::tr("Step"), .min = 0, .max = 1, .wholeNumbers = true};
    for (const CurvePoint& point : curves) {
        axis.max = std::max<double>(*axis.max, point.steps);
    }
    return axis;
}

/// Over the last `span` steps. A long run gets fewer points than steps, which keeps the line smooth and bold.
FigureSeries runningMeanOf(const FigureSeries& raw, std::ptrdiff_t span) {
    const std::ptrdiff_t stride = std::max<std::ptrdiff_t>(1, span / 4);
    FigureSeries mean;
    for (std::ptrdiff_t end = (std::ssize(raw.y) - 1) % stride + 1; end <= std::ssize(raw.y); end += stride) {
        const std::ptrdiff_t count = std::min(span, end);
        mean.x.push_back(raw.x[end - 1]);
        mean.y.push_back(std::accumulate(raw.y.begin() + end - count, raw.y.begin() + end, 0.0) /
                         static_cast<double>(count));
    }
    return mean;
}

} // namespace

Figure affinityFigure(const KeypointMatch& match, const NameTable& table) {
    Figure figure{.title = Text::tr("Where your points fall")};
    if (match.animals == 0) {
        return figure;
    }
    figure.note = Text::tr("Animals: %1").arg(match.animals);
    figure.x = {.title = Text::tr("Your point"), .categories = match.labels};
    figure.y = {.title = Text::tr("The model's point"), .categories = match.keypoints};
    FigureGrid& grid = figure.grid.emplace();
    grid.rows = static_cast<int>(match.keypoints.size());
    grid.columns = static_cast<int>(match.labels.size());
    grid.scale = {.title = Text::tr("Paired"), .unit = Text::tr("% of animals"), .min = 0, .max = 100};
    for (int keypoint = 0; keypoint < grid.rows; ++keypoint) {
        for (const std::vector<double>& ofLabel : match.affinity) {
            grid.values.push_back(100 * ofLabel.at(keypoint));
        }
    }
    FigureSeries pairs{.name = Text::tr("Pair in the table"), .style = FigureSeries::Style::Points, .color = 0};
    for (int label = 0; label < grid.columns; ++label) {
        if (const qsizetype keypoint = match.keypoints.indexOf(table[match.labels[label]]); keypoint >= 0) {
            pairs.x.push_back(label);
            pairs.y.push_back(static_cast<double>(keypoint));
        }
    }
    figure.series.push_back(std::move(pairs));
    return figure;
}

Figure lossFigure(const std::vector<CurvePoint>& curves) {
    Figure figure{.title = Text::tr("Training loss"), .note = Text::tr("It should fall, then level off")};
    figure.x = stepAxis(curves);
    figure.y = {.title = Text::tr("Loss"), .logarithmic = true};
    for (const auto& [network, name] :
         {std::pair{Network::Pose, Text::tr("Pose")}, {Network::Detector, Text::tr("Detector")}}) {
        FigureSeries raw = curveOf(curves, network, &CurvePoint::loss);
        if (raw.y.empty()) {
            continue;
        }
        const std::ptrdiff_t span = std::max<std::ptrdiff_t>(5, std::ssize(raw.y) / 20);
        FigureSeries mean = runningMeanOf(raw, span);
        raw.name = Text::tr("%1, each step").arg(name);
        raw.color = kGreyColor;
        mean.name = Text::tr("%1, running mean").arg(name);
        mean.color = network == Network::Pose ? 4 : 0;
        figure.series.push_back(std::move(raw));
        figure.series.push_back(std::move(mean));
    }
    return figure;
}

Figure validationFigure(const std::vector<CurvePoint>& curves) {
    Figure figure{.title = Text::tr("Error on held-out frames")};
    figure.x = stepAxis(curves);
    figure.y = {.title = Text::tr("Mean error"), .unit = Text::tr("px"), .min = 0};
    FigureSeries error = curveOf(curves, Network::Pose, &CurvePoint::validationError);
    if (!error.y.empty()) {
        const auto lowest = std::ranges::min_element(error.y);
        figure.note = Text::tr("%L1 px at step %2; lowest %L3 px at step %4")
                          .arg(error.y.front(), 0, 'f', 1)
                          .arg(error.x.front())
                          .arg(*lowest, 0, 'f', 1)
                          .arg(error.x[lowest - error.y.begin()]);
        error.style = FigureSeries::Style::LineAndPoints;
        error.color = 2;
        figure.series.push_back(std::move(error));
    }
    return figure;
}

} // namespace pugmark
