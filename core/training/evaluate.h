#pragma once

#include "core/base/job_control.h"
#include "core/evaluation/predictions.h"
#include "core/evaluation/statistics.h"
#include "core/inference/models.h"
#include "core/pose/tracks.h"
#include "core/training/conversion.h"

namespace pugmark {

struct PredictOptions {
    QString labelsPath; ///< For messages.
    NameTable table{};  ///< It overrules the table that the model was trained with.
    int animals = 0;    ///< To look for in a picture, if that is more than it has labels for.
    /// When predicting a baseline: those of the model that it is compared with. A label then stands for the same
    /// keypoint in both wherever it can, and one that the other leaves out is left out.
    const Predictions* like = nullptr;
};

/// Runs detector and pose network on the whole pictures that have a labelled animal, for makeReview(). After a stop,
/// the rest are not looked at. Throws Error.
Predictions predictLabels(const LabelSet& labels, Models& models, const PredictOptions& options,
                          const JobControl& control);

/// The same from the poses of one of the labels' recordings; see posesOnLabels(). Throws Error.
Predictions predictLabels(const LabelSet& labels, const Tracks& tracks, const QString& recording,
                          const PredictOptions& options);

struct Evaluation {
    int images = 0;  ///< Those with a labelled animal.
    int animals = 0; ///< Labelled ones.
    int missed = 0;  ///< Labelled animals for which the model gave none. They have no distances.
    ErrorStatistics all;
    std::vector<std::pair<QString, ErrorStatistics>> keypoints; ///< By the label's name.
    bool stopped = false;
};

/// Runs detector and pose network on the whole pictures of a label set, asking for as many animals as each has labels
/// for. Labelled and found animals are paired at the least distance, however large, and every placed point counts,
/// whatever its confidence. Throws Error.
Evaluation evaluate(const QString& labelsPath, Models& models, const NameTable& table, const JobControl& control);

} // namespace pugmark
