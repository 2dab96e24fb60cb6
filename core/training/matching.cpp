#include "core/training/matching.h"

#include "core/base/error.h"
#include "core/labelsets/labelled_pictures.h"
#include "core/pose/assignment.h"
#include "core/training/labelled_sightings.h"
#include "core/training/median.h"
#include "core/training/superset.h"

#include <QRegularExpression>

namespace pugmark {
namespace {

/// A good match is paired in this share of the animals or more, and lies within this share of their size.
constexpr double kLeastAffinity = 0.3;
constexpr double kMostDistance = 0.15;
/// A keypoint with less confidence is not seen, and its place means nothing.
constexpr float kLeastSeen = 0.05F;

/// Pairings and distances, summed over animals.
class Tally {
public:
    Tally(int labels, int keypoints)
        : m_placed(labels), m_paired(labels, std::vector<double>(keypoints)),
          m_distances(labels, std::vector<std::vector<float>>(keypoints)) {}

    void add(const Points& labels, const Sighting& sighting) {
        const float size = std::max(sighting.body.diagonal(), 1.0F);
        std::vector<std::vector<double>> costs(labels.size(), std::vector<double>(sighting.pose.size(), kMissing));
        for (std::size_t label = 0; label < labels.size(); ++label) {
            if (!labels[label].placed()) {
                continue;
            }
            ++m_placed[label];
            for (std::size_t keypoint = 0; keypoint < sighting.pose.size(); ++keypoint) {
                if (const Keypoint& point = sighting.pose[keypoint]; point.confidence >= kLeastSeen) {
                    const float distance = std::hypot(point.x - labels[label].x, point.y - labels[label].y) / size;
                    m_distances[label][keypoint].push_back(distance);
                    costs[label][keypoint] = distance;
                }
            }
        }
        const std::vector<int> pairs = assign(costs, 10);
        for (std::size_t label = 0; label < pairs.size(); ++label) {
            if (pairs[label] >= 0) {
                ++m_paired[label][pairs[label]];
            }
        }
    }

    void writeTo(KeypointMatch& match) const {
        for (std::size_t label = 0; label < m_placed.size(); ++label) {
            std::vector<double>& affinity = match.affinity.emplace_back();
            std::vector<double>& distance = match.distance.emplace_back();
            for (std::size_t keypoint = 0; keypoint < m_paired[label].size(); ++keypoint) {
                affinity.push_back(m_paired[label][keypoint] / std::max(m_placed[label], 1));
                distance.push_back(middleOf(m_distances[label][keypoint]));
            }
        }
    }

private:
    std::vector<int> m_placed;
    std::vector<std::vector<double>> m_paired;
    std::vector<std::vector<std::vector<float>>> m_distances;
};

/// Returns the number of labelled animals that were looked for.
int compareWithModel(const LabelSet& labels, Models& models, int maxImages, KeypointMatch& match,
                     const JobControl& control) {
    std::vector<const LabelledImage*> images;
    for (const LabelledImage& image : labels.images) {
        if (!image.animals.empty()) {
            images.push_back(&image);
        }
    }
    const std::int64_t count = std::min<std::int64_t>(std::ssize(images), maxImages);
    LabelledPictures pictures(control);
    Tally tally(labels.skeleton.size(), models.skeleton().size());
    int sought = 0;
    for (std::int64_t index = 0; index < count && !control.stopRequested(); ++index) {
        control.progress(Text::tr("Matching keypoints"), index, count);
        const LabelledImage& image = *images[index * std::ssize(images) / count];
        std::vector<Points> animals;
        std::ranges::transform(image.animals, std::back_inserter(animals), &LabelledAnimal::points);
        const std::vector<LabelledSighting> sightings = sightLabelled(pictures.read(image), animals, models);
        for (std::size_t animal = 0; animal < animals.size(); ++animal) {
            ++sought;
            if (const std::optional<Sighting>& seen = sightings[animal].seen) {
                tally.add(animals[animal], *seen);
                ++match.animals;
            }
        }
    }
    tally.writeTo(match);
    return sought;
}

void matchByPosition(KeypointMatch& match) {
    const QStringList taken = match.table.values();
    std::vector<std::vector<double>> costs(match.labels.size(), std::vector<double>(match.keypoints.size(), kMissing));
    for (int label = 0; label < match.labels.size(); ++label) {
        for (int keypoint = 0; keypoint < match.keypoints.size(); ++keypoint) {
            if (!match.table.contains(match.labels[label]) && !taken.contains(match.keypoints[keypoint]) &&
                match.distance[label][keypoint] <= kMostDistance) {
                costs[label][keypoint] = 1 - match.affinity[label][keypoint];
            }
        }
    }
    const std::vector<int> pairs = assign(costs, 1 - kLeastAffinity);
    for (int label = 0; label < match.labels.size(); ++label) {
        if (pairs[label] >= 0) {
            match.table[match.labels[label]] = match.keypoints[pairs[label]];
            match.reasons[label] = KeypointMatch::Reason::Position;
        }
    }
}

/// From above an ear is plain to see and an eye is not, so labs label the eyes or the ears' tips only beside the ears.
/// But they mark an ear anywhere from its front edge to its far rim, which can be nearer to one of those than to the
/// model's ear. So a label that lies beside one of them, and not on it, is the ear if no other label is.
void preferEars(KeypointMatch& match) {
    constexpr double kOnThePoint = 0.03;
    static const QRegularExpression nearEar("^(left|right)_(eye|ear_tip)$");
    for (int label = 0; label < match.labels.size(); ++label) {
        const QString found = match.table.value(match.labels[label]);
        const QString ear = nearEar.match(found).captured(1) + "_ear";
        const auto distance = [&](const QString& name) { return match.distance[label][match.keypoints.indexOf(name)]; };
        if (match.reasons[label] == KeypointMatch::Reason::Position && match.keypoints.contains(ear) &&
            match.table.key(ear).isEmpty() && distance(found) > kOnThePoint && distance(ear) <= kMostDistance) {
            match.table[match.labels[label]] = ear;
        }
    }
}

} // namespace

NameTable matchByName(const Skeleton& labels, const Skeleton& model, NameTable table) {
    table.removeIf([&](NameTable::iterator entry) { return labels.indexOf(entry.key()) < 0; });
    // A label that is spelt as the keypoint goes before one that is its synonym.
    for (const bool exact : {true, false}) {
        for (const QString& label : labels.keypoints) {
            const QString keypoint = model.keypoints.value(exact ? model.indexOf(label) : findByName(label, model));
            if (!table.contains(label) && !keypoint.isEmpty() && table.key(keypoint).isEmpty()) {
                table[label] = keypoint;
            }
        }
    }
    return table;
}

KeypointMatch matchKeypoints(const LabelSet& labels, const QString& path, Models& models, const MatchOptions& options,
                             const JobControl& control) {
    using Reason = KeypointMatch::Reason;
    KeypointMatch match{labels.skeleton.keypoints, models.skeleton().keypoints};
    match.table = matchByName(labels.skeleton, options.useNames ? models.skeleton() : Skeleton{}, options.table);
    for (const QString& label : match.labels) {
        const Reason settled = options.table.contains(label) ? Reason::Table : Reason::Name;
        match.reasons.push_back(match.table.contains(label) ? settled : Reason::None);
    }
    Superset(models.skeleton()).add({match.table.keys()}, match.table, path); // Finds mistakes before the long part.

    const int sought = compareWithModel(labels, models, options.maxImages, match, control);
    if (sought == 0 && !control.stopRequested()) {
        throw Error(path, Text::tr("no point is placed in it, so there is nothing to match. Label some frames first."));
    }
    if (2 * match.animals >= sought) {
        matchByPosition(match);
        if (isTopViewMouse(models.skeleton())) {
            preferEars(match);
        }
    } else {
        control.warn(
            Text::tr("%1: %2 finds only %3 of %4 labelled animals, so no point is matched by its position. For "
                     "another kind of animal or view, train by transfer.")
                .arg(path, models.name, QString::number(match.animals), QString::number(sought)));
    }
    for (const QString& label : match.labels) {
        if (!match.table.contains(label)) {
            match.table[label] = kNewKeypointMark + label + (match.keypoints.contains(label) ? "_new" : "");
        }
    }
    return match;
}

} // namespace pugmark
