#include "app/commands/command.h"
#include "app/commands/help.h"
#include "core/evaluation/review_files.h"
#include "core/evaluation/review_text.h"
#include "core/evaluation/track_predictions.h"
#include "core/formats/read.h"
#include "core/labelsets/label_source.h"
#include "core/training/evaluate.h"
#include "core/training/name_table_file.h"

#include <QFileInfo>

namespace pugmark {
namespace {

/// The flags that name one side of the comparison.
struct EvaluatedFlags {
    const char* model;
    const char* detector;
    const char* poses;
};

constexpr EvaluatedFlags kModelFlags{"--model", "--detector", "--poses"};
constexpr EvaluatedFlags kBaselineFlags{"--baseline", "--baseline-detector", "--baseline-poses"};

/// A model or a pose file, loaded, so that a bad baseline is told before any work is done.
class Evaluated {
public:
    Evaluated(const Arguments& arguments, const EvaluatedFlags& flags, const JobControl& control)
        : m_poses(arguments.text(flags.poses)), m_video(arguments.text("--video")), m_control(control) {
        if (!arguments.has(flags.poses)) {
            m_models = loadModels(
                {arguments.text(flags.model), arguments.text(flags.detector), runtimeOptionsFrom(arguments)});
            return;
        }
        // A .slp file may hold the labels too, and they must not be scored against themselves.
        m_runs = readPredictions(m_poses, control, HumanPoses::LeftOut);
        if (m_runs.empty()) {
            throw Error(m_poses, Text::tr("it holds no predictions. Give a file that an analysis wrote."));
        }
    }

    QJsonValue detector() const { return m_models ? m_models->detectorName : QJsonValue(); }

    Predictions predict(const LabelSet& labels, const PredictOptions& options) {
        if (m_models) {
            Predictions predictions = predictLabels(labels, *m_models, options, m_control);
            if (m_control.stopRequested()) {
                throw Error(Text::tr("Stopped before the last picture."));
            }
            return predictions;
        }
        const VideoTracks& run = chosenRun();
        const QString recording =
            recordingOfPoses(labels, run.tracks, m_poses, m_video.isEmpty() ? run.video : m_video);
        Predictions predictions = predictLabels(labels, run.tracks, recording, options);
        predictions.name = QFileInfo(m_poses).fileName();
        if (pairAnimals(labels, predictions).empty()) {
            throw Error(m_poses,
                        Text::tr("none of its frames is labelled in %1. Check that both are of the same video.")
                            .arg(recording));
        }
        m_control.warn(Text::tr("%1 is measured against the labels on %2.").arg(predictions.name, recording));
        return predictions;
    }

private:
    const VideoTracks& chosenRun() const {
        QStringList videos;
        for (const VideoTracks& run : m_runs) {
            videos << QFileInfo(run.video).fileName();
        }
        const QString asked = QFileInfo(m_video).fileName();
        if (videos.size() > 1 && videos.count(asked) != 1) {
            throw Error(
                m_poses,
                Text::tr("it has poses for several videos. Choose one with --video: %1").arg(videos.join(", ")));
        }
        return m_runs[videos.size() > 1 ? videos.indexOf(asked) : 0];
    }

    QString m_poses;
    QString m_video;
    const JobControl& m_control;
    std::optional<Models> m_models;
    std::vector<VideoTracks> m_runs;
};

void checkEvaluateFlags(const Arguments& arguments) {
    for (const EvaluatedFlags& flags : {kModelFlags, kBaselineFlags}) {
        for (const char* network : {flags.model, flags.detector}) {
            if (arguments.has(flags.poses) && arguments.has(network)) {
                throw UsageError(Text::tr("Give either %1 or %2, not both.").arg(flags.poses, network));
            }
        }
    }
    if (arguments.has("--baseline-detector") && !arguments.has("--baseline")) {
        throw UsageError(Text::tr("--baseline-detector goes with --baseline."));
    }
    if (arguments.has("--video") && !arguments.has("--poses") && !arguments.has("--baseline-poses")) {
        throw UsageError(Text::tr("--video goes with --poses or --baseline-poses."));
    }
    if (arguments.has("--per-frame") && arguments.text("--per-frame") == arguments.text("--per-point")) {
        throw UsageError(Text::tr("--per-frame and --per-point need a file each."));
    }
    checkErrorTablePath(arguments.text("--per-frame"));
    checkErrorTablePath(arguments.text("--per-point"));
}

MeasureOptions measureOptionsFrom(const Arguments& arguments) {
    const MeasureOptions usual;
    const auto given = [&](const char* name, double fallback, double least, double most) {
        return arguments.has(name) ? arguments.number(name, fallback, least, most) : fallback;
    };
    return {given("--sigma", usual.sigma, 0.001, 10),
            given("--pck", usual.pckShare, 0.001, 1),
            arguments.list("--normalize-by"),
            arguments.list("--axis"),
            given("--body-length", usual.bodyLength, 1, 100000),
            given("--drop-below", usual.dropBelow, 0, 1)};
}

QString rankingText(const QString& heading, std::span<const FrameGap> gaps, int count, const LabelSet& labels,
                    QString (*describe)(const FrameGap&)) {
    TextTable rows;
    for (const FrameGap& gap : gaps.first(std::min<std::size_t>(gaps.size(), count))) {
        rows.push_back({labels.images[gap.frame].name, describe(gap)});
    }
    return rows.empty() ? QString() : heading + u'\n' + alignedTable(rows);
}

QString reviewText(const Review& review, int count) {
    const Measures& all = review.model.overall;
    QStringList parts{
        Text::tr("%1 on %2 pictures: it missed %3 of %4 animals. Errors on the others:\n")
                .arg(review.model.predictions.name, QString::number(all.images), QString::number(all.missed),
                     QString::number(all.animals)) +
            alignedTable(keypointTable(review)),
        alignedTable(measureTable(review)), describeCutoff(review.model.cutoffs),
        rankingText(Text::tr("Worst pictures:"), review.model.frames, count, review.labels, describeError)};
    if (review.baseline) {
        parts << rankingText(Text::tr("Furthest from %1:").arg(review.baseline->predictions.name), review.disagreements,
                             count, review.labels, describeDisagreement)
              << describeForgetting(review.forgetting);
    }
    TextTable suspects;
    for (const SuspectLabel& suspect : review.suspects) {
        if (std::ssize(suspects) < count) {
            suspects.push_back({review.labels.images[suspect.image].name, suspect.describe(review.labels.skeleton)});
        }
    }
    if (!suspects.empty()) {
        parts << Text::tr("Labels that look wrong (%1 in all):\n").arg(review.suspects.size()) + alignedTable(suspects);
    }
    parts << describeVerdict(review);
    parts.removeAll(QString());
    for (QString& part : parts) {
        part = part.trimmed();
    }
    return parts.join("\n\n");
}

Outcome runEvaluateCommand(const Arguments& arguments, const JobControl& control) {
    checkEvaluateFlags(arguments);
    const MeasureOptions measuring = measureOptionsFrom(arguments);
    const int listed = arguments.integer("--worst", 5, 0, 1'000'000);
    const NameTable mapped = parseNameTable(arguments.list("--map"));
    PredictOptions options{.labelsPath = arguments.text("LABELS"),
                           .animals = arguments.integer("--animals", 1, 1, 100)};

    LabelSet labels = readLabelSource(options.labelsPath, control);
    if (std::ranges::all_of(labels.images, [](const LabelledImage& image) { return image.animals.empty(); })) {
        throw Error(options.labelsPath,
                    Text::tr("nothing in it is labelled, so nothing can be measured. Label a few frames."));
    }
    [[maybe_unused]] const Yardsticks checked(labels, {}, measuring); // A slip in a name is told before the long part.
    if (arguments.has("--table")) {
        options.table = readNameTable(arguments.text("--table"), labels.skeleton.keypoints);
    }
    options.table.insert(mapped);
    Evaluated model(arguments, kModelFlags, control);
    std::optional<Evaluated> baseline;
    if (arguments.has("--baseline") || arguments.has("--baseline-poses")) {
        baseline.emplace(arguments, kBaselineFlags, control);
    }

    Predictions after = model.predict(labels, options);
    std::optional<Predictions> before;
    if (baseline) {
        options.table = parseNameTable(arguments.list("--baseline-map"));
        options.like = &after;
        before = baseline->predict(labels, options);
    }
    const Review review = makeReview(std::move(labels), std::move(after), std::move(before), measuring);
    if (arguments.has("--per-frame")) {
        writeFrameErrors(review, arguments.text("--per-frame"));
    }
    if (arguments.has("--per-point")) {
        writePointErrors(review, arguments.text("--per-point"));
    }

    QJsonObject json = reviewJson(review, listed);
    json["detector"] = model.detector();
    if (baseline) {
        QJsonObject its = json["baseline"].toObject();
        its["detector"] = baseline->detector();
        json["baseline"] = its;
    }
    return {json, reviewText(review, listed)};
}

} // namespace

Command evaluateCommand() {
    return {
        .name = "evaluate",
        .summary = Text::tr("Measure a model or a pose file against labels, and compare it with another."),
        .example = "pugmark evaluate my-dlc-project --model starter-mouse --json\n"
                   "pugmark evaluate cage.pugmark --model my-model --baseline starter-mouse\n"
                   "pugmark evaluate cage.pugmark --poses cage_pugmark.csv --per-frame errors.csv",
        .parameters =
            {{"LABELS", {}, Text::tr("A Pugmark project, or a label set: DeepLabCut, SLEAP, YOLO-pose or COCO."), true},
             {"--model", "NAME|PATH", Text::tr("The model (default: the best installed for mice).")},
             {"--detector", "NAME|PATH", Text::tr("The detector (default: the model's own).")},
             {"--poses", "FILE", Text::tr("Measure this pose file instead of a model.")},
             {"--map", "LABEL=KEYPOINT", Text::tr("Pair a label with a keypoint of the model; LABEL= leaves it out."),
              false, true},
             {"--table", "FILE", Text::tr("A conversion table (default: the one the model was trained with).")},
             {"--baseline", "NAME|PATH", Text::tr("A model to compare with, and to check for forgetting against.")},
             {"--baseline-detector", "NAME|PATH", Text::tr("The baseline's detector (default: its own).")},
             {"--baseline-poses", "FILE", Text::tr("A pose file to compare with.")},
             {"--baseline-map", "LABEL=KEYPOINT", Text::tr("As --map, for the baseline (default: as for the model)."),
              false, true},
             {"--video", "NAME|PATH", Text::tr("The video or folder that a pose file is of (default: by its name).")},
             {"--animals", "N", Text::tr("Look for this many in each picture (default: as many as are labelled).")},
             {"--worst", "N", Text::tr("Pictures in each list (default: 5).")},
             {"--per-frame", "FILE", Text::tr("Write each picture's error to a CSV file.")},
             {"--per-point", "FILE", Text::tr("Write each label's error to a CSV file.")},
             {"--sigma", "S", Text::tr("Of OKS (default: 0.1; AP-10K's for SuperAnimal-Quadruped).")},
             {"--pck", "SHARE", Text::tr("PCK's limit, as a share of the animal's diagonal (default: 0.1).")},
             {"--normalize-by", "LABEL",
              Text::tr("Two labels whose distance is the unit (default: nose, and eye or tail base)."), false, true},
             {"--axis", "LABEL", Text::tr("The labels of nose, neck and tail base (default: by their names)."), false,
              true},
             {"--body-length", "PIXELS", Text::tr("For the share within 8% (default: the longest in each video).")},
             {"--drop-below", "P", Text::tr("A less confident point counts as dropped (default: 0.05).")},
             deviceParameter(),
             precisionParameter()},
        .run = runEvaluateCommand};
}

} // namespace pugmark
