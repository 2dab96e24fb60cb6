#include "app/commands/command_line.h"

#include "app/commands/console.h"
#include "app/commands/help.h"
#include "app/commands/parser.h"
#include "app/language/language.h"
#include "core/base/version.h"

#include <QFileInfo>
#include <QJsonDocument>

#include <algorithm>

namespace pugmark {
namespace {

enum ExitCode { kExitDone = 0, kExitFailed = 1, kExitUsage = 2 };

Outcome reportVersion(const Arguments& arguments, const JobControl& /*control*/) {
    if (!arguments.has("--version")) {
        throw UsageError(Text::tr("A command must come first."));
    }
    return {{{"version", version()}}, QString("Pugmark ") + version()};
}

const Command* findSubcommand(const Command& parent, const QString& name) {
    const auto found = std::ranges::find(parent.subcommands, name, &Command::name);
    return found == parent.subcommands.end() ? nullptr : &*found;
}

/// The command that the first words name, and the words that are left for it.
struct Invocation {
    Command command;
    QString name;
    QStringList words;
};

bool hasFlag(const QStringList& words, const QString& flag) {
    return words.mid(0, words.indexOf("--")).contains(flag);
}

Invocation invocationOf(QStringList words) {
    const Command program = programCommand();
    const Command* command = &program;
    QString name = program.name;
    if (words.value(0) == "help") {
        words.removeFirst();
        words.append("--help");
    }
    while (const Command* subcommand = findSubcommand(*command, words.value(0))) {
        command = subcommand;
        name += ' ' + words.takeFirst();
    }
    Invocation invocation{*command, name, words};
    invocation.command.parameters.push_back(jsonParameter());
    return invocation;
}

Outcome runInvocation(const Invocation& invocation) {
    const Command& command = invocation.command;
    const bool expectsCommand =
        !command.subcommands.empty() && std::ranges::none_of(command.parameters, &Parameter::required);
    if (const QString word = invocation.words.value(0, "-"); expectsCommand && !word.startsWith('-')) {
        QStringList names;
        for (const Command& subcommand : command.subcommands) {
            names.append(subcommand.name);
        }
        throw UsageError(Text::tr("\"%1\" is not a command. The commands are %2.").arg(word, names.join(", ")));
    }
    if (hasFlag(invocation.words, "--help") || hasFlag(invocation.words, "-h")) {
        const QString help = helpText(command, invocation.name);
        return {{{"help", help}}, help};
    }
    return command.run(parseArguments(command.parameters, invocation.words), consoleControl());
}

int report(Outcome outcome, bool asJson) {
    outcome.json["ok"] = outcome.error.isEmpty();
    if (!outcome.error.isEmpty()) {
        outcome.json["error"] = outcome.error;
    }
    if (!printResult(asJson ? QString::fromUtf8(QJsonDocument(outcome.json).toJson().trimmed()) : outcome.text) &&
        outcome.error.isEmpty()) {
        outcome.error = Text::tr("Standard output cannot be written. Check where it is sent.");
    }
    if (outcome.error.isEmpty()) {
        return kExitDone;
    }
    printMessage("pugmark: " + outcome.error);
    return kExitFailed;
}

} // namespace

/// The window's own arguments are listed for the help's sake: isCommandLine() keeps them from coming here.
Command programCommand() {
    return {.name = "pugmark",
            .summary = Text::tr("Pugmark finds the poses of animals in videos. Without a command it opens its window."),
            .example = "pugmark mouse.mp4\npugmark analyze mouse.mp4 --out results",
            .parameters = {{"FILE", {}, Text::tr("Open this video or folder in the window.")},
                           {"--analyze", "FILE", Text::tr("Open it in the window and analyze it at once.")},
                           {"--sample", {}, Text::tr("Open the synthetic sample in the window.")},
                           {"--version", {}, Text::tr("Print the version.")}},
            .run = reportVersion,
            .subcommands = allCommands()};
}

bool isCommandLine(int argc, char** argv) {
    if (argc < 2) {
        return false;
    }
    QString first = QString::fromLocal8Bit(argv[1]);
    if (!first.startsWith('-')) {
        return first == "help" || findSubcommand(programCommand(), first) != nullptr || !QFileInfo::exists(first);
    }
    static const QStringList windowOptions{"analyze",    "sample",  "platform", "platformtheme", "style",
                                           "stylesheet", "session", "display",  "geometry",      "reverse"};
    first.remove(0, first.startsWith("--") ? 2 : 1);
    return !windowOptions.contains(first.section('=', 0, 0));
}

int runCommandLine(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments().mid(1);
    const bool asJson = hasFlag(words, "--json");
    // Scripts read what a command prints, so the system's language is not followed.
    const Language& english = languages().front();
    useLanguage(asJson ? english : forcedLanguage().value_or(english));
    const Invocation invocation = invocationOf(words);
    try {
        return report(runInvocation(invocation), asJson);
    } catch (const UsageError& error) {
        report({.error = Text::tr("%1 See `%2 --help`.").arg(error.message(), invocation.name)}, asJson);
        return kExitUsage;
    } catch (const std::exception& error) {
        return report({.error = describeFailure(error)}, asJson);
    }
}

} // namespace pugmark
