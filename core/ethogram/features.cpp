#include "core/base/error.h"
#include "core/ethogram/feature_columns.h"

namespace pugmark {
namespace {

/// Widens `range`, whose columns are pairs of least and greatest, to hold `table`.
void widenRange(FeatureTable& range, const FeatureTable& table) {
    if (range.names.isEmpty()) {
        for (const QString& name : table.names) {
            range.names << name + "_least" << name + "_greatest";
        }
        range.firstFrame = table.firstFrame;
        range.values.assign(2 * table.values.size(), kMissing);
    }
    for (std::size_t at = 0; at < table.values.size(); ++at) {
        range.values[2 * at] = std::fmin(range.values[2 * at], table.values[at]);
        range.values[2 * at + 1] = std::fmax(range.values[2 * at + 1], table.values[at]);
    }
}

} // namespace

QStringList featureSetKeys() {
    return {"general", "sturman", "posture"};
}

std::optional<FeatureSet> featureSetFromKey(const QString& key) {
    const auto index = featureSetKeys().indexOf(key);
    return index < 0 ? std::nullopt : std::optional(static_cast<FeatureSet>(index));
}

FeatureTable computeFeatures(const TrackedRecording& recording, int individual, const FeatureOptions& options) {
    std::map<int, OutlinedAnimal> outlines;
    const auto outline = [&](int animal) -> const OutlinedAnimal& {
        return outlines.try_emplace(animal, recording, animal, options.minConfidence.value_or(kUsualMinConfidence))
            .first->second;
    };
    const std::vector<int> animals = recording.animals();
    const auto featuresOf = [&](int animal) {
        if (options.set == FeatureSet::Sturman) {
            return sturmanFeatures(recording, animal, options.minConfidence);
        }
        if (options.set == FeatureSet::Posture) {
            return postureFeatures(recording, outline(animal));
        }
        std::vector<const OutlinedAnimal*> others;
        for (const int other : animals) {
            if (options.social && other != animal) {
                others.push_back(&outline(other));
            }
        }
        return generalFeatures(recording, outline(animal), others, options.social);
    };
    if (individual != kWholeGroup) {
        return featuresOf(individual);
    }
    if (animals.empty()) {
        throw Error(recording.name, Text::tr("no animal is seen in it. Check the tracks."));
    }
    FeatureTable range;
    for (const int animal : animals) {
        widenRange(range, featuresOf(animal));
    }
    return range;
}

} // namespace pugmark
