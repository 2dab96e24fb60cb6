#pragma once

#include <QString>

#include <cstdint>

namespace pugmark {

/// With the user's thousands separator.
QString formatCount(std::int64_t count);

/// "1:07" or "2:01:07", with so many decimals of a second.
QString formatClock(double seconds, int decimals = 0);

/// An estimate: "40 s", "12 min" or "2 h 5 min".
QString formatDuration(double seconds);

/// "118 MB", in powers of 1000.
QString formatBytes(std::int64_t bytes);

/// Frames per second, with as many decimals as matter.
QString formatFps(double fps);

} // namespace pugmark
