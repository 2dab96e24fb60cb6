#include "app/window/label/prediction_match.h"

#include "core/base/error.h"
#include "core/training/conversion.h"

#include <algorithm>

namespace pugmark {
namespace {

std::vector<int> matchPoints(const Skeleton& labels, const Skeleton& run) {
    std::vector<int> points(labels.size(), -1);
    try {
        points = convertNames(labels, run, {}, {});
    } catch (const Error&) {
        // The synonyms are too few or ambiguous, which leaves the exact names.
    }
    for (int point = 0; point < labels.size(); ++point) {
        if (const int same = run.indexOf(labels.keypoints.at(point)); same >= 0) {
            points[point] = same;
        }
    }
    return points;
}

} // namespace

PredictionMatch::PredictionMatch(const Skeleton& skeleton, const QStringList& individuals, const Tracks* tracks)
    : m_individuals(individuals) {
    if (tracks != nullptr) {
        m_points = matchPoints(skeleton, tracks->skeleton());
        int spare = 0;
        for (const QString& name : tracks->individuals()) {
            if (individuals.contains(name)) {
                m_places.push_back(static_cast<int>(individuals.indexOf(name)));
                continue;
            }
            // DeepLabCut's "single" holds landmarks, not an animal.
            while (spare < individuals.size() &&
                   (tracks->individuals().contains(individuals.at(spare)) || individuals.at(spare) == u"single")) {
                ++spare;
            }
            if (spare < individuals.size() && name != u"single") {
                m_places.push_back(spare++);
            } else {
                m_places.push_back(static_cast<int>(m_individuals.size()));
                m_individuals << name;
            }
        }
    }
    if (m_individuals.isEmpty()) {
        m_individuals = defaultIndividuals(1);
    }
}

std::vector<Pose> PredictionMatch::poses(const Tracks& tracks, std::int64_t frame) const {
    if (!tracks.contains(frame)) {
        return {};
    }
    std::vector<Pose> poses(m_individuals.size());
    for (int individual = 0; individual < std::ssize(m_places); ++individual) {
        const std::span<const Keypoint> predicted = tracks.pose(frame, individual);
        for (const int point : m_points) {
            poses[m_places[individual]].push_back(point >= 0 ? predicted[point] : Keypoint{});
        }
    }
    return poses;
}

} // namespace pugmark
