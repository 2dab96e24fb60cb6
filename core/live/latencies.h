#pragma once

#include "core/video/live_source.h"

#include <map>

namespace pugmark {

/// Counts latencies to the next tenth of a millisecond above, so that a session of days needs no more memory than one
/// of minutes.
class Latencies {
public:
    void add(LiveClock::duration latency) {
        ++m_counts[std::chrono::ceil<Tenths>(latency).count()];
        ++m_total;
    }

    /// In milliseconds: the least latency that `percent` of them do not exceed. NaN while there are none.
    double percentile(int percent) const {
        std::int64_t covered = 0;
        for (const auto& [tenths, count] : m_counts) {
            covered += count;
            if (100 * covered >= percent * m_total) {
                return static_cast<double>(tenths) / 10;
            }
        }
        return std::numeric_limits<double>::quiet_NaN();
    }

private:
    using Tenths = std::chrono::duration<std::int64_t, std::ratio<1, 10'000>>;

    std::map<std::int64_t, std::int64_t> m_counts;
    std::int64_t m_total = 0;
};

} // namespace pugmark
