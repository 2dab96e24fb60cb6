#include "core/training/train.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/base/version.h"
#include "core/checkpoint/safetensors.h"
#include "core/inference/model_folder.h"
#include "core/inference/sightings.h"
#include "core/pose/vocabularies.h"
#include "core/training/floors.h"
#include "core/training/model_card.h"
#include "core/training/preview.h"
#include "core/training/pseudo_labels.h"
#include "core/zoo/catalogue.h"
#include "core/zoo/resolve.h"

#include <QDir>
#include <QJsonArray>

#include <numeric>

namespace pugmark {
namespace {

/// What training begins with.
struct Start {
    QString name;
    QString path;
    PoseSpec spec;
    Weights pose;
    Weights detector; ///< Empty for a new model, whose detector begins as its trained pose network.
};

/// The crop is centred on the body and leaves room for the tail, whose extent says little about the animal's size.
PoseSpec newMouseSpec() {
    PoseSpec spec{topViewMouseSkeleton(), {.inputSize = 128, .context = 2.6F}};
    for (int index = 0; index < spec.skeleton.size(); ++index) {
        const QString& name = spec.skeleton.keypoints[index];
        if (name == "tail_base" || !(name.startsWith("tail") || name.endsWith("_tip"))) {
            spec.framing.anchors.push_back(index);
        }
    }
    return spec;
}

Start readStart(const TrainOptions& options) {
    if (options.method == TrainMethod::Transfer) {
        return {"ImageNet ResNet-18", options.backbone, newMouseSpec(), readSafetensors(options.backbone)};
    }
    const ModelLocation model = resolveModel(options.model.isEmpty() ? QString(kStarterModel) : options.model);
    const ModelFolder folder{model.path};
    if (!QFileInfo(model.path).isDir() || folder.readSpec().skeleton.keypoints != topViewMouseSkeleton().keypoints) {
        throw Error(model.path, Text::tr("Pugmark can run this model, but trains only compact top-view mouse models. "
                                         "Start from %1.")
                                    .arg(kStarterModel));
    }
    return {model.name, model.path, folder.readSpec(), readSafetensors(folder.posePath()),
            readSafetensors(folder.detectorPath())};
}

/// Finds out now what would otherwise fail after an hour.
void checkWritable(const ModelFolder& folder) {
    const AtomicFile probe(folder.cardPath());
}

cv::Mat floorOf(VideoReader& video) {
    std::vector<cv::Mat> frames;
    for (const std::int64_t index : spreadOver(video, 15)) {
        const cv::Mat frame = video.read(index);
        if (!frame.empty() && (frames.empty() || frame.size() == frames.front().size())) {
            frames.push_back(frame);
        }
    }
    if (frames.empty()) {
        throw Error(video.path(), Text::tr("none of the frames that were tried can be decoded. Leave this video out."));
    }
    return medianOf(frames);
}

bool showsAnimal(const cv::Mat& picture, Models& models) {
    return !findAnimals(picture, *models.detector, *models.pose, 1).empty();
}

struct Material {
    std::vector<Source> sources;
    std::vector<cv::Mat> floors;
};

Material gatherMaterial(const TrainOptions& options, const Start& start, const JobControl& control) {
    std::optional<Models> teacher;
    if (options.method == TrainMethod::Replay) {
        teacher = loadModels({.model = start.path, .runtime = {options.device, "float32"}});
    }
    Material material;
    for (const QString& path : options.labels) {
        material.sources.push_back(readSource(path, start.spec, options.source, control));
        if (teacher) {
            fillUndefined(material.sources.back(), *teacher->pose, control);
        }
    }
    if (std::ranges::all_of(material.sources, [](const Source& one) { return one.photos.empty(); }) &&
        !control.stopRequested()) {
        throw Error(options.labels.join(", "), Text::tr("no picture has an animal with enough points to train on. "
                                                        "Label at least its nose and the base of its tail."));
    }
    for (const QString& path : options.videos) {
        const std::unique_ptr<VideoReader> video = VideoReader::open(path, control);
        // An animal that rests through most of a video stays in its median, and must not be learnt as floor.
        const cv::Mat floor = floorOf(*video);
        if (!teacher || !showsAnimal(floor, *teacher)) {
            material.floors.push_back(floor);
        }
        if (teacher) {
            material.sources.push_back(
                labelVideo(*video, *teacher, options.videoFrames, options.videoAnimals, control));
        }
    }
    return material;
}

struct Lessons {
    int done = 0;
    float loss = 0;
};

Lessons teach(Learner& learner, const std::function<Example()>& next, int steps, const QString& stage,
              const TrainOptions& options, const JobControl& control) {
    constexpr std::size_t kAveraged = 50;
    const float warmUp = std::min(static_cast<float>(steps) / 10 + 1, 60.0F);
    std::vector<float> losses;
    for (int step = 0; step < steps && !control.stopRequested(); ++step) {
        control.progress(stage, step, steps);
        std::vector<Example> batch(options.batch);
        std::ranges::generate(batch, next);
        const auto time = static_cast<float>(step);
        const float rate = options.learningRate * std::min((time + 1) / warmUp, 1.0F) *
                           (0.505F + 0.495F * std::cos(std::numbers::pi_v<float> * time / static_cast<float>(steps)));
        losses.push_back(learner.step(batch, rate));
        if (!std::isfinite(losses.back())) {
            throw Error(Text::tr("Training diverged at step %1. Try a lower learning rate.").arg(step + 1));
        }
    }
    const std::span<const float> last = std::span(losses).last(std::min(losses.size(), kAveraged));
    return {static_cast<int>(losses.size()),
            std::accumulate(last.begin(), last.end(), 0.0F) / std::max(static_cast<float>(last.size()), 1.0F)};
}

QJsonObject recordOf(const TrainOptions& options, const Start& start, const Material& material,
                     const TrainSummary& summary) {
    QJsonArray sources;
    for (const Source& source : material.sources) {
        sources.append(QJsonObject{{"name", source.name},
                                   {"pictures", static_cast<int>(source.photos.size())},
                                   {"keypoints", static_cast<int>(source.keypoints.size())},
                                   {"model_labelled", source.modelLabelled}});
    }
    return {{"pugmark_version", version()},
            {"method", trainMethodNames()[static_cast<int>(options.method)]},
            {"started_from", start.name},
            {"sources", sources},
            {"steps", summary.steps},
            {"detector_steps", summary.detectorSteps},
            {"batch", options.batch},
            {"learning_rate", QString::number(options.learningRate).toDouble()},
            {"seed", static_cast<qint64>(options.seed)},
            {"pose_loss", summary.poseLoss},
            {"detector_loss", summary.detectorLoss},
            {"stopped", summary.stopped}};
}

} // namespace

const QStringList& trainMethodNames() {
    static const QStringList names{"replay", "finetune", "transfer"};
    return names;
}

void TrainOptions::check() const {
    PUGMARK_CHECK(!labels.isEmpty() && steps >= 0 && detectorSteps >= 0 && batch >= 2);
    if ((method == TrainMethod::Transfer) == backbone.isEmpty()) {
        throw Error(Text::tr("--method transfer and --backbone go together: give both, or neither."));
    }
    if (method == TrainMethod::Transfer && !model.isEmpty()) {
        throw Error(Text::tr("--method transfer starts from --backbone. Leave out --model."));
    }
    const QDir folder(outputFolder);
    if (outputFolder.isEmpty() || (folder.exists() && !folder.isEmpty() && !overwrite)) {
        throw Error(outputFolder, Text::tr("this folder is not empty. Choose a new one, or give --overwrite."));
    }
}

TrainSummary train(const TrainOptions& options, const JobControl& control) {
    options.check();
    const Runtime runtime = chooseRuntime({options.device, "float32"});
    Start start = readStart(options);
    const ModelFolder output{options.outputFolder};
    checkWritable(output);
    const std::unique_ptr<Learner> poseLearner =
        makePoseLearner(std::move(start.pose), start.path, start.spec.skeleton.size(), runtime, options.seed);
    Material material = gatherMaterial(options, start, control);
    if (control.stopRequested()) {
        return {.stopped = true};
    }

    SceneMaker poseScenes(start.spec, material.sources, material.floors, options.seed);
    if (!options.previewPath.isEmpty()) {
        SceneMaker shown = poseScenes;
        writePreview(options.previewPath, shown, start.spec.skeleton);
    }
    const Lessons pose = teach(
        *poseLearner, [&] { return poseScenes.forPose(); }, options.steps, Text::tr("Training the pose network"),
        options, control);
    const Weights poseWeights = poseLearner->weights();

    // A box round four points is not the box round the body, so the detector's photos are completed first.
    const std::unique_ptr<PoseNetwork> network = makeCompactPose(poseWeights, start.path, start.spec, runtime);
    for (Source& source : material.sources) {
        if (options.detectorSteps > 0 && !source.modelLabelled) {
            fillUndefined(source, *network, control);
        }
    }
    SceneMaker detectorScenes(start.spec, material.sources, material.floors, options.seed + 1);
    const std::unique_ptr<Learner> detectorLearner = makeDetectorLearner(
        start.detector.empty() ? withoutHead(poseWeights) : start.detector, start.path, runtime, options.seed);
    const Lessons detector = teach(
        *detectorLearner, [&] { return detectorScenes.forDetector(); }, options.detectorSteps,
        Text::tr("Training the detector"), options, control);

    TrainSummary summary{pose.done, detector.done, pose.loss, detector.loss,
                         pose.done < options.steps || detector.done < options.detectorSteps};
    summary.record = recordOf(options, start, material, summary);
    if (!summary.stopped || pose.done + detector.done > 0) {
        output.write(start.spec, poseWeights, detectorLearner->weights(), summary.record);
        writeFile(output.cardPath(), modelCard(QDir(options.outputFolder).dirName(), summary.record));
    }
    return summary;
}

} // namespace pugmark
