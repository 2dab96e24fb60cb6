#include "app/commands/command.h"
#include "core/inference/track_video.h"
#include "core/training/adapt.h"

namespace pugmark {
namespace {

Outcome runAdaptCommand(const Arguments& arguments, const JobControl& control) {
    AdaptOptions options{.video = arguments.text("VIDEO"),
                         .outputFolder = arguments.text("--out"),
                         .overwrite = arguments.has("--overwrite"),
                         .model = arguments.text("--model"),
                         .detector = arguments.text("--detector"),
                         .selfPaced = arguments.has("--self-paced"),
                         .device = runtimeOptionsFrom(arguments).device};
    if (options.selfPaced && arguments.has("--threshold")) {
        throw UsageError(Text::tr("--self-paced has thresholds of its own. Leave out --threshold."));
    }
    options.animals = arguments.integer("--animals", options.animals, 1, kMaxAnimals);
    options.frames = arguments.integer("--video-frames", options.frames, 1, 2000);
    options.threshold = static_cast<float>(arguments.number("--threshold", options.threshold, 0.01, 1));
    options.epochs = arguments.integer("--epochs", options.epochs, 1, 1000);
    options.seed = arguments.integer("--seed", 0, 0, std::numeric_limits<int>::max());
    const AdaptSummary summary = adapt(options, control);
    if (summary.stopped) {
        throw Error(Text::tr("Stopped before the end, so no model was written."));
    }
    QJsonObject json = summary.record;
    json["model"] = options.outputFolder;
    json["pictures"] = summary.pictures;
    return {json, Text::tr("Adapted to %1 frames in %2 steps.\nUse the model with --model %3")
                      .arg(QString::number(summary.pictures), QString::number(summary.steps), options.outputFolder)};
}

} // namespace

Command adaptCommand() {
    const AdaptOptions usual;
    return {
        .name = "adapt",
        .summary = Text::tr("Adapt a model to a video, without labels."),
        .example = "pugmark adapt cage1.mp4 --out cage-model",
        .parameters = {{"VIDEO", {}, Text::tr("A video, or a folder of images."), true},
                       {"--out", "DIR", Text::tr("The model folder to write. It then works as --model DIR."), true},
                       {"--overwrite", {}, Text::tr("Write into DIR although it is not empty.")},
                       {"--model", "NAME|PATH", Text::tr("The model (default: the best installed for mice).")},
                       {"--detector", "NAME|PATH", Text::tr("The detector (default: the model's own).")},
                       {"--animals", "N", Text::tr("The most animals in the video (default %1).").arg(usual.animals)},
                       {"--video-frames", "N",
                        Text::tr("The most frames to learn from (default %1).").arg(usual.frames)},
                       {"--threshold", "P",
                        Text::tr("The least confidence to learn from (default %1).").arg(usual.threshold)},
                       {"--self-paced", {}, Text::tr("Three rounds, at confidences of 0.9, 0.7 and 0.5.")},
                       {"--epochs", "N", Text::tr("Passes over the frames in a round (default %1).").arg(usual.epochs)},
                       {"--seed", "N", Text::tr("Of every random choice (default 0).")},
                       deviceParameter()},
        .run = runAdaptCommand};
}

} // namespace pugmark
