#include "core/training/lesson.h"

#include <QDeadlineTimer>

#include <numeric>

namespace pugmark {
namespace {

constexpr int kValidations = 10;
constexpr std::chrono::minutes kBetweenSaves{3};

float rateAt(int step, const LessonPlan& plan) {
    const auto time = static_cast<float>(step);
    const auto steps = static_cast<float>(plan.steps);
    const float warmUp = std::min(steps / 10 + 1, 60.0F);
    return plan.learningRate * std::min((time + 1) / warmUp, 1.0F) *
           (0.505F + 0.495F * std::cos(std::numbers::pi_v<float> * time / steps));
}

void checkConverging(const std::vector<float>& losses, const LessonPlan& plan) {
    constexpr float kExplosion = 1000;
    const float loss = losses.back();
    const auto first = std::ranges::find_if(losses, [](float one) { return one > 0; });
    if (!std::isfinite(loss) || (first != losses.end() && loss > kExplosion * *first && loss > 1)) {
        throw Divergence(
            Text::tr("Training diverged at step %1: the loss went from %2 to %3, so no new model was written. Try "
                     "a tenth of the learning rate, which was %4.")
                .arg(losses.size())
                .arg(losses.front(), 0, 'g', 3)
                .arg(loss, 0, 'g', 3)
                .arg(plan.learningRate));
    }
}

CurvePoint pointAt(int step, const LessonState& state, const LessonPlan& plan) {
    CurvePoint point{plan.network, step, plan.steps};
    if (step > 0) {
        point.loss = state.losses[step - 1];
    }
    if (const auto error = state.errors.find(step); error != state.errors.end()) {
        point.validationError = error->second;
    }
    return point;
}

} // namespace

float LessonState::loss() const {
    constexpr std::size_t kAveraged = 50;
    const std::span<const float> last = std::span(losses).last(std::min(losses.size(), kAveraged));
    return std::accumulate(last.begin(), last.end(), 0.0F) / std::max(static_cast<float>(last.size()), 1.0F);
}

void LessonState::judge(const ValidationError& error) {
    errors[done()] = error.mean;
    if (error.mean < least.mean) {
        least = error;
    }
    if (error.mean <= least.mean + least.standardError) {
        best = weights;
        bestStep = done();
    }
}

std::vector<CurvePoint> LessonState::curve(const LessonPlan& plan) const {
    std::vector<CurvePoint> points;
    for (int step = errors.contains(0) ? 0 : 1; step <= done(); ++step) {
        points.push_back(pointAt(step, *this, plan));
    }
    return points;
}

void teach(Learner& learner, ExampleSource& examples, const LessonPlan& plan, LessonState& state,
           const LessonHooks& hooks, const JobControl& control) {
    const bool pose = plan.network == CurvePoint::Network::Pose;
    const QString stage = pose ? Text::tr("Training the pose network") : Text::tr("Training the detector");
    const auto snapshot = [&] {
        state.weights = learner.weights();
        state.optimiser = state.done() < plan.steps ? learner.optimiserState() : Weights();
    };
    if (hooks.validate && state.errors.empty()) {
        state.errors[0] = hooks.validate(learner.weights()).mean;
    }
    if (hooks.onPoint) {
        std::ranges::for_each(state.curve(plan), hooks.onPoint);
    }
    QDeadlineTimer nextSave(kBetweenSaves);
    const std::int64_t steps = plan.steps;
    for (int step = state.done(); step < steps && !control.stopRequested(); ++step) {
        control.progress(stage, step, steps);
        examples.reseed(
            std::hash<std::string>()(std::to_string(plan.seed) + (pose ? 'p' : 'd') + std::to_string(step)));
        std::vector<Example> batch(plan.batch);
        std::ranges::generate(batch, [&] { return pose ? examples.forPose() : examples.forDetector(); });
        state.losses.push_back(learner.step(batch, rateAt(step, plan)));
        checkConverging(state.losses, plan);
        if (hooks.validate &&
            std::int64_t{kValidations} * (step + 1) / steps > std::int64_t{kValidations} * step / steps) {
            state.weights = learner.weights();
            state.judge(hooks.validate(state.weights));
        }
        if (hooks.onPoint) {
            hooks.onPoint(pointAt(step + 1, state, plan));
        }
        if (hooks.save && nextSave.hasExpired()) {
            snapshot();
            hooks.save();
            nextSave = QDeadlineTimer(kBetweenSaves);
        }
    }
    snapshot();
}

} // namespace pugmark
