#include "widgets/figures/track_figures.h"

#include "core/base/error.h"
#include "core/formats/csv_writer.h"
#include "widgets/track_view.h"

namespace pugmark {

Figure confidenceFigureOf(const TrackView& view) {
    const Tracks* tracks = view.tracks();
    if (tracks == nullptr) {
        return {};
    }
    Figure figure{.title =
                      Text::tr("Confidence of %1").arg(tracks->skeleton().keypoints.value(view.options().keypoint)),
                  .x = {.title = Text::tr("Frame"), .wholeNumbers = true},
                  .y = {.title = Text::tr("Confidence"), .min = 0},
                  .framesPerUnit = 1,
                  .guides = {{view.options().cutoff}}};
    for (int animal = 0; animal < tracks->individualCount(); ++animal) {
        FigureSeries& series = figure.series.emplace_back();
        series.name = tracks->individuals()[animal];
        series.xStart = static_cast<double>(tracks->firstFrame());
        for (std::int64_t frame = tracks->firstFrame(); frame < tracks->endFrame(); ++frame) {
            const Keypoint point = view.followed(frame, animal);
            series.y.push_back(asSpelt(point.present() ? point.confidence : kMissing));
        }
    }
    return figure;
}

Figure trajectoryFigureOf(const TrackView& view) {
    const Tracks* tracks = view.tracks();
    if (tracks == nullptr) {
        return {};
    }
    Figure figure{.title =
                      Text::tr("Trajectory of %1").arg(tracks->skeleton().keypoints.value(view.options().keypoint)),
                  .x = {.title = "x", .unit = "px"},
                  .y = {.title = "y", .unit = "px", .reversed = true},
                  .equalScales = true};
    if (!view.pictureSize().isEmpty()) {
        figure.x.min = figure.y.min = 0;
        figure.x.max = view.pictureSize().width();
        figure.y.max = view.pictureSize().height();
    }
    for (int animal = 0; animal < tracks->individualCount(); ++animal) {
        FigureSeries& series = figure.series.emplace_back();
        series.name = tracks->individuals()[animal];
        series.style = tracks->rowNames.isEmpty() ? FigureSeries::Style::Line : FigureSeries::Style::Points;
        for (std::int64_t frame = tracks->firstFrame(); frame < tracks->endFrame(); ++frame) {
            const Keypoint point = view.followed(frame, animal);
            const bool trusted = view.options().trusts(point);
            series.x.push_back(asSpelt(trusted ? point.x : kMissing));
            series.y.push_back(asSpelt(trusted ? point.y : kMissing));
            series.frames.push_back(frame);
        }
    }
    return figure;
}

} // namespace pugmark
