#include "core/live/live.h"

#include "core/base/error.h"
#include "core/inference/track_video.h"
#include "core/live/line_output.h"
#include "core/live/sources.h"
#include "core/video/video_recorder.h"

#include <QFileInfo>

namespace pugmark {
namespace {

/// Before the models are loaded, so that a slip costs no waiting.
void checkLiveOptions(const LiveOptions& options) {
    PUGMARK_CHECK(options.animals >= 1 && options.animals <= kMaxAnimals && options.duration >= 0);
    if (!options.recording.isEmpty()) {
        checkRecordingPath(options.recording);
    }
    if (!options.lines.isEmpty()) {
        checkLinesPath(options.lines);
        if (QFileInfo(options.lines).absoluteFilePath() == QFileInfo(options.recording).absoluteFilePath()) {
            throw Error(options.lines, Text::tr("the poses and the recording need a file each. Choose another name."));
        }
    }
}

} // namespace

LiveSummary runLive(const LiveOptions& options, const LiveObserver& observer, const JobControl& control) {
    checkLiveOptions(options);
    const std::unique_ptr<LiveSource> source = openLiveSource(options.source, options.camera, control);
    control.progress(Text::tr("Loading the model"), 0, 0);
    Models models = loadModels(options.models);
    const std::unique_ptr<PoseNetwork> searchNetwork = models.wholeFrame ? nullptr : loadModels(options.models).pose;

    std::optional<VideoRecorder> recorder;
    if (!options.recording.isEmpty()) {
        recorder.emplace(options.recording, source->info().preview.size(), source->info().fps);
    }
    std::unique_ptr<LineOutput> lines;
    if (options.linesToStandardOutput) {
        lines = LineOutput::standardOutput();
    } else if (!options.lines.isEmpty()) {
        lines = LineOutput::open(options.lines, control);
    }
    return followSource({*source, models, searchNetwork ? *searchNetwork : *models.pose, options.animals,
                         options.duration, lines.get(), recorder ? &*recorder : nullptr, options.recording},
                        observer, control);
}

} // namespace pugmark
