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

FigureSeries runningMeanOf(const FigureSeries& raw) {
    constexpr std::ptrdiff_t kSteps = 10;
    FigureSeries mean{.x = raw.x};
    for (auto end = raw.y.begin(); end != raw.y.end();) {
        ++end;
        const std::ptrdiff_t count = std::min(kSteps, end - raw.y.begin());
        mean.y.push_back(std::accumulate(end - count, end, 0.0) / static_cast<double>(count));
    }
    return mean;
}

} // namespace

Figure affinityFigure(const KeypointMatch& match) {
    Figure figure{.title = Text::tr("Where your points fall")};
    if (match.animals == 0) {
        return figure;
    }
    figure.note = Text::tr("Animals compared: %1").arg(match.animals);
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
        FigureSeries mean = runningMeanOf(raw);
        raw.name = Text::tr("%1, each step").arg(name);
        raw.color = kGreyColor;
        mean.name = Text::tr("%1, mean of 10").arg(name);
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
