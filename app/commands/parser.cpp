#include "app/commands/parser.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace pugmark {
namespace {

/// CLI11 would read a folder named "[day 1]" as a list, so such words get a NUL at their end, which no word can have.
std::string shielded(const QString& word) {
    return word.endsWith(']') ? word.toStdString() + '\0' : word.toStdString();
}

QString unshielded(const std::string& word) {
    return QString::fromUtf8(word.c_str());
}

void declare(CLI::App& parser, const Parameter& parameter) {
    if (parameter.isFlag()) {
        parser.add_flag(parameter.name.toStdString())->disable_flag_override();
        return;
    }
    CLI::Option* option = parser.add_option(parameter.name.toStdString());
    if (parameter.repeated) {
        option->expected(CLI::detail::expected_max_vector_size);
    }
}

/// CLI11's own checks would do, but their messages cannot be translated.
void checkValues(const Parameter& parameter, const QStringList& values) {
    if (values.isEmpty() && parameter.required) {
        throw UsageError(Text::tr("%1 is missing.").arg(parameter.synopsis()));
    }
    if (parameter.isFlag()) {
        return;
    }
    if (values.size() > 1 && !parameter.repeated) {
        throw UsageError(Text::tr("%1 is given more than once.").arg(parameter.name));
    }
    for (const QString& value : values) {
        if (value.isEmpty() || (parameter.isOption() && value.startsWith("--"))) {
            throw UsageError(Text::tr("%1 needs a value.").arg(parameter.name));
        }
    }
}

} // namespace

Arguments parseArguments(const std::vector<Parameter>& parameters, const QStringList& words) {
    CLI::App parser;
    parser.set_help_flag();
    parser.allow_extras();
    parser.option_defaults()->take_all();
    for (const Parameter& parameter : parameters) {
        declare(parser, parameter);
    }
    std::vector<std::string> reversed;
    std::transform(words.rbegin(), words.rend(), std::back_inserter(reversed), shielded);
    try {
        parser.parse(std::move(reversed));
    } catch (const CLI::ParseError& error) {
        throw UsageError(Text::tr("An option has too few or too many values (%1).").arg(unshielded(error.what())));
    }
    for (const std::string& word : parser.remaining()) {
        if (word != "--") {
            const QString message =
                word.starts_with('-') ? Text::tr("There is no option %1.") : Text::tr("\"%1\" is one word too many.");
            throw UsageError(message.arg(unshielded(word)));
        }
    }
    QMap<QString, QStringList> given;
    for (const Parameter& parameter : parameters) {
        QStringList values;
        for (const std::string& value : parser.get_option(parameter.name.toStdString())->results()) {
            values.append(unshielded(value));
        }
        checkValues(parameter, values);
        if (!values.isEmpty()) {
            given.insert(parameter.name, values);
        }
    }
    return Arguments(given);
}

} // namespace pugmark
