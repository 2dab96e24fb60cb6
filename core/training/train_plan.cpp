#include "core/training/train_plan.h"

#include "core/inference/architectures.h"

namespace pugmark {
namespace {

struct UsualLesson {
    int steps;
    int batch;
    float learningRate;
};

UsualLesson usualPoseLesson(const StartModel& start, int pictures, bool transfer) {
    const bool small = pictures < kSmallSet;
    if (start.random) {
        return {std::clamp(50 * pictures, 2000, 10000), start.runtime.onCpu() ? 8 : 16, 2e-3F};
    }
    if (!start.compact()) { // The paper's rates. A new head learns too slowly at the lower one.
        const int batch = start.runtime.onCpu() ? 4 : 16;
        const float rate = start.wholeFrame() ? 2e-4F : 5e-4F;
        return {std::clamp(20 * pictures, transfer ? 400 : 200, 2000), batch, small && !transfer ? 5e-5F : rate};
    }
    if (transfer) {
        return {std::clamp(500 + 4 * pictures, 500, 3000), 8, 2e-3F};
    }
    return {std::min(450 + 5 * pictures, 5000), 4, small ? 1e-3F : 1.5e-3F};
}

/// A detector that finds the labelled animals is better left alone: a few frames of one arena would only narrow it.
UsualLesson usualDetectorLesson(const StartModel& start, std::span<const Photo* const> photos, bool transfer) {
    const bool good = 10 * std::ranges::count_if(photos, &Photo::detected) >= 9 * std::ssize(photos);
    const bool compact = start.compactDetector();
    const int steps = transfer ? 200 : 100;
    const float compactRate = transfer ? 1e-3F : 3e-4F;
    return {good ? 0 : steps, compact ? 6 : 2, compact ? compactRate : 1e-4F};
}

QString onlyRuns(const StartModel& start) {
    return Text::tr("Pugmark runs the detector %1, but cannot train it.")
        .arg(detectorArchitecture(start.detector)->title);
}

} // namespace

void checkDetectorSteps(const TrainOptions& options, const StartModel& start) {
    if (options.detectorSteps <= 0 || start.detectorLearns()) {
        return;
    }
    if (start.wholeFrame()) {
        throw Error(Text::tr("This network sees whole frames and has no detector. Leave out the detector steps."));
    }
    throw Error(onlyRuns(start) + ' ' +
                Text::tr("Leave out the detector steps, or give --detector starter-mouse for one that learns."));
}

TrainPlan TrainPlan::choose(const TrainOptions& options, const StartModel& start, const Material& material,
                            bool composed, const JobControl& control) {
    const std::vector<const Photo*> photos = material.labelled();
    const auto pictures = static_cast<int>(photos.size());
    const bool transfer = options.method == TrainMethod::Transfer;
    const auto settled = [&](CurvePoint::Network network, int steps, const UsualLesson& usual) {
        return LessonPlan{network, steps >= 0 ? steps : usual.steps, options.batch > 0 ? options.batch : usual.batch,
                          options.learningRate > 0 ? options.learningRate : usual.learningRate, options.seed};
    };
    UsualLesson detector = composed ? UsualLesson{200, 16, 5e-4F} : usualDetectorLesson(start, photos, transfer);
    if (!start.detectorLearns()) {
        if (!start.wholeFrame() && detector.steps > 0 && options.detectorSteps != 0) {
            control.warn(onlyRuns(start) + ' ' +
                         Text::tr("It stays as it is. If it misses your animals, give --detector starter-mouse."));
        }
        detector.steps = 0;
    }
    // The layers that a compact network gains in transfer have no statistics to keep, and nor have random ones.
    const bool frozen = pictures < kSmallSet && !composed && !(transfer && start.compact()) && !start.random;
    return {settled(CurvePoint::Network::Pose, options.steps,
                    composed ? UsualLesson{600, 16, 5e-4F} : usualPoseLesson(start, pictures, transfer)),
            settled(CurvePoint::Network::Detector, options.detectorSteps, detector),
            {options.frozenStatistics.value_or(frozen)}};
}

} // namespace pugmark
