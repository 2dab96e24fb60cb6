#include "core/formats/read.h"

#include "core/base/text_decoding.h"
#include "core/formats/coco_reader.h"
#include "core/formats/dlc_poses.h"
#include "core/formats/dlc_project.h"
#include "core/formats/hdf5_column.h"
#include "core/formats/sleap_analysis.h"
#include "core/formats/sleap_reader.h"
#include "core/formats/superanimal_json.h"
#include "core/formats/tidy_csv.h"
#include "core/formats/yolo_reader.h"

#include <QDir>
#include <QRegularExpression>

namespace pugmark {
namespace {

enum class Content { Table, Tidy, Sleap, SleapAnalysis, Settings, Json, PoseJson, OtherText, Binary };

Content hdf5ContentOf(const QString& path) {
    const hdf5::Lock lock;
    try {
        const hdf5::Handle file = hdf5::openFile(path);
        if (hdf5::hasChild(file, "videos_json")) {
            return Content::Sleap;
        }
        return hdf5::hasChild(file, "node_names") ? Content::SleapAnalysis : Content::Table;
    } catch (const hdf5::Failure&) {
        return path.endsWith(u".slp", Qt::CaseInsensitive) ? Content::Sleap : Content::Table;
    }
}

Content contentOf(const QString& path) {
    static const QRegularExpression header(R"(^[^\r\n]{0,12}\b(scorer|bodyparts|coords)[" ]*[,;\t|])",
                                           QRegularExpression::CaseInsensitiveOption |
                                               QRegularExpression::MultilineOption);
    static const QRegularExpression setting(R"(^[ "']*(scorer|bodyparts|video_sets|kpt_shape)[ "']*:)",
                                            QRegularExpression::MultilineOption);
    static const QRegularExpression poseJson(R"(^\s*(?://.*\s+)*+(\[\s*[{\]]|\{\s*"\d+"\s*:\s*\[))");
    QString start = peekText(path);
    if (startsAsHdf5(start)) {
        return hdf5ContentOf(path);
    }
    if (start.left(256).contains(QChar::Null)) {
        return Content::Binary;
    }
    if (start.contains(poseJson)) {
        return Content::PoseJson;
    }
    if (start.trimmed().startsWith(u'{')) {
        return Content::Json;
    }
    start.replace(u'\r', u'\n');
    if (start.contains(setting)) {
        return Content::Settings;
    }
    if (start.contains(header)) {
        return Content::Table;
    }
    return startsAsTidyCsv(start) ? Content::Tidy : Content::OtherText;
}

/// Where the content says nothing, the name chooses the reader that can best say what is wrong.
Content likelyContentOf(const QString& path) {
    const Content content = contentOf(path);
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"slp" && (content == Content::Binary || content == Content::OtherText)) {
        return Content::Sleap;
    }
    if (content == Content::Binary) {
        return QStringList{"xlsx", "ods", "gz", "h5", "csv"}.contains(suffix) ? Content::Table : content;
    }
    if (content != Content::OtherText) {
        return content;
    }
    if (QStringList{"csv", "tsv", "h5"}.contains(suffix)) {
        return Content::Table;
    }
    return suffix == u"json" ? Content::Json : suffix == u"yaml" || suffix == u"yml" ? Content::Settings : content;
}

/// The file that describes the labels in a folder; empty if there is none.
QString labelFileIn(const QString& folder) {
    const QDir directory(folder);
    QStringList names = directory.entryList({"config.yaml", "data.yaml"}, QDir::Files, QDir::Name);
    names << directory.entryList({"*.yaml", "*.yml"}, QDir::Files, QDir::Name);
    for (const QString& name : names) {
        if (contentOf(directory.filePath(name)) == Content::Settings) {
            return directory.filePath(name);
        }
    }
    return labelTableIn(folder);
}

LabelSet readSettings(const QString& path, const JobControl& control) {
    const YAML::Node config = readYamlMap(path, control);
    if (isYoloConfig(config)) {
        return readYolo(path, config, control);
    }
    if (isDlcConfig(config)) {
        return readDlcProject(path, config, control);
    }
    throw Error(path, Text::tr("it has neither DeepLabCut's bodyparts nor YOLO's kpt_shape. Choose a project's "
                               "config.yaml or data.yaml."));
}

std::vector<VideoTracks> readAllTracks(const QString& path, const JobControl& control, HumanPoses human) {
    std::vector<VideoTracks> one(1);
    switch (likelyContentOf(path)) {
    case Content::Sleap:
        return readSleapTracks(path, human, control);
    case Content::SleapAnalysis:
        one[0] = readSleapAnalysis(path);
        break;
    case Content::Json:
    case Content::PoseJson:
        one[0].tracks = readSuperAnimalJson(path, control);
        break;
    case Content::Tidy:
        one[0].tracks = readTidyCsv(path, control);
        break;
    default:
        one[0].tracks = tracksFrom(*openDlcTable(path, control), control);
    }
    return one;
}

} // namespace

FileKind fileKind(const QString& path) {
    if (QFileInfo(path).isDir()) {
        return labelFileIn(path).isEmpty() ? FileKind::Neither : FileKind::Labels;
    }
    switch (likelyContentOf(path)) {
    case Content::Table:
        return holdsLabels(*openDlcTable(path, {})) ? FileKind::Labels : FileKind::Tracks;
    case Content::Sleap:
        return holdsOnlyPredictions(path) ? FileKind::Tracks : FileKind::Labels;
    case Content::Tidy:
    case Content::SleapAnalysis:
    case Content::PoseJson:
        return FileKind::Tracks;
    case Content::Settings:
    case Content::Json:
        return FileKind::Labels;
    case Content::OtherText:
    case Content::Binary:
        break;
    }
    return FileKind::Neither;
}

Tracks readTracks(const QString& path, const JobControl& control) {
    std::vector<VideoTracks> all = readAllTracks(path, control, HumanPoses::Included);
    if (all.empty()) {
        throw Error(path, Text::tr("it holds no poses. Choose a file with labelled or predicted frames."));
    }
    if (all.size() > 1) {
        control.warn(Text::tr("%1: it has poses for %2 videos. Those for %3 are used.")
                         .arg(path, QString::number(all.size()), all.front().video));
    }
    return std::move(all.front().tracks);
}

std::vector<VideoTracks> readPredictions(const QString& path, const JobControl& control, HumanPoses human) {
    if (QFileInfo(path).isDir() || (likelyContentOf(path) != Content::Sleap && fileKind(path) == FileKind::Labels)) {
        return {};
    }
    return readAllTracks(path, control, human);
}

LabelSet readLabels(const QString& path, const JobControl& control) {
    const QString file = QFileInfo(path).isDir() ? labelFileIn(path) : path;
    if (file.isEmpty()) {
        throw Error(path, Text::tr("this folder holds no labels. Choose one with a config.yaml, a data.yaml or a "
                                   "CollectedData file, or choose a file of labels."));
    }
    switch (likelyContentOf(file)) {
    case Content::Settings:
        return readSettings(file, control);
    case Content::Table:
        return labelsFrom(*openDlcTable(file, control), control);
    case Content::Json:
        return readCoco(file, control);
    case Content::Sleap:
        return readSleapLabels(file, control);
    case Content::Tidy:
    case Content::SleapAnalysis:
    case Content::PoseJson:
    case Content::OtherText:
    case Content::Binary:
        break;
    }
    throw Error(file, Text::tr("this is not a file of labels. Choose a DeepLabCut project or table, a YOLO-pose "
                               "data.yaml, a COCO keypoints file or a SLEAP .slp file."));
}

} // namespace pugmark
