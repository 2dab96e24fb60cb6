#include "app/commands/command.h"
#include "core/inference/track_video.h"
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
    options.videoFrames = arguments.integer("--video-frames", options.videoFrames, 1, 2000);
    options.videoAnimals = arguments.integer("--animals", options.videoAnimals, 1, kMaxAnimals);
    options.steps = arguments.integer("--steps", options.steps, 0, kMostSteps);
    options.detectorSteps = arguments.integer("--detector-steps", options.detectorSteps, 0, kMostSteps);
    options.batch = arguments.integer("--batch", options.batch, 2, 256);
    options.learningRate = static_cast<float>(arguments.number("--learning-rate", options.learningRate, 1e-7, 0.1));
    options.seed = arguments.integer("--seed", 0, 0, std::numeric_limits<int>::max());
    return options;
}

Outcome runTrainCommand(const Arguments& arguments, const JobControl& control) {
    const TrainOptions options = trainOptionsFrom(arguments);
    const TrainSummary summary = train(options, control);
    if (summary.stopped && summary.steps + summary.detectorSteps == 0) {
        throw Error(Text::tr("Stopped before the first step, so no model was written."));
    }
    QJsonObject json = summary.record;
    json["model"] = options.outputFolder;
    return {json,
            Text::tr("Trained the pose network for %1 steps (loss %2) and the detector for %3 (loss %4).\n"
                     "Use the model with --model %5")
                .arg(QString::number(summary.steps), QString::number(summary.poseLoss, 'f', 3),
                     QString::number(summary.detectorSteps), QString::number(summary.detectorLoss, 'f', 3),
                     options.outputFolder),
            summary.stopped ? Text::tr("Stopped early. The model is saved as far as it got.") : QString()};
}

} // namespace

Command trainCommand() {
    const TrainOptions usual;
    return {
        .name = "train",
        .summary = Text::tr("Train a compact model of mice seen from above."),
        .example = "pugmark train my-dlc-project --out my-model --map back=mouse_center",
        .parameters =
            {{"LABELS",
              {},
              Text::tr("Label sets, each with its own points: DeepLabCut, YOLO-pose or COCO."),
              true,
              true},
             {"--out", "DIR", Text::tr("The model folder to write. It then works as --model DIR."), true},
             {"--overwrite", {}, Text::tr("Write into DIR although it is not empty.")},
             {"--method", "METHOD", Text::tr("replay (default), finetune, or transfer from --backbone.")},
             {"--model", "NAME|PATH", Text::tr("The compact model to start from (default starter-mouse).")},
             {"--backbone", "FILE", Text::tr("For transfer: timm's ImageNet ResNet-18, as a .safetensors file.")},
             {"--map", "LABEL=KEYPOINT", Text::tr("Pair a label with a keypoint of the model; LABEL= leaves it out."),
              false, true},
             {"--mask-unlabelled", {}, Text::tr("Treat points that were not placed as unknown, not as absent.")},
             {"--video", "VIDEO", Text::tr("Unlabelled videos: their floors, and with replay confident predictions."),
              false, true},
             {"--video-frames", "N", Text::tr("Frames to look at in each video (default %1).").arg(usual.videoFrames)},
             {"--animals", "N", Text::tr("The most animals in a video (default %1).").arg(usual.videoAnimals)},
             {"--steps", "N", Text::tr("Steps for the pose network (default %1).").arg(usual.steps)},
             {"--detector-steps", "N", Text::tr("Steps for the detector (default %1).").arg(usual.detectorSteps)},
             {"--batch", "N", Text::tr("Pictures in a step (default %1).").arg(usual.batch)},
             {"--learning-rate", "R", Text::tr("Its peak (default %1).").arg(usual.learningRate)},
             {"--seed", "N", Text::tr("Of every random choice (default 0).")},
             {"--preview", "FILE.png", Text::tr("Also save a sheet of training pictures, to check the labels.")},
             deviceParameter()},
        .run = runTrainCommand};
}

} // namespace pugmark
