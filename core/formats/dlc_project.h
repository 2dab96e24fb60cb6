#pragma once

#include "core/formats/yaml_file.h"
#include "core/pose/labels.h"

namespace pugmark {

bool isDlcConfig(const YAML::Node& config);

/// The labels of every folder under `labeled-data` beside the project's config.yaml, with the body parts in the
/// project's order. Throws Error.
LabelSet readDlcProject(const QString& configPath, const YAML::Node& config, const JobControl& control);

/// The table of labels in one folder under `labeled-data`: the scorer's if there is one, and CSV rather than HDF5,
/// since that is the one people edit. Empty if there is none.
QString labelTableIn(const QString& folder, const QString& scorer = {});

} // namespace pugmark
