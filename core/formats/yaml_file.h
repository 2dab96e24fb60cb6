#pragma once

#include "core/base/job_control.h"

#include <QStringList>
#include <yaml-cpp/yaml.h>

namespace pugmark {

/// The mapping in a YAML file of settings. Throws Error, with the line, if there is none.
YAML::Node readYamlMap(const QString& path, const JobControl& control);

/// The text of a scalar; empty for anything else, an absent key included.
QString yamlText(const YAML::Node& node);

/// The texts of a list, or the one text of a scalar; none for anything else.
QStringList yamlTexts(const YAML::Node& node);

/// In ASCII, since DeepLabCut reads the file in the system's encoding, and always as text, be it "no" or "1".
QString yamlQuoted(const QString& text);

/// A list on one line, of names as yamlQuoted() writes them.
QString yamlList(QStringList names);

} // namespace pugmark
