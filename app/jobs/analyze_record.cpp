#include "app/jobs/analyze_record.h"

#include "app/jobs/result_state.h"
#include "core/base/version.h"

#include <QDateTime>
#include <QFileInfo>
#include <QJsonArray>

namespace pugmark {
namespace {

constexpr int kRecordVersion = 1;

QJsonObject describeInput(const AnalyzeOptions& options, const AnalyzeStart& start) {
    QJsonObject input = identifyInput(options.input, start.fingerprint, options.outputFolder);
    input["frames"] = qint64{start.video.frames};
    input["width"] = start.video.width;
    input["height"] = start.video.height;
    input["fps"] = start.video.isImageFolder() ? QJsonValue() : start.video.fps;
    return input;
}

QJsonValue describeCrop(const std::optional<cv::Rect>& crop) {
    return crop ? QJsonArray{crop->x, crop->y, crop->width, crop->height} : QJsonValue();
}

QJsonObject describeSettings(const AnalyzeOptions& options, const AnalyzeStart& start) {
    return {{"animals", options.animals},
            {"exact", options.exact},
            {"first_frame", qint64{start.firstFrame}},
            {"end_frame", qint64{start.endFrame}},
            {"crop", describeCrop(options.crop)},
            {"scale_search", describeScales(options.scales)},
            {"single_animal_layout", options.singleAnimalLayout},
            {"cutoff", QString::number(options.confidenceCutoff).toDouble()}}; // 0.3, not 0.30000001.
}

} // namespace

QJsonValue describeScales(const ScaleSearch& search) {
    if (search.mode == ScaleSearch::Mode::Off) {
        return {};
    }
    QJsonObject settings{{"mode", scaleModeName(search.mode)}, {"heights", heightsText(search.heights)}};
    if (search.mode == ScaleSearch::Mode::Pyramid) {
        settings["confidence"] = QString::number(search.leastConfidence).toDouble();
        settings["similarity"] = QString::number(search.leastSimilarity).toDouble();
    }
    return settings;
}

ScaleSearch scalesDescribedBy(const QJsonValue& description) {
    ScaleSearch search;
    search.mode = static_cast<ScaleSearch::Mode>(
        std::max<qsizetype>(scaleModeNames().indexOf(description["mode"].toString()), 0));
    search.heights = parseHeights(description["heights"].toString()).value_or(search.heights);
    search.leastConfidence = static_cast<float>(description["confidence"].toDouble(search.leastConfidence));
    search.leastSimilarity = static_cast<float>(description["similarity"].toDouble(search.leastSimilarity));
    return search;
}

QJsonObject describeRun(const AnalyzeSummary& summary) {
    const TrackSummary& track = summary.track;
    return {{"complete", summary.complete},
            {"model", summary.start.model},
            {"detector", summary.start.detector},
            {"scorer", summary.start.scorer},
            {"device", summary.start.runtime.device},
            {"precision", summary.start.runtime.precisionName()},
            {"frames", qint64{track.frames}},
            {"frames_with_animal", qint64{track.framesWithAnimal}},
            {"bridged_poses", qint64{track.bridgedPoses}},
            {"damaged_frames", qint64{track.damagedFrames}},
            {"detector_runs", qint64{track.detectorRuns}},
            {"best_height", track.bestHeight > 0 ? track.bestHeight : QJsonValue()},
            {"resumed_frames", qint64{summary.resumedFrames}},
            {"seconds", track.seconds},
            {"frames_per_second", summary.fps()}};
}

QJsonObject describeFiles(const AnalyzeFiles& files) {
    QJsonObject paths;
    for (const auto& [key, path] : {std::pair{"csv", files.csv},
                                    {"h5", files.h5},
                                    {"record", files.record},
                                    {"labeled_video", files.labeledVideo},
                                    {"timestamps", files.timestamps}}) {
        if (!path.isEmpty()) {
            paths[key] = path;
        }
    }
    return paths;
}

QJsonObject analysisRecord(const AnalyzeOptions& options, const Models& models, const AnalyzeSummary& summary,
                           const QString& failure) {
    QJsonObject files = describeFiles(summary.files);
    for (QJsonValueRef path : files) {
        path = QFileInfo(path.toString()).fileName(); // The folder can be moved.
    }
    QJsonObject record = describeRun(summary);
    record["format"] = "pugmark-analysis";
    record["format_version"] = kRecordVersion;
    record["pugmark_version"] = version();
    record["created"] = QDateTime::currentDateTimeUtc().toString(Qt::ISODate);
    record["input"] = describeInput(options, summary.start);
    record["recipe"] = summary.start.recipe;
    record["model_path"] = models.path;
    record["detector_path"] = models.detectorPath;
    record["settings"] = describeSettings(options, summary.start);
    record["keypoints"] = QJsonArray::fromStringList(summary.start.skeleton.keypoints);
    record["individuals"] = QJsonArray::fromStringList(summary.start.individuals);
    record["files"] = files;
    if (!failure.isEmpty()) {
        record["error"] = failure;
        for (const char* key : {"frames_with_animal", "bridged_poses", "damaged_frames", "detector_runs", "seconds",
                                "frames_per_second"}) {
            record[key] = QJsonValue::Null;
        }
    }
    return record;
}

QString recordedInput(const QString& path) {
    return readRecord(path).value("input")["path"].toString();
}

} // namespace pugmark
