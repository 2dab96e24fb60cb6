#include "core/multiview/epipolar.h"
#include "core/multiview/quantile.h"
#include "core/multiview/views.h"

namespace pugmark {
namespace {

constexpr std::int64_t kAgreementFrames = 300;
/// A camera disagrees if it is so many times farther from the others than they are from each other...
constexpr double kDisagreementFactor = 4;
/// ...and by more than this share of its picture's diagonal, which is 10 pixels of 1280 x 1024.
constexpr double kDisagreementShare = 0.006;
constexpr double kLeastDisagreement = 5;

std::vector<std::int64_t> framesToCompare(const ViewSet& set) {
    const std::int64_t length = set.endFrame - set.firstFrame;
    const std::int64_t count = std::min(length, kAgreementFrames);
    std::vector<std::int64_t> frames;
    for (std::int64_t index = 0; index < count; ++index) {
        frames.push_back(set.firstFrame + index * length / count);
    }
    return frames;
}

/// One animal's undistorted points in one camera; NaN where there is none to use.
using NormalisedPose = std::vector<Eigen::Vector2d>;

std::vector<NormalisedPose> normalisedPoses(const ViewSet& set, int camera, std::int64_t frame, float minConfidence) {
    std::vector<NormalisedPose> poses(set.views[camera].tracks.individualCount());
    for (int individual = 0; individual < std::ssize(poses); ++individual) {
        for (const Keypoint& point : set.views[camera].pose(frame, individual)) {
            const auto view = usableView(camera, point, {.minConfidence = minConfidence});
            poses[individual].push_back(view ? set.rig.cameras[camera].undistort(view->pixel, 1e-3)
                                             : Eigen::Vector2d::Constant(kMissing3d));
        }
    }
    return poses;
}

/// The epipolar distance of the two animals that fit best, which needs no identities. NaN if none share a point.
double closestAnimals(const EpipolarPair& pair, const std::vector<NormalisedPose>& first,
                      const std::vector<NormalisedPose>& second) {
    double closest = kMissing3d;
    for (const NormalisedPose& one : first) {
        for (const NormalisedPose& other : second) {
            std::vector<double> distances;
            for (std::size_t point = 0; point < std::min(one.size(), other.size()); ++point) {
                if (!one[point].hasNaN() && !other[point].hasNaN()) {
                    const double distance = pair.distance(one[point], other[point]);
                    distances.push_back(std::isnan(distance) ? std::numeric_limits<double>::infinity() : distance);
                }
            }
            closest = std::fmin(closest, lowerQuantile(std::move(distances)));
        }
    }
    return closest;
}

/// For each two cameras, the median over the frames of closestAnimals().
Eigen::MatrixXd pairDistances(const ViewSet& set, float minConfidence) {
    const int count = set.rig.size();
    std::vector<std::vector<std::vector<NormalisedPose>>> poses(count);
    for (const std::int64_t frame : framesToCompare(set)) {
        for (int camera = 0; camera < count; ++camera) {
            poses[camera].push_back(normalisedPoses(set, camera, frame, minConfidence));
        }
    }
    Eigen::MatrixXd table = Eigen::MatrixXd::Constant(count, count, kMissing3d);
    for (int first = 0; first < count; ++first) {
        for (int second = 0; second < first; ++second) {
            const EpipolarPair pair(set.rig.cameras[first], set.rig.cameras[second]);
            std::vector<double> distances;
            for (std::size_t frame = 0; frame < poses[first].size(); ++frame) {
                distances.push_back(closestAnimals(pair, poses[first][frame], poses[second][frame]));
            }
            std::erase_if(distances, [](double distance) { return std::isnan(distance); });
            table(first, second) = table(second, first) = lowerQuantile(std::move(distances));
        }
    }
    return table;
}

bool standsApart(const Eigen::MatrixXd& distances, int suspect, const RigCamera& camera) {
    std::vector<double> own;
    std::vector<double> others;
    for (int first = 0; first < distances.rows(); ++first) {
        for (int second = 0; second < first; ++second) {
            if (!std::isnan(distances(first, second))) {
                (first == suspect || second == suspect ? own : others).push_back(distances(first, second));
            }
        }
    }
    const double apart = lowerQuantile(own);
    return own.size() >= 2 && apart > kDisagreementFactor * lowerQuantile(others) &&
           apart > std::max(kLeastDisagreement, kDisagreementShare * std::hypot(camera.width, camera.height));
}

/// For each camera, the distances of its points from the projections of the triangulated ones.
std::vector<std::vector<double>> reprojectionErrors(const ViewSet& set, const TriangulationOptions& options) {
    std::vector<std::vector<double>> errors(set.views.size());
    std::vector<std::span<const Keypoint>> poses(set.views.size());
    for (const std::int64_t frame : framesToCompare(set)) {
        for (int individual = 0; individual < set.individualCount(); ++individual) {
            std::ranges::transform(set.views, poses.begin(),
                                   [&](const CameraView& view) { return view.pose(frame, individual); });
            const Pose3d pose = triangulatePose(set.rig, poses, set.skeleton.size(), options);
            for (int camera = 0; camera < set.rig.size(); ++camera) {
                for (std::size_t point = 0; point < poses[camera].size(); ++point) {
                    const auto view =
                        usableView(camera, poses[camera][point], {.minConfidence = options.minConfidence});
                    if (view && pose[point].present()) {
                        const Eigen::Vector2d projected = set.rig.cameras[camera].project(pose[point].position);
                        errors[camera].push_back((projected - view->pixel).norm());
                    }
                }
            }
        }
    }
    return errors;
}

} // namespace

std::vector<CameraAgreement> checkAgreement(const ViewSet& set, const TriangulationOptions& options) {
    const Eigen::MatrixXd distances = pairDistances(set, options.minConfidence);
    const std::vector<std::vector<double>> errors = reprojectionErrors(set, options);
    std::vector<CameraAgreement> cameras;
    for (int index = 0; index < set.rig.size(); ++index) {
        const RigCamera& camera = set.rig.cameras[index];
        cameras.push_back({camera.name, std::ssize(errors[index]), lowerQuantile(errors[index]),
                           standsApart(distances, index, camera)});
    }
    if (2 * std::ranges::count_if(cameras, &CameraAgreement::disagrees) >= set.rig.size()) {
        for (CameraAgreement& camera : cameras) {
            camera.disagrees = false; // There is no majority to go by.
        }
    }
    return cameras;
}

} // namespace pugmark
