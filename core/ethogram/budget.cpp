#include "core/ethogram/budget.h"

#include "core/analysis/series.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace pugmark {
namespace {

double secondsOf(const Ethogram& ethogram, std::int64_t frames) {
    return ethogram.fps > 0 ? static_cast<double>(frames) / ethogram.fps : kNoValue;
}

double shareOf(std::int64_t part, std::int64_t whole) {
    return whole > 0 ? static_cast<double>(part) / static_cast<double>(whole) : kNoValue;
}

bool anyWithin(const Bouts& bouts, Bout range) {
    const auto next = std::ranges::upper_bound(bouts, range.start, {}, &Bout::end);
    return range.length() > 0 && next != bouts.end() && next->start < range.end;
}

} // namespace

std::vector<double> boutSeconds(const Ethogram& ethogram, const BehaviorRow& row) {
    std::vector<double> seconds;
    for (const Bout& bout : intersectBouts(row.bouts, {ethogram.extent()})) {
        seconds.push_back(secondsOf(ethogram, bout.length()));
    }
    return seconds;
}

std::vector<TimeBudget> timeBudgets(const Ethogram& ethogram) {
    const Bout extent = ethogram.extent();
    std::vector<TimeBudget> budgets;
    for (const BehaviorRow& row : ethogram.rows) {
        const Bouts bouts = intersectBouts(row.bouts, {extent});
        const std::vector<double> lengths = boutSeconds(ethogram, row);
        const std::int64_t frames = framesIn(bouts);
        const std::int64_t known =
            extent.length() - framesIn(intersectBouts(subtractBouts(row.unknown, bouts), {extent}));
        budgets.push_back(
            {.behavior = row.behavior,
             .subject = row.subject,
             .partner = row.partner,
             .bouts = std::ssize(bouts),
             .frames = frames,
             .seconds = known > 0 ? secondsOf(ethogram, frames) : kNoValue,
             .share = shareOf(frames, known),
             .coverage = shareOf(known, extent.length()),
             .meanBoutSeconds = meanValue(lengths),
             .medianBoutSeconds = medianValue(lengths),
             .longestBoutSeconds = quantileValue(lengths, 1),
             .latencySeconds = bouts.empty() ? kNoValue : secondsOf(ethogram, bouts.front().start - extent.start)});
    }
    return budgets;
}

double Transitions::probability(int from, int to) const {
    return shareOf(counts[from][to], std::reduce(counts[from].begin(), counts[from].end()));
}

Transitions transitions(const Ethogram& ethogram, const QString& subject) {
    Ethogram merged;
    for (const BehaviorRow& row : ethogram.rows) {
        if (row.subject == subject) {
            BehaviorRow& all = merged.row(row.behavior);
            all.bouts.insert(all.bouts.end(), row.bouts.begin(), row.bouts.end());
            all.unknown = uniteBouts(all.unknown, row.unknown);
        }
    }
    struct Onset {
        std::size_t row;
        std::int64_t end;
    };
    std::map<std::int64_t, std::vector<Onset>> onsets;
    const std::size_t count = merged.rows.size();
    for (std::size_t row = 0; row < count; ++row) {
        for (const Bout& bout : intersectBouts(tidyBouts(merged.rows[row].bouts), {ethogram.extent()})) {
            onsets[bout.start].push_back({row, bout.end});
        }
    }
    Transitions result{merged.behaviors(), std::vector(count, std::vector<std::int64_t>(count))};
    std::span<const Onset> before;
    for (const auto& [start, now] : onsets) {
        for (const Onset& from : before) {
            for (const Onset& to : now) {
                const Bout between{from.end, start};
                if (!anyWithin(merged.rows[from.row].unknown, between) &&
                    !anyWithin(merged.rows[to.row].unknown, between)) {
                    ++result.counts[from.row][to.row];
                }
            }
        }
        before = now;
    }
    return result;
}

QStringList subjectsOf(const Ethogram& ethogram) {
    QStringList subjects;
    for (const BehaviorRow& row : ethogram.rows) {
        subjects.append(row.subject);
    }
    subjects.removeDuplicates();
    return subjects;
}

} // namespace pugmark
