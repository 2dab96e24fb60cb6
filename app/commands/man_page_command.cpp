#include "app/commands/help.h"
#include "core/base/version.h"

namespace pugmark {
namespace {

/// One line of text in which roff finds nothing to obey or to prettify.
QString roffText(const QString& text) {
    static const QMap<char32_t, QString> names{{'\\', "\\e"},  {'-', "\\-"},   {'\'', "\\(aq"}, {'"', "\\(dq"},
                                               {'`', "\\(ga"}, {'~', "\\(ti"}, {'^', "\\(ha"}};
    QString line = text.trimmed().startsWith('.') ? "\\&" : "";
    for (const char32_t character : text.simplified().toUcs4()) {
        line += character < 128 ? names.value(character, QChar(character))
                                : QString::asprintf("\\[u%04X]", static_cast<unsigned>(character));
    }
    return line + '\n';
}

QString roffSection(const QString& title) {
    return ".SH " + roffText(title);
}

QString roffEntry(const QString& term, const QString& meaning) {
    return ".TP\n.B " + roffText(term) + roffText(meaning);
}

QString roffParametersAndExample(const Command& command) {
    QString text;
    for (const Parameter& parameter : command.parameters) {
        text += roffEntry(parameter.synopsis(), parameter.help);
    }
    text += ".PP\n" + roffText(Text::tr("Example:")) + ".RS\n";
    for (const QString& line : command.example.split('\n', Qt::SkipEmptyParts)) {
        text += roffText(line) + ".br\n";
    }
    return text + ".RE\n";
}

QString roffSubcommands(const Command& parent, const QString& parentName) {
    QString text;
    for (const Command& command : parent.subcommands) {
        const QString name = parentName + ' ' + command.name;
        text += ".SS " + roffText(name) + roffText(command.summary) + ".PP\n" + roffText(usageLine(command, name)) +
                roffParametersAndExample(command) + roffSubcommands(command, name);
    }
    return text;
}

QString roffAppendix() {
    return roffSection(Text::tr("EXIT STATUS")) + roffEntry("0", Text::tr("Done, perhaps with warnings.")) +
           roffEntry("1", Text::tr("Bad input, a failure, or stopped.")) + roffEntry("2", Text::tr("Wrong usage.")) +
           roffSection(Text::tr("SEE ALSO")) +
           roffText(Text::tr("The manual starts at share/doc/pugmark/README.md, under /usr or wherever Pugmark is "
                             "installed."));
}

Outcome runManPageCommand(const Arguments& /*arguments*/, const JobControl& /*control*/) {
    const Command program = programCommand();
    QString page = QString(".TH PUGMARK 1 \"\" \"Pugmark %1\"\n.nh\n.ad l\n").arg(version());
    page += roffSection(Text::tr("NAME")) + "pugmark \\- " + roffText(Text::tr("find the poses of animals in videos"));
    page += roffSection(Text::tr("SYNOPSIS")) + roffText(usageLine(program, program.name));
    page += roffSection(Text::tr("DESCRIPTION")) + roffText(program.summary) + roffParametersAndExample(program);
    page += roffSection(Text::tr("OPTIONS OF EVERY COMMAND")) + roffEntry("-h, --help", Text::tr("Show this help.")) +
            roffEntry(jsonParameter().name, jsonParameter().help);
    page += roffSection(Text::tr("COMMANDS")) + roffSubcommands(program, program.name) + roffAppendix();
    return {{{"page", page}}, page.trimmed()};
}

} // namespace

Command manPageCommand() {
    return {.name = "man-page",
            .summary = Text::tr("Print the help of all commands as a page for man."),
            .example = "pugmark man-page",
            .run = runManPageCommand};
}

} // namespace pugmark
