#include "app/commands/command_line.h"
#include "app/window/launch.h"

int main(int argc, char** argv) {
    return pugmark::isCommandLine(argc, argv) ? pugmark::runCommandLine(argc, argv) : pugmark::runWindow(argc, argv);
}
