#include "core/ethogram/ethogram.h"

#include <algorithm>

namespace pugmark {
namespace {

const QStringList& sourceKeys() {
    static const QStringList keys{"human", "rules", "classifier", "postures"};
    return keys;
}

/// `bouts` are in order of their starts. A negative gap joins only those that overlap.
Bouts joinWithin(const std::vector<Bout>& bouts, std::int64_t maxGap) {
    Bouts joined;
    for (const Bout& bout : bouts) {
        if (!joined.empty() && bout.start - joined.back().end <= maxGap) {
            joined.back().end = std::max(joined.back().end, bout.end);
        } else {
            joined.push_back(bout);
        }
    }
    return joined;
}

} // namespace

Bout Ethogram::extent() const {
    if (span) {
        return *span;
    }
    Bout whole;
    for (const BehaviorRow& each : rows) {
        for (const Bouts* bouts : {&each.bouts, &each.unknown}) {
            whole.end = std::max(whole.end, bouts->empty() ? 0 : bouts->back().end);
        }
    }
    return whole;
}

QStringList Ethogram::behaviors() const {
    QStringList names;
    for (const BehaviorRow& each : rows) {
        names.append(each.behavior);
    }
    names.removeDuplicates();
    return names;
}

const BehaviorRow* Ethogram::find(const QString& behavior, const QString& subject, const QString& partner) const {
    const auto found = std::ranges::find_if(rows, [&](const BehaviorRow& each) {
        return each.behavior == behavior && each.subject == subject && each.partner == partner;
    });
    return found == rows.end() ? nullptr : &*found;
}

BehaviorRow& Ethogram::row(const QString& behavior, const QString& subject, const QString& partner) {
    if (const BehaviorRow* found = find(behavior, subject, partner)) {
        return rows[found - rows.data()];
    }
    return rows.emplace_back(BehaviorRow{behavior, subject, partner});
}

QString sourceKey(EthogramSource source) {
    return sourceKeys().at(static_cast<int>(source));
}

std::optional<EthogramSource> sourceFromKey(const QString& key) {
    const auto index = sourceKeys().indexOf(key);
    return index < 0 ? std::nullopt : std::optional(static_cast<EthogramSource>(index));
}

QString rowTitle(const BehaviorRow& row) {
    if (!row.partner.isEmpty()) {
        return QStringLiteral("%1 (%2 → %3)").arg(row.behavior, row.subject, row.partner);
    }
    return row.subject.isEmpty() ? row.behavior : QStringLiteral("%1 (%2)").arg(row.behavior, row.subject);
}

Bouts tidyBouts(std::vector<Bout> bouts) {
    std::erase_if(bouts, [](const Bout& bout) { return bout.length() <= 0; });
    std::ranges::sort(bouts, {}, &Bout::start);
    return joinWithin(bouts, -1);
}

Bouts uniteBouts(const Bouts& first, const Bouts& second) {
    std::vector<Bout> all;
    std::ranges::merge(first, second, std::back_inserter(all), {}, &Bout::start, &Bout::start);
    return joinWithin(all, 0);
}

Bouts intersectBouts(const Bouts& first, const Bouts& second) {
    Bouts common;
    for (auto a = first.begin(), b = second.begin(); a != first.end() && b != second.end();) {
        if (const Bout shared{std::max(a->start, b->start), std::min(a->end, b->end)}; shared.length() > 0) {
            common.push_back(shared);
        }
        ++(a->end < b->end ? a : b);
    }
    return common;
}

Bouts subtractBouts(const Bouts& from, const Bouts& removed) {
    Bouts kept;
    std::int64_t start = from.empty() ? 0 : from.front().start;
    for (const Bout& bout : removed) {
        if (bout.start > start) {
            kept.push_back({start, bout.start});
        }
        start = std::max(start, bout.end);
    }
    if (!from.empty() && from.back().end > start) {
        kept.push_back({start, from.back().end});
    }
    return intersectBouts(from, kept);
}

std::int64_t framesIn(const Bouts& bouts) {
    std::int64_t frames = 0;
    for (const Bout& bout : bouts) {
        frames += bout.length();
    }
    return frames;
}

Bouts smoothBouts(const Bouts& bouts, std::int64_t maxGap, std::int64_t minLength) {
    Bouts smooth = joinWithin(bouts, maxGap);
    std::erase_if(smooth, [&](const Bout& bout) { return bout.length() < minLength; });
    return smooth;
}

Bouts boutsOfFlags(std::span<const std::uint8_t> flags, std::int64_t firstFrame) {
    Bouts bouts;
    for (std::int64_t index = 0; index < std::ssize(flags); ++index) {
        if (flags[index] == 0) {
            continue;
        }
        if (index == 0 || flags[index - 1] == 0) {
            bouts.push_back({firstFrame + index, 0});
        }
        bouts.back().end = firstFrame + index + 1;
    }
    return bouts;
}

std::vector<std::uint8_t> flagsOfBouts(const Bouts& bouts, Bout range) {
    std::vector<std::uint8_t> flags(std::max<std::int64_t>(range.length(), 0));
    for (const Bout& bout : intersectBouts(bouts, {range})) {
        std::fill_n(flags.begin() + (bout.start - range.start), bout.length(), 1);
    }
    return flags;
}

void markUnscored(Ethogram& ethogram, const QString& behavior) {
    std::vector<BehaviorRow> marks;
    std::ranges::copy_if(ethogram.rows, std::back_inserter(marks),
                         [&](const BehaviorRow& row) { return row.behavior == behavior; });
    std::erase_if(ethogram.rows, [&](const BehaviorRow& row) { return row.behavior == behavior; });
    for (const BehaviorRow& mark : marks) {
        for (BehaviorRow& row : ethogram.rows) {
            if (mark.subject.isEmpty() || mark.subject == row.subject) {
                row.unknown = uniteBouts(row.unknown, mark.bouts);
                row.bouts = subtractBouts(row.bouts, mark.bouts);
            }
        }
    }
}

} // namespace pugmark
