#pragma once

#include "core/base/job_control.h"
#include "core/nn/networks.h"
#include "core/training/conversion.h"
#include "core/training/picture.h"

namespace pugmark {

/// A real picture, shrunk and cut to what training can use, with its animals in the model's vocabulary.
struct Photo {
    /// `animals` must not be empty.
    static Photo from(const cv::Mat& picture, std::vector<Points> animals, bool complete, const Framing& framing);

    Pyramid picture;
    std::vector<Points> animals;
    bool complete = false; ///< It shows no animal but these, so the rest of it is known to be floor.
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

/// Throws an Error that says what to do if the labels are on a frame of a video.
cv::Mat labelledPicture(const LabelledImage& image);

/// Reads a label set and its pictures. Points of the model that the set lacks are Undefined. An animal with too few
/// points to tell its size is left out, and so is a picture without any: it may show one that nobody labelled. Warns of
/// what is left out. Throws Error.
Source readSource(const QString& path, const PoseSpec& spec, const SourceOptions& options, const JobControl& control);

} // namespace pugmark
