#include "app/commands/ethogram_options.h"

#include "app/commands/help.h"
#include "app/study/frame_table.h"
#include "core/ethogram/budget.h"
#include "core/formats/read.h"

#include <QDir>
#include <QJsonArray>

namespace pugmark {
namespace {

QString decimalsText(double value, int decimals) {
    return std::isnan(value) ? QStringLiteral("-") : QString::number(value, 'f', decimals);
}

EthogramFormat ethogramFormatFrom(const Arguments& arguments) {
    return *ethogramFormatFromKey(arguments.choice("--format", ethogramFormatKeys()));
}

bool holdsPosesOrLabels(const QString& path) {
    try {
        return QFileInfo(path).isFile() && fileKind(path) != FileKind::Neither;
    } catch (const Error&) {
        return false;
    }
}

bool holdsHumanScores(const QString& path) {
    try {
        return QFileInfo(path).isFile() &&
               std::ranges::count(readEthograms(path, {.fps = 1}), EthogramSource::Human, &Ethogram::source) > 0;
    } catch (const Error&) {
        return false;
    }
}

QJsonObject timeBudgetJson(const TimeBudget& budget) {
    return {{"behavior", budget.behavior},
            {"subject", budget.subject},
            {"partner", budget.partner},
            {"bouts", qint64{budget.bouts}},
            {"frames", qint64{budget.frames}},
            {"time_s", jsonNumber(budget.seconds)},
            {"share", jsonNumber(budget.share)},
            {"coverage", jsonNumber(budget.coverage)},
            {"mean_bout_s", jsonNumber(budget.meanBoutSeconds)},
            {"median_bout_s", jsonNumber(budget.medianBoutSeconds)},
            {"longest_bout_s", jsonNumber(budget.longestBoutSeconds)},
            {"latency_s", jsonNumber(budget.latencySeconds)}};
}

QJsonObject agreementJson(const BehaviorAgreement& counts) {
    return {{"f1", jsonNumber(counts.f1())},
            {"precision", jsonNumber(counts.precision())},
            {"recall", jsonNumber(counts.recall())},
            {"kappa", jsonNumber(counts.kappa())},
            {"frames", qint64{counts.both + counts.referenceOnly}}};
}

Outcome describeConfusion(const Agreement& pooled) {
    QStringList names;
    for (const BehaviorAgreement& counts : pooled.behaviors) {
        names.append(counts.behavior);
    }
    const QStringList shown = names + QStringList{Text::tr("(none)")};
    std::vector<QStringList> rows{QStringList{Text::tr("Frames scored as ↓, found as →")} + shown};
    QJsonArray matrix;
    for (const std::vector<std::int64_t>& counts : pooled.confusion) {
        QJsonArray line;
        rows.push_back({shown.at(matrix.size())});
        for (const std::int64_t count : counts) {
            line.append(qint64{count});
            rows.back().append(QString::number(count));
        }
        matrix.append(line);
    }
    QJsonArray labels = QJsonArray::fromStringList(names);
    labels.append(QJsonValue());
    return {{{"labels", labels}, {"frames", matrix}}, alignedTable(rows)};
}

} // namespace

std::vector<Parameter> studyParameters() {
    return {
        {"POSES", {}, Text::tr("Pose files, folders of results or projects."), true, true},
        {"--fps", "F", Text::tr("Frames a second: one for all, or one for each. Default: the video's."), false, true},
        {"--settings", "FILE", Text::tr("JSON with body parts, zones and the like. Default: the project's.")}};
}

std::vector<RecordingSource> studyFrom(const Arguments& arguments, const JobControl& control) {
    std::vector<RecordingSource> sources = findRecordings(arguments.list("POSES"), control);
    const QStringList rates = arguments.list("--fps");
    if (rates.size() > 1 && rates.size() != std::ssize(sources)) {
        throw UsageError(Text::tr("--fps takes one value, or one for each of the %1 recordings.").arg(sources.size()));
    }
    for (qsizetype index = 0; index < std::ssize(sources); ++index) {
        BehaviorSettings& settings = sources[index].settings;
        settings = settingsFrom(arguments, settings, control);
        if (rates.size() > 1) {
            settings = settingsFrom(Arguments({{"--fps", {rates[index]}}}), settings, control);
        }
    }
    return sources;
}

void warnOfUnknownRate(const TrackedRecording& recording, const JobControl& control) {
    if (recording.fps() <= 0) {
        control.warn(Text::tr("%1: the frame rate is unknown, and is taken for %2. Give --fps.")
                         .arg(recording.name, QString::number(recording.workingFps())));
    }
}

Parameter raterParameter() {
    return {"--rater", "NAME", Text::tr("Whose scores, or which Caltech stream, such as S1.")};
}

std::vector<Parameter> scoreParameters() {
    return {
        {"--unscored", "NAME", Text::tr("Labels that mean \"not scored\": their frames do not count."), false, true},
        {"--exclusive", "NAME", Text::tr("Where these behaviours overlap in a file, the later row holds."), false,
         true}};
}

ScoreChoice scoreChoiceFrom(const Arguments& arguments) {
    return {.reading = {arguments.number("--fps", 0, 0.001, 1e6), arguments.has("--columns-as-raters"),
                        arguments.list("--exclusive")},
            .rater = arguments.text("--rater"),
            .recording = arguments.text("--recording"),
            .unscored = arguments.list("--unscored")};
}

std::vector<Parameter> ethogramOutputParameters() {
    return {{"--format", "F", Text::tr("intervals (default), frames, boris-tabular or boris-aggregated.")},
            {"--budget", "FILE.csv", Text::tr("Also write the time budget and the bout lengths.")},
            {"--transitions", "FILE.csv", Text::tr("Also write how often each behaviour follows each other.")}};
}

void refuseToReplaceScores(const QString& path) {
    if (holdsHumanScores(path)) {
        throw Error(path, Text::tr("it may hold a person's scores, which results never replace. Choose another name, "
                                   "or delete it first."));
    }
}

void checkEthogramOutputs(const Arguments& arguments, const QStringList& outputs, const QString& suffix) {
    ethogramFormatFrom(arguments);
    QStringList taken;
    for (const QString& parameter : outputs) {
        const QString path = arguments.text(parameter);
        if (path.isEmpty()) {
            continue;
        }
        for (const char* input : {"POSES", "SCORES", "--labels", "--model", "--rules", "--settings"}) {
            for (const QString& file : arguments.list(input)) {
                refuseToReplace(file, path);
            }
        }
        if (QFileInfo(path).suffix().compare(suffix, Qt::CaseInsensitive) != 0) {
            throw UsageError(Text::tr("%1 takes a file that ends in .%2, not \"%3\".").arg(parameter, suffix, path));
        }
        if (holdsPosesOrLabels(path)) {
            throw Error(path, Text::tr("it holds poses, which are never replaced. Choose another name."));
        }
        if (parameter.startsWith('-')) {
            refuseToReplaceScores(path);
        }
        taken.append(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
        if (taken.removeDuplicates() > 0) {
            throw UsageError(Text::tr("%1 is named for two results. Give each its own file.").arg(path));
        }
    }
}

Outcome deliverEthograms(const Arguments& arguments, const QString& parameter, std::span<const Ethogram> ethograms) {
    Outcome outcome;
    if (arguments.has(parameter)) {
        writeEthograms(arguments.text(parameter), ethograms, ethogramFormatFrom(arguments));
        outcome.json["output"] = arguments.text(parameter);
    }
    if (arguments.has("--budget")) {
        writeTimeBudgets(arguments.text("--budget"), ethograms);
    }
    if (arguments.has("--transitions")) {
        writeTransitions(arguments.text("--transitions"), ethograms);
    }
    QJsonArray list;
    QStringList texts;
    for (const Ethogram& ethogram : ethograms) {
        QJsonArray budgets;
        std::vector<QStringList> rows{{Text::tr("Behaviour"), Text::tr("Bouts"), Text::tr("Frames"),
                                       Text::tr("Time (s)"), Text::tr("Share (%)"), Text::tr("Mean bout (s)"),
                                       Text::tr("Coverage (%)")}};
        for (const TimeBudget& budget : timeBudgets(ethogram)) {
            budgets.append(timeBudgetJson(budget));
            rows.push_back({rowTitle({budget.behavior, budget.subject, budget.partner}), QString::number(budget.bouts),
                            QString::number(budget.frames), decimalsText(budget.seconds, 2),
                            decimalsText(100 * budget.share, 1), decimalsText(budget.meanBoutSeconds, 2),
                            decimalsText(100 * budget.coverage, 1)});
        }
        list.append(QJsonObject{{"recording", ethogram.recording},
                                {"rater", ethogram.rater},
                                {"fps", ethogram.fps > 0 ? QJsonValue(ethogram.fps) : QJsonValue()},
                                {"frames", qint64{ethogram.extent().length()}},
                                {"budget", budgets}});
        QStringList title{ethogram.recording, ethogram.rater};
        title.removeAll(QString());
        texts.append((title.join(", ") + '\n' + alignedTable(rows)).trimmed());
    }
    if (arguments.has(parameter)) {
        texts.append(Text::tr("Wrote %1").arg(arguments.text(parameter)));
    }
    outcome.json["ethograms"] = list;
    outcome.text = texts.join("\n\n");
    return outcome;
}

Outcome describeScores(const ClassifierEvaluation& scores) {
    std::vector<QStringList> rows{QStringList{Text::tr("F1")} + scores.behaviors};
    const auto addRow = [&](const QString& name, const Agreement& agreement) {
        QJsonObject json;
        rows.push_back(QStringList{name} + QStringList(scores.behaviors.size(), "-"));
        for (const BehaviorAgreement& counts : agreement.behaviors) {
            json[counts.behavior] = agreementJson(counts);
            rows.back()[1 + scores.behaviors.indexOf(counts.behavior)] = decimalsText(counts.f1(), 3);
        }
        return json;
    };
    QJsonArray recordings;
    for (const HeldOutScore& score : scores.heldOut) {
        recordings.append(QJsonObject{{"recording", score.name}, {"behaviors", addRow(score.name, score.agreement)}});
    }
    rows.resize(scores.heldOut.size() > 1 ? rows.size() : 1);
    const Agreement pooled = scores.pooled();
    const QJsonObject together = addRow(Text::tr("All frames together"), pooled);
    QJsonObject means;
    rows.push_back({Text::tr("Mean of the recordings")});
    for (const QString& behavior : scores.behaviors) {
        means[behavior] = jsonNumber(scores.meanF1(behavior));
        rows.back().append(decimalsText(scores.meanF1(behavior), 3));
    }
    rows.resize(scores.heldOut.size() > 1 ? rows.size() : 2);
    const Outcome confusion = describeConfusion(pooled);
    return {{{"mean_f1", jsonNumber(scores.meanF1())},
             {"f1", means},
             {"pooled", together},
             {"recordings", recordings},
             {"confusion", confusion.json}},
            alignedTable(rows) + "\n\n" + confusion.text + "\n\n" +
                Text::tr("Mean F1: %1").arg(decimalsText(scores.meanF1(), 3))};
}

void failAsStopped() {
    throw Error(Text::tr("Stopped. Nothing was written."));
}

} // namespace pugmark
