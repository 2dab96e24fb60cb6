#include "app/commands/command.h"

namespace pugmark {

std::vector<Command> allCommands() {
    return {analyzeCommand(), infoCommand(),     convertCommand(), modelsCommand(),
            trainCommand(),   evaluateCommand(), sampleCommand()};
}

} // namespace pugmark
