#pragma once

#include "app/commands/command.h"

namespace pugmark {

/// Matches the words after a command's name to its parameters. Throws UsageError.
Arguments parseArguments(const std::vector<Parameter>& parameters, const QStringList& words);

} // namespace pugmark
