#pragma once

#include "core/base/job_control.h"
#include "core/inference/models.h"

namespace pugmark {

struct AddModelOptions {
    QString path; ///< A checkpoint file or a model folder. It is copied, and stays as it is.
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

/// Loads a model to check it, then copies it into the store. A catalogue name is given only to a network of that
/// entry's architecture and points, and with a warning if the checksum is not the listed one. Throws Error.
AddModelSummary addModel(const AddModelOptions& options, const JobControl& control);

} // namespace pugmark
