#pragma once

#include "core/project/project.h"

namespace pugmark {

/// A run for `tracks` with an unused id, marked as removed until its poses are stored.
PredictionRun describeRun(const ProjectContents& contents, VideoId video, const Tracks& tracks, const QString& source);

/// Stores a whole run at once.
RunId storeRun(Project& project, VideoId video, const Tracks& tracks, const QString& source);

/// A run's poses with its swaps applied. Safe on any thread while the project is being edited. Throws Error, also
/// when stopped.
Tracks readRun(const QString& projectPath, const PredictionRun& run, const JobControl& control = {});

} // namespace pugmark
