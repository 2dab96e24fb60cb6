#pragma once

#include <QString>

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace pugmark {

/// A value that could not be measured. It is never replaced by 0.
inline constexpr double kNoValue = std::numeric_limits<double>::quiet_NaN();

/// What turns frames and pixels into the units of a paper. Whatever is unknown stays in frames or pixels.
struct Units {
    double fps = 0;           ///< 0 while unknown.
    double pixelsPerUnit = 0; ///< Pixels in one `lengthUnit`; 0 while unknown.
    QString lengthUnit = QStringLiteral("cm");

    bool hasRate() const { return fps > 0; }
    bool hasScale() const { return pixelsPerUnit > 0; }
    double length(double pixels) const { return hasScale() ? pixels / pixelsPerUnit : pixels; }
    double time(double frames) const { return hasRate() ? frames / fps : frames; }
    double speed(double pixelsPerFrame) const { return length(pixelsPerFrame) / time(1); }
    /// The units of those three: "cm" or "px", "s" or "frames", and such as "cm/s" or "px/frame".
    QString lengthName() const;
    QString timeName() const;
    QString speedName() const;

    bool operator==(const Units&) const = default;
};

/// One number with what is needed to read it.
struct Measure {
    double value = kNoValue;
    QString unit;
    double coverage = 0; ///< The share of the frames, from 0 to 1, that had the points for it.
};

/// One value a frame, numbered as in the video. NaN where there is none.
struct Series {
    QString name; ///< For the user to read.
    QString unit;
    std::int64_t firstFrame = 0;
    std::vector<double> values;

    std::int64_t endFrame() const { return firstFrame + std::ssize(values); }
    /// NaN outside the series too.
    double at(std::int64_t frame) const {
        return frame >= firstFrame && frame < endFrame() ? values[frame - firstFrame] : kNoValue;
    }
    /// The share of frames with a value; 0 for an empty series.
    double coverage() const;
    /// Both are over the frames with a value, and NaN if there are none.
    Measure mean() const;
    Measure total() const;
};

// Statistics that pass over NaN, and are NaN where nothing is left. All take linear time.

std::int64_t countValues(std::span<const double> values);
double meanValue(std::span<const double> values);
/// Over n - `lostDegrees`: 0 for a population, 1 for a sample.
double standardDeviation(std::span<const double> values, int lostDegrees = 0);
/// Interpolates linearly, as NumPy does. `share` is from 0 to 1.
double quantileValue(std::span<const double> values, double share);
inline double medianValue(std::span<const double> values) {
    return quantileValue(values, 0.5);
}

/// Consecutive places in a list: [begin, end).
struct Stretch {
    std::int64_t begin = 0;
    std::int64_t end = 0;

    std::int64_t size() const { return end - begin; }
    bool operator==(const Stretch&) const = default;
};

/// The unbroken stretches of values that are not NaN.
std::vector<Stretch> stretchesWithValues(std::span<const double> values);

} // namespace pugmark
