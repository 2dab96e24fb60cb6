#include "app/commands/command.h"
#include "core/inference/track_video.h"
#include "core/training/distil.h"

namespace pugmark {
namespace {

Outcome runDistilCommand(const Arguments& arguments, const JobControl& control) {
    constexpr int kMostSteps = 10'000'000;
    DistilOptions options{.videos = arguments.list("VIDEO"),
                          .outputFolder = arguments.text("--out"),
                          .overwrite = arguments.has("--overwrite"),
                          .model = arguments.text("--model"),
                          .detector = arguments.text("--detector"),
                          .device = runtimeOptionsFrom(arguments).device};
    options.animals = arguments.integer("--animals", options.animals, 1, kMaxAnimals);
    options.frames = arguments.integer("--video-frames", options.frames, 5, 5000);
    options.threshold = static_cast<float>(arguments.number("--threshold", options.threshold, 0.01, 1));
    options.steps = arguments.integer("--steps", kAutomatic, 1, kMostSteps);
    options.detectorSteps = arguments.integer("--detector-steps", kAutomatic, 0, kMostSteps);
    options.seed = arguments.integer("--seed", 0, 0, std::numeric_limits<int>::max());
    const DistilSummary summary = distil(options, control);
    if (summary.stopped) {
        throw Error(canResumeTraining(options.outputFolder)
                        ? Text::tr("Stopped early. Go on with `pugmark train --resume` and the same --out.")
                        : Text::tr("Stopped before the first step, so no model was written."));
    }
    const Evaluation& agreement = summary.agreement;
    QJsonObject json = summary.training.record;
    json["model"] = options.outputFolder;
    json["agreement"] = QJsonObject{{"images", agreement.images},           {"animals", agreement.animals},
                                    {"missed_animals", agreement.missed},   {"mean_error", agreement.all.mean},
                                    {"median_error", agreement.all.median}, {"animal_size", summary.animalSize}};
    json["frames_per_second"] = summary.framesPerSecond;
    json["pose_milliseconds"] = summary.poseMilliseconds;
    json["teacher_pose_milliseconds"] = summary.teacherPoseMilliseconds;
    return {json,
            describeDistilled(summary) + '\n' + Text::tr("Use the model with --model %1").arg(options.outputFolder)};
}

} // namespace

Command distilCommand() {
    const DistilOptions usual;
    return {.name = "distil",
            .summary = Text::tr("Teach a fast, small model from a large model's predictions on your videos."),
            .example = "pugmark distil day1.mp4 day2.mp4 --model superanimal_quadruped --out fast-model",
            .parameters = {{"VIDEO", {}, Text::tr("Videos of the study."), true, true},
                           {"--out", "DIR", Text::tr("The model folder to write. It then works as --model DIR."), true},
                           {"--overwrite", {}, Text::tr("Write into DIR although it is not empty.")},
                           {"--model", "NAME|PATH", Text::tr("The teacher (default: the best installed for mice).")},
                           {"--detector", "NAME|PATH", Text::tr("The teacher's detector (default: the model's own).")},
                           {"--animals", "N", Text::tr("The most animals in a video (default %1).").arg(usual.animals)},
                           {"--video-frames", "N",
                            Text::tr("Frames for the teacher to label, in all (default %1).").arg(usual.frames)},
                           {"--threshold", "P",
                            Text::tr("The least confidence to learn from (default %1).").arg(usual.threshold)},
                           {"--steps", "N", Text::tr("Steps for the pose network (default: by the number of frames).")},
                           {"--detector-steps", "N",
                            Text::tr("Steps for the detector (default: none if it finds the animals).")},
                           {"--seed", "N", Text::tr("Of every random choice (default 0).")},
                           deviceParameter()},
            .run = runDistilCommand};
}

} // namespace pugmark
