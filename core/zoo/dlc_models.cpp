#include "core/zoo/dlc_models.h"

#include "core/base/error.h"
#include "core/checkpoint/torch_file.h"
#include "core/formats/yaml_file.h"
#include "core/zoo/store.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace pugmark {
namespace {

constexpr QLatin1StringView kDlcNetworkFile("pytorch_config.yaml");
constexpr QLatin1StringView kDlcProjectFile("config.yaml");
constexpr QLatin1StringView kDlcPoseStem("snapshot");

/// The folders in which a project keeps one kind of model, from its root down, as name patterns.
using DlcLayout = QStringList;
const DlcLayout kTrainedLayout{"dlc-models-pytorch", "iteration-*", "*shuffle*", "train"};
const DlcLayout kExportedLayout{"exported-models-pytorch", "DLC_*"};
const DlcLayout kTensorFlowLayout{"dlc-models", "iteration-*", "*shuffle*", "train"};
const DlcLayout kTensorFlowExportedLayout{"exported-models", "DLC_*"};

/// The folder that `path` stands for; empty for a file that is not one of DeepLabCut's settings, and for our own
/// models.
QString dlcFolderOf(const QString& path) {
    const QFileInfo file(path);
    const bool settings = QStringList{kDlcProjectFile, kDlcNetworkFile, "pose_cfg.yaml"}.contains(file.fileName());
    const QString folder = file.isDir()                ? file.absoluteFilePath()
                           : settings && file.isFile() ? file.absolutePath()
                                                       : "";
    return folder.isEmpty() || isModelFolder(folder) ? QString() : QDir::cleanPath(folder);
}

/// `folder` itself, and the last folders of `layout` under it if it is a project or one of the folders on the way.
QStringList foldersOfLayout(const QString& folder, const DlcLayout& layout) {
    const QString name = QFileInfo(folder).fileName();
    const auto level = std::ranges::find_if(layout, [&](const QString& pattern) { return QDir::match(pattern, name); });
    const auto descend = [&](DlcLayout::const_iterator from) {
        QStringList found{folder};
        for (; from != layout.end(); ++from) {
            QStringList next;
            for (const QString& parent : found) {
                for (const QFileInfo& child : QDir(parent).entryInfoList({*from}, QDir::Dirs)) {
                    next << child.filePath();
                }
            }
            found = next;
        }
        return found;
    };
    QStringList folders = QStringList{folder} + descend(layout.begin()) + descend(layout.end() - 1);
    if (level != layout.end()) {
        folders += descend(level + 1);
    }
    folders.removeDuplicates();
    return folders;
}

/// In DeepLabCut's order: by epoch, with the best after all the others.
QStringList snapshotsIn(const QString& folder, const QString& stem) {
    const QRegularExpression pattern("\\A" + stem + R"((-best)?-(\d{1,9})\.pt\z)");
    QStringList names = QDir(folder).entryList(QDir::Files).filter(pattern);
    std::ranges::sort(names, {}, [&](const QString& name) {
        const QRegularExpressionMatch match = pattern.match(name);
        return std::pair(!match.captured(1).isEmpty(), match.captured(2).toInt());
    });
    return names;
}

/// The last number that follows `word` in `text`; -1 if there is none.
int numberAfter(const QString& word, const QString& text) {
    const QRegularExpressionMatch match = QRegularExpression(".*" + word + R"(-?(\d{1,9}))").match(text);
    return match.hasMatch() ? match.captured(1).toInt() : -1;
}

QString projectSetting(const QString& checkpoint, const char* key) {
    const QString project = dlcProjectOf(checkpoint);
    if (project.isEmpty()) {
        return {};
    }
    const YAML::Node settings = readYamlMap(project, {});
    return yamlText(settings[key]);
}

/// The file of `names` that the project's setting `key` picks.
QString pickSnapshot(const QString& folder, const QStringList& names, const char* key) {
    QString last = QDir(folder).filePath(names.back());
    const QString wish = projectSetting(last, key);
    if (QStringList{"", "all", "best"}.contains(wish.toLower())) {
        return last;
    }
    bool good = false;
    const int index = wish.toInt(&good);
    if (!good || index >= names.size() || index < -names.size()) {
        throw Error(dlcProjectOf(last), Text::tr("%1 is %2, which is none of the %3 snapshots in %4. Set it to -1, or "
                                                 "name a snapshot's file.")
                                            .arg(key, wish, QString::number(names.size()), folder));
    }
    return QDir(folder).filePath(names[index < 0 ? names.size() + index : index]);
}

/// Of train folders or exported models, the one whose iteration and shuffle the rule prefers; of equals, the last.
QString pickShuffle(const QStringList& paths, const QString& inside) {
    if (paths.size() == 1) {
        return paths.front();
    }
    const QString current = projectSetting(paths.front() + inside, "iteration");
    const auto rank = [&](const QString& path) {
        const int iteration = numberAfter("iteration", path);
        const int shuffle = numberAfter("shuffle", path);
        const QString snapshot = path.section("snapshot", -1);
        return std::tuple(QString::number(iteration) == current, iteration, shuffle == 1, shuffle,
                          snapshot.startsWith("-best"), numberAfter("snapshot(?:-best)?", path), path);
    };
    return std::ranges::max(paths, {}, rank);
}

QStringList exportedModelsIn(const QString& folder) {
    QStringList files;
    for (const QString& place : foldersOfLayout(folder, kExportedLayout)) {
        for (const QFileInfo& file : QDir(place).entryInfoList({"DLC_*_snapshot-*.pt"}, QDir::Files)) {
            // A folder of videos may hold a copy of one, and is no model for that.
            if (file.dir().dirName().startsWith("DLC_")) {
                files << file.filePath();
            }
        }
    }
    return files;
}

/// The first folder with TensorFlow's weights; empty if there is none.
QString tensorFlowFolderIn(const QString& folder) {
    for (const QString& place :
         foldersOfLayout(folder, kTensorFlowLayout) + foldersOfLayout(folder, kTensorFlowExportedLayout)) {
        if (!QDir(place).entryList({"snapshot*.index", "snapshot*.pb"}, QDir::Files).isEmpty()) {
            return place;
        }
    }
    return {};
}

[[noreturn]] void refuseTensorFlow(const QString& folder) {
    QString network;
    try {
        const YAML::Node settings = readYamlMap(folder + "/pose_cfg.yaml", {});
        network = yamlText(settings["net_type"]).left(40);
    } catch (const Error&) {
        // It is TensorFlow's all the same.
    }
    const QString what =
        network.isEmpty() ? Text::tr("a TensorFlow model") : Text::tr("a TensorFlow model (%1)").arg(network);
    throw Error(folder, Text::tr("this is %1, as DeepLabCut 2 trained them, and Pugmark runs only PyTorch's. Train on "
                                 "the project's labels here, or train a new shuffle in DeepLabCut 3 with the engine "
                                 "pytorch.")
                            .arg(what));
}

/// The one pose checkpoint beside a pytorch_config.yaml, whatever it is called; else empty.
QString renamedSnapshotIn(const QString& folder) {
    QStringList names = QDir(folder).entryList({"*.pt", "*.pth"}, QDir::Files);
    names.removeIf([](const QString& name) { return name.contains("detector", Qt::CaseInsensitive); });
    return names.size() == 1 && QDir(folder).exists(kDlcNetworkFile) ? QDir(folder).filePath(names.front()) : QString();
}

} // namespace

QStringList dlcTrainFolders(const QString& path) {
    const QString folder = dlcFolderOf(path);
    QStringList folders = folder.isEmpty() ? QStringList() : foldersOfLayout(folder, kTrainedLayout);
    folders.removeIf([](const QString& place) {
        return !QDir(place).exists(kDlcNetworkFile) || snapshotsIn(place, kDlcPoseStem).isEmpty();
    });
    return folders;
}

bool holdsDlcModel(const QString& path) {
    const QString folder = dlcFolderOf(path);
    return !folder.isEmpty() && (QDir(folder).exists(kDlcNetworkFile) || !dlcTrainFolders(folder).isEmpty() ||
                                 !exportedModelsIn(folder).isEmpty() || !tensorFlowFolderIn(folder).isEmpty());
}

QString dlcSnapshotIn(const QString& path) {
    const QString folder = dlcFolderOf(path);
    if (folder.isEmpty()) {
        return {};
    }
    if (const QStringList trained = dlcTrainFolders(folder); !trained.isEmpty()) {
        const QString train = pickShuffle(trained, '/' + kDlcNetworkFile);
        return pickSnapshot(train, snapshotsIn(train, kDlcPoseStem), "snapshotindex");
    }
    if (const QStringList exported = exportedModelsIn(folder); !exported.isEmpty()) {
        return pickShuffle(exported, {});
    }
    if (QString renamed = renamedSnapshotIn(folder); !renamed.isEmpty()) {
        return renamed;
    }
    if (const QString tensorFlow = tensorFlowFolderIn(folder); !tensorFlow.isEmpty()) {
        refuseTensorFlow(tensorFlow);
    }
    const auto configured = [](const QString& place) { return QDir(place).exists(kDlcNetworkFile); };
    if (QDir(folder).exists(kDlcProjectFile) ||
        std::ranges::any_of(foldersOfLayout(folder, kTrainedLayout), configured)) {
        throw Error(folder, Text::tr("no trained network is here: there is no snapshot-NUMBER.pt beside a "
                                     "pytorch_config.yaml. Train it in DeepLabCut 3, or name the snapshot's file."));
    }
    return {};
}

QString dlcConfigFor(const QString& checkpoint) {
    const QFileInfo file(checkpoint);
    QString config = file.dir().filePath(kDlcNetworkFile);
    return file.isFile() && findInCatalogue(file.fileName()) == nullptr && QFileInfo::exists(config) ? config
                                                                                                     : QString();
}

QString dlcDetectorFor(const QString& checkpoint) {
    try {
        if (const TorchFile file(checkpoint); file.isExportedModel()) {
            return file.exportedDetector() != nullptr ? checkpoint : QString();
        }
    } catch (const Error&) {
        // Loading it says what is wrong.
    }
    if (dlcConfigFor(checkpoint).isEmpty()) {
        return {};
    }
    const QDir folder = QFileInfo(checkpoint).dir();
    if (const QStringList names = snapshotsIn(folder.path(), kDlcPoseStem + "-detector"); !names.isEmpty()) {
        return pickSnapshot(folder.path(), names, "detector_snapshotindex");
    }
    const QStringList renamed = folder.entryList({"*detector*.pt"}, QDir::Files);
    return renamed.size() == 1 ? folder.filePath(renamed.front()) : QString();
}

QString dlcProjectOf(const QString& checkpoint) {
    const QString path = QDir::cleanPath(QFileInfo(checkpoint).absoluteFilePath());
    for (const DlcLayout& layout : {kTrainedLayout, kExportedLayout}) {
        const qsizetype top = -1 - layout.size();
        QString project = path.section('/', 0, top - 1) + '/' + kDlcProjectFile;
        if (path.section('/', top, top) == layout.front() && QFileInfo(project).isFile()) {
            return project;
        }
    }
    return {};
}

QString dlcModelName(const QString& checkpoint) {
    static const QRegularExpression shuffle(R"(([^/]*)-trainset\d+(shuffle\d+)/train/snapshot[^/]*\z)");
    const QRegularExpressionMatch match = shuffle.match(checkpoint);
    QString name = QFileInfo(checkpoint).completeBaseName();
    if (match.hasMatch()) {
        name.prepend(match.captured(1) + '-' + match.captured(2) + '-');
    }
    return name;
}

} // namespace pugmark
