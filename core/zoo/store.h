#pragma once

#include "core/zoo/catalogue.h"

namespace pugmark {

/// A line of the model list: a catalogue entry, installed or not, or one of the user's own models.
struct ListedModel {
    QString name;
    const CatalogueEntry* entry = nullptr; ///< Null for the user's own.
    QString path;                          ///< Its file or folder; empty if it is not installed.
    qint64 bytes = 0;                      ///< On disk.
    /// These are known of the user's own model folders only.
    QString architecture{};
    int keypoints = 0;
    bool unfinished = false; ///< Its training was stopped, and can be resumed.
    bool wholeFrame = false; ///< It needs no detector.
    QString detectorArchitecture{};

    bool installed() const { return !path.isEmpty(); }
};

/// Where downloaded and added models are kept: PUGMARK_MODELS, or else pugmark/models in the user's data folder.
/// Each is NAME.pt, NAME.safetensors or a model folder NAME. The store may not exist yet.
QString storeFolder();

/// Whether `path` is a folder with a model.json.
bool isModelFolder(const QString& path);

/// The file or folder of the bundled or stored model with exactly this name; empty if there is none.
QString installedPath(const QString& name);

/// The catalogue in its order, then the user's own models by name.
std::vector<ListedModel> listModels();

/// Throws Error unless `name` can name a stored model: letters, digits, spaces and "._+-", and not the bundled one's.
void checkModelName(const QString& name);

/// A name like `wish` that checkModelName() accepts, unless it is one of the catalogue's.
QString storableName(const QString& wish);

/// The same, numbered if need be so that the catalogue does not have it, nor anything in the store.
QString freeModelName(const QString& wish);

/// Copies a checkpoint file or a model folder into the store, whole or not at all, and returns its new path. It does
/// not look inside; addModel() does. Throws Error, also if the name is taken and not to be replaced.
QString storeModel(const QString& source, const QString& name, bool replace);

/// Deletes a stored model, or what there is of its download, and returns its full name. Throws Error.
QString removeModel(const QString& name);

/// Copies an installed model to `target`, or into it if it is an existing folder, and returns the copy's path.
/// Replaces nothing. Throws Error.
QString exportModel(const QString& name, const QString& target);

/// Exports an installed model, or one at a path, as a folder with its card in README.md, and returns the folder. It is
/// `target`, or if that is an existing folder, one in it with the model's name. A model without a card gets one with
/// its checksums, its terms and how to add it. Replaces nothing. Throws Error.
QString shareModel(const QString& nameOrPath, const QString& target);

/// The checkpoint in a folder that holds only it and a card, as shareModel() writes them; else empty.
QString sharedCheckpoint(const QString& folder);

/// Where the unfinished download of an entry is kept.
QString partialDownloadPath(const CatalogueEntry& entry);

/// In lower-case hexadecimal. Throws Error.
QString sha256OfFile(const QString& path);

} // namespace pugmark
