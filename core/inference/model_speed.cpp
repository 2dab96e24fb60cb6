#include "core/inference/model_speed.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/inference/architectures.h"
#include "core/inference/config_file.h"
#include "core/inference/model_source.h"
#include "core/inference/model_weights.h"
#include "core/inference/models.h"
#include "core/inference/scale_search.h"
#include "core/nn/top_down/learners.h"
#include "core/nn/top_down/top_down.h"
#include "core/pose/vocabularies.h"

#include <QDateTime>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QJsonDocument>
#include <QStandardPaths>
#include <QSysInfo>
#include <opencv2/imgproc.hpp>

namespace pugmark {
namespace {

/// Named after the computer, since the nodes of a cluster share their user's folders.
QString speedsPath() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/pugmark/speeds-" +
           storableName(QSysInfo::machineHostName()) + ".json";
}

QJsonObject rememberedSpeeds() {
    try {
        const QJsonObject file = QJsonDocument::fromJson(readFile(speedsPath(), 1 << 20)).object();
        return file["version"].toInt() == 1 ? file["models"].toObject() : QJsonObject();
    } catch (const Error&) {
        return {}; // Nothing has been timed yet.
    }
}

/// Changes when one of the user's models is replaced.
QString speedStamp(const ListedModel& model) {
    if (model.entry != nullptr) {
        return {};
    }
    const QFileInfo file(isModelFolder(model.path) ? model.path + "/model.json" : model.path);
    return file.absoluteFilePath() + ':' + QString::number(file.lastModified().toMSecsSinceEpoch());
}

void rememberSpeed(const ListedModel& model, const ModelSpeed& speed, const JobControl& control) {
    QJsonObject record = speedJson(speed);
    record["stamp"] = speedStamp(model);
    QJsonObject all = rememberedSpeeds();
    all[model.name] = record;
    try {
        writeFile(speedsPath(), QJsonDocument(QJsonObject{{"version", 1}, {"models", all}}).toJson());
    } catch (const Error& error) {
        control.warn(error.message());
    }
}

/// Soft blotches, so that a detector has something to propose.
cv::Mat timingPicture(cv::Size size) {
    cv::Mat coarse(12, 16, CV_8UC3);
    cv::RNG(1).fill(coarse, cv::RNG::UNIFORM, 0, 256);
    cv::Mat picture;
    cv::resize(coarse, picture, size);
    return picture;
}

/// By the median of the runs that fit in a second, after one that packs the weights.
double runsPerSecond(const std::function<void()>& run, const JobControl& control) {
    run();
    std::vector<qint64> times;
    QElapsedTimer total;
    total.start();
    do {
        const qint64 before = total.nsecsElapsed();
        run();
        times.push_back(std::max<qint64>(total.nsecsElapsed() - before, 1));
    } while (total.elapsed() < 1000 && !control.stopRequested());
    std::ranges::sort(times);
    return 1e9 / static_cast<double>(times[(times.size() - 1) / 2]);
}

LoadedNetwork standInFor(const CatalogueEntry& entry, const Runtime& runtime) {
    const PoseSpec spec = specOf(standardConfig(entry.architecture, *vocabularyOfSize(entry.keypoints)));
    return buildNetwork({entry.name, untrainedNetwork({}, entry.name, spec, 0), spec}, runtime, false);
}

ModelSpeed measureSpeed(const ListedModel& model, const Runtime& runtime, const JobControl& control) {
    if (!canMeasureSpeed(model)) {
        throw Error(
            (model.entry->role == ModelRole::Backbone
                 ? Text::tr("%1 does not run by itself, so it has no speed. Time a model that was trained from it.")
                 : Text::tr("%1 can be timed only once it is installed."))
                .arg(model.name));
    }
    const cv::Mat frame = timingPicture({640, 480});
    const bool ownFile = model.entry == nullptr && QFileInfo(model.path).isFile();
    const ModelContents contents = ownFile ? inspectModel(model.path) : ModelContents();
    if (ownFile ? contents.keypoints == 0 : model.entry != nullptr && model.entry->role == ModelRole::Detector) {
        const std::unique_ptr<Detector> detector = model.installed()
                                                       ? loadDetector(model.path, runtime, false)
                                                       : makeDetector(untrainedSsdLite(), model.name, runtime);
        return {ownFile ? contents.architecture : model.entry->architecture,
                runsPerSecond([&] { detector->detect(frame); }, control), true, runtime.description()};
    }
    const LoadedNetwork network =
        model.installed() ? loadNetwork(model.path, runtime, false) : standInFor(*model.entry, runtime);
    if (network.frames) {
        return {network.architecture, runsPerSecond([&] { lookAtFrame(*network.frames, frame, 1); }, control), true,
                runtime.description()};
    }
    const int batch = network.crops->preferredBatch();
    const std::vector<cv::Mat> crops(batch, timingPicture(network.spec().framing.cropSize()));
    return {network.architecture, batch * runsPerSecond([&] { network.crops->estimate(crops, false); }, control), false,
            runtime.description()};
}

} // namespace

bool canMeasureSpeed(const ListedModel& model) {
    if (model.entry == nullptr) {
        return true;
    }
    const ModelRole role = model.entry->role;
    const bool hasStandIn = role == ModelRole::Pose ? !model.entry->bundled() : model.entry->architecture == "ssdlite";
    return role != ModelRole::Backbone && (model.installed() || hasStandIn);
}

SpeedReport measureSpeeds(std::span<const ListedModel> models, const Runtime& runtime, const JobControl& control) {
    SpeedReport report;
    for (std::int64_t index = 0; index < std::ssize(models) && !control.stopRequested(); ++index) {
        const ListedModel& model = models[index];
        control.progress(Text::tr("Timing the models"), index, std::ssize(models));
        try {
            report.speeds.emplace_back(model, measureSpeed(model, runtime, control));
            rememberSpeed(model, report.speeds.back().second, control);
        } catch (const Error& error) {
            report.problems << error.message();
        }
    }
    return report;
}

std::optional<ModelSpeed> rememberedSpeed(const ListedModel& model) {
    const QJsonObject record = rememberedSpeeds().value(model.name).toObject();
    ModelSpeed speed{record["architecture"].toString(), record["per_second"].toDouble(),
                     record["unit"].toString() == "frames", record["runtime"].toString()};
    if (speed.perSecond <= 0 || record["stamp"].toString() != speedStamp(model)) {
        return {};
    }
    return speed;
}

QString describeSpeed(const ModelSpeed& speed) {
    const QString count = QString::number(speed.perSecond, 'f', speed.perSecond < 9.95 ? 1 : 0);
    return (speed.ofFrames ? Text::tr("%1 frames a second") : Text::tr("%1 animals a second")).arg(count);
}

QJsonObject speedJson(const ModelSpeed& speed) {
    return {{"architecture", speed.architecture},
            {"per_second", speed.perSecond},
            {"unit", speed.ofFrames ? "frames" : "animals"},
            {"runtime", speed.runtime}};
}

std::optional<bool> modelTrains(const ListedModel& model) {
    if (model.entry != nullptr && model.entry->role == ModelRole::Backbone) {
        return {};
    }
    QString architecture = model.entry != nullptr ? model.entry->architecture : model.architecture;
    if (architecture.isEmpty()) {
        architecture = rememberedSpeed(model).value_or(ModelSpeed()).architecture;
    }
    return architecture.isEmpty() ? std::nullopt : std::optional(architectureTrains(architecture));
}

} // namespace pugmark
