#include "core/zoo/resolve.h"

#include "core/base/error.h"
#include "core/zoo/dlc_models.h"
#include "core/zoo/store.h"

#include <QDir>

#include <algorithm>

namespace pugmark {
namespace {

constexpr int kTopViewMousePoints = 27;

bool isPublishedFile(const QFileInfo& file, const CatalogueEntry& entry) {
    const QString installed = installedPath(entry.name);
    if (!installed.isEmpty() && QFileInfo(installed).canonicalFilePath() == file.canonicalFilePath()) {
        return true;
    }
    return file.isFile() && !entry.sha256.isEmpty() && sha256OfFile(file.filePath()) == entry.sha256;
}

ModelLocation locationOfPath(const QString& path) {
    const QFileInfo file(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    QString name = file.isDir() ? file.fileName() : dlcModelName(file.filePath());
    if (const CatalogueEntry* entry = findInCatalogue(name)) {
        name = isPublishedFile(file, *entry) ? entry->name : "local-" + name;
    }
    return {name, file.filePath()};
}

QString fullModelName(const QString& name) {
    const CatalogueEntry* entry = findInCatalogue(name);
    return entry != nullptr ? entry->name : name;
}

ModelLocation resolveNameOrPath(const QString& text) {
    if (const CatalogueEntry* entry = findInCatalogue(text); entry != nullptr && entry->role == ModelRole::Backbone) {
        throw Error(Text::tr("%1 finds no keypoints by itself. It is a start for training by transfer (--backbone).")
                        .arg(entry->name));
    }
    // A results folder that happens to have an installed model's name must not hide that model.
    if (installedPath(fullModelName(text)).isEmpty() && QFileInfo::exists(text)) {
        return locationOfPath(text);
    }
    static const QStringList endings{"pt", "pth", "safetensors"};
    if (findInCatalogue(text) == nullptr && installedPath(text).isEmpty() &&
        (QDir::fromNativeSeparators(text).contains('/') || endings.contains(QFileInfo(text).suffix()))) {
        throw Error(text, Text::tr("there is no such file or folder. Check its name."));
    }
    return resolveName(text);
}

bool isInstalled(const CatalogueEntry* entry) {
    return !installedPath(entry->name).isEmpty();
}

ModelLocation ownDetector(const ModelLocation& folder) {
    const QString stem = folder.path + "/detector";
    return {folder.name, stem + (QFileInfo::exists(stem + ".pt") ? ".pt" : ".safetensors")};
}

/// The snapshot that a project of DeepLabCut's, or one of its folders, stands for; any other place as it is.
ModelLocation withinDlcProject(const ModelLocation& place) {
    const QString snapshot = dlcSnapshotIn(place.path);
    return snapshot.isEmpty() ? place : locationOfPath(snapshot);
}

/// The detector that DeepLabCut trained with a snapshot; no path if there is none.
ModelLocation trainedWith(const ModelLocation& snapshot) {
    const QString detector = dlcDetectorFor(snapshot.path);
    return detector.isEmpty() ? ModelLocation() : detector == snapshot.path ? snapshot : locationOfPath(detector);
}

} // namespace

ModelLocation resolveName(const QString& name) {
    ModelLocation location{fullModelName(name)};
    location.path = installedPath(location.name);
    if (!location.path.isEmpty()) {
        return location;
    }
    if (location.name == kStarterModel) {
        throw Error(Text::tr("The bundled model %1 is missing from share/pugmark/models beside the program's folder. "
                             "Build or install Pugmark again.")
                        .arg(location.name));
    }
    if (findInCatalogue(name) != nullptr) {
        throw Error(Text::tr("%1 is not installed. Download it on the Models page or with `pugmark models get %1`, or "
                             "add your copy with `pugmark models add FILE`.")
                        .arg(location.name));
    }
    throw Error(Text::tr("There is no model named \"%1\". `pugmark models list` shows the names.").arg(name));
}

ModelLocation resolveModel(const QString& nameOrPath) {
    if (nameOrPath.isEmpty()) {
        const CatalogueEntry* mouse = findInCatalogue("superanimal_topviewmouse");
        const bool usable = isInstalled(mouse) && std::ranges::any_of(detectorsFor(kTopViewMousePoints), isInstalled);
        return resolveName(usable ? mouse->name : QString(kStarterModel));
    }
    const CatalogueEntry* entry = findInCatalogue(nameOrPath);
    if (entry != nullptr && entry->role == ModelRole::Detector) {
        throw Error(Text::tr("%1 is a detector, not a pose model. Give it as --detector.").arg(entry->name));
    }
    return withinDlcProject(resolveNameOrPath(nameOrPath));
}

ModelLocation resolveDetector(const QString& nameOrPath, const ModelLocation& model, int keypoints) {
    const auto published = detectorsFor(keypoints);
    if (!nameOrPath.isEmpty()) {
        // DeepLabCut's users name a detector by its architecture alone.
        const auto same = std::ranges::find(published, nameOrPath, &CatalogueEntry::architecture);
        ModelLocation named = resolveNameOrPath(same != published.end() ? (*same)->name : nameOrPath);
        if (const ModelLocation snapshot = withinDlcProject(named); snapshot.path != named.path) {
            ModelLocation detector = trainedWith(snapshot);
            if (detector.path.isEmpty()) {
                throw Error(named.path, Text::tr("this model has no trained detector. Name another detector."));
            }
            return detector;
        }
        if (!QFileInfo(named.path).isDir()) {
            return named;
        }
        if (!QFileInfo::exists(ownDetector(named).path)) {
            throw Error(named.path, Text::tr("this folder holds no detector.safetensors. Name another detector."));
        }
        return ownDetector(named);
    }
    if (QFileInfo::exists(ownDetector(model).path)) {
        return ownDetector(model);
    }
    if (ModelLocation detector = trainedWith(model); !detector.path.isEmpty()) {
        return detector;
    }
    for (const CatalogueEntry* detector : published) {
        if (isInstalled(detector)) {
            return resolveName(detector->name);
        }
        const QString beside = QFileInfo(model.path).dir().filePath(detector->fileName());
        if (QFileInfo(beside).isFile()) {
            return locationOfPath(beside);
        }
    }
    if (published.empty()) {
        throw Error(Text::tr("%1 has no detector of its own. Name one with --detector.").arg(model.name));
    }
    throw Error(Text::tr("%1 needs a detector, and none is installed. Download one on the Models page or with "
                         "`pugmark models get %2`, or name one with --detector.")
                    .arg(model.name, published.front()->name));
}

} // namespace pugmark
