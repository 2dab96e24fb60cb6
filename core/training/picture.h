#pragma once

#include "core/nn/networks.h"
#include "core/pose/labels.h"

#include <opencv2/core.hpp>

namespace pugmark {

/// One animal's points, in the model's vocabulary.
using Points = std::vector<LabelPoint>;

/// An affine map between pictures, in the coordinates of Keypoint.
class Affine {
public:
    /// About the origin: stretches along x and y (a negative factor mirrors), then turns.
    static Affine turning(float angle, float scaleX, float scaleY);
    /// The same map, shifted so that it takes `from` to `to`.
    Affine taking(cv::Point2f from, cv::Point2f to) const;
    /// This map, then an enlargement about the origin.
    Affine scaled(float factor) const { return Affine(m_matrix * factor); }

    cv::Point2f operator()(cv::Point2f point) const { return m_matrix * cv::Vec3f(point.x, point.y, 1); }
    /// A mirror image has its left and right points exchanged by `mirrorOrder`.
    Points operator()(const Points& points, std::span<const int> mirrorOrder) const;

    Affine inverse() const;
    bool mirrors() const { return determinant() < 0; }

    /// The factor by which lengths grow, on average.
    float scale() const { return std::sqrt(std::abs(determinant())); }
    /// Draws `source` through this map on a picture of `size`. `border` is an OpenCV border type.
    cv::Mat warp(const cv::Mat& source, cv::Size size, int border) const;
    /// This map for a source that was shrunk by `factor`.
    Affine forShrunk(float factor) const;

private:
    explicit Affine(const cv::Matx23f& matrix) : m_matrix(matrix) {}
    float determinant() const { return m_matrix(0, 0) * m_matrix(1, 1) - m_matrix(0, 1) * m_matrix(1, 0); }

    cv::Matx23f m_matrix;
};

/// A picture with copies at a half, a quarter and so on of its size, so that it shrinks without aliasing.
class Pyramid {
public:
    explicit Pyramid(const cv::Mat& picture);

    const cv::Mat& full() const { return m_levels.front(); }
    cv::Mat warp(const Affine& map, cv::Size size, int border) const;

private:
    std::vector<cv::Mat> m_levels;
};

/// The widgets have a placeOf() that gives a QPointF. The namespace keeps the linker from taking one for the other.
inline namespace pictures {
inline cv::Point2f placeOf(const LabelPoint& point) {
    return {point.x, point.y};
}
} // namespace pictures

inline cv::Point2f direction(float angle) {
    return {std::cos(angle), std::sin(angle)};
}

/// Round the placed points among `anchors`, or among all if that is empty. Empty if there are none.
Box bodyBox(const Points& points, std::span<const int> anchors);

/// The box that a detector should give for a network of this framing: bodyBox(), with a margin if the crop adds none.
Box detectorBox(const Points& points, const Framing& framing);

} // namespace pugmark
