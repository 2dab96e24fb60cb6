#include "app/study/recordings.h"

#include "app/study/frame_table.h"
#include "core/base/text_decoding.h"
#include "core/formats/csv_reader.h"
#include "core/formats/csv_writer.h"
#include "core/formats/names.h"
#include "core/formats/read.h"
#include "core/project/runs.h"
#include "core/video/video_reader.h"

#include <QCollator>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QSet>

namespace pugmark {
namespace {

constexpr qint64 kMaxSettingsBytes = qint64{16} << 20;
constexpr int kMostTitleRows = 20;

/// The video's name, without what Pugmark and DeepLabCut add to it for their results.
QString recordingName(const QString& path) {
    static const QRegularExpression added(
        R"((?<=.)(_pugmark$|DLC_|DeepCut_|_superanimal_|\.(mp4|avi|mov|mkv|csv)$).*)");
    return QFileInfo(path).completeBaseName().remove(added);
}

/// The analysis record beside a result; null if there is none.
QJsonDocument recordBeside(const QFileInfo& poses) {
    try {
        QJsonDocument record =
            QJsonDocument::fromJson(readFile(poses.dir().filePath(poses.completeBaseName() + ".json"), 1 << 20));
        return record["format"].toString() == "pugmark-analysis" ? record : QJsonDocument();
    } catch (const Error&) {
        return {};
    }
}

RecordingSource poseFileSource(const QString& path) {
    return {.name = recordingName(path),
            .file = path,
            .videoFps = std::max(0.0, recordBeside(QFileInfo(path))["input"]["fps"].toDouble())};
}

std::vector<RecordingSource> folderSources(const QString& folder) {
    std::vector<RecordingSource> sources;
    QSet<QString> stems;
    for (const char* ending : {"*.h5", "*.hdf5", "*.csv", "*.csv.gz", "*.slp", "*.json"}) {
        for (const QFileInfo& file : QDir(folder).entryInfoList({ending}, QDir::Files, QDir::Name)) {
            if (!stems.contains(file.completeBaseName()) && mayHoldPoses(file.filePath(), false)) {
                stems.insert(file.completeBaseName());
                sources.push_back(poseFileSource(file.filePath()));
            }
        }
    }
    QCollator order(QLocale::English);
    order.setNumericMode(true);
    std::ranges::stable_sort(sources, order, &RecordingSource::name);
    return sources;
}

std::vector<RecordingSource> projectSources(const QString& path, const JobControl& control) {
    const auto project = std::make_shared<const ProjectContents>(Project(path, OpenMode::ReadOnly).contents());
    std::vector<RecordingSource> sources;
    for (const auto& [id, video] : project->videos) {
        if (video.removed) {
            continue;
        }
        RecordingSource source =
            video.isPoseFile() ? poseFileSource(video.path)
                               : RecordingSource{.name = QFileInfo(video.path).completeBaseName(), .video = video.path};
        for (const auto& entry : project->runs) {
            if (entry.second.video == id && !entry.second.removed) {
                source.file = path;
                source.run = entry.second;
            }
        }
        if (source.file.isEmpty()) {
            control.warn(
                Text::tr("%1 is left out, as the project has no poses for it. Analyze it first.").arg(video.path));
            continue;
        }
        source.settings = behaviorSettingsFromJson(project->json(id, kBehaviorSettingsDocument), path);
        source.project = project;
        source.id = id;
        sources.push_back(std::move(source));
    }
    return sources;
}

std::vector<RecordingSource> inputSources(const QString& input, const JobControl& control) {
    if (!QFileInfo::exists(input)) {
        throw Error(input, Text::tr("there is no such file or folder. Check the name."));
    }
    if (QFileInfo(input).isDir()) {
        return folderSources(input);
    }
    return isProjectFile(input) ? projectSources(input, control) : std::vector{poseFileSource(input)};
}

} // namespace

std::vector<RecordingSource> findRecordings(const QStringList& inputs, const JobControl& control) {
    std::vector<RecordingSource> all;
    std::set<std::pair<QString, VideoId>> seen;
    QHash<QString, int> uses;
    for (const QString& input : inputs) {
        std::vector<RecordingSource> sources = inputSources(input, control);
        if (sources.empty()) {
            throw Error(input,
                        Text::tr("it holds no poses. Analyze the videos first, or choose the folder of results."));
        }
        for (RecordingSource& source : sources) {
            if (seen.emplace(QFileInfo(source.file).canonicalFilePath(), source.id).second) {
                ++uses[source.name];
                all.push_back(std::move(source));
            }
        }
    }
    DistinctNames names(Qt::CaseSensitive);
    for (RecordingSource& source : all) {
        if (uses.value(source.name) > 1) {
            const QFileInfo file(source.project ? source.project->videos.at(source.id).path : source.file);
            source.name = file.absoluteDir().dirName() + '/' + file.completeBaseName();
        }
        source.name = names.take(source.name);
    }
    return all;
}

RecordingSource findRecording(const QString& input, const QString& name, const JobControl& control) {
    QStringList names;
    const std::vector<RecordingSource> sources = findRecordings({input}, control);
    for (const RecordingSource& source : sources) {
        if (name.isEmpty() ? sources.size() == 1 : source.name == name || source.name == recordingName(name)) {
            return source;
        }
        names << source.name;
    }
    throw Error(input, Text::tr("choose one of its videos with --video: %1.").arg(names.join(", ")));
}

TrackedRecording loadRecording(const RecordingSource& source, const JobControl& control) {
    TrackedRecording recording{.name = source.name,
                               .tracks = std::make_shared<const Tracks>(source.run
                                                                            ? readRun(source.file, *source.run, control)
                                                                            : readTracks(source.file, control)),
                               .settings = source.settings,
                               .videoFps = source.videoFps};
    if (recording.fps() <= 0 && !source.video.isEmpty()) {
        try {
            recording.videoFps = VideoReader::open(source.video, control)->info().fps;
        } catch (const Error& error) {
            control.warn(Text::tr("The frame rate is unknown, so times are in frames. %1").arg(error.message()));
        }
    }
    return recording;
}

BehaviorSettings withSettingsFile(const BehaviorSettings& settings, const QString& path, const JobControl& control) {
    const QByteArray text = QByteArray::fromStdString(readUtf8(path, kMaxSettingsBytes, control));
    QJsonParseError problem;
    const QJsonDocument document = QJsonDocument::fromJson(text, &problem);
    if (!document.isObject()) {
        throw Error(path, Text::tr("line %1: settings must be one JSON object, such as {\"fps\": 30}. Correct it.")
                              .arg(text.left(std::max(0, problem.offset - 1)).count('\n') + 1));
    }
    QJsonObject json = behaviorSettingsToJson(settings);
    for (const QString& key : document.object().keys()) {
        json[key] = document[key];
    }
    return behaviorSettingsFromJson(json, path);
}

void assignGroups(std::vector<RecordingSource>& recordings, const QString& path, const JobControl& control) {
    CsvReader table(path, control);
    const auto cell = [&](qsizetype column) {
        return column >= 0 && column < std::ssize(table.cells())
                   ? unguardedText(QString::fromStdString(table.cells()[column]))
                   : QString();
    };
    QStringList header;
    for (int rows = 0; !header.contains("video") || !header.contains("group"); ++rows) {
        if (rows == kMostTitleRows || !table.next()) {
            throw Error(path, Text::tr("its first row must name the columns \"video\" and \"group\". Add them."));
        }
        for (header.clear(); header.size() < std::ssize(table.cells());) {
            header << cell(header.size()).toLower();
        }
    }
    std::map<std::pair<QString, QString>, QString> given;
    QSet<QString> grouped;
    while (table.next()) {
        const QString video = cell(header.indexOf("video"));
        const QString animal = cell(header.indexOf("animal"));
        const QString group = cell(header.indexOf("group")).replace(QChar::Nbsp, u' ').trimmed();
        auto found = std::ranges::find(recordings, video, &RecordingSource::name);
        if (found == recordings.end()) {
            found = std::ranges::find(recordings, recordingName(video), &RecordingSource::name);
        }
        if (found == recordings.end()) {
            control.warn(
                Text::tr("%1: line %2: there is no video \"%3\".").arg(path, QString::number(table.line()), video));
            continue;
        }
        if (given.try_emplace({found->name, animal}, group).first->second != group) {
            throw Error(path, Text::tr("line %1: \"%2\" has another group further up. Remove one of the rows.")
                                  .arg(QString::number(table.line()), video));
        }
        (animal.isEmpty() ? found->settings.group : found->settings.animalGroups[animal]) = group;
        grouped.insert(found->name);
    }
    for (const RecordingSource& recording : recordings) {
        if (!grouped.contains(recording.name)) {
            control.warn(Text::tr("%1: it has no row for the video \"%2\".").arg(path, recording.name));
        }
    }
}

} // namespace pugmark
