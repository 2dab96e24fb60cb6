#pragma once

#include "core/figure/figure.h"

// What ConfidencePlot and TrajectoryPlot show, with every frame, for saving. Both are empty without tracks.
namespace pugmark {

class TrackView;

Figure confidenceFigureOf(const TrackView& view);
Figure trajectoryFigureOf(const TrackView& view);

} // namespace pugmark
