#include "core/body/depth_render.h"

#include <algorithm>

namespace pugmark {

std::vector<cv::Vec3f> projectedVertices(const RigCamera& camera, std::span<const cv::Vec3f> vertices) {
    std::vector<cv::Vec3f> projected(vertices.size(), cv::Vec3f::all(std::numeric_limits<float>::quiet_NaN()));
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        const Eigen::Vector3d vertex(vertices[index][0], vertices[index][1], vertices[index][2]);
        if (const auto pixel = camera.visiblePixel(vertex); pixel && pixel->norm() < 1e6) {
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
    // Here pixel centres are at whole numbers.
    const auto placed = [&](int vertex) {
        const cv::Vec3f& point = projected[vertex];
        return cv::Point3d((point[0] - patch.corner.x()) * patch.scale - 0.5,
                           (point[1] - patch.corner.y()) * patch.scale - 0.5, point[2]);
    };
    for (const cv::Vec3i& face : faces) {
        const cv::Point3d a = placed(face[0]);
        const cv::Point3d b = placed(face[1]);
        const cv::Point3d c = placed(face[2]);
        const double area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
        if (!(std::abs(area) > 1e-9)) {
            continue;
        }
        const auto within = [](double value, int size) { return std::clamp<double>(value, -1, size); };
        const int left = std::max(cvCeil(within(std::min({a.x, b.x, c.x}), depth.cols)), 0);
        const int right = std::min(cvFloor(within(std::max({a.x, b.x, c.x}), depth.cols)), depth.cols - 1);
        const int top = std::max(cvCeil(within(std::min({a.y, b.y, c.y}), depth.rows)), 0);
        const int bottom = std::min(cvFloor(within(std::max({a.y, b.y, c.y}), depth.rows)), depth.rows - 1);
        const double inverse = 1 / area;
        for (int y = top; y <= bottom; ++y) {
            auto* row = depth.ptr<float>(y);
            for (int x = left; x <= right; ++x) {
                const double ofB = ((x - a.x) * (c.y - a.y) - (y - a.y) * (c.x - a.x)) * inverse;
                const double ofC = ((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) * inverse;
                if (ofB >= -1e-9 && ofC >= -1e-9 && ofB + ofC <= 1 + 1e-9) {
                    row[x] = std::min(row[x], static_cast<float>(a.z + ofB * (b.z - a.z) + ofC * (c.z - a.z)));
                }
            }
        }
    }
}

} // namespace pugmark
