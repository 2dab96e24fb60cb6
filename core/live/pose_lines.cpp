#include "core/live/pose_lines.h"

#include "core/base/version.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>
#include <array>

namespace pugmark {
namespace {

/// To the nearest `1 / parts`. Null for what is not a number.
QJsonValue rounded(double value, double parts) {
    return std::isfinite(value) ? QJsonValue(std::round(value * parts) / parts) : QJsonValue();
}

template <typename Duration>
double secondsIn(Duration duration) {
    return std::chrono::duration<double>(duration).count();
}

QByteArray lineOf(const char* type, QJsonObject fields) {
    fields["type"] = type;
    fields["version"] = kLiveLinesVersion;
    return QJsonDocument(fields).toJson(QJsonDocument::Compact);
}

QJsonValue poseJson(const Pose& pose) {
    if (std::ranges::none_of(pose, &Keypoint::present)) {
        return {};
    }
    QJsonArray points;
    for (const Keypoint& point : pose) {
        points.append(QJsonArray{rounded(point.x, 100), rounded(point.y, 100), rounded(point.confidence, 1000)});
    }
    return points;
}

QJsonObject startJson(const LiveStart& start) {
    return {{"pugmark", version()},
            {"source", start.source},
            {"width", start.size.width},
            {"height", start.size.height},
            {"fps", start.fps > 0 ? QJsonValue(start.fps) : QJsonValue()},
            {"model", start.model},
            {"detector", start.detector},
            {"runtime", start.runtime},
            {"keypoints", QJsonArray::fromStringList(start.skeleton.keypoints)},
            {"individuals", QJsonArray::fromStringList(start.individuals)},
            {"recording", start.recording.isEmpty() ? QJsonValue() : QJsonValue(start.recording)}};
}

QJsonObject endJson(const LiveSummary& summary) {
    constexpr std::array kEndings{"finished", "stopped", "reader_left", "failed"};
    const LiveCounts& counts = summary.counts;
    QJsonObject json{{"ending", kEndings.at(static_cast<std::size_t>(summary.ending))},
                     {"seconds", rounded(counts.seconds, 1000)},
                     {"frames", qint64{counts.frames}},
                     {"analyzed", qint64{counts.analyzed}},
                     {"delivered", qint64{counts.delivered}},
                     {"dropped", qint64{counts.dropped()}},
                     {"with_animal", qint64{counts.withAnimal}},
                     {"damaged", qint64{counts.damaged}},
                     {"recorded", qint64{counts.recorded}},
                     {"detector_runs", qint64{counts.detectorRuns}},
                     {"median_latency_ms", rounded(counts.medianLatency, 10)},
                     {"p99_latency_ms", rounded(counts.p99Latency, 10)},
                     {"max_latency_ms", rounded(counts.worstLatency, 10)}};
    if (!summary.failure.isEmpty()) {
        json["error"] = summary.failure;
    }
    return json;
}

} // namespace

QByteArray startLine(const LiveStart& start) {
    return lineOf("start", startJson(start));
}

QByteArray poseLine(const LivePoses& found, std::int64_t dropped) {
    QJsonArray poses;
    for (const Pose& pose : found.poses) {
        poses.append(poseJson(pose));
    }
    const LiveFrame& frame = found.frame;
    const double age = secondsIn(LiveClock::now() - frame.arrival);
    const double unixNow = secondsIn(std::chrono::system_clock::now().time_since_epoch());
    return lineOf("pose", {{"frame", qint64{frame.number}},
                           {"time", rounded(frame.seconds, 1e6)},
                           {"arrival_monotonic", rounded(secondsIn(frame.arrival.time_since_epoch()), 1e6)},
                           {"arrival_unix", rounded(unixNow - age, 1e6)},
                           {"latency_ms", rounded(1000 * age, 10)},
                           {"dropped", qint64{dropped}},
                           {"recorded_frame", found.recordedFrame ? qint64{*found.recordedFrame} : QJsonValue()},
                           {"poses", poses}});
}

QByteArray endLine(const LiveSummary& summary) {
    return lineOf("end", endJson(summary));
}

QJsonObject liveSummaryJson(const LiveSummary& summary) {
    QVariantMap all = startJson(summary.start).toVariantMap();
    all.insert(endJson(summary).toVariantMap());
    return QJsonObject::fromVariantMap(all);
}

} // namespace pugmark
