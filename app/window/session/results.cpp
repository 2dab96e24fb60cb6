#include "app/window/session/results.h"

#include "app/jobs/analyze_record.h"
#include "app/jobs/inputs.h"
#include "app/jobs/result_writer.h"
#include "core/base/atomic_file.h"
#include "core/base/error.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace pugmark {
namespace {

constexpr auto kResultFolderName = "pugmark-results";

QString fallbackResultFolder(const QString& video) {
    const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    return QDir::cleanPath(documents.filePath(kResultFolderName) + '/' + QFileInfo(video).dir().dirName());
}

bool makeWritableFolder(const QString& folder) {
    return QDir().mkpath(folder) && QTemporaryDir(folder + "/.probe-XXXXXX").isValid();
}

/// Whether a record in `folder` that names `recorded` is about `video`, which may have moved together with it.
bool isResultOf(const QString& video, const QString& recorded, const QString& folder) {
    const QFileInfo now(video);
    const QFileInfo then(recorded);
    if (then.fileName() != now.fileName()) {
        return false;
    }
    return then == now || QDir(folder) == QDir(defaultResultFolder(video)) ||
           (!then.exists() && QDir(folder) == now.dir());
}

QString withEnding(const QString& path, const char* ending) {
    const QFileInfo file(path);
    return file.dir().filePath(file.completeBaseName() + ending);
}

} // namespace

std::optional<ResultInfo> readResultRecord(const QString& path) {
    QJsonDocument record;
    try {
        record = QJsonDocument::fromJson(readFile(path, 1 << 20));
    } catch (const Error&) {
        return std::nullopt;
    }
    const QString table = withEnding(path, QFileInfo::exists(withEnding(path, ".h5")) ? ".h5" : ".csv");
    if (record["format"].toString() != "pugmark-analysis" || !QFileInfo::exists(table)) {
        return std::nullopt;
    }
    return ResultInfo{.table = table,
                      .input = record["input"]["path"].toString(),
                      .model = record["model"].toString(),
                      .device = record["device"].toString(),
                      .precision = record["precision"].toString(),
                      .complete = record["complete"].toBool(),
                      .frames = record["frames"].toInteger(),
                      .videoFrames = record["input"]["frames"].toInteger(),
                      .fps = record["frames_per_second"].toDouble()};
}

QString digestOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    if (!file.open(QIODevice::ReadOnly) || !hash.addData(&file)) {
        throw Error(path, Text::tr("it cannot be read (%1). Check its permissions.").arg(file.errorString()));
    }
    return "sha1:" + QString::fromLatin1(hash.result().toHex());
}

ResultInfo describePoseFile(const QString& path) {
    ResultInfo info = readResultRecord(withEnding(path, ".json")).value_or(ResultInfo{});
    info.table = path;
    return info;
}

std::optional<ResultInfo> findResult(const QString& video, const QString& chosenFolder) {
    std::optional<ResultInfo> newest;
    QDateTime newestTime;
    const QString stem = stemOf(video);
    for (const QString& folder :
         {chosenFolder, defaultResultFolder(video), QFileInfo(video).absolutePath(), fallbackResultFolder(video)}) {
        if (folder.isEmpty()) {
            continue;
        }
        for (const QFileInfo& file :
             QDir(folder).entryInfoList({"*_pugmark.json", "*_pugmark_partial.json"}, QDir::Files)) {
            if (!file.fileName().contains(stem) || (newest && file.lastModified() <= newestTime)) {
                continue;
            }
            if (const auto result = readResultRecord(file.filePath());
                result && isResultOf(video, result->input, folder)) {
                newest = result;
                newestTime = file.lastModified();
            }
        }
    }
    return newest;
}

QString findVideoOf(const ResultInfo& poses, const QStringList& openVideos) {
    if (QFileInfo::exists(poses.input)) {
        return poses.input;
    }
    const QFileInfo table(poses.table);
    QStringList candidates = openVideos;
    for (const QString& folder : {table.absolutePath(), QDir::cleanPath(table.absolutePath() + "/..")}) {
        for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files)) {
            if (hasVideoSuffix(file.fileName())) {
                candidates << file.filePath();
            }
        }
    }
    const QString name = table.fileName() + '.';
    QString best;
    for (const QString& video : std::as_const(candidates)) {
        const QString stem = stemOf(video);
        const bool fits = name.size() > stem.size() && name.startsWith(stem) && !name.at(stem.size()).isDigit();
        if (fits && (best.isEmpty() || stem.size() > stemOf(best).size())) {
            best = video;
        }
    }
    return best;
}

QString defaultResultFolder(const QString& video) {
    return QFileInfo(video).absoluteDir().filePath(kResultFolderName);
}

QString makeResultFolder(const QString& video, const JobControl& control) {
    if (makeWritableFolder(defaultResultFolder(video))) {
        return defaultResultFolder(video);
    }
    QString fallback = fallbackResultFolder(video);
    control.warn(Text::tr("%1 cannot be written, so the results go to %2.").arg(defaultResultFolder(video), fallback));
    return fallback;
}

QString freeStem(const QString& video, const QString& folder, const QString& ending) {
    const auto takenBy = [&](const QString& stem, bool complete) {
        const AnalyzeFiles files = resultFiles({.outputFolder = folder, .stem = stem}, complete);
        return (QFileInfo::exists(files.csv) || QFileInfo::exists(files.h5)) &&
               !isResultOf(video, recordedInput(files.record), folder);
    };
    const QString wanted = stemOf(video) + ending;
    QString stem = wanted;
    for (int number = 2; takenBy(stem, true) || takenBy(stem, false); ++number) {
        stem = wanted + '_' + QString::number(number);
    }
    return stem;
}

} // namespace pugmark
