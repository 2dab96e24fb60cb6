#include "core/training/material.h"

#include "core/base/error.h"
#include "core/inference/model_weights.h"
#include "core/inference/sightings.h"
#include "core/nn/compact.h"
#include "core/nn/superanimal_learners.h"
#include "core/training/floors.h"
#include "core/training/median.h"
#include "core/training/pseudo_labels.h"
#include "core/training/validation.h"

namespace pugmark {
namespace {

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

/// The compact detector looks at twice its usual scale when it sees nothing, which is how it finds a tiny animal.
float compactDetectorScale(cv::Size frame, float animal) {
    const float scale = kCompactFrameSide / std::sqrt(static_cast<float>(frame.area()));
    return scale < 0.75F && scale * animal < 14 ? 2 * scale : scale;
}

Keeping keepingFor(const StartModel& start, const TrainOptions& options) {
    Keeping keeping{surroundingsFor(start)};
    if (options.detectorSteps == 0 || !start.detectorLearns()) {
        return keeping;
    }
    if (start.compactDetector()) {
        keeping.detectorScale = compactDetectorScale;
    } else {
        keeping.detectorScale = [](cv::Size frame, float) { return static_cast<float>(fasterRcnnScale(frame)); };
    }
    return keeping;
}

void addVideo(const QString& path, Material& material, Models* teacher, bool composed, const TrainOptions& options,
              const JobControl& control) {
    const std::unique_ptr<VideoReader> video = VideoReader::open(path, control);
    if (composed) {
        // An animal that rests through most of a video stays in its median, and must not be learnt as floor.
        const cv::Mat floor = floorOf(*video);
        if (teacher == nullptr || findAnimals(floor, *teacher, 1).empty()) {
            material.floors.push_back(floor);
        }
    }
    if (teacher != nullptr) {
        material.sources.push_back(labelVideo(*video, *teacher, options.videoFrames, options.videoAnimals, control));
    } else if (!composed) {
        control.warn(
            Text::tr("%1 is not used: only replay and composed scenes learn from unlabelled videos.").arg(path));
    }
}

/// A model knows nothing of the keypoints that were added to it.
void addUndefined(Source& source, int keypoints) {
    for (Photo& photo : source.photos) {
        for (std::vector<Points>* animals : {&photo.animals, &photo.outlines}) {
            for (Points& points : *animals) {
                points.resize(keypoints, {.visibility = Visibility::Undefined});
            }
        }
    }
}

} // namespace

float medianOutline(const Source& source) {
    std::vector<float> diagonals;
    for (const Photo& photo : source.photos) {
        for (const Points& outline : photo.outlines) {
            diagonals.push_back(bodyBox(outline, {}).diagonal() / photo.scale);
        }
    }
    return middleOf(diagonals);
}

float wholeAnimalSize(const ConvertedLabels& labels, StartModel& start, TrainMethod method, const JobControl& control) {
    constexpr int kSampledPictures = 8;
    if (!start.models || method == TrainMethod::Transfer) {
        return medianDiagonal(labels);
    }
    Source sampled;
    for (ConvertedSet set : labels.sets) {
        std::vector<LabelledImage> images;
        for (const std::int64_t index : spreadOver(0, std::ssize(set.labels.images), kSampledPictures)) {
            images.push_back(set.labels.images[index]);
        }
        set.labels.images = std::move(images);
        Source source = readSource(set, start.spec, false, &*start.models, {}, {.shouldStop = control.shouldStop});
        std::ranges::move(source.photos, std::back_inserter(sampled.photos));
    }
    return sampled.photos.empty() ? medianDiagonal(labels) : medianOutline(sampled);
}

float surroundingsFor(const StartModel& start) {
    return start.spec.framing.context > 0 || start.wholeFrame() ? 2.5F : 1.4F;
}

int viewsFor(const StartModel& start) {
    return start.compact() ? 8 : 1;
}

std::vector<const Photo*> Material::labelled() const {
    std::vector<const Photo*> photos;
    for (const Source& source : sources) {
        for (const Photo& photo : source.photos) {
            if (!source.modelLabelled) {
                photos.push_back(&photo);
            }
        }
    }
    return photos;
}

int Material::pieceSide(const StartModel& start) const {
    if (!start.compactDetector()) {
        return kFasterRcnnPieceSide;
    }
    float longest = 0;
    for (const Photo* photo : labelled()) {
        for (const Points& outline : photo->overview.outlines) {
            const Box box = detectorBox(outline, start.spec.framing);
            longest = std::max(longest, photo->overview.zoom * std::max(box.width, box.height));
        }
    }
    return 16 * std::clamp(cvCeil(1.2F * longest / 16), 8, 18);
}

Material gatherMaterial(const ConvertedLabels& labels, StartModel& start, const TrainOptions& options,
                        const JobControl& control) {
    Models* model = start.models && options.method != TrainMethod::Transfer ? &*start.models : nullptr;
    Material material;
    for (const ConvertedSet& set : labels.sets) {
        material.sources.push_back(readSource(set, start.spec, options.source.maskUnlabelled,
                                              labels.composed ? nullptr : model,
                                              labels.composed ? Keeping() : keepingFor(start, options), control));
    }
    if (control.stopRequested()) {
        return material;
    }
    if (material.labelled().empty()) {
        throw Error(options.labels.join(", "), Text::tr("no picture has an animal with enough points to train on. "
                                                        "Label at least its nose and the base of its tail."));
    }
    material.symmetry = {isTopViewMouse(start.spec.skeleton) || headAllWays(material.sources),
                         labels.knowsSides && options.flips};
    material.validation = holdOut(material.sources, options.validationShare, options.seed, control);

    Models* teacher = options.method == TrainMethod::Replay ? model : nullptr;
    if (teacher != nullptr && options.replayThreshold < 1) {
        // A whole-frame network has only now been given crops that show animals at the size that it knows.
        const std::unique_ptr<PoseNetwork> refitted =
            start.wholeFrame() ? makePoseNetwork(start.pose, start.path, start.spec, start.runtime) : nullptr;
        for (Source& source : material.sources) {
            fillUndefined(source, refitted ? *refitted : *teacher->pose, control,
                          {options.replayThreshold, viewsFor(start), material.symmetry});
        }
    }
    for (const QString& path : options.videos) {
        addVideo(path, material, teacher, labels.composed, options, control);
        addUndefined(material.sources.back(), start.spec.skeleton.size());
    }
    return material;
}

} // namespace pugmark
