#include "core/evaluation/suspect_labels.h"

#include "core/base/error.h"
#include "core/evaluation/statistics.h"

#include <algorithm>
#include <map>
#include <set>

namespace pugmark {
namespace {

/// Fewer animals than this do not show what is usual.
constexpr int kFewestExamples = 6;

/// An image and an animal in it.
using AnimalKey = std::pair<int, int>;

double medianOfAll(std::vector<double> values) {
    return ErrorStatistics::of(std::move(values)).median;
}

/// For each label, its partner on the other side, or itself.
std::vector<int> partnersOf(const Skeleton& labels, const Predictions& predictions) {
    std::vector<int> partners = labels.mirrorOrder();
    const auto join = [&](int left, std::ptrdiff_t right) {
        if (right < labels.size() && partners[left] == left && partners[right] == right) {
            std::swap(partners[left], partners[right]);
        }
    };
    const std::vector<int>& targets = predictions.targets;
    const std::vector<int> mirrored = predictions.skeleton.mirrorOrder();
    for (int point = 0; point < labels.size(); ++point) {
        const QString other = labels.keypoints[point].toLower().replace("left", "right");
        const auto isOther = [&](const QString& name) { return name.toLower() == other; };
        join(point, std::ranges::find_if(labels.keypoints, isOther) - labels.keypoints.begin());
    }
    for (int point = 0; point < std::ssize(targets); ++point) {
        if (targets[point] >= 0) {
            join(point, std::ranges::find(targets, mirrored[targets[point]]) - targets.begin());
        }
    }
    return partners;
}

/// On which side of the line from `left` to `right` a third point lies; none if it is near that line.
std::optional<bool> sideOf(const LabelledAnimal& animal, int left, int right, int third) {
    const LabelPoint& from = animal.points[left];
    const LabelPoint& to = animal.points[right];
    const LabelPoint& other = animal.points[third];
    if (!from.placed() || !to.placed() || !other.placed()) {
        return {};
    }
    const float x = other.x - (from.x + to.x) / 2;
    const float y = other.y - (from.y + to.y) / 2;
    const double turn = (to.x - from.x) * y - (to.y - from.y) * x;
    return std::abs(turn) > 0.3 * distanceBetween(from, to) * std::hypot(x, y) ? std::optional(turn > 0) : std::nullopt;
}

class SuspectFinder {
public:
    SuspectFinder(const LabelSet& labels, std::span<const PointError> errors) : m_labels(labels) {
        for (int image = 0; image < std::ssize(labels.images); ++image) {
            for (int animal = 0; animal < std::ssize(labels.images[image].animals); ++animal) {
                m_recordings[recordingOf(labels.images[image])].emplace_back(image, animal);
            }
        }
        for (const PointError& error : errors) {
            if (error.predicted.present()) {
                m_errors[{error.image, error.animal}][error.point] = error;
            }
        }
    }

    std::vector<SuspectLabel> find(std::span<const int> partners) {
        for (const auto& [recording, animals] : m_recordings) {
            for (int left = 0; left < std::ssize(partners); ++left) {
                if (partners[left] > left) {
                    findSwaps(animals, left, partners);
                }
            }
            findOutliers(animals);
        }
        findFarFromModel();
        std::ranges::stable_sort(m_found, {}, [](const SuspectLabel& one) { return std::pair(one.reason, one.image); });
        return std::move(m_found);
    }

private:
    const LabelledAnimal& at(AnimalKey key) const { return m_labels.images[key.first].animals[key.second]; }

    void note(SuspectLabel::Reason reason, AnimalKey key, int point, int partner = -1) {
        if (m_noted.insert({key, point}).second) {
            m_noted.insert({key, partner});
            m_found.push_back({reason, key.first, key.second, point, partner});
        }
    }

    /// Whether the model has the two the other way round; none if it is unsure.
    std::optional<bool> modelSwaps(AnimalKey key, int left, int right) const {
        const auto errors = m_errors.find(key);
        if (errors == m_errors.end() || !errors->second.contains(left) || !errors->second.contains(right)) {
            return {};
        }
        const PointError& one = errors->second.at(left);
        const PointError& other = errors->second.at(right);
        if (one.predicted.confidence < 0.5F || other.predicted.confidence < 0.5F) {
            return {};
        }
        const double crossed = distanceBetween(at(key).points[left], other.predicted) +
                               distanceBetween(at(key).points[right], one.predicted);
        return crossed < 0.4 * (one.distance + other.distance);
    }

    /// Seen from above or below, a point on the midline keeps to one side of a pair. Each such point has a vote, above
    /// 0 if it lies on the unusual side.
    std::vector<int> votesForSwap(std::span<const AnimalKey> animals, int left, std::span<const int> partners) const {
        std::vector<int> votes(animals.size());
        for (int third = 0; third < std::ssize(partners); ++third) {
            Tally sides;
            for (const AnimalKey& key : animals) {
                if (const auto side = sideOf(at(key), left, partners[left], third); side && partners[third] == third) {
                    sides.add(*side);
                }
            }
            if (sides.total < kFewestExamples || std::abs(sides.share() - 0.5) < 0.33) {
                continue;
            }
            for (std::size_t index = 0; index < animals.size(); ++index) {
                if (const auto side = sideOf(at(animals[index]), left, partners[left], third)) {
                    votes[index] += *side == (sides.share() > 0.5) ? -1 : 1;
                }
            }
        }
        return votes;
    }

    /// The other labels are the better witness, unless the model finds that nearly all of them are the wrong way round.
    void findSwaps(std::span<const AnimalKey> animals, int left, std::span<const int> partners) {
        const int right = partners[left];
        Tally byModel;
        for (const AnimalKey& key : animals) {
            if (const std::optional<bool> swapped = modelSwaps(key, left, right)) {
                byModel.add(*swapped);
            }
        }
        const bool throughout = byModel.total >= kFewestExamples && byModel.share() > 0.8;
        const std::vector<int> votes = votesForSwap(animals, left, partners);
        for (std::size_t index = 0; index < animals.size(); ++index) {
            const std::optional<bool> model = modelSwaps(animals[index], left, right);
            if (throughout || votes[index] == 0 ? model.value_or(false) : votes[index] > 0) {
                note(SuspectLabel::Reason::Swapped, animals[index], left, right);
            }
        }
    }

    /// A length is odd if it is five robust deviations, and a quarter of an animal, away from its median.
    void findOutliers(std::span<const AnimalKey> animals) {
        const int points = m_labels.skeleton.size();
        std::vector<double> sizes;
        for (const AnimalKey& key : animals) {
            sizes.push_back(boxOf(at(key)).diagonal());
        }
        const double least = medianOfAll(std::move(sizes)) / 4;
        std::vector<std::vector<Tally>> odd(animals.size(), std::vector<Tally>(points));
        for (int from = 0; from < points; ++from) {
            for (int to = from + 1; to < points; ++to) {
                std::vector<std::size_t> owners;
                std::vector<double> lengths;
                for (std::size_t index = 0; index < animals.size(); ++index) {
                    if (const auto& its = at(animals[index]).points; its[from].placed() && its[to].placed()) {
                        owners.push_back(index);
                        lengths.push_back(distanceBetween(its[from], its[to]));
                    }
                }
                const double usual = medianOfAll(lengths);
                std::ranges::transform(lengths, lengths.begin(), [&](double one) { return std::abs(one - usual); });
                const double limit = std::max(5 * 1.4826 * medianOfAll(lengths), least);
                for (std::size_t index = 0; std::ssize(owners) >= kFewestExamples && index < owners.size(); ++index) {
                    odd[owners[index]][from].add(lengths[index] > limit);
                    odd[owners[index]][to].add(lengths[index] > limit);
                }
            }
        }
        for (std::size_t index = 0; index < animals.size(); ++index) {
            const auto worst = std::ranges::max_element(odd[index], {}, &Tally::passed);
            if (worst != odd[index].end() && worst->passed >= 2 && worst->share() > 0.5) {
                note(SuspectLabel::Reason::Outlier, animals[index], static_cast<int>(worst - odd[index].begin()));
            }
        }
    }

    void findFarFromModel() {
        std::map<int, std::vector<double>> byPoint;
        for (const auto& [key, errors] : m_errors) {
            for (const auto& [point, error] : errors) {
                byPoint[point].push_back(error.distance);
            }
        }
        std::map<int, double> usual;
        for (const auto& [point, distances] : byPoint) {
            usual[point] = medianOfAll(distances);
        }
        for (const auto& [key, errors] : m_errors) {
            const double size = boxOf(at(key)).diagonal();
            const auto agreed =
                std::ranges::count_if(errors, [&](const auto& one) { return one.second.distance < size / 10; });
            for (const auto& [point, error] : errors) {
                if (2 * agreed > std::ssize(errors) && error.predicted.confidence >= 0.7F &&
                    error.distance > std::max(size / 5, 4 * usual[point])) {
                    note(SuspectLabel::Reason::FarFromModel, key, point);
                }
            }
        }
    }

    const LabelSet& m_labels;
    std::map<QString, std::vector<AnimalKey>> m_recordings;
    std::map<AnimalKey, std::map<int, PointError>> m_errors;
    std::set<std::pair<AnimalKey, int>> m_noted;
    std::vector<SuspectLabel> m_found;
};

} // namespace

QString SuspectLabel::describe(const Skeleton& labels) const {
    const QString& name = labels.keypoints[point];
    if (reason == Reason::Swapped) {
        return Text::tr("%1 and %2 look swapped").arg(name, labels.keypoints[partner]);
    }
    return (reason == Reason::Outlier ? Text::tr("%1 is out of place on the body")
                                      : Text::tr("%1 is far from a confident prediction"))
        .arg(name);
}

std::vector<SuspectLabel> findSuspectLabels(const LabelSet& labels, const Predictions& predictions,
                                            std::span<const PointError> errors) {
    return SuspectFinder(labels, errors).find(partnersOf(labels.skeleton, predictions));
}

} // namespace pugmark
