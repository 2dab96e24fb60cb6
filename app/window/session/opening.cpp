#include "app/window/session/opening.h"

#include "app/jobs/inputs.h"
#include "app/window/queue/background.h"
#include "app/window/session/project_search.h"
#include "core/base/error.h"
#include "core/base/text_decoding.h"
#include "core/formats/read.h"
#include "core/project/project.h"
#include "core/training/sample_video.h"
#include "core/zoo/dlc_models.h"
#include "core/zoo/store.h"

#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

namespace pugmark {
namespace {

bool isCalibrationFile(const QFileInfo& file) {
    bool has = false;
    if (file.isFile() && file.suffix().compare("toml", Qt::CaseInsensitive) == 0) {
        failureOf([&] { has = peekText(file.filePath()).contains("[cam_"); });
    }
    return has;
}

/// A label table without its pictures is of no use as labels. If those were numbered one after the other, it follows an
/// animal through a video, and can be measured like any poses.
bool isLabelledSequence(const QFileInfo& file) {
    constexpr std::size_t kFewestFrames = 30;
    if (!file.isFile() || !QStringList{"csv", "h5", "hdf5"}.contains(file.suffix().toLower())) {
        return false;
    }
    const QRegularExpression number("(\\d+)\\.\\w+$");
    const std::vector<LabelledImage> images = readLabels(file.filePath()).images;
    std::optional<qint64> next;
    for (const LabelledImage& image : images) {
        const QRegularExpressionMatch match = number.match(image.name);
        const qint64 frame = match.captured(1).right(15).toLongLong();
        if (!match.hasMatch() || next.value_or(frame) != frame || QFileInfo::exists(image.path)) {
            return false;
        }
        next = frame + 1;
    }
    return images.size() >= kFewestFrames;
}

/// Adds a model, a project, labels or a pose file to the plan, and returns false for what may be a video. Throws Error.
bool planOtherThanVideo(const QString& path, OpenPlan& plan) {
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    if (isModelFolder(path) || !sharedCheckpoint(path).isEmpty() ||
        (file.isFile() && QStringList{"pt", "pth", "safetensors"}.contains(suffix))) {
        plan.models << path;
        return true;
    }
    const bool trained = holdsDlcModel(path);
    if (trained) {
        plan.models << path;
        if (!QFileInfo::exists((file.isDir() ? path : file.path()) + "/config.yaml")) { // A project has labels too.
            return true;
        }
    }
    if (!file.exists()) {
        return false;
    }
    if (isCalibrationFile(file)) {
        plan.calibration = path;
        plan.cameraFolder = file.dir().dirName() == u"calibration" ? QFileInfo(file.path()).path() : file.path();
        return true;
    }
    if (file.isFile() && (path.endsWith(kProjectSuffix, Qt::CaseInsensitive) || isProjectFile(path))) {
        plan.projects << path;
        return true;
    }
    if (const auto result = suffix == "json" ? readResultRecord(path) : std::nullopt) {
        plan.poseFiles.push_back({*result});
        return true;
    }
    const FileKind kind = fileKind(path);
    if (kind == FileKind::Labels && !isLabelledSequence(file)) {
        plan.labelSets << path;
    } else if (kind != FileKind::Neither) {
        plan.poseFiles.push_back({describePoseFile(path)});
    }
    if (kind == FileKind::Neither && file.isDir() && plan.cameraFolder.isEmpty() &&
        !(calibrationsIn(path) + calibrationsIn(defaultResultFolder(path + "/video"))).isEmpty()) {
        plan.cameraFolder = path;
    }
    return trained || kind != FileKind::Neither;
}

/// SLEAP's files name their video, and are seldom named after it.
QString videoNamedIn(const QString& table) {
    QString video;
    if (table.endsWith(".slp", Qt::CaseInsensitive) || table.endsWith(".analysis.h5", Qt::CaseInsensitive)) {
        failureOf([&] { // Showing the poses reports what is wrong with them.
            const std::vector<VideoTracks> predictions = readPredictions(table, {});
            if (!predictions.empty() && QFileInfo::exists(predictions.front().video)) {
                video = predictions.front().video;
            }
        });
    }
    return video;
}

} // namespace

QStringList calibrationsIn(const QString& folder) {
    QStringList found;
    for (const QString& place : {folder, folder + "/calibration"}) {
        for (const QFileInfo& file : QDir(place).entryInfoList({"*.toml"}, QDir::Files, QDir::Name)) {
            if (isCalibrationFile(file)) {
                found.insert(file.fileName() == u"calibration.toml" ? 0 : found.size(), file.filePath());
            }
        }
    }
    return found;
}

OpenPlan planOpening(const QStringList& paths, QStringList openVideos, const QString& resultFolder) {
    openVideos.removeIf([](const QString& path) { return ProjectVideo{.path = path}.isPoseFile(); });
    OpenPlan plan;
    QStringList perhapsVideos;
    for (const QString& given : paths) {
        const QString path = QDir::cleanPath(QFileInfo(given).absoluteFilePath());
        plan.problems << failureOf([&] {
            if (!planOtherThanVideo(path, plan)) {
                perhapsVideos << path;
            }
        });
    }
    ProjectFinder projects;
    for (const AnalyzeInput& input : expandInputs(perhapsVideos)) {
        if (input.path != plan.cameraFolder) { // Its videos may lie deeper, or there may be only poses.
            plan.problems << input.problem;
        }
        if (input.problem.isEmpty()) {
            plan.videos.push_back({input.path, findResult(input.path, resultFolder), projects.find(input.path)});
            openVideos << input.path;
        }
    }
    for (OpenPlan::PoseFile& poses : plan.poseFiles) {
        poses.video = videoNamedIn(poses.info.table);
        if (poses.video.isEmpty()) {
            poses.video = findVideoOf(poses.info, openVideos);
        }
        poses.project = projects.find(poses.video.isEmpty() ? poses.info.table : poses.video);
    }
    plan.problems.removeAll(QString());
    return plan;
}

QString prepareSample(const JobControl& control) {
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/pugmark/sample";
    QString path = folder + "/synthetic-sample.mp4";
    if (QFileInfo::exists(path)) {
        return path;
    }
    QDir().mkpath(folder);
    try {
        writeSampleVideo(path, {}, control);
    } catch (const Error&) {
        if (control.stopRequested()) {
            return {};
        }
        throw;
    }
    return path;
}

} // namespace pugmark
