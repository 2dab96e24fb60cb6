#include "core/ethogram/space/spectrum.h"

#include <opencv2/core.hpp>

#include <algorithm>
#include <numeric>

namespace pugmark {

int Spectrum::peak(double leastHertz) const {
    int best = -1;
    for (int bin = 0; bin < std::ssize(density); ++bin) {
        if (bin * step >= leastHertz && (best < 0 || density[bin] > density[best])) {
            best = bin;
        }
    }
    return best;
}

Spectrum welchSpectrum(std::span<const double> signal, double rate, int segment) {
    const auto size = static_cast<int>(std::min<std::ptrdiff_t>(segment, std::ssize(signal)));
    if (size < 2) {
        return {};
    }
    std::vector<double> window(size);
    for (int at = 0; at < size; ++at) {
        window[at] = 0.5 - 0.5 * std::cos(2 * CV_PI * at / size);
    }
    std::vector<double> sums(size / 2 + 1);
    cv::Mat1d tapered(1, size);
    cv::Mat2d transform;
    int count = 0;
    for (std::size_t first = 0; first + size <= signal.size(); first += size - size / 2) {
        const std::span<const double> part = signal.subspan(first, size);
        const double mean = std::accumulate(part.begin(), part.end(), 0.0) / size;
        if (std::isnan(mean)) {
            continue;
        }
        for (int at = 0; at < size; ++at) {
            tapered(at) = (part[at] - mean) * window[at];
        }
        cv::dft(tapered, transform, cv::DFT_COMPLEX_OUTPUT);
        for (int bin = 0; bin < std::ssize(sums); ++bin) {
            sums[bin] += transform(bin).dot(transform(bin));
        }
        ++count;
    }
    if (count == 0) {
        return {};
    }
    const double scale = 1 / (rate * count * std::inner_product(window.begin(), window.end(), window.begin(), 0.0));
    for (int bin = 0; bin < std::ssize(sums); ++bin) {
        const bool mirrored = bin > 0 && 2 * bin < size;
        sums[bin] *= mirrored ? 2 * scale : scale;
    }
    return {rate / size, std::move(sums)};
}

} // namespace pugmark
