#include "core/ethogram/score_sheets.h"

#include <cmath>

namespace pugmark {

ScoreSheets::ScoreSheets(QString path, const EthogramReadOptions& options, JobControl control)
    : m_path(std::move(path)), m_options(options), m_control(std::move(control)) {}

void ScoreSheets::fail(const QString& problem) const {
    throw Error(m_path, m_place.isEmpty() ? problem : m_place + ": " + problem);
}

void ScoreSheets::warn(const QString& problem) {
    constexpr int kMostWarnings = 5;
    if (++m_warnings <= kMostWarnings) {
        m_control.warn(m_path + ": " + m_place + ": " + problem);
    } else if (m_warnings == kMostWarnings + 1) {
        m_control.warn(Text::tr("%1: further warnings about this file are not shown.").arg(m_path));
    }
}

Ethogram& ScoreSheets::select(const QString& recording, const QString& rater, double fps) {
    const auto [entry, isNew] = m_indices.try_emplace({recording, rater}, m_ethograms.size());
    m_current = entry->second;
    if (isNew) {
        const double own = fps > 0 ? fps : 0;
        m_ethograms.push_back({.recording = recording, .rater = rater, .fps = m_options.fps > 0 ? m_options.fps : own});
        if (own > 0 && std::abs(m_ethograms.back().fps / own - 1) > 0.01) {
            warn(Text::tr("it was scored at %1 frames a second, but is read at %2. Check the frame rate.")
                     .arg(own)
                     .arg(m_options.fps));
        }
    }
    return m_ethograms[m_current];
}

BehaviorRow& ScoreSheets::row(const QString& behavior, const QString& subject, const QString& partner) {
    Ethogram& ethogram = m_ethograms.at(m_current);
    if (ethogram.find(behavior, subject, partner) == nullptr) {
        QString plain = behavior.normalized(QString::NormalizationForm_KC).toCaseFolded().simplified();
        plain.chop(plain.endsWith('.') ? 1 : 0);
        if (const QString before = std::exchange(m_spellings[plain], behavior);
            !before.isEmpty() && before != behavior) {
            warn(Text::tr("\"%1\" and \"%2\" are read as two behaviours. If they are one, spell them alike.")
                     .arg(before, behavior));
        }
    }
    BehaviorRow& found = ethogram.row(behavior, subject, partner);
    if (ethogram.rows.size() > kMaxRowsEach) {
        fail(
            Text::tr("one recording has more than %1 kinds of behaviour. Check that the columns have the right titles.")
                .arg(kMaxRowsEach));
    }
    return found;
}

void ScoreSheets::add(BehaviorRow& to, Bout bout) {
    if (!m_options.exclusive.contains(to.behavior)) {
        to.bouts.push_back(bout);
        return;
    }
    Holders& holders = m_exclusive.try_emplace({m_current, to.subject}, Holders{{-1, -1}}).first->second;
    const std::ptrdiff_t afterwards = std::prev(holders.upper_bound(bout.end))->second;
    holders.erase(holders.lower_bound(bout.start), holders.upper_bound(bout.end));
    holders[bout.start] = &to - m_ethograms[m_current].rows.data();
    holders[bout.end] = afterwards;
}

std::int64_t ScoreSheets::frame(double number) const {
    if (!(number >= 0 && number <= static_cast<double>(kMaxFrame)) || number != std::floor(number)) {
        fail(Text::tr(
                 "%1 is no frame number. Frames are whole numbers from 0 to %2, without a mark between the thousands.")
                 .arg(number)
                 .arg(kMaxFrame));
    }
    return static_cast<std::int64_t>(number);
}

double ScoreSheets::framesAt(double seconds) const {
    const double fps = m_ethograms.at(m_current).fps;
    if (fps <= 0) {
        fail(Text::tr("the times are in seconds, and the file gives no frame rate. Give the video's frame rate "
                      "(--fps on the command line)."));
    }
    if (!(seconds >= 0 && seconds * fps < static_cast<double>(kMaxFrame))) {
        fail(Text::tr("%1 s is not a time in a video. Times count from its start.").arg(seconds));
    }
    return seconds * fps;
}

Bout ScoreSheets::between(double start, double end) const {
    const std::int64_t first = std::llround(framesAt(start));
    return {first, std::max<std::int64_t>(first + 1, std::llround(framesAt(end)))};
}

Bout ScoreSheets::within(double start, double end) const {
    constexpr double kRounding = 1e-6;
    const std::int64_t first = frame(std::ceil(framesAt(start) - kRounding));
    return {first, std::max(first, frame(std::floor(framesAt(end) + kRounding))) + 1};
}

bool ScoreSheets::isOpen(const QString& behavior, const QString& subject, const QString& key) const {
    return m_open.contains({m_current, {behavior, subject, key}});
}

void ScoreSheets::open(const QString& behavior, const QString& subject, const QString& key, double seconds) {
    row(behavior, subject);
    framesAt(seconds);
    const OpenBout bout{seconds, m_place};
    if (const auto [entry, isNew] = m_open.try_emplace({m_current, {behavior, subject, key}}, bout); !isNew) {
        dropUnclosed(entry->first, entry->second);
        entry->second = bout;
    }
}

void ScoreSheets::close(const QString& behavior, const QString& subject, const QString& key, double seconds) {
    const auto entry = m_open.extract({m_current, {behavior, subject, key}});
    if (!entry) {
        warn(Text::tr("\"%1\" stops without having started, and is left out.").arg(behavior));
    } else if (seconds < entry.mapped().seconds) {
        fail(Text::tr("\"%1\" stops before it starts. Sort the rows by time.").arg(behavior));
    } else {
        add(row(behavior, subject), between(entry.mapped().seconds, seconds));
    }
}

void ScoreSheets::dropUnclosed(const OpenKey& key, const OpenBout& bout) {
    const QString now = std::exchange(m_place, bout.place);
    warn(Text::tr("\"%1\" starts at %2 s and never stops, so that bout is left out.")
             .arg(key.second.front(), QString::number(bout.seconds)));
    m_place = now;
}

std::vector<Ethogram> ScoreSheets::finish() {
    for (const auto& [key, bout] : m_open) {
        dropUnclosed(key, bout);
    }
    for (const auto& [key, holders] : m_exclusive) {
        for (auto entry = holders.begin(); entry != holders.end(); ++entry) {
            if (entry->second >= 0) {
                m_ethograms[key.first].rows[entry->second].bouts.push_back({entry->first, std::next(entry)->first});
            }
        }
    }
    for (Ethogram& ethogram : m_ethograms) {
        for (BehaviorRow& each : ethogram.rows) {
            each.bouts = tidyBouts(std::move(each.bouts));
            each.unknown = uniteBouts(tidyBouts(std::move(each.unknown)), {});
        }
    }
    return std::move(m_ethograms);
}

QString columnKey(const std::string& title) {
    QString key = QString::fromStdString(title).normalized(QString::NormalizationForm_KC).toLower();
    key.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
    return key.replace("behaviour", "behavior");
}

} // namespace pugmark
