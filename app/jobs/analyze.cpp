#include "app/jobs/analyze.h"

#include "app/jobs/analyze_record.h"
#include "app/jobs/raw_dump.h"
#include "app/jobs/result_writer.h"
#include "core/base/error.h"
#include "core/pose/tracks.h"

#include <QFile>
#include <QFileInfo>

namespace pugmark {
namespace {

/// Null if the user stopped the counting of its frames.
std::unique_ptr<VideoReader> openUnlessStopped(const QString& path, const JobControl& control) {
    try {
        return VideoReader::open(path, control);
    } catch (const Error&) {
        if (control.stopRequested()) {
            return nullptr;
        }
        throw;
    }
}

AnalyzeStart describeStart(const AnalyzeOptions& options, const Models& models, const VideoInfo& video) {
    if (options.firstFrame >= video.frames) {
        throw Error(options.input, Text::tr("it has %1 frames, counted from 0, so there is no frame %2. Choose an "
                                            "earlier range.")
                                       .arg(video.frames)
                                       .arg(options.firstFrame));
    }
    return {.model = models.name,
            .detector = models.detectorName,
            .device = models.runtime.description(),
            .scorer = "pugmark_" + models.name,
            .skeleton = models.skeleton(),
            .individuals = defaultIndividuals(options.animals),
            .video = video,
            .firstFrame = options.firstFrame,
            .endFrame = std::min(options.endFrame.value_or(video.frames), video.frames),
            .runtime = models.runtime};
}

/// Cameras give the same names day after day.
void warnOfNamesake(const AnalyzeOptions& options, const JobControl& control) {
    const AnalyzeFiles files = resultFiles(options, true);
    const QString earlier = recordedInput(files.record);
    if (QFileInfo::exists(earlier) && QFileInfo(earlier) != QFileInfo(options.input)) {
        control.warn(Text::tr("%1 holds the result for %2, and will be replaced at the end. To keep it, stop now and "
                              "choose another folder.")
                         .arg(files.csv, earlier));
    }
}

/// A result for the whole input makes what was kept of a stopped run on it useless.
void removeSupersededPartial(AnalyzeOptions options, const AnalyzeSummary& summary) {
    const AnalyzeFiles partial = resultFiles(options, false);
    if (summary.track.frames == summary.start.video.frames &&
        recordedInput(partial.record) == QFileInfo(options.input).absoluteFilePath()) {
        options.labeledVideo = options.timestamps = true;
        for (const QString& path : resultFiles(options, false).all()) {
            QFile::remove(path);
        }
    }
}

void publishResult(ResultWriter& writer, const AnalyzeOptions& options, const Models& models, AnalyzeSummary& summary,
                   const QString& failure = {}) {
    summary.complete = failure.isEmpty() && summary.track.frames == summary.start.endFrame - summary.start.firstFrame;
    summary.files = resultFiles(options, summary.complete);
    writer.publish(summary.files, analysisRecord(options, models, summary, failure));
}

} // namespace

void AnalyzeOptions::check() const {
    const auto require = [](bool condition, const QString& message) {
        if (!condition) {
            throw Error(message);
        }
    };
    require(!outputFolder.isEmpty(), Text::tr("Choose a folder for the results."));
    require(animals >= 1 && animals <= kMaxAnimals,
            Text::tr("The number of animals must be from 1 to %1.").arg(kMaxAnimals));
    require(firstFrame >= 0 && (!endFrame || *endFrame > firstFrame),
            Text::tr("The range of frames must start at 0 or later, and end after its start."));
    require(confidenceCutoff >= 0 && confidenceCutoff <= 1, Text::tr("The confidence cut-off must be from 0 to 1."));
    require(!singleAnimalLayout || animals == 1, Text::tr("The single-animal layout holds only one animal."));
    require(rawFolder.isEmpty() || exact, Text::tr("Raw boxes and heatmaps can be written only in exact mode."));
}

AnalyzeSummary analyze(const AnalyzeOptions& options, const JobControl& control, const AnalyzeObserver& observer) {
    options.check();
    control.progress(Text::tr("Loading the model"), 0, 0);
    Models models = loadModels(options.modelOptions());
    return analyze(options, models, control, observer);
}

AnalyzeSummary analyze(const AnalyzeOptions& options, Models& models, const JobControl& control,
                       const AnalyzeObserver& observer) {
    options.check();
    const std::unique_ptr<VideoReader> video = openUnlessStopped(options.input, control);
    if (!video) {
        return {.track = {.stopped = true}};
    }
    AnalyzeSummary summary{.start = describeStart(options, models, video->info())};
    ResultWriter writer(options, summary.start);
    warnOfNamesake(options, control);
    if (observer.onStart) {
        observer.onStart(summary.start);
    }

    const TrackOptions tracking{.animals = options.animals,
                                .exact = options.exact,
                                .firstFrame = summary.start.firstFrame,
                                .endFrame = summary.start.endFrame,
                                .keepHeatmaps = !options.rawFolder.isEmpty()};
    const auto sink = [&](const FrameResult& result) {
        writer.append(result, video->timestamp(result.frame));
        if (tracking.keepHeatmaps) {
            writeRawFrame(options.rawFolder, result);
        }
        if (observer.onFrame) {
            observer.onFrame(result);
        }
    };
    try {
        summary.track = trackVideo(*video, models, tracking, sink, control);
    } catch (const std::exception& error) {
        summary.track.frames = writer.soundRows();
        if (summary.track.frames == 0) {
            throw;
        }
        const QString failure = QString::fromUtf8(error.what()).section('\n', 0, 0);
        publishResult(writer, options, models, summary, failure);
        throw Error(Text::tr("%1 The frames before that are kept in %2.").arg(failure, summary.files.csv));
    }

    if (summary.track.frames > 0) {
        publishResult(writer, options, models, summary);
    }
    if (summary.complete) {
        removeSupersededPartial(options, summary);
        if (summary.track.framesWithAnimal == 0) {
            control.warn(Text::tr("%1 found no animal in %2, so every row is empty. Check that the model suits the "
                                  "animal and the view.")
                             .arg(models.name, options.input));
        }
    }
    return summary;
}

} // namespace pugmark
