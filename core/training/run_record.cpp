#include "core/training/run_record.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/training/versioned_json.h"

#include <QFileInfo>
#include <QJsonArray>

namespace pugmark {
namespace {

constexpr JsonFormat kRunFormat{"pugmark-training", 1};

QJsonValue valueOrNull(const std::optional<float>& value) {
    return value ? QJsonValue(QString::number(*value, 'g', 5).toDouble()) : QJsonValue();
}

std::optional<float> numberIn(const QJsonValue& value) {
    return value.isDouble() ? std::optional(static_cast<float>(value.toDouble())) : std::nullopt;
}

} // namespace

std::optional<RunRecord> RunRecord::read(const QString& modelFolder) {
    const QString path = modelFolder + "/training.json";
    if (!QFileInfo::exists(path)) {
        return std::nullopt;
    }
    const QJsonObject root = kRunFormat.read(path);
    RunRecord record{root["start_model"].toString(), textsOf(root["trained_images"]),
                     textsOf(root["validation_images"]), textsOf(root["labelled"]), tableOf(root["table"])};
    for (const auto& value : root["curves"].toArray()) {
        const QJsonObject point = value.toObject();
        record.curves.push_back(
            {point["network"] == "detector" ? CurvePoint::Network::Detector : CurvePoint::Network::Pose,
             point["step"].toInt(), point["steps"].toInt(), numberIn(point["loss"]),
             numberIn(point["validation_error"])});
    }
    return record;
}

void RunRecord::write(const QString& modelFolder) const {
    constexpr int kMostPoints = 2000;
    QJsonArray points;
    for (const CurvePoint& point : curves) {
        if (point.validationError || point.step % (point.steps / kMostPoints + 1) == 0) {
            points.append(QJsonObject{{"network", point.network == CurvePoint::Network::Pose ? "pose" : "detector"},
                                      {"step", point.step},
                                      {"steps", point.steps},
                                      {"loss", valueOrNull(point.loss)},
                                      {"validation_error", valueOrNull(point.validationError)}});
        }
    }
    kRunFormat.write(modelFolder + "/training.json",
                     {{"start_model", startModel},
                      {"trained_images", QJsonArray::fromStringList(trainedImages)},
                      {"validation_images", QJsonArray::fromStringList(validationImages)},
                      {"labelled", QJsonArray::fromStringList(labelled)},
                      {"table", jsonOf(table)},
                      {"curves", points}});
}

} // namespace pugmark
