#include "core/inference/int8_trial.h"

#include "core/base/error.h"
#include "core/inference/sightings.h"
#include "core/video/video_reader.h"

#include <QScopeGuard>

namespace pugmark {
namespace {

constexpr int kMostTrialAnimals = 4; ///< In one frame.

struct TrialCrops {
    std::vector<CropRequest> calibration;
    std::vector<CropRequest> comparison;
};

/// Each animal comes twice, the second time framed as loosely as the tracker may frame it.
TrialCrops sampleCrops(Models& models, VideoReader& video, const TrackOptions& options, const JobControl& control) {
    const std::int64_t length =
        std::min(options.endFrame.value_or(video.info().frames), video.info().frames) - options.firstFrame;
    const std::int64_t frames = std::min<std::int64_t>(length, models.detector->cost() > 8 ? 6 : 16);
    TrialCrops crops;
    bool calibrating = true;
    for (std::int64_t index = 0; index < frames && !control.stopRequested(); ++index) {
        control.progress(Text::tr("Calibrating int8"), index, frames);
        cv::Mat frame = video.read(options.firstFrame + (2 * index + 1) * length / (2 * frames));
        if (options.crop) {
            frame = frame(*options.crop & cv::Rect({}, frame.size()));
        }
        if (frame.empty()) {
            continue;
        }
        std::vector<CropRequest>& some = calibrating ? crops.calibration : crops.comparison;
        const std::size_t before = some.size();
        for (const Sighting& animal : findAnimals(frame, models, std::min(options.animals, kMostTrialAnimals))) {
            const Box& box = animal.crop;
            some.push_back({frame, box});
            some.push_back({frame, {box.x, box.y, 1.1F * box.width, 1.1F * box.height}});
        }
        calibrating = calibrating != (some.size() > before);
    }
    return crops;
}

/// Weighted by float32's confidence, because a point that is not seen may land anywhere.
float meanShift(std::span<const CropRequest> crops, std::span<const CropPose> exact, std::span<const CropPose> rounded,
                const Framing& framing) {
    float sum = 0;
    float weights = 0;
    for (std::size_t crop = 0; crop < crops.size(); ++crop) {
        const auto side = static_cast<float>(cropWindow(crops[crop].box, framing).width);
        for (std::size_t point = 0; point < exact[crop].pose.size(); ++point) {
            const Keypoint& from = exact[crop].pose[point];
            const Keypoint& to = rounded[crop].pose[point];
            sum += from.confidence * std::hypot(to.x - from.x, to.y - from.y) / side;
            weights += from.confidence;
        }
    }
    return sum / weights;
}

} // namespace

Int8Trial::Int8Trial(Models& models, VideoReader& video, const TrackOptions& options, const JobControl& control)
    : m_runtime(models.runtime) {
    if (!m_runtime.quantisation) {
        return;
    }
    const auto fallBack = [&](const QString& reason) {
        control.warn(Text::tr("%1 is analysed in float32 instead of int8: %2").arg(video.path(), reason));
    };
    const QString noLayers = Text::tr("%1 has no layers that run in int8.").arg(models.name);
    if (models.wholeFrame) {
        fallBack(noLayers);
        return;
    }
    const TrialCrops crops = sampleCrops(models, video, options, control);
    if (control.stopRequested()) {
        return;
    }
    if (crops.comparison.empty()) {
        fallBack(Text::tr("too few of the sampled frames show an animal to check it on."));
        return;
    }

    const std::vector<CropPose> exact = estimatePoses(*models.pose, crops.comparison);
    Quantisation& quantisation = *m_runtime.quantisation;
    const auto backToFloat = qScopeGuard([&] {
        quantisation.mode = m_runtime.precision == Precision::Int8 ? Quantisation::Mode::On : Quantisation::Mode::Off;
    });
    quantisation.observe();
    estimatePoses(*models.pose, crops.calibration);
    if (quantisation.observedStages == 0) {
        fallBack(noLayers);
        return;
    }
    quantisation.mode = Quantisation::Mode::On;
    const float shift =
        meanShift(crops.comparison, exact, estimatePoses(*models.pose, crops.comparison), models.pose->spec().framing);
    m_shift = shift;
    if (shift <= kMostInt8Shift) {
        m_runtime.precision = Precision::Int8;
    } else {
        fallBack(Text::tr("int8 moved the points by %1% of the crop's side, and %2% is allowed.")
                     .arg(100 * shift, 0, 'f', 2)
                     .arg(100 * kMostInt8Shift, 0, 'f', 2));
    }
}

Int8Trial::~Int8Trial() {
    if (m_runtime.quantisation) {
        m_runtime.quantisation->mode = Quantisation::Mode::Off;
        m_runtime.precision = Precision::Float32;
    }
}

} // namespace pugmark
