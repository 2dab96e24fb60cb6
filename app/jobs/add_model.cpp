#include "app/jobs/add_model.h"

#include "app/jobs/inputs.h"
#include "core/base/error.h"
#include "core/inference/architectures.h"
#include "core/inference/model_source.h"
#include "core/zoo/dlc_models.h"
#include "core/zoo/store.h"

#include <QDir>
#include <QTemporaryDir>

#include <algorithm>

namespace pugmark {
namespace {

const CatalogueEntry* entryWithChecksum(const QString& sha256) {
    const auto found = std::ranges::find(catalogue(), sha256, &CatalogueEntry::sha256);
    return sha256.isEmpty() || found == catalogue().end() ? nullptr : &*found;
}

void checkIsWhatItIsCalled(const QString& path, const ModelContents& contents, const CatalogueEntry& entry) {
    if (contents.architecture != entry.architecture) {
        throw Error(path, Text::tr("this is a %1 network, so it cannot be %2. Add it under another name.")
                              .arg(contents.architecture, entry.name));
    }
    if (entry.role == ModelRole::Pose && contents.keypoints != entry.keypoints) {
        throw Error(path, Text::tr("this network has %1 points and %2 has %3. Add it under another name.")
                              .arg(QString::number(contents.keypoints), entry.name, QString::number(entry.keypoints)));
    }
}

void tellOfOtherShuffles(const QString& path, const QString& snapshot, const JobControl& control) {
    if (const qsizetype count = dlcTrainFolders(path).size(); count > 1) {
        control.warn(Text::tr("%1 has %2 trained shuffles, and %3 is taken. For another, add its train folder.")
                         .arg(path, QString::number(count), dlcModelName(snapshot)));
    }
}

/// Stores a snapshot with its settings and its detector, as a model folder.
QString storeWithSettings(const QString& checkpoint, const QString& name, bool replace) {
    QDir().mkpath(storeFolder());
    const QTemporaryDir work(storeFolder() + "/.import-XXXXXX");
    if (!work.isValid()) {
        throw Error(storeFolder(), Text::tr("this folder cannot be written. Choose a place where you may write."));
    }
    importModel(checkpoint, work.path());
    return storeModel(work.path(), name, replace);
}

} // namespace

AddModelSummary addModel(const AddModelOptions& options, const JobControl& control) {
    if (const QString checkpoint = sharedCheckpoint(options.path); !checkpoint.isEmpty()) {
        return addModel({checkpoint, options.name, options.replace}, control);
    }
    if (const QString snapshot = dlcSnapshotIn(options.path); !snapshot.isEmpty()) {
        tellOfOtherShuffles(options.path, snapshot, control);
        return addModel({snapshot, options.name, options.replace}, control);
    }
    if (!options.name.isEmpty()) {
        checkModelName(options.name);
    }
    control.progress(Text::tr("Checking %1").arg(stemOf(options.path)), 0, 0);
    const CatalogueEntry* published =
        entryWithChecksum(QFileInfo(options.path).isFile() ? sha256OfFile(options.path) : QString());
    // A backbone cannot be loaded as a model, so only its checksum vouches for it.
    const bool backbone = published != nullptr && published->role == ModelRole::Backbone;
    if (const CatalogueEntry* named = findInCatalogue(options.name);
        named != nullptr && named->role == ModelRole::Backbone && !backbone) {
        throw Error(options.path, Text::tr("by its checksum this is not the model.safetensors of %1. Download that "
                                           "file again.")
                                      .arg(named->repository));
    }
    AddModelSummary summary{.name = options.name,
                            .contents = backbone ? ModelContents{published->architecture} : inspectModel(options.path)};
    const bool trainedInDlc = published == nullptr && summary.contents.keypoints > 0 &&
                              summary.contents.architecture != kYoloArchitecture && hasOwnSettings(options.path);
    if (summary.name.isEmpty()) {
        const QString own = trainedInDlc ? storableName(dlcModelName(QFileInfo(options.path).absoluteFilePath()))
                                         : stemOf(options.path);
        summary.name = published != nullptr ? published->name : own;
        checkModelName(summary.name);
    }
    const CatalogueEntry* entry = findInCatalogue(summary.name);
    if (backbone && entry != published) {
        throw Error(
            options.path,
            Text::tr("this is a backbone, which finds no poses. Add it under its own name, %1.").arg(published->name));
    }
    if (entry != nullptr) {
        checkIsWhatItIsCalled(options.path, summary.contents, *entry);
        if (published != nullptr && published != entry) {
            throw Error(options.path, Text::tr("by its checksum this is %1, not %2. Add it under that name.")
                                          .arg(published->name, entry->name));
        }
        summary.verified = published == entry;
    }
    if (control.stopRequested()) {
        throw Error(options.path, Text::tr("stopped before it was added."));
    }
    summary.path = (trainedInDlc ? storeWithSettings : storeModel)(options.path, summary.name, options.replace);
    if (entry != nullptr && !summary.verified) {
        const QString doubt = entry->sha256.isEmpty() ? Text::tr("No checksum is known for %1.")
                                                      : Text::tr("The checksum is not the one listed for %1.");
        control.warn(doubt.arg(entry->name) + ' ' +
                     Text::tr("Results will bear that name; if this is not the published file, remove it and add it "
                              "under another."));
    }
    return summary;
}

} // namespace pugmark
