#pragma once

#include "core/training/start_model.h"
#include "core/training/train.h"

namespace pugmark {

/// The label sets of a run, in one vocabulary.
struct ConvertedLabels {
    std::vector<ConvertedSet> sets;
    bool knowsSides = false; ///< As in Superset.
    bool composed = false;   ///< The model is a top-view mouse model that learns from composed scenes.
};

/// Reads each set and checks that it can train a model. Throws Error.
std::vector<ConvertedSet> readLabelSets(const QStringList& paths, const JobControl& control);

/// Of the boxes round the labelled animals, in pixels.
float medianDiagonal(const ConvertedLabels& labels);

/// Finds the keypoint of every label, by table, name and position, and gives `start` the outputs that they need. Throws
/// Error.
ConvertedLabels convertLabels(std::vector<ConvertedSet> sets, StartModel& start, const TrainOptions& options,
                              const JobControl& control);

} // namespace pugmark
