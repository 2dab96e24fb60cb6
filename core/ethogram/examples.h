#pragma once

// From scored recordings to labelled frames.

#include "core/ethogram/classifier.h"

namespace pugmark {

inline constexpr int kUnlabelled = -1;

/// One animal, or the group, in one recording.
struct LabelledFrames {
    std::size_t recording = 0; ///< An index into those given.
    double fps = 0;
    FeatureTable features;
    /// For each frame, an index into the behaviours, their number for none, or kUnlabelled.
    std::vector<int> labels;
};

struct TrainingSet {
    Classifier blank; ///< All but what training finds.
    std::vector<LabelledFrames> animals;
};

/// None if stopped. Throws Error if the scores and the tracks do not go together.
std::optional<TrainingSet> makeTrainingSet(std::span<const ScoredRecording> recordings,
                                           const ClassifierOptions& options, const JobControl& control);

/// The scores of `behaviors` as the classifier would give them: within the tracks' frames, with a row for each
/// behaviour and each animal that was scored, or for the group. Throws Error if they do not say which animal is meant.
Ethogram scoresFor(const Classifier& classifier, const ScoredRecording& scored);

/// The frames more than a second from any sight of the animal, or of any animal for kWholeGroup.
Bouts framesOutOfSight(const TrackedRecording& recording, int individual);

/// The individual that a row's subject stands for: kWholeGroup if the classifier describes that.
int individualOfSubject(const Classifier& classifier, const TrackedRecording& recording, const QString& subject);

} // namespace pugmark
