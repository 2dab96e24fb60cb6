#pragma once

#include "core/zoo/catalogue.h"

namespace pugmark {

/// A published checkpoint that another program has downloaded, known by its file name only.
struct FoundModel {
    const CatalogueEntry* entry = nullptr;
    QString path;
};

/// Looks in the usual places of DeepLabCut installs (conda, virtual environments, pip --user, the system's Python)
/// and in the Hugging Face cache. Each of `folders` is tried too: as an environment, a folder of environments, a
/// DeepLabCut checkout, a hub cache and a plain folder. Runs nothing, and lists only a few folders, never a disk.
std::vector<FoundModel> findExistingModels(const QStringList& folders = {});

} // namespace pugmark
