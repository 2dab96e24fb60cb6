#include "app/commands/command.h"
#include "core/inference/track_video.h"
#include "core/training/new_network.h"
#include "core/training/train.h"

namespace pugmark {
namespace {

TrainOptions trainOptionsFrom(const Arguments& arguments) {
    constexpr int kMostSteps = 10'000'000;
    TrainOptions options{.labels = arguments.list("LABELS"),
                         .outputFolder = arguments.text("--out"),
                         .overwrite = arguments.has("--overwrite"),
                         .model = arguments.text("--model"),
                         .backbone = arguments.text("--backbone"),
                         .source = {parseNameTable(arguments.list("--map")), arguments.has("--mask-unlabelled")},
                         .videos = arguments.list("--video"),
                         .device = arguments.text("--device", "auto"),
                         .previewPath = arguments.text("--preview")};
    options.method =
        static_cast<TrainMethod>(trainMethodNames().indexOf(arguments.choice("--method", trainMethodNames())));
    if (arguments.has("--network")) {
        options.network = arguments.choice("--network", newNetworkNames());
        options.method = arguments.has("--method") ? options.method : TrainMethod::Transfer;
    }
    options.cropAugmentation = arguments.has("--crop-augmentation");
    options.videoFrames = arguments.integer("--video-frames", options.videoFrames, 1, 2000);
    options.videoAnimals = arguments.integer("--animals", options.videoAnimals, 1, kMaxAnimals);
    options.steps = arguments.integer("--steps", kAutomatic, 0, kMostSteps);
    options.detectorSteps = arguments.integer("--detector-steps", kAutomatic, 0, kMostSteps);
    options.batch = arguments.integer("--batch", kAutomatic, 1, 256);
    options.learningRate = static_cast<float>(arguments.number("--learning-rate", kAutomatic, 1e-7, 0.1));
    options.detector = arguments.text("--detector");
    options.tableFiles = arguments.list("--table");
    options.newKeypoints = !arguments.has("--no-new-keypoints");
    options.replayThreshold = static_cast<float>(arguments.number("--replay-threshold", options.replayThreshold, 0, 1));
    options.validationShare =
        static_cast<float>(arguments.number("--validation-share", options.validationShare, 0, 0.9));
    if (const QString statistics = arguments.choice("--statistics", {"auto", "frozen", "live"}); statistics != "auto") {
        options.frozenStatistics = statistics == "frozen";
    }
    options.flipTest = arguments.has("--flip-test");
    options.flips = !arguments.has("--no-flips");
    options.inputSize = arguments.integer("--input-size", kAutomatic, 32, 1024);
    const QStringList vocabularies{"auto", "labels", "topviewmouse"};
    options.vocabulary =
        static_cast<TrainVocabulary>(vocabularies.indexOf(arguments.choice("--vocabulary", vocabularies)));
    options.composedScenes = arguments.has("--composed-scenes");
    options.seed = arguments.integer("--seed", 0, 0, std::numeric_limits<int>::max());
    return options;
}

Outcome runTrainCommand(const Arguments& arguments, const JobControl& control) {
    const bool resume = arguments.has("--resume");
    if (resume == arguments.has("LABELS")) {
        throw UsageError(resume ? Text::tr("--resume goes on with the run's own labels. Give only --out.")
                                : Text::tr("LABELS is required."));
    }
    const QString folder = arguments.text("--out");
    const TrainSummary summary = resume ? resumeTraining(folder, control) : train(trainOptionsFrom(arguments), control);
    if (summary.stopped && summary.steps + summary.detectorSteps == 0) {
        throw Error(Text::tr("Stopped before the first step, so no model was written."));
    }
    QJsonObject json = summary.record;
    json["model"] = folder;
    QStringList lines{Text::tr("Trained the pose network for %1 steps (loss %2).")
                          .arg(summary.steps)
                          .arg(summary.poseLoss, 0, 'g', 3)};
    if (summary.detectorSteps > 0) {
        lines << Text::tr("Trained the detector for %1 steps (loss %2).")
                     .arg(summary.detectorSteps)
                     .arg(summary.detectorLoss, 0, 'g', 3);
    } else if (json.contains("detector_architecture")) {
        lines << Text::tr("The detector is as it was.");
    }
    if (summary.startError && summary.bestError) {
        lines << Text::tr("On %1 validation pictures the error went from %2 to %3 pixels; step %4 is kept.")
                     .arg(json["validation_pictures"].toInt())
                     .arg(*summary.startError, 0, 'f', 1)
                     .arg(*summary.bestError, 0, 'f', 1)
                     .arg(summary.bestStep);
    }
    lines << Text::tr("Use the model with --model %1").arg(folder);
    return {json, lines.join('\n'),
            summary.stopped ? Text::tr("Stopped early. The model is saved as far as it got; go on with --resume.")
                            : QString()};
}

} // namespace

Command trainCommand() {
    const TrainOptions usual;
    return {
        .name = "train",
        .summary = Text::tr("Fine-tune a model on labels, or train one for a new animal."),
        .example = "pugmark train my-labels.pugmark --out my-model\n"
                   "pugmark train horse-project --out horse-model --method transfer\n"
                   "pugmark train horse-project --out horse-resnet --network resnet_50\n"
                   "pugmark train --resume --out my-model",
        .parameters =
            {{"LABELS",
              {},
              Text::tr("Label sets, each with its own points: Pugmark, DeepLabCut, SLEAP, YOLO-pose or COCO."),
              false,
              true},
             {"--out", "DIR", Text::tr("The model folder to write. It then works as --model DIR."), true},
             {"--overwrite", {}, Text::tr("Write into DIR although it is not empty.")},
             {"--resume",
              {},
              Text::tr("Go on with the unfinished run in DIR, with the labels and settings that it had.")},
             {"--method", "METHOD",
              Text::tr("replay (default), finetune, or transfer for a model of the labels' own points.")},
             {"--model", "NAME|PATH",
              Text::tr("The model to start from (default starter-mouse). YOLO models only run.")},
             {"--detector", "NAME|PATH", Text::tr("The detector to start from (default: the model's own).")},
             {"--backbone", "NAME|FILE",
              Text::tr("For transfer: imagenet-resnet18, imagenet-resnet50, a .safetensors file of timm's, or none.")},
             {"--network", "NAME", Text::tr("Make a new model of this network: %1.").arg(newNetworkNames().join(", "))},
             {"--vocabulary", "WHICH", Text::tr("For transfer: auto (default), labels or topviewmouse.")},
             {"--input-size", "N", Text::tr("The side of the crops (default: the model's own; new, 128 to 256).")},
             {"--map", "LABEL=KEYPOINT",
              Text::tr("Pair a label with a keypoint; LABEL=+NAME makes a new one, LABEL= leaves it out."), false,
              true},
             {"--table", "FILE", Text::tr("Conversion tables, from `pugmark match` or DeepLabCut."), false, true},
             {"--no-new-keypoints", {}, Text::tr("Leave out the labels that match no keypoint.")},
             {"--mask-unlabelled", {}, Text::tr("Treat points that were not placed as unknown, not as absent.")},
             {"--replay-threshold", "P",
              Text::tr("The least confidence that is replayed (default %1).").arg(usual.replayThreshold)},
             {"--validation-share", "S",
              Text::tr("Of the pictures, to hold out (default %1).").arg(usual.validationShare)},
             {"--statistics", "HOW",
              Text::tr("Of the batch norms: auto (default; frozen under 64 pictures), frozen or live.")},
             {"--flip-test",
              {},
              Text::tr("Let the model average each animal with its mirror image, at half the speed.")},
             {"--no-flips", {}, Text::tr("Do not train on mirror images.")},
             {"--crop-augmentation",
              {},
              Text::tr("Fill half of the pictures with an animal's doubled box, as STPoseNet does.")},
             {"--composed-scenes",
              {},
              Text::tr("Add drawn mice and floors, for a mouse model that must suit any arena.")},
             {"--video", "VIDEO", Text::tr("Unlabelled videos, whose confident predictions replay learns from."), false,
              true},
             {"--video-frames", "N", Text::tr("Frames to look at in each video (default %1).").arg(usual.videoFrames)},
             {"--animals", "N", Text::tr("The most animals in a video (default %1).").arg(usual.videoAnimals)},
             {"--steps", "N", Text::tr("Steps for the pose network (default: by the number of pictures).")},
             {"--detector-steps", "N", Text::tr("Steps for the detector (default: none if it finds the animals).")},
             {"--batch", "N", Text::tr("Pictures in a step (default: by the network).")},
             {"--learning-rate", "R", Text::tr("Its peak (default: by the network and the number of pictures).")},
             {"--seed", "N", Text::tr("Of every random choice (default 0).")},
             {"--preview", "FILE.png", Text::tr("Also save a sheet of training pictures, to check the labels.")},
             deviceParameter()},
        .run = runTrainCommand};
}

} // namespace pugmark
