#include "app/jobs/result_state.h"

#include "app/jobs/analyze_record.h"
#include "app/jobs/fingerprint.h"
#include "app/jobs/result_writer.h"
#include "core/base/atomic_file.h"
#include "core/base/error.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace pugmark {
namespace {

/// Records of the first release have no sizes.
bool filesAreWhole(const QJsonObject& record, const QDir& folder) {
    const QJsonObject files = record["files"].toObject();
    for (const QString& key : files.keys()) {
        const QFileInfo file(folder, files[key].toString());
        if (!file.isFile() || record["file_bytes"][key].toInteger(file.size()) != file.size()) {
            return false;
        }
    }
    return files.contains("csv") && files.contains("h5");
}

QJsonObject wholeRecord(const AnalyzeOptions& options) {
    const QJsonObject record = readRecord(resultFiles(options, true).record);
    const bool whole = record["format"] == "pugmark-analysis" && record["complete"].toBool() &&
                       identifies(record["input"].toObject(), options.input, options.outputFolder) &&
                       filesAreWhole(record, options.outputFolder);
    return whole ? record : QJsonObject();
}

AnalyzeSummary summaryOf(const QJsonObject& record, const AnalyzeOptions& options, const Models& models) {
    const QJsonValue input = record["input"];
    const VideoInfo video{input["frames"].toInteger(), input["width"].toInt(), input["height"].toInt(),
                          input["fps"].toDouble()};
    AnalyzeSummary summary{.start = describeStart(options, models, video),
                           .track = {.frames = record["frames"].toInteger(),
                                     .framesWithAnimal = record["frames_with_animal"].toInteger(),
                                     .bridgedPoses = record["bridged_poses"].toInteger(),
                                     .damagedFrames = record["damaged_frames"].toInteger(),
                                     .detectorRuns = record["detector_runs"].toInteger(),
                                     .seconds = record["seconds"].toDouble(),
                                     .bestHeight = record["best_height"].toInt()},
                           .files = resultFiles(options, true),
                           .complete = true,
                           .skipped = true};
    summary.start.runtime.device = record["device"].toString();
    if (record["precision"] == "int8") {
        summary.start.runtime.precision = Precision::Int8;
    }
    summary.start.fingerprint = input["fingerprint"].toString();
    summary.start.recipe = record["recipe"].toString();
    return summary;
}

} // namespace

QJsonObject readRecord(const QString& path) {
    try {
        return QJsonDocument::fromJson(readFile(path, 1 << 20)).object();
    } catch (const Error&) {
        return {};
    }
}

QJsonObject identifyInput(const QString& input, const QString& fingerprint, const QString& outputFolder) {
    const QString path = QFileInfo(input).absoluteFilePath();
    return {{"path", path}, {"relative_path", QDir(outputFolder).relativeFilePath(path)}, {"fingerprint", fingerprint}};
}

bool identifies(const QJsonObject& identity, const QString& input, const QString& outputFolder) {
    const QFileInfo now(QDir::cleanPath(input));
    const QFileInfo then(QDir::cleanPath(identity["path"].toString()));
    if (now.absoluteFilePath() == then.filePath() || (then.exists() && then == now)) {
        return true;
    }
    const QFileInfo beside(QDir(outputFolder).filePath(identity["relative_path"].toString()));
    const bool moved = (beside.exists() && beside == now) || (!then.exists() && then.fileName() == now.fileName());
    return moved && identity["fingerprint"] == fingerprintOf(input);
}

QString recipeOf(const AnalyzeOptions& options, const Models& models, const QString& fingerprint,
                 std::int64_t videoFrames) {
    const QString weights = options.weights.isEmpty() ? fingerprintOf(models) : options.weights;
    if (fingerprint.isEmpty() || weights.isEmpty()) {
        return {};
    }
    // A new setting must add to this only where it differs from its default, or every stored result is made again.
    QJsonArray parts{fingerprint,
                     weights,
                     models.name,
                     models.detectorName,
                     models.runtime.quantisation ? "int8" : models.runtime.precisionName(),
                     options.animals,
                     options.exact,
                     qint64{options.firstFrame},
                     qint64{std::min(options.endFrame.value_or(videoFrames), videoFrames)},
                     options.crop ? cropText(*options.crop) : QString(),
                     options.singleAnimalLayout};
    if (options.scales.mode != ScaleSearch::Mode::Off) {
        parts.append(describeScales(options.scales));
    }
    return shortDigest(QJsonDocument(parts).toJson(QJsonDocument::Compact));
}

QJsonObject completeRecord(const QString& outputFolder, const QString& stem, const QString& input) {
    const QJsonObject record = wholeRecord({.input = input, .outputFolder = outputFolder, .stem = stem});
    const QString then = record["input"]["fingerprint"].toString();
    // An input on a disk that is not mounted has not changed for that.
    const QString now = then.isEmpty() ? QString() : fingerprintOf(input);
    return now.isEmpty() || now == then ? record : QJsonObject();
}

bool hasCompleteResult(const QString& outputFolder, const QString& stem, const QString& input) {
    return !completeRecord(outputFolder, stem, input).isEmpty();
}

std::optional<AnalyzeSummary> finishedResult(const AnalyzeOptions& options, const Models& models,
                                             const QString& fingerprint) {
    const QJsonObject record = wholeRecord(options);
    if (record["recipe"].toString().isEmpty() ||
        record["recipe"] != recipeOf(options, models, fingerprint, record["input"]["frames"].toInteger())) {
        return std::nullopt;
    }
    const QJsonObject wanted = describeFiles(resultFiles(options, true));
    for (const QString& key : wanted.keys()) {
        if (record["files"][key] != QFileInfo(wanted[key].toString()).fileName()) {
            return std::nullopt;
        }
    }
    if (options.labeledVideo && static_cast<float>(record["settings"]["cutoff"].toDouble()) !=
                                    QString::number(options.confidenceCutoff).toFloat()) {
        return std::nullopt;
    }
    return summaryOf(record, options, models);
}

} // namespace pugmark
