#include "core/inference/identities.h"

#include "core/pose/assignment.h"

#include <opencv2/core.hpp>

#include <algorithm>

namespace pugmark {

std::vector<int> Identities::match(std::span<const cv::Point2f> places, std::span<const int> open) const {
    constexpr double kAnyDistance = 1e6;
    std::vector<int> used;
    std::vector<int> fresh;
    for (const int slot : open) {
        (m_places[slot] ? used : fresh).push_back(slot);
    }
    std::vector<std::vector<double>> distances;
    for (const cv::Point2f& place : places) {
        std::vector<double>& row = distances.emplace_back();
        for (const int slot : used) {
            row.push_back(cv::norm(place - *m_places[slot]));
        }
    }
    std::vector<int> matched = assign(distances, kAnyDistance);
    auto nextFresh = fresh.begin();
    for (int& slot : matched) {
        if (slot >= 0) {
            slot = used[slot];
        } else if (nextFresh != fresh.end()) {
            slot = *nextFresh++;
        }
    }
    return matched;
}

} // namespace pugmark
