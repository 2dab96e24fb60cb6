#pragma once

#include <span>
#include <vector>

namespace pugmark {

/// A one-sided power spectral density, in the signal's unit squared for each hertz.
struct Spectrum {
    double step = 0;             ///< Hertz from one value to the next. The first is at 0.
    std::vector<double> density; ///< Empty if there was no signal.

    /// The place of the greatest value from `leastHertz` on; -1 if there is none.
    int peak(double leastHertz = 0) const;
};

/// Welch's method as scipy.signal.welch(signal, rate, nperseg=segment) has it: periodic Hann windows that overlap by
/// half, each less its mean. A signal shorter than `segment` is one segment. Segments with a NaN are passed over.
Spectrum welchSpectrum(std::span<const double> signal, double rate, int segment);

} // namespace pugmark
