#pragma once

#include "core/base/job_control.h"

#include <cstdio>

namespace pugmark {

bool isTerminal(std::FILE* stream);

/// Shows progress and warnings on standard error, and from now on takes SIGINT, SIGTERM and SIGHUP as a request to
/// stop. A terminal gets one line that is redrawn; a log gets a line for each stage and one every ten seconds.
JobControl consoleControl();

/// Writes `text` and a line break to standard output. False if that fails, as on a full disk.
bool printResult(const QString& text);

/// Asks on the terminal. False for any answer but yes, and without asking if standard input is no terminal.
bool askYesOrNo(const QString& question);

} // namespace pugmark
