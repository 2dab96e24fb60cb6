#pragma once

#include "core/base/error.h"
#include "core/base/failure.h"
#include "core/base/job_control.h"
#include "core/nn/runtime.h"

#include <QJsonObject>
#include <QMap>
#include <QStringList>

#include <vector>

namespace pugmark {

/// A mistake in how the command was typed: exit code 2, where any other Error gives 1.
class UsageError : public Error {
public:
    using Error::Error;
};

/// One thing that a command takes: "--out" is an option, "INPUT" a positional argument.
struct Parameter {
    QString name;
    QString valueName; ///< Of an option, such as "DIR". Empty for a flag and for a positional argument.
    QString help;      ///< Name the default in it.
    bool required = false;
    bool repeated = false; ///< Takes one or more values.

    bool isOption() const { return name.startsWith('-'); }
    bool isFlag() const { return isOption() && valueName.isEmpty(); }
    /// Such as "--out DIR" or "INPUT...".
    QString synopsis() const { return (name + ' ' + valueName).trimmed() + (repeated ? "..." : ""); }
};

/// What was typed, by Parameter::name. The conversions throw a UsageError that names the parameter.
class Arguments {
public:
    explicit Arguments(QMap<QString, QStringList> values) : m_values(std::move(values)) {}

    bool has(const QString& name) const { return m_values.contains(name); }
    QStringList list(const QString& name) const { return m_values.value(name); }
    QString text(const QString& name, const QString& fallback = {}) const { return list(name).value(0, fallback); }
    int integer(const QString& name, int fallback, int least, int most) const;
    double number(const QString& name, double fallback, double least, double most) const;
    /// One of `choices`; the first is the default.
    QString choice(const QString& name, const QStringList& choices) const;

private:
    QMap<QString, QStringList> m_values;
};

/// What a command hands back. One of `json` and `text` goes to standard output, and nothing else ever does.
struct Outcome {
    QJsonObject json; ///< With --json. The key "ok" is added, and "error" on failure.
    QString text;     ///< Without --json; a final line break is added.
    QString error;    ///< If not empty, part of the work failed: it goes to standard error, and the exit code is 1.
};

/// A command as data, so that only one file needs the argument parser. Each gets --help and --json by itself.
struct Command {
    QString name;
    QString summary; ///< One line.
    QString example; ///< One or more lines, each starting with "pugmark".
    std::vector<Parameter> parameters;
    /// Throws Error or UsageError. `control` shows progress and warnings on standard error, and stops on Ctrl+C.
    Outcome (*run)(const Arguments& arguments, const JobControl& control) = nullptr;
    /// If there are any, `run` is what happens when none is named.
    std::vector<Command> subcommands;
};

/// A line for the user on standard error, clear of the progress line.
void printMessage(const QString& message);

/// --json, which every command takes without listing it.
Parameter jsonParameter();

/// --device and --precision, for the commands that run networks.
Parameter deviceParameter();
Parameter precisionParameter();
/// What was typed for those two. Throws UsageError for a word that names no device or precision.
/// int8 is only for a command that `calibrates` it.
RuntimeOptions runtimeOptionsFrom(const Arguments& arguments, bool calibrates = false);

struct AnalyzeOptions;
/// What was typed for the parameters of analyzeCommand(), but the inputs. Throws UsageError.
AnalyzeOptions analyzeOptionsFrom(const Arguments& arguments);

// Each is in NAME_command.cpp, and listed in registry.cpp.
Command analyzeCommand();
Command infoCommand();
Command convertCommand();
Command modelsCommand();
Command matchCommand();
Command trainCommand();
Command adaptCommand();
Command distilCommand();
Command evaluateCommand();
Command ethogramCommand();
Command sampleCommand();
Command jitterCommand();
Command gaitCommand();
Command filterCommand();
Command measureCommand();
Command reportCommand();
Command submitCommand();
Command liveCommand();
Command calibrateCommand();
Command triangulateCommand();
Command fitMeshCommand();
Command manPageCommand();
Command completionCommand();

std::vector<Command> allCommands();
/// `pugmark` itself, with all the others as its subcommands.
Command programCommand();

} // namespace pugmark
