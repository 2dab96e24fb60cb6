#pragma once

#include "core/base/job_control.h"
#include "core/inference/models.h"
#include "core/training/conversion.h"

namespace pugmark {

/// Distances between labels and predictions, in pixels; NaN without any.
struct ErrorStatistics {
    static ErrorStatistics of(std::vector<double> distances);

    int points = 0;
    double mean = 0;
    double median = 0;
    double rootMeanSquare = 0;
};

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
