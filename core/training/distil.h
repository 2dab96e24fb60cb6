#pragma once

#include "core/training/evaluate.h"
#include "core/training/train.h"

namespace pugmark {

struct DistilOptions {
    QStringList videos;
    QString outputFolder; ///< Becomes a model folder.
    bool overwrite = false;
    QString model; ///< The teacher, as in ModelOptions.
    QString detector;
    int animals = 1;
    int frames = 250;       ///< Evenly spaced over all videos. The last fifth is not learnt from.
    float threshold = 0.5F; ///< A point with less confidence is learnt as absent.
    int steps = kAutomatic;
    int detectorSteps = kAutomatic;
    std::uint64_t seed = 0;
    QString device = "auto";
};

struct DistilSummary {
    QString teacher;
    TrainSummary training;
    /// If training had begun, the model is saved as far as it got and can be resumed. The figures below are not set.
    bool stopped = false;

    Evaluation agreement;        ///< Of the whole new model with the teacher's points, on the held-out frames.
    double animalSize = 0;       ///< The median diagonal of the teacher's points there, in pixels.
    double framesPerSecond = 0;  ///< Of the new model, tracking and decoding included.
    double poseMilliseconds = 0; ///< For one animal in the new pose network, and in the teacher's.
    double teacherPoseMilliseconds = 0;
};

/// Teaches a compact model, with the teacher's keypoints, from the teacher's predictions on the videos. Throws Error,
/// also if the teacher is sure of too little.
DistilSummary distil(const DistilOptions& options, const JobControl& control, const CurveObserver& observer = {});

/// The agreement and the speed, in two sentences.
QString describeDistilled(const DistilSummary& summary);

} // namespace pugmark
