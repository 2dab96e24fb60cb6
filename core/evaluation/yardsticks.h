#pragma once

#include "core/evaluation/predictions.h"

#include <QHash>

namespace pugmark {

struct MeasureOptions {
    double sigma = 0;      ///< Of OKS, for every point. 0: the SuperAnimal paper's, by the model's vocabulary.
    double pckShare = 0.1; ///< A point is right within this share of the diagonal of its animal's labels.
    /// Two labels, whose distance is the unit of the normalised error. Empty: eye and nose for an animal seen from the
    /// side, else nose and tail base.
    QStringList unit{};
    QStringList axis{};      ///< The labels of nose, neck and tail base. Empty: found by their names.
    double bodyLength = 0;   ///< In pixels. 0: the longest from nose to tail base in each recording.
    double dropBelow = 0.05; ///< A point with less confidence counts as dropped.
};

/// What errors are measured against. It comes from the labels, so it is the same for models that are compared. Points
/// are indices of labels, and -1 if there is none.
struct Yardsticks {
    /// `models` lend the names of their keypoints to the labels. Throws Error if the options name no label.
    Yardsticks(const LabelSet& labels, std::span<const Predictions* const> models, const MeasureOptions& chosen);
    Yardsticks() = default;

    /// The unit of the normalised error: without two points for it, the diagonal of the labels. Not above 0 if unknown.
    double unitOf(const LabelledAnimal& animal) const;
    /// NaN if unknown.
    double bodyLengthIn(const LabelledImage& image) const;

    MeasureOptions options;
    std::vector<double> sigmas;
    int nose = -1;
    std::vector<int> neck; ///< It is their midpoint: the neck's own label, or else both ears. May be empty.
    int tail = -1;
    std::optional<std::pair<int, int>> unit;
    QHash<QString, double> bodyLengths; ///< By recordingOf().
};

} // namespace pugmark
