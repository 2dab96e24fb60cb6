#include "core/evaluation/review_files.h"

#include "core/base/error.h"
#include "core/formats/csv_writer.h"

#include <QJsonArray>

namespace pugmark {
namespace {

QString splitKey(Split split) {
    return QStringList{"train", "validation", "test"}[static_cast<int>(split)];
}

QString splitKeyOf(const Predictions& predictions, std::int64_t image) {
    return predictions.splits.empty() ? QString() : splitKey(predictions.splits[image]);
}

QJsonValue jsonNumber(double value) {
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue();
}

QJsonValue jsonName(const QString& name) {
    return name.isEmpty() ? QJsonValue() : QJsonValue(name);
}

QJsonObject pointJson(const PointMeasures& measures) {
    return {{"points", measures.error.points},
            {"mean_error", jsonNumber(measures.error.mean)},
            {"median_error", jsonNumber(measures.error.median)},
            {"rmse", jsonNumber(measures.error.rootMeanSquare)},
            {"normalized_error", jsonNumber(measures.normalisedError)},
            {"pck", jsonNumber(measures.pck.share())},
            {"within_8_percent", jsonNumber(measures.withinBodyShare.share())}};
}

QJsonObject angleJson(const AngleMeasures& measures) {
    return {{"animals", measures.right.total},
            {"mean_error", jsonNumber(measures.degrees.mean)},
            {"median_error", jsonNumber(measures.degrees.median)},
            {"within_10_degrees", jsonNumber(measures.right.share())}};
}

QJsonObject measuresJson(const Measures& measures, const Skeleton& labels, const Predictions& predictions) {
    QJsonObject keypoints;
    for (int point = 0; point < labels.size(); ++point) {
        if (predictions.targets[point] >= 0) {
            keypoints[labels.keypoints[point]] = pointJson(measures.keypoints[point]);
        }
    }
    QJsonObject json = pointJson(measures.all);
    json["per_keypoint"] = keypoints;
    json["images"] = measures.images;
    json["animals"] = measures.animals;
    json["missed_animals"] = measures.missed;
    json["extra_animals"] = measures.extra;
    json["map"] = jsonNumber(measures.oks.meanPrecision);
    json["ap50"] = jsonNumber(measures.oks.precisionAt50);
    json["ap75"] = jsonNumber(measures.oks.precisionAt75);
    json["mar"] = jsonNumber(measures.oks.meanRecall);
    json["head_angle"] = angleJson(measures.head);
    json["body_angle"] = angleJson(measures.body);
    return json;
}

/// `keys` name the unpaired animals, and the mean and the largest distance.
QJsonArray rankingJson(std::span<const FrameGap> gaps, int count, const Review& review, const QStringList& keys) {
    QJsonArray list;
    for (const FrameGap& gap : gaps.first(std::min<std::size_t>(gaps.size(), count))) {
        list.append(QJsonObject{{"image", review.labels.images[gap.frame].name},
                                {"split", jsonName(splitKeyOf(review.model.predictions, gap.frame))},
                                {keys[0], gap.unpaired},
                                {keys[1], jsonNumber(gap.mean)},
                                {keys[2], jsonNumber(gap.largest)},
                                {"keypoint", jsonName(gap.keypoint)}});
    }
    return list;
}

QJsonObject assessmentJson(const Assessment& assessment, const Review& review, int frames) {
    const Skeleton& labels = review.labels.skeleton;
    const Predictions& predictions = assessment.predictions;
    QJsonObject splits;
    for (const auto& [split, measures] : assessment.splits) {
        splits[splitKey(split)] = measuresJson(measures, labels, predictions);
    }
    QJsonObject table;
    for (int point = 0; point < labels.size(); ++point) {
        table[labels.keypoints[point]] = jsonName(predictions.skeleton.keypoints.value(predictions.targets[point]));
    }
    QJsonArray cutoffs;
    for (const CutoffStep& step : assessment.cutoffs.steps) {
        cutoffs.append(QJsonObject{
            {"cutoff", step.cutoff}, {"kept", step.kept.share()}, {"mean_error", jsonNumber(step.meanError)}});
    }
    QJsonObject json = measuresJson(assessment.overall, labels, predictions);
    json["model"] = predictions.name;
    json["table"] = table;
    json["splits"] = splits;
    json["cutoffs"] = cutoffs;
    json["suggested_cutoff"] = assessment.cutoffs.suggested ? assessment.cutoffs.suggested->cutoff : QJsonValue();
    json["worst_frames"] =
        rankingJson(assessment.frames, frames, review, {"missed_animals", "mean_error", "max_error"});
    return json;
}

QJsonObject driftJson(const Drift& drift) {
    return {{"points", drift.points},
            {"median_drift", jsonNumber(drift.distance.median)},
            {"mean_drift", jsonNumber(drift.distance.mean)},
            {"dropped_before", drift.droppedBefore},
            {"dropped_after", drift.droppedAfter},
            {"confidence_before", jsonNumber(drift.confidenceBefore)},
            {"confidence_after", jsonNumber(drift.confidenceAfter)}};
}

QJsonArray namesJson(const Skeleton& labels, const std::vector<int>& points) {
    QJsonArray names;
    for (const int point : points) {
        if (point >= 0) {
            names.append(labels.keypoints[point]);
        }
    }
    return names;
}

QJsonObject settingsJson(const Yardsticks& yardsticks, const Skeleton& labels) {
    QJsonObject sigmas;
    for (int point = 0; point < labels.size(); ++point) {
        sigmas[labels.keypoints[point]] = yardsticks.sigmas[point];
    }
    const auto [from, to] = yardsticks.unit.value_or(std::pair(-1, -1));
    return {{"sigmas", sigmas},
            {"pck_share", yardsticks.options.pckShare},
            {"drop_below", yardsticks.options.dropBelow},
            {"normalized_by", namesJson(labels, {from, to})},
            {"nose", jsonName(labels.keypoints.value(yardsticks.nose))},
            {"neck", namesJson(labels, yardsticks.neck)},
            {"tail_base", jsonName(labels.keypoints.value(yardsticks.tail))}};
}

QString individualOf(const LabelSet& labels, int image, int animal) {
    return labels.individuals.value(labels.images[image].animals[animal].individual);
}

std::vector<const Assessment*> assessmentsOf(const Review& review) {
    return review.baseline ? std::vector{&review.model, &*review.baseline} : std::vector{&review.model};
}

constexpr QLatin1StringView kFirstColumns{"model,image,split,"};

void writeHeading(CsvWriter& file, const QString& further) {
    for (const QString& column : (kFirstColumns + further).split(u',')) {
        file.addText(column);
    }
    file.endRow();
}

void writeFirstColumns(CsvWriter& file, const Review& review, const Assessment& assessment, std::int64_t image) {
    file.addText(assessment.predictions.name);
    file.addText(review.labels.images[image].name);
    file.addText(splitKeyOf(assessment.predictions, image));
}

} // namespace

QJsonObject reviewJson(const Review& review, int frames) {
    const LabelSet& labels = review.labels;
    QJsonObject json = assessmentJson(review.model, review, frames);
    json["settings"] = settingsJson(review.yardsticks, labels.skeleton);
    QJsonArray suspects;
    for (const SuspectLabel& suspect : review.suspects) {
        const QStringList reasons{"swapped", "outlier", "far_from_model"};
        suspects.append(QJsonObject{{"image", labels.images[suspect.image].name},
                                    {"individual", individualOf(labels, suspect.image, suspect.animal)},
                                    {"keypoints", namesJson(labels.skeleton, {suspect.point, suspect.partner})},
                                    {"reason", reasons[static_cast<int>(suspect.reason)]}});
    }
    json["suspect_labels"] = suspects;
    if (review.baseline) {
        QJsonObject keypoints;
        for (const auto& [name, drift] : review.forgetting.keypoints) {
            keypoints[name] = driftJson(drift);
        }
        QJsonObject forgetting = driftJson(review.forgetting.all);
        forgetting["per_keypoint"] = keypoints;
        json["forgetting"] = forgetting;
        json["baseline"] = assessmentJson(*review.baseline, review, frames);
        json["disagreements"] =
            rankingJson(review.disagreements, frames, review, {"unpaired_animals", "mean_distance", "max_distance"});
    }
    return json;
}

void checkErrorTablePath(const QString& path) {
    QFile file(path);
    if (file.size() > 0 && !(file.open(QIODevice::ReadOnly) && file.read(32).contains(kFirstColumns.data()))) {
        throw Error(path, Text::tr("a table of errors replaces only another such table. Choose another name."));
    }
}

void writeFrameErrors(const Review& review, const QString& path) {
    checkErrorTablePath(path);
    CsvWriter file(path);
    writeHeading(file, "missed_animals,mean_error,max_error,keypoint");
    for (const Assessment* assessment : assessmentsOf(review)) {
        for (const FrameGap& gap : assessment->frames) {
            writeFirstColumns(file, review, *assessment, gap.frame);
            file.addInteger(gap.unpaired);
            file.addFixed(gap.mean, 4);
            file.addFixed(gap.largest, 4);
            file.addText(gap.keypoint);
            file.endRow();
        }
    }
    file.finish();
}

void writePointErrors(const Review& review, const QString& path) {
    checkErrorTablePath(path);
    CsvWriter file(path);
    writeHeading(file, "individual,keypoint,label_x,label_y,x,y,confidence,error");
    for (const Assessment* assessment : assessmentsOf(review)) {
        for (const PointError& error : assessment->errors) {
            const LabelPoint& label = review.labels.images[error.image].animals[error.animal].points[error.point];
            writeFirstColumns(file, review, *assessment, error.image);
            file.addText(individualOf(review.labels, error.image, error.animal));
            file.addText(review.labels.skeleton.keypoints[error.point]);
            for (const float value :
                 {label.x, label.y, error.predicted.x, error.predicted.y, error.predicted.confidence}) {
                file.addNumber(value);
            }
            file.addFixed(error.distance, 4);
            file.endRow();
        }
    }
    file.finish();
}

} // namespace pugmark
