#include "core/body/outline_targets.h"

#include "core/body/animal_matcher.h"
#include "core/body/kinematics.h"

#include <opencv2/imgproc.hpp>

namespace pugmark {
namespace {

// In pixels of a patch.
constexpr double kPatchMargin = 14;
constexpr double kOutlineBand = 1.5;
constexpr double kFarthestEdge = 12;
constexpr double kLargestPatch = 4 * kPatchBodyPixels;
constexpr int kLeastVisiblePixels = 50;

/// One body in one camera, with the other animals apart.
struct RenderedBody {
    PicturePatch patch;
    cv::Mat own;
    cv::Mat others;
    cv::Rect2d picture; ///< The part of the patch that the camera sees.

    float otherDepthAt(const Eigen::Vector2d& place) const {
        const cv::Point pixel(cvFloor(place.x()), cvFloor(place.y()));
        return cv::Rect({}, patch.size).contains(pixel) ? others.at<float>(pixel) : kNoDepth;
    }
    bool inPicture(const Eigen::Vector2d& place) const { return picture.contains({place.x(), place.y()}); }
};

std::optional<RenderedBody> renderedBody(const RigCamera& camera, std::span<const std::vector<cv::Vec3f>> projected,
                                         std::size_t animal, std::span<const cv::Vec3i> faces, double bodyPixels) {
    const cv::Rect2d picture =
        camera.width > 0 ? cv::Rect2d(0, 0, camera.width, camera.height) : cv::Rect2d(0, 0, 1e5, 1e5);
    const cv::Rect2d box = projectedBox(projected[animal]) & picture;
    const double scale = kPatchBodyPixels / bodyPixels;
    if (box.empty() || !(std::max(box.width, box.height) * scale < kLargestPatch)) {
        return std::nullopt;
    }
    RenderedBody body;
    body.patch = {{box.x - kPatchMargin / scale, box.y - kPatchMargin / scale},
                  scale,
                  {cvCeil(box.width * scale + 2 * kPatchMargin), cvCeil(box.height * scale + 2 * kPatchMargin)}};
    const Eigen::Vector2d origin = body.patch.fromPicture({0, 0});
    body.picture = cv::Rect2d(origin.x(), origin.y(), picture.width * scale, picture.height * scale) &
                   cv::Rect2d(0, 0, body.patch.size.width, body.patch.size.height);
    body.own = body.patch.emptyDepth();
    body.others = body.patch.emptyDepth();
    const cv::Rect2d covered(body.patch.corner.x(), body.patch.corner.y(), body.patch.size.width / scale,
                             body.patch.size.height / scale);
    for (std::size_t other = 0; other < projected.size(); ++other) {
        if (!(projectedBox(projected[other]) & covered).empty()) {
            renderDepth(projected[other], faces, body.patch, other == animal ? body.own : body.others);
        }
    }
    return body;
}

/// Empty if the silhouette lies outside the patch.
cv::Mat silhouetteInPatch(const Silhouette& silhouette, const PicturePatch& patch) {
    const Eigen::Vector2d start = patch.fromPicture({silhouette.corner.x, silhouette.corner.y});
    const cv::Rect2d box(start.x(), start.y(), silhouette.mask.cols * patch.scale, silhouette.mask.rows * patch.scale);
    if ((box & cv::Rect2d(0, 0, patch.size.width, patch.size.height)).empty()) {
        return {};
    }
    const double centring = (patch.scale - 1) / 2;
    cv::Mat mask;
    cv::warpAffine(silhouette.mask, mask,
                   cv::Matx23d(patch.scale, 0, start.x() + centring, 0, patch.scale, start.y() + centring), patch.size);
    return mask > 127;
}

std::optional<OutlineTarget> outlineTarget(const RenderedBody& body, std::span<const cv::Vec3f> projected,
                                           std::span<const Silhouette> silhouettes) {
    cv::Mat seen = cv::Mat::zeros(body.patch.size, CV_8U);
    seen(cv::Rect(body.picture) & cv::Rect({}, body.patch.size)).setTo(255);
    const cv::Mat visible = (body.own < body.others) & seen;
    const int visibleArea = cv::countNonZero(visible);
    if (visibleArea < kLeastVisiblePixels) {
        return std::nullopt;
    }
    cv::Mat mask;
    int common = 0;
    for (const Silhouette& silhouette : silhouettes) {
        const cv::Mat candidate = silhouetteInPatch(silhouette, body.patch);
        if (const int area = candidate.empty() ? 0 : cv::countNonZero(candidate & visible); area > common) {
            mask = candidate;
            common = area;
        }
    }
    OutlineTarget target;
    target.patch = body.patch;
    if (common == 0) {
        return target;
    }
    // A silhouette that takes in the neighbours too has no edge where this body lies in front of them.
    const cv::Mat neighbours = (body.others < body.own) & seen;
    const int onNeighbours = cv::countNonZero(mask & neighbours);
    const bool shared = 2 * onNeighbours > cv::countNonZero(neighbours);
    const int either = cv::countNonZero(mask) - (shared ? onNeighbours : 0) + visibleArea - common;
    target.overlap = static_cast<double>(common) / either;
    if (target.overlap < kLeastSilhouetteOverlap) {
        return target;
    }
    target.silhouette = EdgeDistance(mask);
    const EdgeDistance rendered(body.own < kNoDepth);
    for (int index = 0; index < std::ssize(projected); ++index) {
        const float depth = projected[index][2];
        const Eigen::Vector2d place = body.patch.fromPicture({projected[index][0], projected[index][1]});
        if (std::isnan(depth) || !body.inPicture(place) || rendered.at(place) < -kOutlineBand) {
            continue;
        }
        const double distance = target.silhouette.at(place);
        const Eigen::Vector2d normal = rendered.outward(place);
        const Eigen::Vector2d edgeNormal = target.silhouette.outward(place);
        // Just past the nearest edge of the silhouette: that edge may be another animal's, or the picture's.
        const Eigen::Vector2d beyond = place + (2 - distance) * edgeNormal;
        const float nearest = std::min(body.otherDepthAt(place + 2 * normal), body.otherDepthAt(beyond));
        const bool hidden = body.otherDepthAt(place) < depth || nearest < (shared ? kNoDepth : depth);
        if (!hidden && body.inPicture(beyond) && std::abs(distance) < kFarthestEdge && normal.dot(edgeNormal) > 0.5) {
            target.vertices.push_back({index, rendered.at(place)});
        }
    }
    return target;
}

} // namespace

EdgeDistance::EdgeDistance(const cv::Mat& mask) {
    cv::Mat inside;
    cv::distanceTransform(mask, inside, cv::DIST_L2, cv::DIST_MASK_5);
    cv::distanceTransform(mask == 0, m_values, cv::DIST_L2, cv::DIST_MASK_5);
    // The edge runs midway between the last pixel inside and the first outside.
    for (int y = 0; y < mask.rows; ++y) {
        auto* values = m_values.ptr<float>(y);
        const auto* depths = inside.ptr<float>(y);
        for (int x = 0; x < mask.cols; ++x) {
            values[x] = depths[x] > 0 ? 0.5F - depths[x] : values[x] - 0.5F;
        }
    }
}

double EdgeDistance::at(const Eigen::Vector2d& place, Eigen::Vector2d* gradient) const {
    const double x = std::clamp(place.x() - 0.5, 0.0, m_values.cols - 1.0);
    const double y = std::clamp(place.y() - 0.5, 0.0, m_values.rows - 1.0);
    const int column = std::min(static_cast<int>(x), m_values.cols - 2);
    const int row = std::min(static_cast<int>(y), m_values.rows - 2);
    const float* upper = m_values.ptr<float>(row) + column;
    const float* lower = m_values.ptr<float>(row + 1) + column;
    const double upperSlope = double{upper[1]} - upper[0];
    const double lowerSlope = double{lower[1]} - lower[0];
    const double above = upper[0] + (x - column) * upperSlope;
    const double below = lower[0] + (x - column) * lowerSlope;
    if (gradient != nullptr) {
        *gradient = {x == place.x() - 0.5 ? upperSlope + (y - row) * (lowerSlope - upperSlope) : 0,
                     y == place.y() - 0.5 ? below - above : 0};
    }
    return above + (y - row) * (below - above);
}

Eigen::Vector2d EdgeDistance::outward(const Eigen::Vector2d& place) const {
    const Eigen::Vector2d across(1.5, 0);
    const Eigen::Vector2d down(0, 1.5);
    return Eigen::Vector2d(at(place + across) - at(place - across), at(place + down) - at(place - down)).normalized();
}

std::vector<std::vector<OutlineTarget>> outlineTargets(const Rig& rig, const BodyModel& model,
                                                       std::span<const BodyPose> poses,
                                                       const FrameSilhouettes& silhouettes) {
    const double length = model.length();
    std::vector<std::vector<cv::Vec3f>> vertices;
    PointSet middles;
    for (const BodyPose& pose : poses) {
        vertices.push_back(posedVertices(model, model.coarse, pose));
        middles.push_back(vertices.back().empty() ? Eigen::Vector3d(0, 0, 0) : PosedBody(model, pose).joint(0));
    }
    std::vector<std::vector<OutlineTarget>> targets(poses.size());
    for (int view = 0; view < std::ssize(silhouettes); ++view) {
        if (silhouettes[view].empty()) {
            continue;
        }
        const RigCamera& camera = rig.cameras[view];
        std::vector<std::vector<cv::Vec3f>> projected;
        for (const std::vector<cv::Vec3f>& body : vertices) {
            projected.push_back(projectedVertices(camera, body));
        }
        for (std::size_t animal = 0; animal < poses.size(); ++animal) {
            const double pixels = apparentPixels(camera, middles[animal], poses[animal].scale * length);
            const auto body = renderedBody(camera, projected, animal, model.coarse.faces, pixels);
            if (auto target = body ? outlineTarget(*body, projected[animal], silhouettes[view]) : std::nullopt) {
                target->camera = view;
                targets[animal].push_back(std::move(*target));
            }
        }
    }
    return targets;
}

} // namespace pugmark
