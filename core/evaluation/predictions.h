#pragma once

#include "core/pose/labels.h"

namespace pugmark {

/// What a picture was to the training of a model.
enum class Split { Train, Validation, Test };

/// What a model, or a pose file, says of the pictures of one label set.
struct Predictions {
    QString name;
    Skeleton skeleton;
    std::vector<int> targets; ///< For each point of the labels, its index in `skeleton`, or -1.
    /// For each image of the labels, the animals found in it; none if it was not looked at.
    std::vector<std::optional<std::vector<Pose>>> images;
    std::vector<Split> splits{}; ///< For each image; empty unless the model's training is on record.
    QStringList learnt{};        ///< The keypoints that its training had labels for, if that is on record.

    /// One of its poses, with the labels' points in their order.
    Pose asLabelled(const Pose& pose) const;
    /// The animal's placed points that it has a keypoint for.
    std::vector<int> measurable(const LabelledAnimal& animal) const;
};

/// A labelled animal, and the predicted one that stands for it.
struct AnimalPair {
    int image = 0;
    int animal = 0;
    int found = -1; ///< Among the image's predictions; -1 if the animal was missed.
};

/// Pairs at the least summed distance, however large. Leaves out images that were not looked at and animals without a
/// measurable point. In the order of the labels.
std::vector<AnimalPair> pairAnimals(const LabelSet& labels, const Predictions& predictions);

/// One placed label that the predictions have a keypoint for.
struct PointError {
    int image = 0;
    int animal = 0;
    int point = 0;
    Keypoint predicted;  ///< Missing if the animal or the point was.
    double distance = 0; ///< NaN then.
};

/// In the order of `pairs`.
std::vector<PointError> pointErrors(const LabelSet& labels, const Predictions& predictions,
                                    std::span<const AnimalPair> pairs);

/// NaN if either is missing.
template <typename First, typename Second>
double distanceBetween(const First& first, const Second& second) {
    return std::hypot(double{first.x} - double{second.x}, double{first.y} - double{second.y});
}

/// The tight box round an animal's placed points; empty without any.
Box boxOf(const LabelledAnimal& animal);

/// The video that an image is a frame of, or else the folder that holds it.
QString recordingOf(const LabelledImage& image);

} // namespace pugmark
