#pragma once

// SLEAP's .slp files. Everything here throws Error.

#include "core/formats/read.h"

namespace pugmark {

/// Whether it has predictions and no human labels. Reads no points.
bool holdsOnlyPredictions(const QString& path);

LabelSet readSleapLabels(const QString& path, const JobControl& control);
std::vector<VideoTracks> readSleapTracks(const QString& path, HumanPoses human, const JobControl& control);

} // namespace pugmark
