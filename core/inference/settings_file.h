#pragma once

#include "core/nn/setting.h"

namespace pugmark {

struct PickleValue;

/// Any YAML mapping. Throws Error.
Setting readSettings(const QString& path);

/// YAML that is a part of the program.
Setting parseSettings(const QString& yaml);

/// The plain data of a pickle; any other object in it is absent. Throws an Error that names `path` if it is too large.
Setting settingsOf(const PickleValue& value, const QString& path);

/// As YAML in ASCII, without the keys whose value is absent. Atomic. Throws Error.
void writeSettings(const QString& path, const Setting& settings);

} // namespace pugmark
