#pragma once

#include "app/commands/command.h"

namespace pugmark {

/// What --help prints. `invocation` is how the command is called, such as "pugmark models get".
QString helpText(const Command& command, const QString& invocation);

/// The line of it that starts with "Usage:".
QString usageLine(const Command& command, const QString& invocation);

/// The rows with their cells lined up in columns, one line each.
QString alignedTable(const std::vector<QStringList>& rows);

} // namespace pugmark
