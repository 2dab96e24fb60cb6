#include "core/nn/whole_frame/part_targets.h"

#include <algorithm>

namespace pugmark {
namespace {

constexpr float kLimbWidthInRadii = 20.0F / 17;

cv::Point2f placeOfLabel(const LabelPoint& point) {
    return {point.x, point.y};
}

/// Calls `paint` with each cell and its centre.
template <typename Paint>
void forEachCell(const PartMaps& maps, Paint paint) {
    for (int row = 0; row < maps.heatmaps.size[1]; ++row) {
        for (int column = 0; column < maps.heatmaps.size[2]; ++column) {
            const cv::Point cell(column, row);
            paint(cell, (cv::Point2f(cell) + cv::Point2f(0.5F, 0.5F)) * maps.stride);
        }
    }
}

void paintPoint(PartTargets& targets, int keypoint, cv::Point2f place, float radius, float offsetScale) {
    cv::Mat_<float> heat = PartMaps::plane(targets.maps.heatmaps, keypoint);
    cv::Mat_<float> alongX = PartMaps::plane(targets.maps.offsets, 2 * keypoint);
    cv::Mat_<float> alongY = PartMaps::plane(targets.maps.offsets, 2 * keypoint + 1);
    cv::Mat_<float> known = PartMaps::plane(targets.knownPoints, keypoint);
    forEachCell(targets.maps, [&](cv::Point cell, cv::Point2f centre) {
        const cv::Point2f way = place - centre;
        const float squared = way.dot(way);
        if (squared <= 4 * radius * radius) {
            known(cell) = 1;
        }
        const cv::Point2f rival = cv::Point2f(alongX(cell), alongY(cell)) * offsetScale;
        if (squared <= radius * radius && (heat(cell) == 0 || squared < rival.dot(rival))) {
            heat(cell) = 1;
            alongX(cell) = way.x / offsetScale;
            alongY(cell) = way.y / offsetScale;
        }
    });
}

void paintLimb(PartTargets& targets, int limb, cv::Point2f from, cv::Point2f to, float width) {
    const auto length = static_cast<float>(cv::norm(to - from));
    if (length == 0) {
        return;
    }
    const cv::Point2f direction = (to - from) / length;
    cv::Mat_<float> alongX = PartMaps::plane(targets.maps.fields, 2 * limb);
    cv::Mat_<float> alongY = PartMaps::plane(targets.maps.fields, 2 * limb + 1);
    cv::Mat_<float> known = PartMaps::plane(targets.knownLimbs, limb);
    forEachCell(targets.maps, [&](cv::Point cell, cv::Point2f centre) {
        const float along = direction.dot(centre - from);
        const float strength = 1 - std::abs(static_cast<float>(direction.cross(centre - from))) / width;
        if (along >= 0 && along <= length && strength > 0 && strength > std::hypot(alongX(cell), alongY(cell))) {
            alongX(cell) = strength * direction.x;
            alongY(cell) = strength * direction.y;
            known(cell) = 1;
        }
    });
}

} // namespace

PartTargets partTargets(const Example& example, const AssemblyRules& rules, cv::Size cells, float stride,
                        float radius) {
    const auto keypoints = static_cast<int>(example.points.size());
    const auto limbs = static_cast<int>(rules.limbs.size());
    const auto filled = [&](int channels, double value) {
        return cv::Mat(std::vector{channels, cells.height, cells.width}, CV_32F, cv::Scalar(value));
    };
    PartTargets targets{{filled(keypoints, 0), filled(2 * keypoints, 0), filled(2 * limbs, 0), stride},
                        filled(keypoints, 1),
                        filled(limbs, 1)};

    const cv::Rect2f picture({}, cv::Size2f(example.picture.size()));
    const auto shows = [&](const LabelPoint& point) { return point.placed() && picture.contains(placeOfLabel(point)); };
    std::vector<std::span<const LabelPoint>> animals{example.points};
    for (const std::vector<LabelPoint>& other : example.others) {
        if (std::ranges::any_of(other, shows)) {
            animals.emplace_back(other);
        }
    }
    const auto undefined = [&](int keypoint) {
        return std::ranges::any_of(animals, [&](std::span<const LabelPoint> points) {
            return points[keypoint].visibility == Visibility::Undefined;
        });
    };
    for (int keypoint = 0; keypoint < keypoints; ++keypoint) {
        if (undefined(keypoint)) {
            PartMaps::plane(targets.knownPoints, keypoint).setTo(0);
        }
        for (const std::span<const LabelPoint> points : animals) {
            if (shows(points[keypoint])) {
                paintPoint(targets, keypoint, placeOfLabel(points[keypoint]), radius, rules.offsetScale);
            }
        }
    }
    for (int limb = 0; limb < limbs; ++limb) {
        const auto [from, to] = rules.limbs[limb];
        if (undefined(from) || undefined(to)) {
            PartMaps::plane(targets.knownLimbs, limb).setTo(0);
        }
        for (const std::span<const LabelPoint> points : animals) {
            if (points[from].placed() && points[to].placed()) {
                paintLimb(targets, limb, placeOfLabel(points[from]), placeOfLabel(points[to]),
                          kLimbWidthInRadii * radius);
            }
        }
    }
    return targets;
}

} // namespace pugmark
