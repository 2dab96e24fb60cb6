#pragma once

#include "core/inference/snapshot.h"

#include <opencv2/core/types.hpp>

#include <optional>
#include <span>
#include <vector>

namespace pugmark {

/// Remembers where each animal was last seen, so that one that is found again gets its old slot back.
class Identities {
public:
    explicit Identities(int count) : m_places(count) {}

    void seen(int slot, cv::Point2f place) { m_places[slot] = place; }

    /// For each place, one of the `open` slots, or -1 if there are too few. The total distance from the slots' last
    /// places is least; slots that were never used go to the remaining places, in order.
    std::vector<int> match(std::span<const cv::Point2f> places, std::span<const int> open) const;

    void transfer(Snapshot& snapshot) { snapshot(m_places); }

private:
    std::vector<std::optional<cv::Point2f>> m_places;
};

} // namespace pugmark
