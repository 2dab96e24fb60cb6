#pragma once

#include "core/formats/yaml_file.h"
#include "core/pose/labels.h"

namespace pugmark {

bool isYoloConfig(const YAML::Node& config);

/// The images of every split of a YOLO-pose data set, each once. One without a label file shows no animal. Throws
/// Error.
LabelSet readYolo(const QString& configPath, const YAML::Node& config, const JobControl& control);

} // namespace pugmark
