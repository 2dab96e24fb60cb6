#include "core/ethogram/budget.h"
#include "core/ethogram/feature_table.h"
#include "core/ethogram/score_sheets.h"
#include "core/formats/csv_writer.h"

#include <QLocale>

#include <cmath>

namespace pugmark {
namespace {

constexpr int kSecondDecimals = 4;

void addTexts(CsvWriter& csv, const QStringList& cells) {
    for (const QString& cell : cells) {
        csv.addText(cell);
    }
}

void addRow(CsvWriter& csv, const QStringList& cells) {
    addTexts(csv, cells);
    csv.endRow();
}

QString timeText(const Ethogram& ethogram, std::int64_t frames) {
    return ethogram.fps > 0 ? QString::number(static_cast<double>(frames) / ethogram.fps, 'f', kSecondDecimals) : "";
}

QString rateText(const Ethogram& ethogram) {
    return ethogram.fps > 0 ? QString::number(ethogram.fps, 'g', QLocale::FloatingPointShortest) : "";
}

void addIntervals(CsvWriter& csv, const Ethogram& ethogram) {
    const auto add = [&](const BehaviorRow& row, const QString& kind, const std::optional<Bout>& bout) {
        const QString name = kind == u"unknown" ? kUnknownPrefix + row.behavior : row.behavior;
        addTexts(csv, {ethogram.recording, ethogram.rater, row.subject, row.partner, name});
        addTexts(csv, bout ? QStringList{QString::number(bout->start), QString::number(bout->end - 1),
                                         timeText(ethogram, bout->start), timeText(ethogram, bout->end),
                                         timeText(ethogram, bout->length())}
                           : QStringList(5));
        addTexts(csv, {kind, sourceKey(ethogram.source), rateText(ethogram)});
        const bool watched = ethogram.span && ethogram.span->length() > 0;
        addRow(csv, {watched ? QString::number(ethogram.span->start) : "",
                     watched ? QString::number(ethogram.span->end - 1) : "", ethogram.media});
    };
    if (ethogram.rows.empty()) {
        add({}, "none", {});
    }
    for (const BehaviorRow& row : ethogram.rows) {
        if (row.bouts.empty()) {
            add(row, "none", {});
        }
        for (const Bout& bout : row.bouts) {
            add(row, "bout", bout);
        }
        for (const Bout& bout : row.unknown) {
            add(row, "unknown", bout);
        }
    }
}

void addFrames(CsvWriter& csv, const Ethogram& ethogram) {
    const Bout extent = ethogram.extent();
    QStringList titles{"frame", "time_s"};
    for (const BehaviorRow& row : ethogram.rows) {
        const QString animals = row.partner.isEmpty() ? row.subject : row.subject + " > " + row.partner;
        titles.append(animals.isEmpty() ? row.behavior : row.behavior + " [" + animals + ']');
    }
    addRow(csv, titles);
    const auto holds = [](const Bouts& bouts, std::int64_t frame) {
        const auto next = std::ranges::upper_bound(bouts, frame, {}, &Bout::end);
        return next != bouts.end() && next->start <= frame;
    };
    for (std::int64_t frame = extent.start; frame < extent.end; ++frame) {
        csv.addInteger(frame);
        csv.addFixed(static_cast<double>(frame) / ethogram.fps, kSecondDecimals);
        for (const BehaviorRow& row : ethogram.rows) {
            csv.addNumber(holds(row.bouts, frame) ? 1.0F : holds(row.unknown, frame) ? std::nanf("") : 0.0F);
        }
        csv.endRow();
    }
}

QString observationName(const Ethogram& ethogram, bool withRater) {
    const QString name = ethogram.recording.isEmpty() ? QStringLiteral("observation") : ethogram.recording;
    return withRater && !ethogram.rater.isEmpty() ? name + " (" + ethogram.rater + ')' : name;
}

void addBorisEvents(CsvWriter& csv, const Ethogram& ethogram) {
    const QStringList titles{"Time",     "Media file path",     "Total length", "FPS",     "Subject",
                             "Behavior", "Behavioral category", "Modifier 1",   "Comment", "Status"};
    const std::vector<QStringList> preamble{{"Observation id", observationName(ethogram, false)},
                                            {},
                                            {"Media file(s)"},
                                            {},
                                            {"Player #1", ethogram.media},
                                            {},
                                            {"Observation date"},
                                            {},
                                            {"Description", ethogram.rater},
                                            {},
                                            {"Time offset (s)", "0.0"},
                                            {},
                                            {"independent variables"},
                                            {"variable", "value"},
                                            {}};
    for (QStringList cells : preamble) {
        cells.resize(titles.size());
        addRow(csv, cells);
    }
    addRow(csv, titles);
    std::multimap<std::pair<std::int64_t, bool>, const BehaviorRow*> events; // Stops go before starts.
    for (const BehaviorRow& row : ethogram.rows) {
        for (const Bout& bout : row.bouts) {
            events.insert({{bout.start, true}, &row});
            events.insert({{bout.end, false}, &row});
        }
    }
    const QString length = timeText(ethogram, ethogram.extent().end);
    for (const auto& [when, row] : events) {
        addRow(csv, {timeText(ethogram, when.first), ethogram.media, length, rateText(ethogram), row->subject,
                     row->behavior, "", row->partner, "", when.second ? "START" : "STOP"});
    }
}

void addBorisBouts(CsvWriter& csv, std::span<const Ethogram> ethograms) {
    addRow(csv, {"Observation id", "Observation date", "Description", "Media file", "Total length", "FPS", "Subject",
                 "Behavior", "Behavioral category", "Modifiers", "Behavior type", "Start (s)", "Stop (s)",
                 "Duration (s)", "Comment start", "Comment stop"});
    for (const Ethogram& ethogram : ethograms) {
        const QString name =
            observationName(ethogram, std::ranges::count(ethograms, ethogram.recording, &Ethogram::recording) > 1);
        const QString length = timeText(ethogram, ethogram.extent().end);
        for (const BehaviorRow& row : ethogram.rows) {
            for (const Bout& bout : row.bouts) {
                addRow(csv, {name, "", ethogram.rater, ethogram.media, length, rateText(ethogram),
                             row.subject.isEmpty() ? "No focal subject" : row.subject, row.behavior, "", row.partner,
                             "STATE", timeText(ethogram, bout.start), timeText(ethogram, bout.end),
                             timeText(ethogram, bout.length()), "", ""});
            }
        }
    }
}

} // namespace

QStringList ethogramFormatKeys() {
    return {"intervals", "frames", "boris-tabular", "boris-aggregated"};
}

std::optional<EthogramFormat> ethogramFormatFromKey(const QString& key) {
    const auto index = ethogramFormatKeys().indexOf(key);
    return index < 0 ? std::nullopt : std::optional(static_cast<EthogramFormat>(index));
}

void writeEthograms(const QString& path, std::span<const Ethogram> ethograms, EthogramFormat format) {
    if ((format == EthogramFormat::Frames || format == EthogramFormat::BorisTabular) && ethograms.size() != 1) {
        throw Error(path, Text::tr("this format holds one recording by one rater, and there are %1. Choose one, or "
                                   "write an interval table.")
                              .arg(ethograms.size()));
    }
    if ((format == EthogramFormat::BorisTabular || format == EthogramFormat::BorisAggregated) &&
        std::ranges::any_of(ethograms, [](const Ethogram& ethogram) { return ethogram.fps <= 0; })) {
        throw Error(path,
                    Text::tr("BORIS counts in seconds. Give the video's frame rate (--fps on the command line)."));
    }
    CsvWriter csv(path);
    switch (format) {
    case EthogramFormat::Intervals:
        addRow(csv,
               {"recording", "rater", "subject", "partner", "behavior", "start_frame", "end_frame", "start_s", "end_s",
                "duration_s", "kind", "source", "fps", "watched_from_frame", "watched_to_frame", "media"});
        for (const Ethogram& ethogram : ethograms) {
            addIntervals(csv, ethogram);
        }
        break;
    case EthogramFormat::Frames:
        addFrames(csv, ethograms.front());
        break;
    case EthogramFormat::BorisTabular:
        addBorisEvents(csv, ethograms.front());
        break;
    case EthogramFormat::BorisAggregated:
        addBorisBouts(csv, ethograms);
        break;
    }
    csv.finish();
}

void writeTimeBudgets(const QString& path, std::span<const Ethogram> ethograms) {
    CsvWriter csv(path);
    addRow(csv, {"recording", "rater", "subject", "partner", "behavior", "bouts", "frames", "time_s", "share",
                 "coverage", "mean_bout_s", "median_bout_s", "longest_bout_s", "latency_s"});
    for (const Ethogram& ethogram : ethograms) {
        for (const TimeBudget& budget : timeBudgets(ethogram)) {
            addTexts(csv, {ethogram.recording, ethogram.rater, budget.subject, budget.partner, budget.behavior});
            csv.addInteger(budget.bouts);
            csv.addInteger(budget.frames);
            for (const double value : {budget.seconds, budget.share, budget.coverage, budget.meanBoutSeconds,
                                       budget.medianBoutSeconds, budget.longestBoutSeconds, budget.latencySeconds}) {
                csv.addFixed(value, kSecondDecimals);
            }
            csv.endRow();
        }
    }
    csv.finish();
}

void writeTransitions(const QString& path, std::span<const Ethogram> ethograms) {
    CsvWriter csv(path);
    addRow(csv, {"recording", "rater", "subject", "from", "to", "count", "probability"});
    for (const Ethogram& ethogram : ethograms) {
        for (const QString& subject : subjectsOf(ethogram)) {
            const Transitions found = transitions(ethogram, subject);
            for (int from = 0; from < found.behaviors.size(); ++from) {
                for (int to = 0; to < found.behaviors.size(); ++to) {
                    addTexts(csv,
                             {ethogram.recording, ethogram.rater, subject, found.behaviors[from], found.behaviors[to]});
                    csv.addInteger(found.counts[from][to]);
                    csv.addFixed(found.probability(from, to), kSecondDecimals);
                    csv.endRow();
                }
            }
        }
    }
    csv.finish();
}

void writeFeatureTable(const QString& path, const FeatureTable& table) {
    CsvWriter csv(path);
    addRow(csv, QStringList{"frame"} + table.names);
    for (std::int64_t index = 0; index < table.frameCount(); ++index) {
        csv.addInteger(table.firstFrame + index);
        for (const float value : table.row(index)) {
            csv.addNumber(value);
        }
        csv.endRow();
    }
    csv.finish();
}

} // namespace pugmark
