#include "app/commands/command_line.h"
#include "app/commands/console.h"
#include "app/window/launch.h"

int main(int argc, char** argv) {
    if (pugmark::isCommandLine(argc, argv)) {
        return pugmark::runCommandLine(argc, argv);
    }
    return pugmark::runWindow(argc, argv, pugmark::consoleControl().shouldStop);
}
