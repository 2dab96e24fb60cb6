#pragma once

#include "app/jobs/analyze.h"
#include "app/window/session.h"

namespace pugmark {

/// Queues the analysis of an idle video, whose tracks then grow as it runs. The input and the stem are filled in here,
/// and so is the output folder if it is empty. A range of frames gets a stem of its own, so that a trial never replaces
/// the result for the whole video.
void queueAnalysis(Session& session, const VideoPointer& video, AnalyzeOptions options);

} // namespace pugmark
