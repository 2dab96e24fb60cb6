#pragma once

#include "core/live/live.h"

#include <QJsonObject>

// The JSON lines, as docs/live.md describes them. None has a line break in it or at its end.
namespace pugmark {

/// Keys may be added within a version; none is removed or changes its meaning.
inline constexpr int kLiveLinesVersion = 1;

QByteArray startLine(const LiveStart& start);
/// `dropped` is the number of frames between this one and that of the line before.
QByteArray poseLine(const LivePoses& found, std::int64_t dropped);
QByteArray endLine(const LiveSummary& summary);

/// All that the first and the last line say.
QJsonObject liveSummaryJson(const LiveSummary& summary);

} // namespace pugmark
