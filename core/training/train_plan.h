#pragma once

#include "core/training/lesson.h"
#include "core/training/material.h"

namespace pugmark {

/// The SuperAnimal paper's bound: with fewer pictures, batch-norm statistics are frozen and the rate is lower.
inline constexpr int kSmallSet = 64;

/// The settings of a run, with nothing left automatic.
struct TrainPlan {
    static TrainPlan choose(const TrainOptions& options, const StartModel& start, const Material& material,
                            bool composed);

    LessonPlan pose;
    LessonPlan detector;
    LearnerOptions learner;
};

} // namespace pugmark
