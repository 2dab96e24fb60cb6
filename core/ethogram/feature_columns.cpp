#include "core/ethogram/feature_columns.h"

#include <algorithm>

namespace pugmark {
namespace {

Places meanOfPoints(const std::vector<Places>& points, const std::vector<int>& chosen) {
    Places mean(points[chosen.front()].size());
    for (const int point : chosen) {
        for (std::size_t at = 0; at < mean.size(); ++at) {
            mean[at] += points[point][at] / static_cast<double>(chosen.size());
        }
    }
    return mean;
}

double medianDistance(const Places& a, const Places& b) {
    const std::vector<float> distances = lengthsOf(vectorsBetween(a, b));
    return medianValue(std::vector<double>(distances.begin(), distances.end()));
}

} // namespace

void FeatureColumns::add(const QString& name, const std::function<double(std::int64_t)>& value) {
    m_names.append(name);
    std::vector<float>& column = m_columns.emplace_back(m_frames);
    for (std::int64_t at = 0; at < m_frames; ++at) {
        const auto number = static_cast<float>(value(at));
        column[at] = std::isfinite(number) ? number : kMissing;
    }
}

void FeatureColumns::centreLast() {
    std::vector<float>& column = m_columns.back();
    const auto median = static_cast<float>(medianValue(std::vector<double>(column.begin(), column.end())));
    for (float& value : column) {
        value -= median;
    }
}

void FeatureColumns::blank(std::span<const std::uint8_t> flags) {
    for (std::vector<float>& column : m_columns) {
        for (std::int64_t at = 0; at < m_frames; ++at) {
            column[at] = flags[at] != 0 ? kMissing : column[at];
        }
    }
}

FeatureTable FeatureColumns::finish() const {
    FeatureTable table{m_names, m_firstFrame};
    table.values.reserve(m_frames * m_columns.size());
    for (std::int64_t at = 0; at < m_frames; ++at) {
        for (const std::vector<float>& column : m_columns) {
            table.values.push_back(column[at]);
        }
    }
    return table;
}

PointPath unbrokenPath(const Tracks& tracks, int individual, int keypoint, double minConfidence) {
    PointPath path = pathOf(tracks, individual, keypoint, minConfidence);
    for (std::vector<double>* values : {&path.x, &path.y}) {
        *values = fillGaps(*values, path.size());
        if (const std::vector<Stretch> known = stretchesWithValues(*values); !known.empty()) {
            std::fill_n(values->begin(), known.front().begin, (*values)[known.front().begin]);
            std::fill(values->begin() + known.back().end, values->end(), (*values)[known.back().end - 1]);
        }
    }
    return path;
}

OutlinedAnimal::OutlinedAnimal(const TrackedRecording& recording, int individual, double minConfidence)
    : roles(findBodyRoles(recording.tracks->skeleton(), recording.settings.roles)) {
    const Tracks& tracks = *recording.tracks;
    const auto frames = static_cast<std::size_t>(tracks.frameCount());
    const int window = 2 * framesOfSeconds(0.05, recording.workingFps()) + 1;
    std::vector<int> seen;
    for (int point = 0; point < tracks.skeleton().size(); ++point) {
        const PointPath path = unbrokenPath(tracks, individual, point, minConfidence);
        points.emplace_back();
        if (frames > 0 && path.present(0)) {
            points.back() = placesOf({0, medianFilter(path.x, window), medianFilter(path.y, window)});
            seen.push_back(point);
        }
    }
    missingShare = noseMissing = std::vector<float>(frames, 1);
    meanConfidence.resize(frames);
    if (seen.empty()) {
        nose = head = centre = tailBase = Places(frames, {kNoValue, kNoValue});
        return;
    }
    const auto isSeen = [&](int point) { return point >= 0 && !points[point].empty(); };
    const auto firstSeen = [&](std::initializer_list<int> choices) {
        const auto* found = std::ranges::find_if(choices, isSeen);
        return found == choices.end() ? -1 : *found;
    };
    std::ranges::copy_if(headAndTrunkPoints(tracks.skeleton(), roles), std::back_inserter(body), isSeen);
    if (body.empty()) {
        body = seen;
    }
    using enum BodyRole;
    const int front = firstSeen({roles[Nose], roles[Head], roles.front, seen.front()});
    int rear = firstSeen({roles[TailBase], roles.rear});
    if (rear < 0 || rear == front) {
        rear = std::ranges::max(body, {}, [&](int point) { return medianDistance(points[front], points[point]); });
    }
    nose = points[front];
    tailBase = points[rear];
    const int middle = firstSeen({roles[Centre], roles[Back]});
    centre = meanOfPoints(points, middle >= 0 ? std::vector{middle} : std::vector{front, rear});
    if (isSeen(roles[LeftEar]) && isSeen(roles[RightEar])) {
        head = meanOfPoints(points, {roles[LeftEar], roles[RightEar]});
    } else if (const int nape = firstSeen({roles[Neck], roles[Head]}); nape >= 0 && nape != front) {
        head = points[nape];
    } else {
        head = meanOfPoints({nose, centre}, {0, 1});
    }
    // One point has no length; its speeds are then in pixels.
    length = std::max(medianDistance(nose, tailBase), 1.0);

    for (std::size_t at = 0; at < frames; ++at) {
        const auto pose = tracks.pose(tracks.firstFrame() + static_cast<std::int64_t>(at), individual);
        const auto missing = [&](int point) {
            return !pose[point].present() || pose[point].confidence < minConfidence;
        };
        const auto count = static_cast<float>(body.size());
        missingShare[at] = static_cast<float>(std::ranges::count_if(body, missing)) / count;
        noseMissing[at] = missing(front) ? 1 : 0;
        for (const int point : body) {
            meanConfidence[at] += pose[point].present() ? std::fmin(pose[point].confidence, 1.0F) / count : 0;
        }
    }
}

} // namespace pugmark
