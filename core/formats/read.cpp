#include "core/formats/read.h"

#include "core/base/text_decoding.h"
#include "core/formats/coco_reader.h"
#include "core/formats/dlc_poses.h"
#include "core/formats/dlc_project.h"
#include "core/formats/yolo_reader.h"

#include <QDir>
#include <QRegularExpression>

namespace pugmark {
namespace {

enum class Content { Table, Settings, Json, OtherText, Binary };

Content contentOf(const QString& path) {
    static const QRegularExpression header(R"(^[^\r\n]{0,12}\b(scorer|bodyparts|coords)[" ]*[,;\t|])",
                                           QRegularExpression::CaseInsensitiveOption |
                                               QRegularExpression::MultilineOption);
    static const QRegularExpression setting(R"(^[ "']*(scorer|bodyparts|video_sets|kpt_shape)[ "']*:)",
                                            QRegularExpression::MultilineOption);
    QString start = peekText(path);
    if (startsAsHdf5(start)) {
        return Content::Table;
    }
    if (start.left(256).contains(QChar::Null)) {
        return Content::Binary;
    }
    if (start.trimmed().startsWith(u'{')) {
        return Content::Json;
    }
    start.replace(u'\r', u'\n');
    if (start.contains(setting)) {
        return Content::Settings;
    }
    return start.contains(header) ? Content::Table : Content::OtherText;
}

/// Where the content says nothing, the name chooses the reader that can best say what is wrong.
Content likelyContentOf(const QString& path) {
    const Content content = contentOf(path);
    const QString suffix = QFileInfo(path).suffix().toLower();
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

} // namespace

FileKind fileKind(const QString& path) {
    if (QFileInfo(path).isDir()) {
        return labelFileIn(path).isEmpty() ? FileKind::Neither : FileKind::Labels;
    }
    const Content content = likelyContentOf(path);
    if (content == Content::Table) {
        return holdsLabels(*openDlcTable(path, {})) ? FileKind::Labels : FileKind::Tracks;
    }
    return content == Content::OtherText || content == Content::Binary ? FileKind::Neither : FileKind::Labels;
}

Tracks readTracks(const QString& path, const JobControl& control) {
    return tracksFrom(*openDlcTable(path, control), control);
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
    case Content::OtherText:
    case Content::Binary:
        break;
    }
    throw Error(file, Text::tr("this is not a file of labels. Choose a DeepLabCut project or table, a YOLO-pose "
                               "data.yaml or a COCO keypoints file."));
}

} // namespace pugmark
