#include "app/commands/command.h"

namespace pugmark {

std::vector<Command> allCommands() {
    return {analyzeCommand(), infoCommand(),    convertCommand(),   modelsCommand(),      matchCommand(),
            trainCommand(),   adaptCommand(),   distilCommand(),    evaluateCommand(),    filterCommand(),
            measureCommand(), jitterCommand(),  gaitCommand(),      ethogramCommand(),    reportCommand(),
            liveCommand(),    submitCommand(),  calibrateCommand(), triangulateCommand(), fitMeshCommand(),
            sampleCommand(),  manPageCommand(), completionCommand()};
}

} // namespace pugmark
