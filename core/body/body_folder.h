#pragma once

#include "core/base/job_control.h"
#include "core/body/body_model.h"

namespace pugmark {

/// Reads a folder of text files laid out as the published PIG model's "full_txt_files", or the folder that holds that
/// one; docs/mesh.md describes them. `control` gets warnings only. Throws Error, naming the file and the line.
BodyModel readBodyModel(const QString& folder, const JobControl& control = {});

} // namespace pugmark
