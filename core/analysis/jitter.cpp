#include "core/analysis/jitter.h"

#include "core/base/error.h"

#include <QPointF>

#include <algorithm>

namespace pugmark {
namespace {

struct RunningMean {
    double sum = 0;
    double count = 0;

    void add(double value) {
        sum += value;
        ++count;
    }
    double value() const { return count > 0 ? sum / count : kNoValue; }
    double shareOf(double total) const { return total > 0 ? count / total : 0; }
};

/// Calls `visit(index, keypoint, step)` for each point that is present in a frame and in the one before.
template <class Visit>
void forEachStep(const Tracks& tracks, int individual, Visit visit) {
    for (std::int64_t index = 1; index < tracks.frameCount(); ++index) {
        const std::span<const Keypoint> before = tracks.pose(tracks.firstFrame() + index - 1, individual);
        const std::span<const Keypoint> now = tracks.pose(tracks.firstFrame() + index, individual);
        for (std::size_t keypoint = 0; keypoint < now.size(); ++keypoint) {
            if (before[keypoint].present() && now[keypoint].present()) {
                visit(index, keypoint,
                      QPointF(now[keypoint].x, now[keypoint].y) - QPointF(before[keypoint].x, before[keypoint].y));
            }
        }
    }
}

/// The same with each step's jitter in place of the step.
template <class Visit>
void forEachJitter(const Tracks& tracks, int individual, Visit visit) {
    RunningMean x;
    RunningMean y;
    forEachStep(tracks, individual, [&](std::int64_t, std::size_t, const QPointF& step) {
        x.add(step.x());
        y.add(step.y());
    });
    const QPointF drift(x.value(), y.value());
    forEachStep(tracks, individual, [&](std::int64_t index, std::size_t keypoint, const QPointF& step) {
        visit(index, keypoint, (step - drift).manhattanLength() / 2);
    });
}

Series blankSeries(const Tracks& tracks, const QString& name, const QString& unit) {
    return {name, unit, tracks.firstFrame(), std::vector(tracks.frameCount(), kNoValue)};
}

double twiceTriangle(const QPointF& a, const QPointF& b, const QPointF& c) {
    return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
}

/// Andrew's monotone chain. It reorders `points`; `chain` is scratch space.
double convexArea(std::vector<QPointF>& points, std::vector<QPointF>& chain) {
    std::ranges::sort(points, {}, [](const QPointF& point) { return std::pair(point.x(), point.y()); });
    double twice = 0;
    for (int half = 0; half < 2; ++half) {
        chain.clear();
        for (const QPointF& point : points) {
            while (chain.size() >= 2 && twiceTriangle(chain[chain.size() - 2], chain.back(), point) <= 0) {
                chain.pop_back();
            }
            chain.push_back(point);
        }
        for (std::size_t corner = 2; corner < chain.size(); ++corner) {
            twice += twiceTriangle(chain.front(), chain[corner - 1], chain[corner]);
        }
        std::ranges::reverse(points);
    }
    return twice / 2;
}

} // namespace

Jitter jitterOf(const Tracks& tracks, int individual) {
    std::vector<RunningMean> frames(tracks.frameCount());
    std::vector<RunningMean> keypoints(tracks.skeleton().size());
    forEachJitter(tracks, individual, [&](std::int64_t index, std::size_t keypoint, double value) {
        frames[index].add(value);
        keypoints[keypoint].add(value);
    });
    Jitter jitter{.perFrame = blankSeries(tracks, Text::tr("Jitter"), "px/frame")};
    std::ranges::transform(frames, jitter.perFrame.values.begin(), &RunningMean::value);
    jitter.mean = {meanValue(jitter.perFrame.values), jitter.perFrame.unit, 0};
    for (const RunningMean& keypoint : keypoints) {
        const double coverage = keypoint.shareOf(static_cast<double>(tracks.frameCount() - 1));
        jitter.perKeypoint.push_back({keypoint.value(), jitter.perFrame.unit, coverage});
        jitter.mean.coverage += coverage;
    }
    jitter.mean.coverage /= std::max(1, tracks.skeleton().size());
    return jitter;
}

Series keypointJitter(const Tracks& tracks, int individual, int keypoint) {
    Series series = blankSeries(tracks, Text::tr("Jitter"), "px/frame");
    forEachJitter(tracks, individual, [&](std::int64_t index, std::size_t which, double value) {
        if (std::cmp_equal(which, keypoint)) {
            series.values[index] = value;
        }
    });
    return series;
}

Series hullArea(const Tracks& tracks, int individual) {
    Series series = blankSeries(tracks, Text::tr("Hull area"), QStringLiteral("px²"));
    std::vector<QPointF> points;
    std::vector<QPointF> chain;
    for (std::int64_t index = 0; index < tracks.frameCount(); ++index) {
        points.clear();
        for (const Keypoint& point : tracks.pose(tracks.firstFrame() + index, individual)) {
            if (point.present()) {
                points.emplace_back(point.x, point.y);
            }
        }
        if (points.size() >= 3) {
            series.values[index] = convexArea(points, chain);
        }
    }
    return series;
}

DroppedKeypoints droppedKeypoints(const Tracks& tracks, int individual, double limit) {
    DroppedKeypoints dropped{.perFrame = blankSeries(tracks, Text::tr("Dropped keypoints"), {})};
    std::vector<RunningMean> keypoints(tracks.skeleton().size());
    for (std::int64_t index = 0; index < tracks.frameCount(); ++index) {
        const std::span<const Keypoint> pose = tracks.pose(tracks.firstFrame() + index, individual);
        if (std::ranges::none_of(pose, &Keypoint::present)) {
            continue;
        }
        double count = 0;
        for (std::size_t keypoint = 0; keypoint < pose.size(); ++keypoint) {
            const bool lost = !pose[keypoint].present() || pose[keypoint].confidence < static_cast<float>(limit);
            keypoints[keypoint].add(lost ? 100 : 0);
            count += lost ? 1 : 0;
        }
        dropped.perFrame.values[index] = count;
    }
    for (const RunningMean& keypoint : keypoints) {
        dropped.perKeypoint.push_back(
            {keypoint.value(), "%", keypoint.shareOf(static_cast<double>(tracks.frameCount()))});
    }
    return dropped;
}

} // namespace pugmark
