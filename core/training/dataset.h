#pragma once

#include "core/base/job_control.h"
#include "core/inference/models.h"
#include "core/training/conversion.h"
#include "core/training/picture.h"

namespace pugmark {

/// How much of a picture is kept. It bounds the memory that a large frame with a small animal takes.
struct Keeping {
    float surroundings = 8; ///< Round each animal, in sizes of it.
    /// The factor by which the detector scales a frame with an animal of this size. If empty, no overview is kept.
    std::function<float(cv::Size frame, float animal)> detectorScale;
};

/// A whole picture, no larger than its detector sees it.
struct Overview {
    cv::Mat picture;
    std::vector<Points> outlines;
    float zoom = 1; ///< By which the detector still enlarges it.
};

/// A real picture, shrunk and cut to what training can use, with its animals in the model's vocabulary.
struct Photo {
    /// `animals` must not be empty. Without `outlines`, they frame themselves.
    static Photo from(const cv::Mat& picture, std::vector<Points> animals, bool complete, const Framing& framing,
                      std::vector<Points> outlines = {}, const Keeping& keeping = {});

    Pyramid picture;
    std::vector<Points> animals;
    bool complete = false; ///< It shows no animal but these, so the rest of it is known to be floor.

    /// For each animal, the points that frame its crop: its labels, and a model's predictions for the rest, since a box
    /// round a few labels is not the box that the model will be given. They are not learnt.
    std::vector<Points> outlines{};
    float scale = 1; ///< Its pixels for one of the original's.
    Overview overview{};
    QString name{};        ///< LabelledImage::name.
    QString video{};       ///< Or the folder that holds it.
    bool detected = false; ///< The starting model's detector finds all its animals.
};

/// The photos of one label set or video.
struct Source {
    QString name;
    bool modelLabelled = false;
    QStringList keypoints; ///< Those of the model that it defines.
    std::vector<Photo> photos;
};

struct SourceOptions {
    NameTable table;
    /// Treat a point that was not placed as unknown, instead of as absent. For sets in which visible points were
    /// skipped.
    bool maskUnlabelled = false;
};

/// A label set with the keypoint that each of its points stands for, or -1.
struct ConvertedSet {
    QString path;
    LabelSet labels;
    std::vector<int> targets;
};

/// For one picture; LabelledPictures is quicker for many. Throws Error.
cv::Mat labelledPicture(const LabelledImage& image);

/// Reads the pictures of a label set. Points of the model that the set lacks are Undefined. `guide`, whose keypoints
/// begin `spec`'s, completes the outlines; it may be null. An animal with too few points to tell its size is left out,
/// and so is a picture without any: it may show one that nobody labelled. Warns of what is left out. Throws Error.
Source readSource(const ConvertedSet& set, const PoseSpec& spec, bool maskUnlabelled, Models* guide,
                  const Keeping& keeping, const JobControl& control);

/// The same for the label set at `path`, with its points matched by name and no guide.
Source readSource(const QString& path, const PoseSpec& spec, const SourceOptions& options, const JobControl& control);

/// Warns of the labels that have no keypoint and that `table` does not leave out on purpose.
void warnOfUnused(const ConvertedSet& set, const NameTable& table, const JobControl& control);

} // namespace pugmark
