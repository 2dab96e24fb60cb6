#include "app/window/review/review_figures.h"

#include "core/base/error.h"
#include "core/evaluation/review_text.h"

namespace pugmark {
namespace {

Figure figureWithAxes(const QString& title, const QString& xTitle, const QString& yTitle) {
    Figure figure;
    figure.title = title;
    figure.x.title = xTitle;
    figure.y.title = yTitle;
    return figure;
}

Figure overConfidence(const QString& title, const QString& xTitle, const QString& yTitle, const CutoffCurve& curve) {
    Figure figure = figureWithAxes(title, xTitle, yTitle);
    figure.x.min = 0;
    figure.x.max = 1.03; // Many points have a confidence of 1.
    figure.y.min = 0;
    if (curve.suggested) {
        figure.guides.push_back({curve.suggested->cutoff, true});
    }
    return figure;
}

} // namespace

Figure keypointErrorFigure(const Review& review, std::optional<Split> split) {
    Figure figure = figureWithAxes(Text::tr("Error by keypoint"), Text::tr("Mean error"), {});
    figure.note = split ? splitName(*split) : QString();
    figure.x.unit = "px";
    const auto addBars = [&](const Assessment& assessment) {
        FigureBars bars{assessment.predictions.name, {}, {}, static_cast<int>(figure.bars.size())};
        figure.y.categories.clear();
        for (int point = 0; point < review.labels.skeleton.size(); ++point) {
            if (review.model.predictions.targets[point] >= 0) {
                figure.y.categories << review.labels.skeleton.keypoints[point];
                bars.values.push_back(measuresOn(assessment, split).keypoints[point].error.mean);
            }
        }
        figure.bars.push_back(std::move(bars));
    };
    addBars(review.model);
    if (review.baseline) {
        addBars(*review.baseline);
    }
    return figure;
}

Figure errorByConfidenceFigure(const Review& review) {
    Figure figure = overConfidence(Text::tr("Error against confidence"), Text::tr("Confidence"), Text::tr("Error"),
                                   review.model.cutoffs);
    figure.y.unit = "px";
    const std::vector<Split>& splits = review.model.predictions.splits;
    std::map<Split, FigureSeries> bySplit;
    for (const PointError& error : review.model.errors) {
        if (error.predicted.present() && !std::isnan(error.predicted.confidence)) {
            FigureSeries& series = bySplit[splits.empty() ? Split::Test : splits[error.image]];
            series.x.push_back(error.predicted.confidence);
            series.y.push_back(error.distance);
            series.frames.push_back(error.image);
        }
    }
    for (auto& [split, series] : bySplit) {
        series.name = splits.empty() ? review.model.predictions.name : splitName(split);
        series.style = FigureSeries::Style::Points;
        series.color = std::array{kGreyColor, 2, 0}[static_cast<int>(split)];
        figure.series.push_back(std::move(series));
    }
    return figure;
}

Figure cutoffFigure(const CutoffCurve& curve) {
    Figure figure = overConfidence(Text::tr("What a cut-off keeps"), Text::tr("Cut-off"), Text::tr("Kept"), curve);
    figure.y.unit = "%";
    const auto addSeries = [&](const QString& name, Tally CutoffStep::*kept, int color, FigureSeries::Style style) {
        FigureSeries series;
        series.name = name;
        series.color = color;
        series.style = style;
        for (const CutoffStep& step : curve.steps) {
            series.x.push_back(step.cutoff);
            series.y.push_back(100 * (step.*kept).share());
        }
        if (!curve.steps.empty() && (curve.steps.front().*kept).total > 0) {
            figure.series.push_back(std::move(series));
        }
    };
    addSeries(Text::tr("Right points"), &CutoffStep::rightKept, 0, FigureSeries::Style::Line);
    addSeries(Text::tr("Wrong points"), &CutoffStep::wrongKept, kGreyColor, FigureSeries::Style::Dashed);
    return figure;
}

Figure driftFigure(const Forgetting& forgetting) {
    Figure figure = figureWithAxes(Text::tr("Drift of keypoints without labels"), Text::tr("Median drift"), {});
    figure.x.unit = "px";
    figure.bars.push_back({{}, {}, {}, 0});
    for (const auto& [name, drift] : forgetting.keypoints) {
        figure.y.categories << name;
        figure.bars.front().values.push_back(drift.distance.median);
    }
    return figure;
}

} // namespace pugmark
