#pragma once

#include "core/base/job_control.h"
#include "core/inference/models.h"
#include "core/pose/labels.h"
#include "core/training/conversion.h"

namespace pugmark {

struct MatchOptions {
    NameTable table;      ///< What the user has settled.
    bool useNames = true; ///< A label that has a keypoint's name, or a synonym of it, is that keypoint.
    int maxImages = 100;  ///< Of a larger set, so many evenly spaced pictures are looked at.
};

/// Which of a model's keypoints the points of a label set stand for.
struct KeypointMatch {
    enum class Reason {
        Table,    ///< The user's.
        Name,     ///< By its name.
        Position, ///< The model puts that keypoint where the label is.
        None,     ///< No keypoint is near enough, often enough: it becomes a new one.
    };

    QStringList labels;
    QStringList keypoints; ///< The model's.
    /// [label][keypoint]: of the animals with that label, the share in which the two were paired.
    std::vector<std::vector<double>> affinity;
    /// [label][keypoint]: their median distance, in lengths of the animal. NaN without any.
    std::vector<std::vector<double>> distance;
    std::vector<Reason> reasons; ///< For each label.
    NameTable table;             ///< With an entry for each label.
    int animals = 0;             ///< Labelled animals that the model found, and that were compared.
};

/// The entries of `table` for `labels`, and one for each other label whose name is that of a keypoint not yet taken.
NameTable matchByName(const Skeleton& labels, const Skeleton& model, NameTable table);

/// SuperAnimal's keypoint matching: the Hungarian method for each animal, and again on the mean of those pairings.
/// `path` is for messages. If stopped, the result is from the pictures seen so far. Throws Error.
KeypointMatch matchKeypoints(const LabelSet& labels, const QString& path, Models& models, const MatchOptions& options,
                             const JobControl& control);

} // namespace pugmark
