#include "core/training/adapt.h"

#include "core/base/error.h"
#include "core/inference/model_weights.h"
#include "core/nn/whole_frame/dlcrnet.h"
#include "core/training/material.h"
#include "core/training/model_output.h"
#include "core/training/pseudo_labels.h"

#include <QFileInfo>
#include <QJsonArray>

namespace pugmark {
namespace {

int animalsIn(const Source& source) {
    int count = 0;
    for (const Photo& photo : source.photos) {
        count += static_cast<int>(photo.animals.size());
    }
    return count;
}

/// The animals of which `network` is sure of a point; the photos share their pixels with `sighted`.
Source pseudoLabelled(Source sighted, PoseNetwork& network, const PseudoLabelling& how, const JobControl& control) {
    fillUndefined(sighted, network, control, how);
    std::erase_if(sighted.photos, [](const Photo& photo) {
        return std::ranges::none_of(
            photo.animals, [](const Points& animal) { return std::ranges::any_of(animal, &LabelPoint::placed); });
    });
    return sighted;
}

std::vector<std::int64_t> framesToLearn(const VideoReader& video, const AdaptOptions& options) {
    const std::int64_t total = video.info().frames;
    const std::int64_t end = std::min(options.endFrame.value_or(total), total);
    if (options.firstFrame < 0 || options.firstFrame >= end) {
        throw Error(options.video, Text::tr("it has %1 frames, and none in the range that was asked for.").arg(total));
    }
    return spreadOver(options.firstFrame, end, options.frames);
}

/// The labels that the model learnt from before stay its training and validation frames.
RunRecord inheritedRecord(const StartModel& start) {
    RunRecord record = RunRecord::read(start.path).value_or(RunRecord());
    record.startModel = start.reference;
    record.curves.clear();
    return record;
}

} // namespace

AdaptSummary adapt(const AdaptOptions& options, const JobControl& control,
                   const std::function<void(const CurvePoint&)>& onPoint) {
    checkModelOutput(options.outputFolder, options.overwrite);
    const std::unique_ptr<VideoReader> video = VideoReader::open(options.video, control);
    const std::vector<std::int64_t> frames = framesToLearn(*video, options);
    StartModel start = StartModel::load({options.model, options.detector, {options.device, "float32"}});
    RunRecord record = inheritedRecord(start);
    const ModelLock lock(options.outputFolder);

    const std::vector<float> thresholds =
        options.selfPaced ? std::vector{0.9F, 0.7F, 0.5F} : std::vector{options.threshold};
    const Source sighted = sightVideo(*video, start.models.value(), frames, options.animals, thresholds.back(),
                                      {surroundingsFor(start)}, control);
    if (start.wholeFrame() && start.spec.framing.context <= 0 && !sighted.photos.empty()) {
        fitFrameScale(start.spec, medianOutline(sighted));
    }
    const Symmetry symmetry{isTopViewMouse(start.spec.skeleton), start.mirrors()};
    const bool compact = start.compact();
    LessonPlan plan{.batch = compact ? 8 : 2, .learningRate = compact ? 1e-4F : 5e-5F, .seed = options.seed};
    AdaptSummary summary;
    Source learnt;
    float loss = 0;
    for (const float threshold : thresholds) {
        Source source = pseudoLabelled(sighted, *makePoseNetwork(start.pose, start.path, start.spec, start.runtime),
                                       {threshold, viewsFor(start), symmetry}, control);
        if (source.photos.empty() || control.stopRequested()) {
            continue;
        }
        learnt = std::move(source);
        plan.steps = (options.epochs * animalsIn(learnt) + plan.batch - 1) / plan.batch;
        Augmenter examples(start.spec, {&learnt, 1}, symmetry, 0);
        LessonState state;
        const auto note = [&](CurvePoint point) {
            point.step += summary.steps;
            point.steps += summary.steps;
            record.curves.push_back(point);
            if (onPoint) {
                onPoint(point);
            }
        };
        teach(*start.poseLearner(start.pose, {.frozenStatistics = true}, options.seed), examples, plan, state,
              {.onPoint = note}, control);
        summary.steps += state.done();
        loss = state.loss();
        start.pose = std::move(state.weights);
    }
    summary.pictures = static_cast<int>(learnt.photos.size());
    summary.stopped = control.stopRequested();
    if (summary.stopped) {
        return summary;
    }
    if (summary.steps == 0) {
        throw Error(options.video,
                    Text::tr("%1 sees no animal in it with a confidence of %2, so it has nothing to learn "
                             "from. Label about ten frames and train instead.")
                        .arg(start.name, QString::number(thresholds.back())));
    }
    summary.record = trainingRecord(start.name, {&learnt, 1}, plan);
    summary.record["method"] = options.selfPaced ? "self-paced adaptation" : "adaptation";
    summary.record["threshold"] = QString::number(thresholds.back()).toDouble();
    summary.record["steps"] = summary.steps;
    summary.record["detector_steps"] = 0;
    summary.record["frozen_statistics"] = true;
    summary.record["pose_loss"] = loss;
    record.write(options.outputFolder);
    writeModel(options.outputFolder, start.spec, start.pose, start.detector, summary.record);
    return summary;
}

} // namespace pugmark
