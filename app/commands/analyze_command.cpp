#include "app/commands/command.h"
#include "app/jobs/analyze.h"
#include "app/jobs/analyze_adapted.h"
#include "app/jobs/analyze_record.h"
#include "app/jobs/fingerprint.h"
#include "app/jobs/inputs.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QRegularExpression>

namespace pugmark {
namespace {

void readFrameRange(const QString& text, AnalyzeOptions& options) {
    static const QRegularExpression pattern(R"(\A([0-9]{0,15}):([0-9]{0,15})\z)");
    const QRegularExpressionMatch range = pattern.match(text);
    if (!range.hasMatch()) {
        throw UsageError(Text::tr("--frames takes a range such as 0:500, 100: or :500, not \"%1\".").arg(text));
    }
    options.firstFrame = range.captured(1).toLongLong();
    if (!range.captured(2).isEmpty()) {
        options.endFrame = range.captured(2).toLongLong();
    }
}

ScaleSearch scaleSearchFrom(const Arguments& arguments) {
    ScaleSearch search;
    if (arguments.has("--scale-search")) {
        const QStringList modes = scaleModeNames();
        search.mode = static_cast<ScaleSearch::Mode>(modes.indexOf(arguments.choice("--scale-search", modes)));
    } else if (arguments.has("--heights")) {
        search.mode = ScaleSearch::Mode::Pyramid;
    }
    if (arguments.has("--heights")) {
        const std::optional<std::vector<int>> heights = parseHeights(arguments.text("--heights"));
        if (!heights) {
            throw UsageError(Text::tr("--heights takes up to %1 heights from %2 to %3 pixels, such as 240,360,480 or "
                                      "200:600:50, not \"%4\".")
                                 .arg(ScaleSearch::kMostHeights)
                                 .arg(ScaleSearch::kLeastHeight)
                                 .arg(ScaleSearch::kMostHeight)
                                 .arg(arguments.text("--heights")));
        }
        search.heights = *heights;
    }
    for (const auto& [flag, value] :
         {std::pair{"--scale-confidence", &search.leastConfidence}, {"--scale-similarity", &search.leastSimilarity}}) {
        if (arguments.has(flag) && search.mode != ScaleSearch::Mode::Pyramid) {
            throw UsageError(Text::tr("%1 goes with --scale-search pyramid.").arg(flag));
        }
        *value = static_cast<float>(arguments.number(flag, *value, 0, 1));
    }
    return search;
}

} // namespace

AnalyzeOptions analyzeOptionsFrom(const Arguments& arguments) {
    AnalyzeOptions options;
    options.outputFolder = arguments.text("--out");
    options.model = arguments.text("--model");
    options.detector = arguments.text("--detector");
    options.runtime = runtimeOptionsFrom(arguments, true);
    options.animals = arguments.integer("--animals", options.animals, 1, kMaxAnimals);
    options.exact = arguments.has("--exact");
    readFrameRange(arguments.text("--frames", ":"), options);
    options.labeledVideo = arguments.has("--labeled-video");
    options.confidenceCutoff = static_cast<float>(arguments.number("--cutoff", options.confidenceCutoff, 0, 1));
    options.timestamps = arguments.has("--timestamps");
    options.singleAnimalLayout = arguments.has("--single-animal-layout");
    options.rawFolder = arguments.text("--dump-raw");
    if (arguments.has("--crop")) {
        options.crop = parseCrop(arguments.text("--crop"));
        if (!options.crop) {
            throw UsageError(Text::tr("--crop takes X,Y,WIDTH,HEIGHT in pixels, such as 100,0,440,480, not \"%1\".")
                                 .arg(arguments.text("--crop")));
        }
    }
    options.scales = scaleSearchFrom(arguments);
    options.skipFinished = options.resume = !arguments.has("--redo");
    options.keepNamesakes = !arguments.has("--stem");
    try {
        options.check();
    } catch (const Error& error) {
        throw UsageError(error.message());
    }
    return options;
}

namespace {

std::vector<AnalyzeInput> inputsFrom(const Arguments& arguments) {
    if (!arguments.has("--stem")) {
        return expandInputs(arguments.list("INPUT"), arguments.text("--out"));
    }
    const QString stem = arguments.text("--stem");
    if (stem.isEmpty() || QFileInfo(stem).fileName() != stem) {
        throw UsageError(Text::tr("--stem takes the start of a file name, without a folder, not \"%1\".").arg(stem));
    }
    std::vector<AnalyzeInput> inputs = expandInputs(arguments.list("INPUT"));
    if (inputs.size() > 1) {
        throw UsageError(Text::tr("--stem takes one input at a time."));
    }
    inputs.at(0).stem = stem;
    return inputs;
}

QString summaryText(const QString& input, const AnalyzeSummary& summary) {
    if (summary.skipped) {
        const QString headline = Text::tr("%1: skipped, as it is finished with this model and these settings.");
        return (QStringList{headline.arg(input)} + summary.files.all()).join("\n  ");
    }
    const TrackSummary& track = summary.track;
    QString headline =
        Text::tr("%1: %2 frames at %3 a second with %4; frames with an animal: %5")
            .arg(input, QString::number(track.frames), QString::number(summary.fps(), 'f', summary.fps() < 1 ? 2 : 1),
                 summary.start.model, QString::number(track.framesWithAnimal));
    if (!summary.start.detector.isEmpty()) {
        headline += Text::tr("; detector runs: %1").arg(track.detectorRuns);
    } else if (track.bestHeight > 0) {
        headline += Text::tr("; best height: %1 pixels").arg(track.bestHeight);
    }
    headline += '.';
    return (QStringList{headline} + summary.files.all()).join("\n  ");
}

/// Goes through the inputs with one set of models. An input that fails does not hold up the others.
class AnalyzeBatch {
public:
    AnalyzeBatch(AnalyzeOptions options, std::optional<Adaptation> adaptation, JobControl control, qsizetype inputs)
        : m_options(std::move(options)), m_adaptation(std::move(adaptation)), m_control(std::move(control)),
          m_inputs(inputs) {}

    /// Throws only if the models cannot be loaded.
    void run(const AnalyzeInput& input) {
        QJsonObject result;
        QString problem = input.problem;
        if (problem.isEmpty() && m_control.stopRequested()) {
            problem = stoppedMessage(input.path, {});
        }
        m_options.input = input.path;
        m_options.stem = input.stem;
        if (problem.isEmpty() && m_adaptation && m_adaptation->folder.isEmpty()) {
            problem = adaptModel();
        }
        if (problem.isEmpty()) {
            loadModelsOnce();
            problem = analyzeOne(input, result);
        }
        result["input"] = input.path;
        result["ok"] = problem.isEmpty();
        if (!problem.isEmpty()) {
            result["error"] = problem;
            m_problems.append(problem);
        }
        m_results.append(result);
    }

    Outcome outcome() const {
        QStringList errors = m_problems;
        if (!errors.isEmpty() && m_results.size() > 1) {
            errors.prepend(
                Text::tr("%1 of %2 inputs have no complete result:").arg(errors.size()).arg(m_results.size()));
        }
        QJsonObject json{{"results", m_results}};
        QStringList lines = m_lines;
        if (m_inputs > 1 || m_skipped > 0) {
            lines << Text::tr("Analyzed: %1. Skipped as finished: %2. Without a complete result: %3.")
                         .arg(m_inputs - m_skipped - m_problems.size())
                         .arg(m_skipped)
                         .arg(m_problems.size());
        }
        if (m_skipped > 0) {
            lines << Text::tr("Give --redo to analyze finished inputs again.");
        }
        if (m_adaptation && !m_adaptation->folder.isEmpty()) {
            json["adapted_model"] = m_adaptation->folder;
            json["adapted_to"] = m_adaptation->input;
            lines << (m_results.size() > 1
                          ? Text::tr("The model was adapted once, to %1, and used for every input. It is in %2; give "
                                     "that as --model for other videos.")
                          : Text::tr(
                                "The model was adapted to %1. It is in %2; give that as --model for other videos."))
                         .arg(m_adaptation->input, m_adaptation->folder);
        }
        return {json, lines.join('\n'), errors.join("\n  ")};
    }

private:
    QString stoppedMessage(const QString& input, const AnalyzeSummary& summary) const {
        const QString& kept = summary.files.csv;
        if (kept.isEmpty() && summary.resumedFrames == 0) {
            return Error(input, Text::tr("stopped before its first frame.")).message();
        }
        QString text =
            kept.isEmpty() ? Text::tr("stopped.") : Text::tr("stopped. What was done is kept in %1.").arg(kept);
        if (m_options.rawFolder.isEmpty()) {
            text += ' ' + (m_options.resume ? Text::tr("The same command goes on from there.")
                                            : Text::tr("The same command without --redo goes on from there."));
        }
        return Error(input, text).message();
    }

    /// Returns what went wrong, if anything.
    QString adaptModel() {
        // A model that cannot be loaded is no fault of this input, and ends the run.
        printMessage(Text::tr("Adapting %1 to %2").arg(loadModels(m_options.modelOptions()).name, m_options.input));
        return problemOf([this] {
            return m_adaptation->prepare(m_options, m_control) ? QString() : stoppedMessage(m_options.input, {});
        });
    }

    /// What `work` returns or throws.
    QString problemOf(const std::function<QString()>& work) const {
        try {
            return work();
        } catch (const Error& error) {
            return error.message();
        } catch (const std::exception& error) {
            return Error(m_options.input, describeFailure(error)).message();
        }
    }

    void loadModelsOnce() {
        if (!m_models) {
            m_models = loadModels(m_options.modelOptions());
            m_options.weights = fingerprintOf(*m_models); // Training may replace the files during a long run.
            const QString device = m_models->runtime.description();
            printMessage(
                m_models->wholeFrame
                    ? Text::tr("Model %1, which needs no detector, on %2").arg(m_models->name, device)
                    : Text::tr("Model %1, detector %2, on %3").arg(m_models->name, m_models->detectorName, device));
            if (m_models->runtime.quantisation) {
                printMessage(Text::tr("int8 takes its place in each video where the points do not move."));
            }
        }
    }

    /// Returns what went wrong, if anything.
    QString analyzeOne(const AnalyzeInput& input, QJsonObject& result) {
        printMessage(m_inputs > 1 ? QString("[%1/%2] ").arg(m_results.size() + 1).arg(m_inputs) + input.path
                                  : input.path);
        return problemOf([&] {
            const AnalyzeSummary summary = analyze(m_options, *m_models, m_control);
            if (summary.track.frames > 0) {
                result = describeRun(summary);
                result["skipped"] = summary.skipped;
                m_skipped += summary.skipped ? 1 : 0;
                const QJsonObject files = describeFiles(summary.files);
                for (const QString& key : files.keys()) {
                    result[key] = files[key];
                }
                m_lines.append(summaryText(input.path, summary));
            }
            return summary.complete ? QString() : stoppedMessage(input.path, summary);
        });
    }

    AnalyzeOptions m_options;
    std::optional<Adaptation> m_adaptation;
    JobControl m_control;
    qsizetype m_inputs;
    qsizetype m_skipped = 0;
    std::optional<Models> m_models;
    QJsonArray m_results;
    QStringList m_lines;
    QStringList m_problems;
};

Outcome runAnalyzeCommand(const Arguments& arguments, const JobControl& control) {
    const AnalyzeOptions options = analyzeOptionsFrom(arguments);
    std::optional<Adaptation> adaptation;
    if (arguments.has("--adapt")) {
        adaptation = {options.outputFolder, arguments.has("--self-paced")};
    } else if (arguments.has("--self-paced")) {
        throw UsageError(Text::tr("--self-paced is a way to adapt. Give --adapt too."));
    }
    const std::vector<AnalyzeInput> inputs = inputsFrom(arguments);
    if (!options.rawFolder.isEmpty() && inputs.size() > 1) {
        throw UsageError(Text::tr("--dump-raw takes one input at a time."));
    }
    AnalyzeBatch batch(options, adaptation, control, std::ssize(inputs));
    for (const AnalyzeInput& input : inputs) {
        batch.run(input);
    }
    return batch.outcome();
}

} // namespace

Command analyzeCommand() {
    return {
        .name = "analyze",
        .summary = Text::tr("Find the animals' poses in videos or images."),
        .example = "pugmark analyze mouse.mp4 --out results\n"
                   "pugmark analyze cage-videos --out results --animals 3 --labeled-video",
        .parameters =
            {{"INPUT", {}, Text::tr("Videos, folders of videos, or folders of images."), true, true},
             {"--out", "DIR", Text::tr("Where to write <name>_pugmark.csv, .h5 and .json."), true},
             {"--model", "NAME|PATH", Text::tr("The pose model. Default: the best installed top-view mouse model.")},
             {"--detector", "NAME|PATH", Text::tr("Default: the model's own, or the best installed one for it.")},
             {"--animals", "N", Text::tr("Follow up to this many animals. Default: 1.")},
             {"--exact", {}, Text::tr("Compute as DeepLabCut does: float32, the detector on every frame. Slow.")},
             {"--frames", "A:B", Text::tr("Only frames A to B-1, counted from 0. Either end may be left out.")},
             {"--crop", "X,Y,W,H", Text::tr("Look only at this region. Points stay in pixels of the whole frame.")},
             {"--scale-search", "MODE",
              Text::tr("For whole-frame models: pyramid merges all heights in every frame; best finds one for the "
                       "video. Default: off.")},
             {"--heights", "LIST",
              Text::tr("The heights to search, in pixels; alone, it means pyramid. Default: 200:600:50.")},
             {"--scale-confidence", "C", Text::tr("A pyramid leaves out less confident points. Default: 0.3.")},
             {"--scale-similarity", "S", Text::tr("And those that are less like the median. Default: 0.98.")},
             {"--redo", {}, Text::tr("Start afresh. Default: skip finished inputs and resume unfinished ones.")},
             {"--stem", "NAME", Text::tr("With one input: write NAME_pugmark.*, in place of any result of that name.")},
             deviceParameter(),
             precisionParameter(),
             {"--labeled-video", {}, Text::tr("Also write a video with the poses drawn on it.")},
             {"--cutoff", "C", Text::tr("Leave less confident points out of that video. Default: 0.3.")},
             {"--timestamps", {}, Text::tr("Also write each frame's time in seconds.")},
             {"--single-animal-layout", {}, Text::tr("Write three header rows, as single-animal projects have.")},
             {"--dump-raw", "DIR", Text::tr("With --exact: write each frame's boxes and heatmaps there.")},
             {"--adapt",
              {},
              Text::tr("First adapt the model to the first input, without labels. It is kept in --out.")},
             {"--self-paced", {}, Text::tr("With --adapt: three rounds, from the surest points to the less sure.")}},
        .run = runAnalyzeCommand};
}

} // namespace pugmark
