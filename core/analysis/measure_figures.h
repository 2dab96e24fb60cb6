#pragma once

// The figures of the measures, for the window and the report alike. Time is in seconds if the rate is known.

#include "core/analysis/gait.h"
#include "core/analysis/jitter.h"
#include "core/analysis/kinematics.h"
#include "core/analysis/zones.h"
#include "core/figure/figure.h"

namespace pugmark {

/// A series as a line on the time axis of seriesFigure(). Add one to compare runs, or raw data with filtered.
FigureSeries lineOf(const Series& series, const Units& units, const QString& name = {}, int color = kNextColor);
/// Titled by the series, with its coverage as the note.
Figure seriesFigure(const Series& series, const Units& units);

/// A bar for each keypoint, as of Jitter::perKeypoint.
Figure keypointFigure(const QString& title, const Skeleton& skeleton, std::span<const Measure> values);
/// Adds another run's bars, matched by the keypoints' names. Name the first run through `figure.bars.front().name`.
void addKeypointBars(Figure& figure, const QString& name, const Skeleton& skeleton, std::span<const Measure> values);

/// Both are as seen in the picture, in units of length, with the zones' outlines. A click on the path shows its frame.
Figure pathFigure(const PointPath& path, std::span<const Zone> zones, const Units& units);
Figure occupancyFigure(const Occupancy& map, std::span<const Zone> zones, const Units& units);

/// A row for each limb, with a bar for each stance.
Figure footfallFigure(const Gait& gait, const Units& units);
/// One limb's reach with its contacts and lifts: the second and third series.
Figure gaitEventsFigure(const LimbGait& limb, const Units& units);
/// Mean ± SD over the stride. Empty curves are left out.
Figure strideFigure(const QString& title, std::span<const StrideCurve> curves);
/// The same of LimbGait::reach or LimbGait::height, for every limb.
Figure strideFigure(const Gait& gait, Series LimbGait::*series = &LimbGait::reach);

} // namespace pugmark
