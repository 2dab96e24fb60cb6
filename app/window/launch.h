#pragma once

namespace pugmark {

/// Opens the window for `pugmark [FILE...]`, `pugmark --analyze FILE...` or `pugmark --sample`, in a QApplication of
/// its own, and returns the exit code: 0 closed, 1 no display, 2 wrong usage.
int runWindow(int argc, char** argv);

} // namespace pugmark
