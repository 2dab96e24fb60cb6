#include "core/analysis/filters.h"

#include "core/analysis/point_path.h"
#include "core/base/error.h"

namespace pugmark {
namespace {

constexpr int kWidestFilterWindow = 999;
constexpr int kHighestFilterOrder = 8;

std::vector<double> filterCoordinate(std::vector<double> values, const FilterSettings& settings, double fps) {
    if (settings.maxGap > 0) {
        values = fillGaps(values, settings.maxGap);
    }
    if (settings.medianWindow > 1) {
        values = medianFilter(values, settings.medianWindow);
    }
    switch (settings.smoothing) {
    case Smoothing::SavitzkyGolay:
        return savitzkyGolayFilter(values, settings.savgolWindow, settings.savgolOrder);
    case Smoothing::Butterworth:
        return butterworthFilter(values, settings.butterworthOrder, settings.cutoffHz, fps);
    case Smoothing::Kalman:
        return kalmanSmooth(values, settings.kalmanAgility);
    case Smoothing::None:
        break;
    }
    return values;
}

void requireFilter(bool condition, const QString& problem) {
    if (!condition) {
        throw Error(problem);
    }
}

bool isFilterWindow(int window) {
    return window > 0 && window <= kWidestFilterWindow && window % 2 == 1;
}

} // namespace

void FilterSettings::check(double fps) const {
    requireFilter(minConfidence >= 0 && minConfidence <= 1, Text::tr("The confidence cut-off must be from 0 to 1."));
    requireFilter(maxGap >= 0, Text::tr("The longest gap to fill must be 0 frames or more."));
    requireFilter(isFilterWindow(medianWindow),
                  Text::tr("The median's window must be an odd number of frames, up to %1.").arg(kWidestFilterWindow));
    if (smoothing == Smoothing::SavitzkyGolay) {
        requireFilter(
            isFilterWindow(savgolWindow),
            Text::tr("The Savitzky-Golay window must be an odd number of frames, up to %1.").arg(kWidestFilterWindow));
        requireFilter(
            savgolOrder >= 0 && savgolOrder <= kHighestFilterOrder && savgolOrder < savgolWindow,
            Text::tr("The Savitzky-Golay order must be from 0 to %1, and under its window.").arg(kHighestFilterOrder));
    } else if (smoothing == Smoothing::Butterworth) {
        requireFilter(fps > 0, Text::tr("The Butterworth filter needs the frame rate. Give it, or choose another."));
        requireFilter(cutoffHz > 0 && cutoffHz < fps / 2,
                      Text::tr("The Butterworth cut-off must be above 0 and under half the frame rate, which is %1 Hz.")
                          .arg(fps / 2));
        requireFilter(butterworthOrder > 0 && butterworthOrder <= kHighestFilterOrder,
                      Text::tr("The Butterworth order must be from 1 to %1.").arg(kHighestFilterOrder));
    } else if (smoothing == Smoothing::Kalman) {
        requireFilter(kalmanAgility >= 0.001 && kalmanAgility <= 1000,
                      Text::tr("The Kalman agility must be from 0.001 to 1000."));
    }
}

QString FilterSettings::describe() const {
    QStringList steps;
    if (minConfidence > 0) {
        steps << Text::tr("confidence of at least %1").arg(minConfidence);
    }
    if (maxGap > 0) {
        steps << Text::tr("gaps of up to %1 frames filled").arg(maxGap);
    }
    if (medianWindow > 1) {
        steps << Text::tr("median of %1 frames").arg(medianWindow);
    }
    if (smoothing == Smoothing::SavitzkyGolay) {
        steps << Text::tr("Savitzky-Golay of order %1 over %2 frames").arg(savgolOrder).arg(savgolWindow);
    } else if (smoothing == Smoothing::Butterworth) {
        steps << Text::tr("zero-lag Butterworth of order %1 at %2 Hz").arg(butterworthOrder).arg(cutoffHz);
    } else if (smoothing == Smoothing::Kalman) {
        steps << Text::tr("Kalman smoothing with agility %1").arg(kalmanAgility);
    }
    return steps.isEmpty() ? Text::tr("none") : steps.join(", ");
}

Tracks filterTracks(const Tracks& raw, const FilterSettings& settings, double fps, const JobControl& control) {
    settings.check(fps);
    Tracks filtered = raw;
    const int keypoints = raw.skeleton().size();
    const int paths = raw.individualCount() * keypoints;
    const QString stage = Text::tr("Filtering");
    for (int done = 0; done < paths; ++done) {
        if (control.stopRequested()) {
            return {raw.skeleton(), raw.individuals(), raw.firstFrame()};
        }
        control.progress(stage, done, paths);
        const int individual = done / keypoints;
        const int keypoint = done % keypoints;
        const PointPath kept = pathOf(raw, individual, keypoint, settings.minConfidence);
        const std::vector<double> x = filterCoordinate(kept.x, settings, fps);
        const std::vector<double> y = filterCoordinate(kept.y, settings, fps);
        for (std::int64_t index = 0; index < kept.size(); ++index) {
            // The copy is ours to change, and appending frame by frame would hold long tracks a third time.
            auto& point = const_cast<Keypoint&>(filtered.pose(kept.firstFrame + index, individual)[keypoint]);
            point = std::isnan(x[index]) ? Keypoint{}
                                         : Keypoint{static_cast<float>(x[index]), static_cast<float>(y[index]),
                                                    kept.present(index) ? point.confidence : 0.0F};
        }
    }
    return filtered;
}

} // namespace pugmark
