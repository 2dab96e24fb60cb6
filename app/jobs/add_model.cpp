#include "app/jobs/add_model.h"

#include "app/jobs/inputs.h"
#include "core/base/error.h"
#include "core/zoo/store.h"

#include <QFileInfo>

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

} // namespace

AddModelSummary addModel(const AddModelOptions& options, const JobControl& control) {
    if (const QString checkpoint = sharedCheckpoint(options.path); !checkpoint.isEmpty()) {
        return addModel({checkpoint, options.name, options.replace}, control);
    }
    if (!options.name.isEmpty()) {
        checkModelName(options.name);
    }
    control.progress(Text::tr("Checking %1").arg(stemOf(options.path)), 0, 0);
    const CatalogueEntry* published =
        entryWithChecksum(QFileInfo(options.path).isFile() ? sha256OfFile(options.path) : QString());
    // A backbone cannot be loaded as a model, so only its checksum vouches for it.
    const bool backbone = published != nullptr && published->role == ModelRole::Backbone;
    if (options.name == kImageNetBackbone && !backbone) {
        throw Error(options.path, Text::tr("by its checksum this is not the model.safetensors of timm's "
                                           "resnet18.a1_in1k. Download that file again."));
    }
    AddModelSummary summary{.name = options.name,
                            .contents = backbone ? ModelContents{published->architecture} : inspectModel(options.path)};
    if (summary.name.isEmpty()) {
        summary.name = published != nullptr ? published->name : stemOf(options.path);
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
    summary.path = storeModel(options.path, summary.name, options.replace);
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
