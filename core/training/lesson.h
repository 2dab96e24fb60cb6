#pragma once

#include "core/base/error.h"
#include "core/training/example_source.h"
#include "core/training/run_record.h"
#include "core/training/validation.h"

namespace pugmark {

/// How one network is taught.
struct LessonPlan {
    CurvePoint::Network network = CurvePoint::Network::Pose;
    int steps = 0;
    int batch = 2;
    float learningRate = 0; ///< Its peak: it rises at first, then falls along a cosine.
    std::uint64_t seed = 0;
};

/// How far one network has got. It is all that is needed to go on.
struct LessonState {
    std::vector<float> losses;   ///< One for each step done.
    std::map<int, float> errors; ///< On the validation photos, by step.
    Weights weights;             ///< After the last step; empty before the first.
    Weights optimiser;

    /// The latest checkpoint whose error is within a standard error of the least. A few validation frames cannot tell
    /// such checkpoints apart, and the later one has learnt more. Empty without validation.
    Weights best;
    int bestStep = 0;
    ValidationError least{std::numeric_limits<float>::max(), 0};

    int done() const { return static_cast<int>(losses.size()); }
    /// The mean of the last steps.
    float loss() const;
    const Weights& kept() const { return best.empty() ? weights : best; }
    /// Notes the error of `weights`, and keeps them if they are the best.
    void judge(const ValidationError& error);
    std::vector<CurvePoint> curve(const LessonPlan& plan) const;
};

class Divergence : public Error {
public:
    using Error::Error;
};

/// Each may be empty.
struct LessonHooks {
    std::function<ValidationError(const Weights&)> validate;
    std::function<void(const CurvePoint&)> onPoint;
    std::function<void()> save; ///< Called every few minutes, when the state is whole.
};

/// Teaches from where `state` is, at which `learner` must be, to the end of the plan or to a stop. The pictures of a
/// step depend only on the seed and its number. Throws Divergence.
void teach(Learner& learner, ExampleSource& examples, const LessonPlan& plan, LessonState& state,
           const LessonHooks& hooks, const JobControl& control);

} // namespace pugmark
