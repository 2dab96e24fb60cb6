#include "core/training/resume_folder.h"

#include "core/base/error.h"
#include "core/checkpoint/safetensors.h"
#include "core/training/new_network.h"
#include "core/training/versioned_json.h"
#include "core/zoo/store.h"

#include <QDir>
#include <QJsonArray>

namespace pugmark {
namespace {

constexpr JsonFormat kResumeFormat{"pugmark-resume", 1};

/// The name of an installed model stays a name.
QString absolute(const QString& path) {
    const bool file = !path.isEmpty() && installedPath(path).isEmpty() && QFileInfo::exists(path);
    return file ? QFileInfo(path).absoluteFilePath() : path;
}

QJsonArray absolutes(const QStringList& paths) {
    QJsonArray array;
    for (const QString& path : paths) {
        array.append(QFileInfo(path).absoluteFilePath());
    }
    return array;
}

QJsonObject settingsOf(const TrainOptions& options) {
    QJsonArray tables;
    for (const QString& path : options.labels) {
        tables.append(jsonOf(options.tables.value(path)));
    }
    return {{"labels", absolutes(options.labels)},
            {"method", trainMethodNames()[static_cast<int>(options.method)]},
            {"model", absolute(options.model)},
            {"detector", absolute(options.detector)},
            {"backbone", options.backbone == kNoBackbone ? options.backbone : absolute(options.backbone)},
            {"table", jsonOf(options.source.table)},
            {"tables", tables},
            {"table_files", absolutes(options.tableFiles)},
            {"mask_unlabelled", options.source.maskUnlabelled},
            {"videos", absolutes(options.videos)},
            {"video_frames", options.videoFrames},
            {"video_animals", options.videoAnimals},
            {"steps", options.steps},
            {"detector_steps", options.detectorSteps},
            {"batch", options.batch},
            {"learning_rate", options.learningRate},
            {"seed", QString::number(options.seed)},
            {"device", options.device},
            {"new_keypoints", options.newKeypoints},
            {"replay_threshold", options.replayThreshold},
            {"validation_share", options.validationShare},
            {"frozen_statistics", options.frozenStatistics ? QJsonValue(*options.frozenStatistics) : QJsonValue()},
            {"flip_test", options.flipTest},
            {"flips", options.flips},
            {"input_size", options.inputSize},
            {"vocabulary", static_cast<int>(options.vocabulary)},
            {"composed_scenes", options.composedScenes},
            {"teacher", options.teacher},
            {"network", options.network},
            {"crop_augmentation", options.cropAugmentation}};
}

Array listOf(std::vector<float> values) {
    return {{std::ssize(values)}, std::move(values)};
}

void storeLesson(Weights& all, const std::string& name, const LessonState& state) {
    for (const auto& [part, weights] : {std::pair{"/weights/", &state.weights},
                                        std::pair{"/optimiser/", &state.optimiser}, std::pair{"/best/", &state.best}}) {
        for (const auto& [key, array] : *weights) {
            all[std::string(name).append(part).append(key)] = array;
        }
    }
    std::vector<float> checks{static_cast<float>(state.bestStep), state.least.mean, state.least.standardError};
    for (const auto& [step, error] : state.errors) {
        checks.insert(checks.end(), {static_cast<float>(step), error});
    }
    all[name + "/checks"] = listOf(std::move(checks));
    if (state.done() > 0) {
        all[name + "/losses"] = listOf(state.losses);
    }
}

/// None if it is damaged.
std::optional<LessonState> takeLesson(Weights& all, const std::string& name) {
    LessonState state{.losses = all[name + "/losses"].values};
    for (const auto& [part, weights] : {std::pair{"/weights/", &state.weights},
                                        std::pair{"/optimiser/", &state.optimiser}, std::pair{"/best/", &state.best}}) {
        const std::string prefix = name + part;
        for (auto entry = all.lower_bound(prefix); entry != all.end() && entry->first.starts_with(prefix); ++entry) {
            (*weights)[entry->first.substr(prefix.size())] = std::move(entry->second);
        }
    }
    const std::vector<float>& checks = all[name + "/checks"].values;
    if (checks.size() % 2 != 1 || checks.size() < 3) {
        return std::nullopt;
    }
    state.bestStep = cvRound(checks[0]);
    state.least = {checks[1], checks[2]};
    for (std::size_t index = 3; index < checks.size(); index += 2) {
        state.errors[cvRound(checks[index])] = checks[index + 1];
    }
    return state;
}

} // namespace

bool ResumeFolder::holdsRun() const {
    return QFileInfo::exists(settingsPath()) && QFileInfo::exists(statePath());
}

void ResumeFolder::write(const TrainOptions& options, const QString& fingerprint, const RunState& state) const {
    QJsonObject settings = settingsOf(options);
    settings["fingerprint"] = fingerprint;
    kResumeFormat.write(settingsPath(), settings);
    Weights all;
    storeLesson(all, "pose", state.pose);
    storeLesson(all, "detector", state.detector);
    writeSafetensors(statePath(), all, StoredType::Float32);
}

TrainOptions ResumeFolder::readOptions() const {
    if (!holdsRun()) {
        throw Error(m_model, Text::tr("this folder holds no unfinished training run. Start a new one."));
    }
    const QJsonObject json = kResumeFormat.read(settingsPath());
    const auto number = [&](const char* key) { return static_cast<float>(json[key].toDouble()); };
    const auto method = trainMethodNames().indexOf(json["method"].toString());
    TrainOptions options{.labels = textsOf(json["labels"]),
                         .outputFolder = m_model,
                         .overwrite = true,
                         .method = static_cast<TrainMethod>(method),
                         .model = json["model"].toString(),
                         .backbone = json["backbone"].toString(),
                         .source = {tableOf(json["table"]), json["mask_unlabelled"].toBool()},
                         .videos = textsOf(json["videos"]),
                         .videoFrames = json["video_frames"].toInt(),
                         .videoAnimals = json["video_animals"].toInt(),
                         .steps = json["steps"].toInt(),
                         .detectorSteps = json["detector_steps"].toInt(),
                         .batch = json["batch"].toInt(),
                         .learningRate = number("learning_rate"),
                         .seed = json["seed"].toString().toULongLong(),
                         .device = json["device"].toString(),
                         .detector = json["detector"].toString(),
                         .tableFiles = textsOf(json["table_files"]),
                         .newKeypoints = json["new_keypoints"].toBool(),
                         .replayThreshold = number("replay_threshold"),
                         .validationShare = number("validation_share"),
                         .flipTest = json["flip_test"].toBool(),
                         .flips = json["flips"].toBool(),
                         .inputSize = json["input_size"].toInt(),
                         .vocabulary = static_cast<TrainVocabulary>(std::clamp(json["vocabulary"].toInt(), 0, 2)),
                         .composedScenes = json["composed_scenes"].toBool(),
                         .teacher = json["teacher"].toString(),
                         .network = json["network"].toString(),
                         .cropAugmentation = json["crop_augmentation"].toBool()};
    if (json["frozen_statistics"].isBool()) {
        options.frozenStatistics = json["frozen_statistics"].toBool();
    }
    for (qsizetype index = 0; index < options.labels.size(); ++index) {
        options.tables[options.labels[index]] = tableOf(json["tables"][index]);
    }
    if (method < 0 || options.labels.isEmpty()) {
        throw Error(settingsPath(), Text::tr("it names no method or no labels. Start a new run."));
    }
    return options;
}

RunState ResumeFolder::readState(const QString& fingerprint) const {
    if (kResumeFormat.read(settingsPath()).value("fingerprint") != fingerprint) {
        throw Error(m_model, Text::tr("the labels or the starting model have changed since this run was stopped, so it "
                                      "cannot go on. Start a new run."));
    }
    Weights all = readSafetensors(statePath());
    std::optional<LessonState> pose = takeLesson(all, "pose");
    std::optional<LessonState> detector = takeLesson(all, "detector");
    if (!pose || !detector) {
        throw Error(statePath(), Text::tr("this is not the state of a training run. Start a new run."));
    }
    return {std::move(*pose), std::move(*detector)};
}

void ResumeFolder::remove() const {
    QFile::remove(statePath());
    QFile::remove(settingsPath());
    QDir().rmdir(m_path);
}

} // namespace pugmark
