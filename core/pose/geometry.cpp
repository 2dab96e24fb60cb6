#include "core/pose/geometry.h"

#include <algorithm>
#include <numeric>

namespace pugmark {

float intersectionArea(const Box& a, const Box& b) {
    const float width = std::min(a.right(), b.right()) - std::max(a.x, b.x);
    const float height = std::min(a.bottom(), b.bottom()) - std::max(a.y, b.y);
    return std::max(width, 0.0F) * std::max(height, 0.0F);
}

float overlap(const Box& a, const Box& b) {
    const float shared = intersectionArea(a, b);
    const float joined = a.area() + b.area() - shared;
    return joined > 0 ? shared / joined : 0.0F;
}

std::vector<int> suppressOverlaps(std::span<const Detection> detections, float maxOverlap, int limit) {
    std::vector<int> order(detections.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](int a, int b) { return detections[a].score > detections[b].score; });
    std::vector<int> kept;
    for (const int candidate : order) {
        if (std::ssize(kept) >= limit) {
            break;
        }
        const auto covers = [&](int better) {
            return overlap(detections[better].box, detections[candidate].box) > maxOverlap;
        };
        if (std::none_of(kept.begin(), kept.end(), covers)) {
            kept.push_back(candidate);
        }
    }
    return kept;
}

std::optional<Box> boundingBox(std::span<const Keypoint> pose, std::span<const int> indices, float minConfidence) {
    constexpr float infinity = std::numeric_limits<float>::infinity();
    float left = infinity;
    float top = infinity;
    float right = -infinity;
    float bottom = -infinity;
    for (const int index : indices) {
        const Keypoint& point = pose[index];
        if (point.present() && !(point.confidence < minConfidence)) {
            left = std::min(left, point.x);
            top = std::min(top, point.y);
            right = std::max(right, point.x);
            bottom = std::max(bottom, point.y);
        }
    }
    if (left > right) {
        return std::nullopt;
    }
    return Box{left, top, right - left, bottom - top};
}

} // namespace pugmark
