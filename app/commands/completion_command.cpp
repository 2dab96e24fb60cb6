#include "app/commands/command.h"

namespace pugmark {
namespace {

/// The script holds all the words, so that no key press waits for the program to start.
constexpr const char* kBashCompletion = R"(# shellcheck shell=bash
# Written by `pugmark completion bash`.
_pugmark() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    local command=pugmark next=1 commands options folders
    [[ ${COMP_WORDS[1]} != help ]] || next=2
    while true; do
        case $command in
%1        esac
        [[ $next -lt $COMP_CWORD && " $commands " == *" ${COMP_WORDS[next]} "* ]] || break
        command+=" ${COMP_WORDS[next++]}"
    done
    COMPREPLY=()
    if [[ " $folders " == *" $previous "* ]]; then
        compopt +o default -o dirnames
    elif [[ $word == -* && " ${COMP_WORDS[*]:0:COMP_CWORD} " != *" -- "* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$options" -- "$word")
    elif ((next == COMP_CWORD)); then
        mapfile -t COMPREPLY < <(compgen -W "$commands" -- "$word")
    fi
}
complete -o default -F _pugmark pugmark
)";

/// A branch of the script's `case` for the command, and for each one under it.
QString bashBranches(const Command& command, const QString& name) {
    QStringList options{"--help", jsonParameter().name};
    QStringList folders;
    for (const Parameter& parameter : command.parameters) {
        if (parameter.isOption()) {
            options << parameter.name;
        }
        if (parameter.valueName == "DIR") {
            folders << parameter.name;
        }
    }
    QStringList commands;
    QString deeper;
    for (const Command& subcommand : command.subcommands) {
        commands << subcommand.name;
        deeper += bashBranches(subcommand, name + ' ' + subcommand.name);
    }
    return QString("        '%1') commands='%2' options='%3' folders='%4' ;;\n%5")
        .arg(name, commands.join(' '), options.join(' '), folders.join(' '), deeper);
}

Outcome runCompletionCommand(const Arguments& arguments, const JobControl& /*control*/) {
    const QString shell = arguments.choice("SHELL", {"bash"});
    const Command program = programCommand();
    const QString script = QString(kBashCompletion).arg(bashBranches(program, program.name));
    return {{{"shell", shell}, {"script", script}}, script.trimmed()};
}

} // namespace

Command completionCommand() {
    return {.name = "completion",
            .summary = Text::tr("Print a script with which the shell completes Pugmark's commands and options."),
            .example = "pugmark completion bash",
            .parameters = {{"SHELL", {}, Text::tr("bash (default).")}},
            .run = runCompletionCommand};
}

} // namespace pugmark
