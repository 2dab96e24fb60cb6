#include "app/window/space/camera_folder.h"

#include "app/multiview/calibrate.h"
#include "app/multiview/camera_names.h"
#include "app/window/queue/background.h"
#include "app/window/session/opening.h"
#include "app/window/session/preferences.h"
#include "core/base/error.h"
#include "core/ethogram/ethogram_files.h"
#include "core/formats/read.h"
#include "core/multiview/anipose_files.h"
#include "core/video/video_reader.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

#include <map>

namespace pugmark {
namespace {

constexpr qsizetype kMostCameraFiles = 20'000;

/// The folder's own files come first, and count whatever lies below.
QStringList filesUnder(const QString& folder) {
    QStringList files;
    QStringList level{folder};
    for (int depth = 0; depth <= 2; ++depth) {
        QStringList below;
        for (const QString& place : std::as_const(level)) {
            if (files.size() + below.size() > kMostCameraFiles) {
                return files;
            }
            for (const QFileInfo& entry :
                 QDir(place).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name)) {
                if (entry.isFile()) {
                    files << entry.filePath();
                } else if (entry.isDir() && entry.filePath() != defaultResultFolder(entry.filePath())) {
                    below << entry.filePath();
                }
            }
        }
        level = below;
    }
    return files;
}

QStringList filesWhere(QStringList files, const std::function<bool(const QString&)>& wanted) {
    files.removeIf([&](const QString& file) { return !wanted(file); });
    return files;
}

QStringList videosOrPictures(const QStringList& files) {
    const QStringList videos = filesWhere(files, hasVideoSuffix);
    return videos.isEmpty() ? filesWhere(files, hasImageSuffix) : videos;
}

/// "day1/mouse3" for the camera A of "day1/videos-raw/mouse3-camA.mp4".
QString recordingNameOf(const QDir& folder, const QString& file, const QString& camera) {
    static const QRegularExpression kinds("^(videos?|poses?|tracks?|predictions?)([-_].*)?$|^\\.$",
                                          QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression edges("^[-_. ]+|[-_. ]+$");
    const QRegularExpression word("(?<![a-z0-9])(cam(era)?[-_ ]?)?" + QRegularExpression::escape(camera) +
                                      "(?![a-z0-9])[-_. ]?",
                                  QRegularExpression::CaseInsensitiveOption);
    QStringList parts = QFileInfo(folder.relativeFilePath(file)).path().split('/');
    parts.removeIf([&](const QString& part) { return part.contains(kinds); });
    parts << recordingStem(file);
    const bool asWord = parts.join('/').contains(word);
    for (QString& part : parts) {
        part = (asWord ? part.remove(word) : part.remove(camera)).remove(edges);
    }
    parts.removeAll(QString());
    return parts.join('/');
}

bool holdsTracks(const QString& file) {
    static const QStringList suffixes{"csv", "h5", "hdf5", "slp", "json", "gz"};
    bool holds = false;
    if (suffixes.contains(QFileInfo(file).suffix(), Qt::CaseInsensitive)) {
        failureOf([&] { holds = fileKind(file) == FileKind::Tracks; });
    }
    return holds;
}

void keepNewer(QString& kept, const QString& other) {
    if (kept.isEmpty() || QFileInfo(other).lastModified() > QFileInfo(kept).lastModified()) {
        kept = other;
    }
}

/// One camera's files, by recording.
std::map<QString, CameraFiles> filesOfCamera(const QDir& folder, const QString& camera, const QStringList& videos,
                                             const QStringList& others) {
    std::map<QString, CameraFiles> found;
    for (const QString& video : videos) {
        found.try_emplace(recordingNameOf(folder, video, camera), CameraFiles{camera, video});
    }
    const std::map<QString, CameraFiles> filmed = found;
    for (const QString& poses : filesWhere(others, holdsTracks)) {
        QString name = recordingNameOf(folder, poses, camera);
        if (!filmed.contains(name)) { // Its name goes on after its video's, or there is only one video.
            for (const auto& [recording, files] : filmed) {
                if (filmed.size() == 1 || QFileInfo(poses).fileName().startsWith(recordingStem(files.video) + '.')) {
                    name = recording;
                }
            }
        }
        keepNewer(found.try_emplace(name, CameraFiles{camera}).first->second.poses, poses);
    }
    for (auto& [name, files] : found) {
        if (!files.video.isEmpty()) {
            const auto result = findResult(files.video, Preferences().text(Preferences::kResultFolder));
            if (result && result->complete) {
                keepNewer(files.poses, result->table);
            }
        }
    }
    return found;
}

std::vector<CameraRecording> recordingsOf(const QDir& folder, const QStringList& cameras, const QStringList& videos,
                                          const QStringList& others) {
    const auto byCamera = [&](const QStringList& files) {
        std::map<int, QStringList> sorted;
        for (const QString& file : files) {
            sorted[cameraOfFile(file, cameras)] << file;
        }
        return sorted;
    };
    std::map<int, QStringList> videosOf = byCamera(videos);
    std::map<int, QStringList> othersOf = byCamera(others);
    std::vector<std::map<QString, CameraFiles>> found;
    QStringList names;
    for (int camera = 0; camera < cameras.size(); ++camera) {
        for (const auto& entry :
             found.emplace_back(filesOfCamera(folder, cameras[camera], videosOf[camera], othersOf[camera]))) {
            names << entry.first;
        }
    }
    names.removeDuplicates();
    names.sort();
    // Cameras that each have one recording filmed together, even if a time stamp makes its name differ.
    const bool single = std::ranges::all_of(found, [](const auto& recordings) { return recordings.size() <= 1; });
    if (single && names.size() != 1) {
        names = {QString()};
    }
    std::vector<CameraRecording> recordings;
    for (const QString& name : std::as_const(names)) {
        recordings.push_back({name});
        for (int camera = 0; camera < cameras.size(); ++camera) {
            const auto files = single ? found[camera].begin() : found[camera].find(name);
            recordings.back().cameras.push_back(files != found[camera].end() ? files->second
                                                                             : CameraFiles{cameras[camera]});
        }
    }
    return recordings;
}

} // namespace

QString cameraResultFolder(const QString& folder, const JobControl& control) {
    const QString inside = folder + "/video";
    QString usual = defaultResultFolder(inside);
    if (QFileInfo::exists(usual) || QFileInfo(folder).isWritable()) {
        return usual;
    }
    // Folders of one name share their place among the documents, but must not share their corrections.
    const QString made = makeResultFolder(inside, control);
    const QByteArray mark = QCryptographicHash::hash(folder.toUtf8(), QCryptographicHash::Sha1).toHex().left(8);
    return made == usual ? usual : made + "/3d-" + QString::fromLatin1(mark);
}

QStringList boardInputsIn(const QString& folder) {
    return videosOrPictures(filesUnder(folder));
}

CameraFolder scanCameraFolder(const QString& path, const QString& results, const QString& calibration,
                              const JobControl& control) {
    static const QRegularExpression ofBoard("calib|board|charuco", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression drawnOn("[-_]label+ed", QRegularExpression::CaseInsensitiveOption);
    const QDir root(path);
    CameraFolder folder{path, results, calibrationsIn(path) + calibrationsIn(results)};
    folder.calibration = calibration.isEmpty() ? folder.calibrations.value(0) : calibration;
    if (!folder.calibration.isEmpty()) {
        folder.calibrations << folder.calibration;
        folder.calibrations.removeDuplicates();
        folder.problem = failureOf([&] { folder.rig = readRig(folder.calibration, control); });
    }
    for (const char* name : {"board.toml", "calibration/board.toml", "config.toml", "../config.toml"}) {
        if (!folder.board && root.exists(name)) {
            failureOf([&] { folder.board = readBoard(root.filePath(name)); });
        }
    }
    const QStringList files = filesUnder(path);
    const auto named = [&](const QString& file, const QRegularExpression& word) {
        return root.relativeFilePath(file).contains(word);
    };
    folder.boardInputs = videosOrPictures(filesWhere(files, [&](const QString& file) { return named(file, ofBoard); }));
    QStringList videos = filesWhere(files, [&](const QString& file) {
        return hasVideoSuffix(file) && !named(file, ofBoard) && !named(file, drawnOn);
    });
    const QStringList others =
        filesWhere(files, [&](const QString& file) { return !hasVideoSuffix(file) && !hasImageSuffix(file); });
    QStringList cameras = folder.rig.names();
    if (cameras.isEmpty()) {
        if (videos.isEmpty() && folder.boardInputs.isEmpty()) {
            folder.boardInputs = filesWhere(files, hasImageSuffix);
        }
        videos = videos.isEmpty() ? filesWhere(folder.boardInputs, hasVideoSuffix) : videos;
        if (videos.size() >= 2 && videos.size() <= kMaxRigCameras) {
            failureOf([&] { cameras = cameraNamesOf(videos); });
        }
    }
    folder.recordings = recordingsOf(root, cameras, videos, others);
    return folder;
}

} // namespace pugmark
