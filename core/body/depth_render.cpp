#include "core/body/depth_render.h"

#include "core/base/error.h"

#include <algorithm>

namespace pugmark {
namespace {

/// Of a triangle's size: rounding must not open a crack between neighbours.
constexpr float kEdgeSlack = 1e-4F;

} // namespace

cv::Mat PicturePatch::emptyDepth() const {
    cv::Mat depth(size, CV_32F);
    std::fill_n(reinterpret_cast<float*>(depth.data), depth.total(), kNoDepth);
    return depth;
}

std::vector<cv::Vec3f> projectedVertices(const RigCamera& camera, std::span<const cv::Vec3f> vertices) {
    // Asking whether the lens has folded back is slow, and the vertex farthest off the axis answers for all.
    Eigen::Vector3d outermost = Eigen::Vector3d::Zero();
    double leastCosine = 2;
    for (const cv::Vec3f& place : vertices) {
        const Eigen::Vector3d vertex(place[0], place[1], place[2]);
        if (const double cosine = camera.toCamera(vertex).normalized().z(); cosine < leastCosine) {
            leastCosine = cosine;
            outermost = vertex;
        }
    }
    const bool allVisible = camera.visiblePixel(outermost).has_value();
    std::vector<cv::Vec3f> projected(vertices.size(), cv::Vec3f::all(std::numeric_limits<float>::quiet_NaN()));
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        const Eigen::Vector3d vertex(vertices[index][0], vertices[index][1], vertices[index][2]);
        const auto pixel = allVisible ? camera.project(vertex) : camera.visiblePixel(vertex);
        if (pixel && pixel->squaredNorm() < 1e12) {
            projected[index] = cv::Vec3d(pixel->x(), pixel->y(), camera.depth(vertex));
        }
    }
    return projected;
}

cv::Rect2d projectedBox(std::span<const cv::Vec3f> projected) {
    cv::Point2f low(kNoDepth, kNoDepth);
    cv::Point2f high = -low;
    for (const cv::Vec3f& vertex : projected) {
        if (!std::isnan(vertex[2])) {
            low = {std::min(low.x, vertex[0]), std::min(low.y, vertex[1])};
            high = {std::max(high.x, vertex[0]), std::max(high.y, vertex[1])};
        }
    }
    return low.x <= high.x ? cv::Rect2d(cv::Point2d(low), cv::Point2d(high)) : cv::Rect2d();
}

void renderDepth(std::span<const cv::Vec3f> projected, std::span<const cv::Vec3i> faces, const PicturePatch& patch,
                 cv::Mat& depth) {
    using Four = Eigen::Array4f;
    PUGMARK_CHECK(depth.type() == CV_32F && depth.cols >= 4);
    // Here pixel centres are at whole numbers.
    std::vector<Four> placed;
    placed.reserve(projected.size());
    for (const cv::Vec3f& point : projected) {
        const Eigen::Vector2f place = patch.fromPicture({point[0], point[1]}).cast<float>();
        placed.emplace_back(place.x() - 0.5F, place.y() - 0.5F, point[2], 0);
    }
    const Four last = Eigen::Array4i(depth.cols - 1, depth.rows - 1, 0, 0).cast<float>();
    for (const cv::Vec3i& face : faces) {
        const Four& a = placed[face[0]];
        const Four& b = placed[face[1]];
        const Four& c = placed[face[2]];
        const Four toB = b - a;
        const Four toC = c - a;
        const float area = toB.x() * toC.y() - toB.y() * toC.x();
        const Four low = a.min(b).min(c).max(0.0F);
        const Four high = a.max(b).max(c).min(last);
        if (!(std::abs(area) > 1e-6F) || low.x() > high.x() || low.y() > high.y()) {
            continue;
        }
        const float inverse = 1 / area;
        const int left = cvCeil(low.x());
        const int right = static_cast<int>(high.x());
        const int top = cvCeil(low.y());
        const int bottom = static_cast<int>(high.y());
        // Four pixels at a time and without branches, which would be mispredicted in triangles so small.
        for (int start = left; start <= right; start += 4) {
            const int x = std::min(start, depth.cols - 4);
            const Four across = Four(0, 1, 2, 3) + (static_cast<float>(x) - a.x());
            for (int y = top; y <= bottom; ++y) {
                const float down = static_cast<float>(y) - a.y();
                const Four ofB = (across * toC.y() - down * toC.x()) * inverse;
                const Four ofC = (down * toB.x() - across * toB.y()) * inverse;
                const Four outside = ((ofB + ofC - 1.0F).max(-ofB).max(-ofC) - kEdgeSlack).max(0.0F);
                Eigen::Map<Four> pixels(depth.ptr<float>(y) + x);
                pixels = pixels.min(a.z() + ofB * toB.z() + ofC * toC.z() + outside * kNoDepth * kNoDepth);
            }
        }
    }
}

} // namespace pugmark
