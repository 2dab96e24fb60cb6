#pragma once

#include "core/analysis/series.h"
#include "core/base/job_control.h"
#include "core/pose/tracks.h"

namespace pugmark {

enum class Smoothing { None, SavitzkyGolay, Butterworth, Kalman };

/// The steps run in this order. As made, the settings change nothing.
struct FilterSettings {
    double minConfidence = 0; ///< Points under it become missing; those without a confidence stay.
    int maxGap = 0;           ///< Gaps of at most so many frames are filled along a straight line.
    int medianWindow = 1;     ///< In frames, odd; 1 for none.
    Smoothing smoothing = Smoothing::None;
    int savgolWindow = 7; ///< In frames, odd.
    int savgolOrder = 2;  ///< Under `savgolWindow`.
    double cutoffHz = 6;  ///< Butterworth's; under half the frame rate.
    int butterworthOrder = 2;
    /// Kalman smoothing: the standard deviation of the change in velocity from frame to frame, over that of the
    /// tracking error. Smaller is smoother.
    double kalmanAgility = 0.3;

    /// What behaviour is measured with until the user chooses: it removes stray points, and blurs little.
    static FilterSettings recommended() { return {.minConfidence = 0.3, .maxGap = 5, .medianWindow = 5}; }
    /// Throws an Error that names the bad field. `fps` is 0 if unknown, which only Butterworth refuses.
    void check(double fps) const;
    /// One line for a report or a legend.
    QString describe() const;

    bool operator==(const FilterSettings&) const = default;
};

/// A filtered copy. Only gap filling makes points, and it marks them with confidence 0, as bridged. Throws Error for
/// bad settings. On a stop the result has no frames.
Tracks filterTracks(const Tracks& raw, const FilterSettings& settings, double fps, const JobControl& control = {});

// The steps, on one coordinate. NaN is missing and stays so: each unbroken stretch is filtered by itself.

/// Gaps at either end stay, as do longer ones.
std::vector<double> fillGaps(std::span<const double> values, std::int64_t maxGap);
/// As scipy.ndimage.median_filter with mode="nearest".
std::vector<double> medianFilter(std::span<const double> values, int window);
/// As scipy.signal.savgol_filter. A stretch shorter than the window gets one polynomial.
std::vector<double> savitzkyGolayFilter(std::span<const double> values, int window, int order);
/// Low-pass without lag, as scipy.signal.filtfilt of butter(order, cutoffHz, fs=fps). A stretch too short for SciPy's
/// padding is padded as far as it reaches.
std::vector<double> butterworthFilter(std::span<const double> values, int order, double cutoffHz, double fps);
/// A constant-velocity Kalman filter with a Rauch-Tung-Striebel pass backwards. It does use what lies beyond a gap.
std::vector<double> kalmanSmooth(std::span<const double> values, double agility);

} // namespace pugmark
