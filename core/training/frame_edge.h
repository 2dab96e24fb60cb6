#pragma once

#include "core/inference/crops.h"
#include "core/training/picture.h"
#include "core/training/random.h"

#include <opencv2/imgproc.hpp>

namespace pugmark {

/// A make-believe left or right edge of the frame, through an animal.
class FrameEdge {
public:
    /// None if too little of the animal would be left to tell what it is.
    static std::optional<FrameEdge> through(const Points& outline, Random& random) {
        const Box body = bodyBox(outline, {});
        const float outward = random.chance(0.5F) ? 1 : -1;
        const FrameEdge edge({body.centerX() + outward * random.uniform(-0.3F, 0.45F) * body.width, body.centerY()},
                             outward);
        const Points rest = edge.cut(outline);
        const bool enough = std::ranges::count_if(rest, &LabelPoint::placed) >= 3 &&
                            bodyBox(rest, {}).diagonal() > 0.4F * body.diagonal();
        return enough ? std::optional(edge) : std::nullopt;
    }

    Points cut(Points points) const {
        for (LabelPoint& point : points) {
            if (point.placed() && (point.x - m_place.x) * m_outward > 0) {
                point.visibility = Visibility::Unlabelled;
            }
        }
        return points;
    }

    /// Blackens what lies beyond it, in a picture that `map` made.
    void blacken(cv::Mat& picture, const Affine& map) const {
        const float reach = 4 * static_cast<float>(picture.cols) / map.scale();
        std::vector<cv::Point> corners;
        for (const cv::Point2f way : {cv::Point2f(0, -1), {m_outward, -1}, {m_outward, 1}, {0, 1}}) {
            corners.emplace_back(map(m_place + way * reach));
        }
        cv::fillConvexPoly(picture, corners, cv::Scalar::all(0));
    }

private:
    FrameEdge(cv::Point2f place, float outward) : m_place(place), m_outward(outward) {}

    cv::Point2f m_place;
    float m_outward;
};

} // namespace pugmark
