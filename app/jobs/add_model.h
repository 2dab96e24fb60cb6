#pragma once

#include "core/base/job_control.h"
#include "core/inference/models.h"

namespace pugmark {

struct AddModelOptions {
    /// A checkpoint file, a model folder, or a project or train folder of DeepLabCut's. It stays as it is.
    QString path;
    /// Empty: the catalogue's name if the file has a published checksum, else the file's or folder's own name.
    QString name;
    bool replace = false; ///< Replace an installed model of that name.
};

struct AddModelSummary {
    QString name;
    QString path; ///< In the store.
    ModelContents contents;
    bool verified = false; ///< It has the checksum that the catalogue lists for that name.
};

/// Loads a model to check it, then copies it into the store; one that a lab trained in DeepLabCut becomes a model
/// folder there, with its detector. A catalogue name is given only to a network of that
/// entry's architecture and points, and with a warning if the checksum is not the listed one. Throws Error.
AddModelSummary addModel(const AddModelOptions& options, const JobControl& control);

} // namespace pugmark
