#include "app/jobs/analyze.h"

#include "app/jobs/analyze_record.h"
#include "app/jobs/fingerprint.h"
#include "app/jobs/inputs.h"
#include "app/jobs/raw_dump.h"
#include "app/jobs/result_claim.h"
#include "app/jobs/result_state.h"
#include "app/jobs/result_writer.h"
#include "app/jobs/run_journal.h"
#include "core/base/error.h"
#include "core/inference/int8_trial.h"
#include "core/pose/tracks.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace pugmark {
namespace {

/// Null if the user stopped the counting of its frames.
std::unique_ptr<VideoReader> openUnlessStopped(const QString& path, const JobControl& control) {
    try {
        return VideoReader::open(path, control);
    } catch (const Error& error) {
        if (control.stopRequested()) {
            return nullptr;
        }
        throw UnusableInput(error.message());
    }
}

/// Cameras give the same names day after day.
void warnOfNamesake(const AnalyzeOptions& options, const AnalyzeStart& start, const JobControl& control) {
    const AnalyzeFiles files = resultFiles(options, true);
    const QJsonObject earlier = readRecord(files.record).value("input").toObject();
    const QString path = earlier["path"].toString();
    if (QFileInfo::exists(path) && !identifies(earlier, options.input, options.outputFolder)) {
        control.warn(Text::tr("%1 holds the result for %2, and will be replaced at the end. To keep it, stop now and "
                              "choose another folder.")
                         .arg(files.csv, path));
    } else if (earlier["fingerprint"].toString(start.fingerprint) != start.fingerprint) {
        control.warn(Text::tr("%1 has changed since %2 was made, which will be replaced at the end. To keep it, stop "
                              "now and choose another folder.")
                         .arg(options.input, files.csv));
    }
}

/// A complete result makes what was kept of its own earlier attempts useless, and a new one for the whole input also
/// what was kept of any other stopped run on it.
void removeSuperseded(AnalyzeOptions options, const AnalyzeSummary& summary, const ResultClaim& claim) {
    const bool all = !summary.skipped && summary.track.frames == summary.start.video.frames;
    const QString& recipe = summary.start.recipe;
    options.labeledVideo = options.timestamps = true;
    const AnalyzeFiles partial = resultFiles(options, false);
    const QJsonObject record = readRecord(partial.record);
    if (identifies(record["input"].toObject(), options.input, options.outputFolder) &&
        (all || (!recipe.isEmpty() && record["recipe"] == recipe))) {
        for (const QString& path : partial.all()) {
            QFile::remove(path);
        }
    }
    if (all) {
        claim.dropJournals();
    } else if (!recipe.isEmpty()) {
        RunJournal::remove(claim.journalPath(recipe));
    }
}

/// One input on its way through the tracker into its files, once their names are claimed.
class AnalysisRun {
public:
    AnalysisRun(const AnalyzeOptions& options, Models& models, VideoReader& video, const AnalyzeStart& start,
                const JobControl& control, const AnalyzeObserver& observer)
        : m_options(options), m_models(models), m_video(video), m_control(control),
          m_observer(observer), m_summary{.start = start}, m_writer(options, start) {}

    AnalyzeSummary run(const ResultClaim& claim) {
        if (!m_summary.start.recipe.isEmpty() && m_options.rawFolder.isEmpty()) {
            m_journal.emplace(claim.journalPath(m_summary.start.recipe), m_summary.start, m_options.resume, m_control);
            m_summary.resumedFrames = m_journal->savedRows();
        }
        if (m_observer.onStart) {
            m_observer.onStart(m_summary.start);
        }
        try {
            if (m_journal && !m_journal->replay([this](const FrameResult& result) { write(result); }, m_control)) {
                m_summary.track.stopped = true;
            } else {
                trackAndPublish();
            }
        } catch (const Error& error) {
            if (!m_journal || m_journal->savedRows() == 0) {
                throw;
            }
            throw Error(Text::tr("%1 The next run on %2 goes on from frame %3.")
                            .arg(error.message(), m_options.input,
                                 QString::number(m_options.firstFrame + m_journal->savedRows())));
        }
        return m_summary;
    }

private:
    void write(const FrameResult& result) {
        m_writer.append(result, m_video.timestamp(result.frame));
        if (!m_options.rawFolder.isEmpty()) {
            writeRawFrame(m_options.rawFolder, result);
        }
        if (m_observer.onFrame) {
            m_observer.onFrame(result);
        }
    }

    void trackAndPublish() {
        TrackOptions tracking{.animals = m_options.animals,
                              .exact = m_options.exact,
                              .firstFrame = m_summary.start.firstFrame,
                              .endFrame = m_summary.start.endFrame,
                              .keepHeatmaps = !m_options.rawFolder.isEmpty(),
                              .crop = m_options.crop,
                              .scales = m_options.scales};
        if (m_journal) {
            tracking.checkpoints = {.resumeFrom = m_journal->savedState(),
                                    .due = [this] { return m_journal->checkpointDue(); },
                                    .save = [this](const QByteArray& state) { m_journal->checkpoint(state); }};
        }
        const auto sink = [this](const FrameResult& result) {
            write(result);
            if (m_journal) {
                m_journal->append(result);
            }
        };
        try {
            m_summary.track = trackVideo(m_video, m_models, tracking, sink, m_control);
        } catch (const std::exception& error) {
            m_summary.track.frames = m_writer.soundRows();
            if (m_summary.track.frames == 0) {
                throw;
            }
            const QString failure = QString::fromUtf8(error.what()).section('\n', 0, 0);
            publish(failure);
            throw Error(Text::tr("%1 The frames before that are kept in %2.").arg(failure, m_summary.files.csv));
        }
        if (m_summary.track.frames > 0) {
            publish({});
        }
    }

    void publish(const QString& failure) {
        const AnalyzeStart& start = m_summary.start;
        m_summary.complete = failure.isEmpty() && m_summary.track.frames == start.endFrame - start.firstFrame;
        m_summary.files = resultFiles(m_options, m_summary.complete);
        m_writer.publish(m_summary.files, analysisRecord(m_options, m_models, m_summary, failure));
    }

    const AnalyzeOptions& m_options;
    Models& m_models;
    VideoReader& m_video;
    const JobControl& m_control;
    const AnalyzeObserver& m_observer;
    AnalyzeSummary m_summary;
    ResultWriter m_writer;
    std::optional<RunJournal> m_journal;
};

} // namespace

QString cropText(const cv::Rect& crop) {
    return QString("%1,%2,%3,%4").arg(crop.x).arg(crop.y).arg(crop.width).arg(crop.height);
}

std::optional<cv::Rect> parseCrop(const QString& text) {
    static const QRegularExpression pattern(R"(\A([0-9]{1,6}),([0-9]{1,6}),([0-9]{1,6}),([0-9]{1,6})\z)");
    const QRegularExpressionMatch match = pattern.match(text.simplified().replace(", ", ",").replace(" ,", ","));
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const auto number = [&](int group) { return match.captured(group).toInt(); };
    return cv::Rect(number(1), number(2), number(3), number(4));
}

AnalyzeStart describeStart(const AnalyzeOptions& options, const Models& models, const VideoInfo& video) {
    if (options.firstFrame >= video.frames) {
        throw UnusableInput(options.input, Text::tr("it has %1 frames, counted from 0, so there is no frame %2. Choose "
                                                    "an earlier range.")
                                               .arg(video.frames)
                                               .arg(options.firstFrame));
    }
    if (options.crop && (options.crop->br().x > video.width || options.crop->br().y > video.height)) {
        throw UnusableInput(options.input, Text::tr("its picture is %1 by %2 pixels, and the crop region %3 reaches "
                                                    "beyond that. Choose a region for this video.")
                                               .arg(video.width)
                                               .arg(video.height)
                                               .arg(cropText(*options.crop)));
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
    require(!crop || (crop->x >= 0 && crop->y >= 0 && std::min(crop->width, crop->height) >= kLeastCropSide),
            Text::tr("The crop region must start within the picture, and be at least %1 pixels wide and high.")
                .arg(kLeastCropSide));
    scales.check();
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
    if (options.scales.mode != ScaleSearch::Mode::Off && !models.wholeFrame) {
        throw Error(Text::tr("A scale search is for models that look at the whole frame. %1 looks at crops, in which "
                             "animals of any size look alike. Turn the search off.")
                        .arg(models.name));
    }
    AnalyzeOptions named = options;
    named.stem = options.stem.isEmpty() ? stemOf(options.input) : options.stem;
    const QString fingerprint = fingerprintOf(options.input);
    const auto finished = [&] {
        const bool wanted = options.skipFinished && options.rawFolder.isEmpty();
        return wanted ? finishedResult(named, models, fingerprint) : std::nullopt;
    };
    // The usual way to skip neither reads through the video nor writes anything.
    if (const auto summary = finished(); summary && !ResultClaim::exists(named)) {
        return *summary;
    }
    const std::unique_ptr<VideoReader> video = openUnlessStopped(options.input, control);
    if (!video) {
        return {.track = {.stopped = true}};
    }
    AnalyzeStart start = describeStart(options, models, video->info());
    start.fingerprint = fingerprint;
    start.recipe = recipeOf(options, models, fingerprint, start.video.frames);
    const ResultClaim claim(named, fingerprint);
    named.stem = claim.stem();
    if (const auto summary = finished()) {
        removeSuperseded(named, *summary, claim);
        return *summary;
    }
    warnOfNamesake(named, start, control);
    const Int8Trial trial(
        models, *video,
        {.animals = options.animals, .firstFrame = start.firstFrame, .endFrame = start.endFrame, .crop = options.crop},
        control);
    start.runtime = models.runtime;
    start.device = models.runtime.description();

    AnalyzeSummary summary = AnalysisRun(named, models, *video, start, control, observer).run(claim);
    if (summary.complete) {
        removeSuperseded(named, summary, claim);
        if (summary.track.framesWithAnimal == 0) {
            control.warn(Text::tr("%1 found no animal in %2, so every row is empty. Check that the model suits the "
                                  "animal and the view.")
                             .arg(models.name, options.input));
        }
    }
    return summary;
}

} // namespace pugmark
