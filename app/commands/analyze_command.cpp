#include "app/commands/command.h"
#include "app/jobs/analyze.h"
#include "app/jobs/analyze_adapted.h"
#include "app/jobs/analyze_record.h"
#include "app/jobs/inputs.h"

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

AnalyzeOptions analyzeOptionsFrom(const Arguments& arguments) {
    AnalyzeOptions options;
    options.outputFolder = arguments.text("--out");
    options.model = arguments.text("--model");
    options.detector = arguments.text("--detector");
    options.runtime = runtimeOptionsFrom(arguments);
    options.animals = arguments.integer("--animals", options.animals, 1, kMaxAnimals);
    options.exact = arguments.has("--exact");
    readFrameRange(arguments.text("--frames", ":"), options);
    options.labeledVideo = arguments.has("--labeled-video");
    options.confidenceCutoff = static_cast<float>(arguments.number("--cutoff", options.confidenceCutoff, 0, 1));
    options.timestamps = arguments.has("--timestamps");
    options.singleAnimalLayout = arguments.has("--single-animal-layout");
    options.rawFolder = arguments.text("--dump-raw");
    try {
        options.check();
    } catch (const Error& error) {
        throw UsageError(error.message());
    }
    return options;
}

QString summaryText(const QString& input, const AnalyzeSummary& summary) {
    const TrackSummary& track = summary.track;
    const QString headline =
        Text::tr("%1: %2 frames at %3 a second with %4; frames with an animal: %5; detector runs: %6.")
            .arg(input, QString::number(track.frames), QString::number(summary.fps(), 'f', summary.fps() < 1 ? 2 : 1),
                 summary.start.model, QString::number(track.framesWithAnimal), QString::number(track.detectorRuns));
    return (QStringList{headline} + summary.files.all()).join("\n  ");
}

/// Goes through the inputs with one set of models. An input that fails does not hold up the others.
class AnalyzeBatch {
public:
    AnalyzeBatch(AnalyzeOptions options, std::optional<Adaptation> adaptation, JobControl control)
        : m_options(std::move(options)), m_adaptation(std::move(adaptation)), m_control(std::move(control)) {}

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
    static QString stoppedMessage(const QString& input, const AnalyzeFiles& kept) {
        return Error(input, kept.csv.isEmpty() ? Text::tr("stopped before its first frame.")
                                               : Text::tr("stopped. What was done is kept in %1.").arg(kept.csv))
            .message();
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
            printMessage(Text::tr("Model %1, detector %2, on %3")
                             .arg(m_models->name, m_models->detectorName, m_models->runtime.description()));
        }
    }

    /// Returns what went wrong, if anything.
    QString analyzeOne(const AnalyzeInput& input, QJsonObject& result) {
        printMessage(input.path);
        return problemOf([&] {
            const AnalyzeSummary summary = analyze(m_options, *m_models, m_control);
            if (summary.track.frames > 0) {
                result = describeRun(summary);
                const QJsonObject files = describeFiles(summary.files);
                for (const QString& key : files.keys()) {
                    result[key] = files[key];
                }
                m_lines.append(summaryText(input.path, summary));
            }
            return summary.complete ? QString() : stoppedMessage(input.path, summary.files);
        });
    }

    AnalyzeOptions m_options;
    std::optional<Adaptation> m_adaptation;
    JobControl m_control;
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
    const std::vector<AnalyzeInput> inputs = expandInputs(arguments.list("INPUT"));
    if (!options.rawFolder.isEmpty() && inputs.size() > 1) {
        throw UsageError(Text::tr("--dump-raw takes one input at a time."));
    }
    AnalyzeBatch batch(options, adaptation, control);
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
