#include "app/cluster/study_file.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/base/text_decoding.h"
#include "core/base/version.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace pugmark {
namespace {

constexpr auto kStudyFormat = "pugmark-cluster-study";
constexpr int kStudyVersion = 1;
constexpr qint64 kMaxStudyBytes = qint64{256} << 20;

Error damagedStudy(const QString& path, const QString& place) {
    return {
        path,
        Text::tr("it is damaged (%1). Delete it and submit the videos again; finished results are kept.").arg(place)};
}

/// Takes values out of a study's file, and throws for one that is not as Pugmark writes it.
class StudyReader {
public:
    explicit StudyReader(QString path) : m_path(std::move(path)) {}

    void require(bool sound, const QString& key) const {
        if (!sound) {
            throw damagedStudy(m_path, Text::tr("\"%1\" is missing or wrong").arg(key));
        }
    }
    QString text(const QJsonValue& value, const QString& key) const {
        require(!value.toString().isEmpty(), key);
        return value.toString();
    }
    QString matching(const QJsonValue& value, const QString& key, const QRegularExpression& form) const {
        require(form.match(text(value, key)).hasMatch(), key);
        return value.toString();
    }
    int index(const QJsonValue& value, const QString& key) const {
        require(value.toInt(-1) >= 0, key);
        return value.toInt();
    }
    ClusterVideo video(const QJsonValue& json, const QString& key) const {
        static const QRegularExpression fileName(R"(\A[^/]+\z)");
        static const QRegularExpression number(R"(\A\d+\z)");
        return {.input = text(json["input"], key + ".input"),
                .stem = matching(json["stem"], key + ".stem", fileName),
                .earlierResult = json["earlier_result"].toString(),
                .job = matching(json["job"], key + ".job", number),
                .task = index(json["task"], key + ".task"),
                .position = index(json["position"], key + ".position")};
    }

private:
    QString m_path;
};

QJsonObject parseStudyFile(const QString& path) {
    QJsonParseError failure;
    const QJsonDocument json =
        QJsonDocument::fromJson(QByteArray::fromStdString(readUtf8(path, kMaxStudyBytes)), &failure);
    if (json.isNull()) {
        throw damagedStudy(path, Text::tr("%1 at byte %2").arg(failure.errorString()).arg(failure.offset));
    }
    return json.object();
}

} // namespace

QString cleanAbsolutePath(const QString& path) {
    return QDir::cleanPath(QFileInfo(path).absoluteFilePath());
}

bool hasClusterStudy(const QString& folder) {
    return QFileInfo::exists(ClusterStudy{.folder = folder}.filePath());
}

ClusterStudy readClusterStudy(const QString& folder) {
    if (!hasClusterStudy(folder)) {
        throw Error(folder, Text::tr("no study was submitted into this folder. Name the folder that `pugmark submit` "
                                     "got as --out."));
    }
    ClusterStudy study{.folder = cleanAbsolutePath(folder)};
    const QString path = study.filePath();
    const QJsonObject json = parseStudyFile(path);
    const StudyReader read(path);
    read.require(json["format"].toString() == kStudyFormat, "format");
    read.require(json["format_version"].toInt() >= 1, "format_version");
    if (json["format_version"].toInt() > kStudyVersion) {
        throw Error(path, Text::tr("a later release of Pugmark wrote it. Use that release for this study."));
    }
    static const QRegularExpression jobName(R"(\Apugmark-[0-9a-f]+\z)");
    study.jobName = read.matching(json["job_name"], "job_name", jobName);
    study.program = read.text(json["program"], "program");
    read.require(json["options"].isArray(), "options");
    const QJsonArray options = json["options"].toArray();
    for (const QJsonValue option : options) {
        study.options.append(read.text(option, "options"));
    }
    study.weights = json["weights"].toString();
    study.resources = ClusterResources::fromJson(json["resources"].toObject());
    const QJsonObject understood = study.resources.toJson();
    for (const QString& key : understood.keys()) {
        read.require(json["resources"][key] == understood[key], "resources." + key);
    }
    try {
        study.resources.check();
    } catch (const Error& error) {
        throw Error(path, error.message());
    }
    const QJsonArray videos = json["videos"].toArray();
    read.require(!videos.isEmpty(), "videos");
    for (const QJsonValue video : videos) {
        study.videos.push_back(read.video(video, QString("videos[%1]").arg(study.videos.size())));
    }
    return study;
}

void writeClusterStudy(const ClusterStudy& study) {
    QJsonArray videos;
    for (const ClusterVideo& video : study.videos) {
        videos.append(QJsonObject{{"input", video.input},
                                  {"stem", video.stem},
                                  {"earlier_result", video.earlierResult},
                                  {"job", video.job},
                                  {"task", video.task},
                                  {"position", video.position}});
    }
    const QJsonObject json{{"format", kStudyFormat},
                           {"format_version", kStudyVersion},
                           {"pugmark_version", version()},
                           {"job_name", study.jobName},
                           {"program", study.program},
                           {"options", QJsonArray::fromStringList(study.options)},
                           {"weights", study.weights},
                           {"resources", study.resources.toJson()},
                           {"videos", videos}};
    writeFile(study.filePath(), QJsonDocument(json).toJson());
}

} // namespace pugmark
