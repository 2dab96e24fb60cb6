#include "core/training/picture.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace pugmark {

Affine Affine::turning(float angle, float scaleX, float scaleY) {
    const cv::Point2f along = direction(angle);
    return Affine({along.x * scaleX, -along.y * scaleY, 0, along.y * scaleX, along.x * scaleY, 0});
}

Affine Affine::taking(cv::Point2f from, cv::Point2f to) const {
    const cv::Point2f shift = to - (*this)(from);
    return Affine(m_matrix + cv::Matx23f(0, 0, shift.x, 0, 0, shift.y));
}

Points Affine::operator()(const Points& points, std::span<const int> mirrorOrder) const {
    Points moved(points.size());
    for (std::size_t index = 0; index < points.size(); ++index) {
        const LabelPoint& point = points[mirrors() ? mirrorOrder[index] : index];
        const cv::Point2f place = (*this)(placeOf(point));
        moved[index] = {place.x, place.y, point.visibility};
    }
    return moved;
}

cv::Mat Affine::warp(const cv::Mat& source, cv::Size size, int border) const {
    // OpenCV counts from the middle of the first pixel.
    const cv::Point2f half(0.5F, 0.5F);
    cv::Mat warped;
    cv::warpAffine(source, warped, taking({}, (*this)(half)-half).m_matrix, size, cv::INTER_LINEAR, border);
    return warped;
}

Affine Affine::inverse() const {
    cv::Matx23f inverted;
    cv::invertAffineTransform(m_matrix, inverted);
    return Affine(inverted);
}

Affine Affine::forShrunk(float factor) const {
    return Affine(m_matrix * cv::Matx33f::diag({factor, factor, 1}));
}

Pyramid::Pyramid(const cv::Mat& picture) : m_levels{picture} {
    while (std::min(m_levels.back().cols, m_levels.back().rows) >= 32) {
        const cv::Mat last = m_levels.back();
        cv::resize(last(cv::Rect(0, 0, last.cols & ~1, last.rows & ~1)), m_levels.emplace_back(), {}, 0.5, 0.5,
                   cv::INTER_AREA);
    }
}

cv::Mat Pyramid::warp(const Affine& map, cv::Size size, int border) const {
    Affine levelMap = map;
    std::size_t level = 0;
    for (; level + 1 < m_levels.size() && levelMap.scale() < 0.55F; ++level) {
        levelMap = levelMap.forShrunk(2);
    }
    return levelMap.warp(m_levels[level], size, border);
}

Box bodyBox(const Points& points, std::span<const int> anchors) {
    Pose pose;
    for (const LabelPoint& point : points) {
        pose.push_back(point.placed() ? Keypoint{point.x, point.y, 1} : Keypoint{});
    }
    std::vector<int> all(points.size());
    std::iota(all.begin(), all.end(), 0);
    return boundingBox(pose, anchors.empty() ? all : anchors, 0).value_or(Box{});
}

Box detectorBox(const Points& points, const Framing& framing) {
    const Box body = bodyBox(points, framing.anchors);
    const float margin = framing.context > 0 ? 0 : 0.2F * std::max(body.width, body.height);
    return Box::around(body.centerX(), body.centerY(), body.width + margin, body.height + margin);
}

} // namespace pugmark
