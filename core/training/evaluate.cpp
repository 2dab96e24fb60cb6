#include "core/training/evaluate.h"

#include "core/base/error.h"
#include "core/evaluation/measures.h"
#include "core/evaluation/track_predictions.h"
#include "core/inference/sightings.h"
#include "core/labelsets/label_source.h"
#include "core/labelsets/labelled_pictures.h"
#include "core/training/run_record.h"

#include <QSet>

#include <algorithm>

namespace pugmark {
namespace {

/// A model runs without its record, so a damaged one only costs the split and the table.
std::optional<RunRecord> recordIfReadable(const QString& model, const JobControl& control) {
    try {
        return RunRecord::read(model);
    } catch (const Error& error) {
        control.warn(error.message());
        return {};
    }
}

std::vector<int> measuredTargets(const Skeleton& labels, const Skeleton& model, const NameTable& trained,
                                 const PredictOptions& options) {
    NameTable table;
    for (int point = 0; point < labels.size(); ++point) {
        const QString& label = labels.keypoints[point];
        const auto offer = [&](const QString& keypoint) {
            if (keypoint.isEmpty() || model.indexOf(keypoint) >= 0) {
                table[label] = keypoint;
            }
        };
        if (trained.contains(label)) {
            offer(trained[label]);
        }
        if (options.like) {
            offer(options.like->skeleton.keypoints.value(options.like->targets[point]));
        }
        if (const QString asked = options.table.value(label); asked.startsWith(kNewKeypointMark)) {
            table[label] = QString(); // Only a model that was trained with this table has the new keypoint.
            offer(asked.mid(1));
        } else if (options.table.contains(label)) {
            table[label] = asked;
        }
    }
    return convertNames(labels, model, table, options.labelsPath);
}

std::vector<Split> splitsOnRecord(const LabelSet& labels, const RunRecord& record) {
    const QSet<QString> trained(record.trainedImages.begin(), record.trainedImages.end());
    const QSet<QString> heldOut(record.validationImages.begin(), record.validationImages.end());
    std::vector<Split> splits;
    for (const LabelledImage& image : labels.images) {
        const Split unseen = heldOut.contains(image.name) ? Split::Validation : Split::Test;
        splits.push_back(trained.contains(image.name) ? Split::Train : unseen);
    }
    return splits;
}

} // namespace

Predictions predictLabels(const LabelSet& labels, Models& models, const PredictOptions& options,
                          const JobControl& control) {
    const std::optional<RunRecord> record = recordIfReadable(models.path, control);
    Predictions predictions{
        models.name,
        models.skeleton(),
        measuredTargets(labels.skeleton, models.skeleton(), record ? record->table : NameTable(), options),
        {}};
    if (record) {
        predictions.splits = splitsOnRecord(labels, *record);
        predictions.learnt = record->labelled;
    }
    predictions.images.resize(labels.images.size());
    LabelledPictures pictures(control);
    for (int index = 0; index < std::ssize(labels.images) && !control.stopRequested(); ++index) {
        control.progress(Text::tr("Evaluating %1").arg(models.name), index, std::ssize(labels.images));
        const LabelledImage& image = labels.images[index];
        const auto measurable = [&](const LabelledAnimal& animal) { return !predictions.measurable(animal).empty(); };
        if (const auto labelled = static_cast<int>(std::ranges::count_if(image.animals, measurable)); labelled > 0) {
            const int count = std::max(labelled, options.animals);
            std::vector<Pose>& poses = predictions.images[index].emplace();
            for (Sighting& sighting : findAnimals(pictures.read(image), models, count)) {
                poses.push_back(std::move(sighting.pose));
            }
        }
    }
    return predictions;
}

Predictions predictLabels(const LabelSet& labels, const Tracks& tracks, const QString& recording,
                          const PredictOptions& options) {
    return {tracks.scorer, tracks.skeleton(), measuredTargets(labels.skeleton, tracks.skeleton(), {}, options),
            posesOnLabels(labels, tracks, recording)};
}

Evaluation evaluate(const QString& labelsPath, Models& models, const NameTable& table, const JobControl& control) {
    const LabelSet labels = readLabelSource(labelsPath, control);
    const Predictions predictions = predictLabels(labels, models, {labelsPath, table}, control);
    const Measures measures = measure(labels, predictions, pairAnimals(labels, predictions), {labels, {}, {}});
    Evaluation evaluation{measures.images,        measures.animals, measures.missed, measures.all.error, {},
                          control.stopRequested()};
    for (int point = 0; point < labels.skeleton.size(); ++point) {
        if (predictions.targets[point] >= 0) {
            evaluation.keypoints.emplace_back(labels.skeleton.keypoints[point], measures.keypoints[point].error);
        }
    }
    return evaluation;
}

} // namespace pugmark
