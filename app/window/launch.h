#pragma once

#include <functional>

namespace pugmark {

/// Opens the window for `pugmark [FILE...]`, `pugmark --analyze FILE...` or `pugmark --sample`, in a QApplication of
/// its own, and returns the exit code: 0 closed, 1 no display, 2 wrong usage. Once `shouldQuit` says so, as
/// after Ctrl+C in the terminal, the jobs are stopped with what they have done kept, and the window closes.
int runWindow(int argc, char** argv, const std::function<bool()>& shouldQuit);

} // namespace pugmark
