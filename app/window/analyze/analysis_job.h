#pragma once

#include "app/jobs/analyze_adapted.h"
#include "app/window/session/session.h"

namespace pugmark {

/// `Unusable` is a failure that trying again would not mend.
enum class AnalysisEnd { Complete, Skipped, Stopped, Failed, Unusable };

/// Queues the analysis of an idle video, whose tracks then grow as it runs. The input and the stem are filled in here,
/// and so is the output folder if it is empty. A range of frames gets a stem of its own, so that a trial never replaces
/// the result for the whole video.
void queueAnalysis(Session& session, const VideoPointer& video, AnalyzeOptions options);

/// The same with an adapted model, unless `adaptation` is null. `adapted` gets the model's name, on the window's
/// thread, if it is this job that makes it. `ended` is called there too, even if the job never began.
void queueAnalysis(Session& session, const VideoPointer& video, AnalyzeOptions options,
                   std::shared_ptr<Adaptation> adaptation, std::function<void(const QString&)> adapted,
                   std::function<void(AnalysisEnd)> ended = {});

} // namespace pugmark
