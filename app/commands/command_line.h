#pragma once

namespace pugmark {

/// False for what opens the window: no arguments, or a file, --analyze, --sample and Qt's own options. True for a
/// command, --help, --version, and anything mistyped.
bool isCommandLine(int argc, char** argv);

/// Runs the command in a QCoreApplication of its own, and returns the exit code: 0 done, 1 bad input, failure or
/// stopped, 2 wrong usage. SIGINT and SIGTERM ask the job to stop; a second one ends the program.
int runCommandLine(int argc, char** argv);

} // namespace pugmark
