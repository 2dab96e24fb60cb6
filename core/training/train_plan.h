#pragma once

#include "core/training/lesson.h"
#include "core/training/material.h"

namespace pugmark {

/// The SuperAnimal paper's bound: with fewer pictures, batch-norm statistics are frozen and the rate is lower.
inline constexpr int kSmallSet = 64;

/// Throws Error if `options` ask to train a detector that `start` lacks, or that Pugmark only runs.
void checkDetectorSteps(const TrainOptions& options, const StartModel& start);

/// The settings of a run, with nothing left automatic.
struct TrainPlan {
    static TrainPlan choose(const TrainOptions& options, const StartModel& start, const Material& material,
                            bool composed, const JobControl& control);

    LessonPlan pose;
    LessonPlan detector;
    LearnerOptions learner;
};

} // namespace pugmark
