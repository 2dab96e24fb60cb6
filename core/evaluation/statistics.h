#pragma once

#include <vector>

namespace pugmark {

/// Distances between labels and predictions, in pixels; NaN without any.
struct ErrorStatistics {
    static ErrorStatistics of(std::vector<double> distances);

    int points = 0;
    double mean = 0;
    double median = 0;
    double rootMeanSquare = 0;
};

/// How many of some cases passed a test.
struct Tally {
    int passed = 0;
    int total = 0;

    void add(bool passes) {
        passed += passes ? 1 : 0;
        ++total;
    }
    /// NaN without any case.
    double share() const;
};

} // namespace pugmark
