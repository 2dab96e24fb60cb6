#include "app/commands/help.h"

namespace pugmark {
namespace {

constexpr qsizetype kHelpColumns = 100;
constexpr qsizetype kHelpIndent = 28;

QString helpEntry(const QString& term, const QString& meaning) {
    QString text;
    QString line = ("  " + term + ' ').leftJustified(kHelpIndent - 1);
    for (const QString& word : meaning.split(' ')) {
        if (line.size() + 1 + word.size() > kHelpColumns) {
            text += line + '\n';
            line = QString(kHelpIndent - 1, ' ');
        }
        line += ' ' + word;
    }
    return text + line + '\n';
}

} // namespace

QString usageLine(const Command& command, const QString& invocation) {
    QStringList words{invocation};
    if (!command.subcommands.empty()) {
        words.append(Text::tr("[COMMAND]"));
    }
    for (const Parameter& parameter : command.parameters) {
        if (parameter.required) {
            words.append(parameter.synopsis());
        } else if (!parameter.isOption()) {
            words.append('[' + parameter.synopsis() + ']');
        }
    }
    return Text::tr("Usage: %1 [OPTIONS]").arg(words.join(' '));
}

QString helpText(const Command& command, const QString& invocation) {
    QString text = command.summary + "\n\n" + usageLine(command, invocation) + "\n\n";
    for (const Parameter& parameter : command.parameters) {
        text += helpEntry(parameter.synopsis(), parameter.help);
    }
    text += helpEntry("-h, --help", Text::tr("Show this help."));
    if (!command.subcommands.empty()) {
        text += '\n' + Text::tr("Commands, each with its own --help:") + '\n';
    }
    for (const Command& subcommand : command.subcommands) {
        text += helpEntry(subcommand.name, subcommand.summary);
    }
    return text + '\n' + Text::tr("Example:") + "\n  " + command.example.trimmed().replace('\n', "\n  ");
}

QString alignedTable(const std::vector<QStringList>& rows) {
    QMap<qsizetype, qsizetype> widths;
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], row[column].size());
        }
    }
    QStringList lines;
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column) {
            line += row[column].leftJustified(widths[column] + 2);
        }
        lines.append(line.trimmed());
    }
    return lines.join('\n');
}

} // namespace pugmark
