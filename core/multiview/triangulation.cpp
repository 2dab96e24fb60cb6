#include "core/multiview/triangulation.h"

#include "core/base/error.h"

#include <algorithm>
#include <bit>

namespace pugmark {
namespace {

/// The normal equations of a least-squares problem in three unknowns.
struct NormalEquations {
    double xx, xy, xz, yy, yz, zz;
    double x, y, z;

    /// Asks that (a, b, c) times the solution be `value`.
    void add(double a, double b, double c, double value, double weight) {
        const double wa = weight * a;
        const double wb = weight * b;
        const double wc = weight * c;
        *this += {wa * a, wa * b, wa * c, wb * b, wb * c, wc * c, wa * value, wb * value, wc * value};
    }
    void operator+=(const NormalEquations& other) {
        *this = {xx + other.xx, xy + other.xy, xz + other.xz, yy + other.yy, yz + other.yz,
                 zz + other.zz, x + other.x,   y + other.y,   z + other.z};
    }
    std::optional<Eigen::Vector3d> solve() const {
        const double a = yy * zz - yz * yz;
        const double b = xz * yz - xy * zz;
        const double c = xy * yz - xz * yy;
        const double determinant = xx * a + xy * b + xz * c;
        const double trace = xx + yy + zz;
        if (!(determinant > 1e-13 * trace * trace * trace)) {
            return std::nullopt;
        }
        const double d = xx * zz - xz * xz;
        const double e = xy * xz - xx * yz;
        const double f = xx * yy - xy * xy;
        const double inverse = 1 / determinant;
        return Eigen::Vector3d((a * x + b * y + c * z) * inverse, (b * x + d * y + e * z) * inverse,
                               (c * x + e * y + f * z) * inverse);
    }
};

/// What one view adds to the linear solution.
[[gnu::flatten]] NormalEquations linearTerms(const RigCamera& camera, const PointView& view, double tolerance) {
    const Eigen::Vector2d seen = camera.undistort(view.pixel, tolerance);
    const Eigen::Matrix3d& r = camera.rotation;
    const double weight = view.weight * camera.focalLength() * camera.focalLength();
    NormalEquations terms{};
    for (int axis = 0; axis < 2; ++axis) {
        const double at = seen[axis];
        terms.add(r(axis, 0) - at * r(2, 0), r(axis, 1) - at * r(2, 1), r(axis, 2) - at * r(2, 2),
                  at * camera.translation.z() - camera.translation[axis], weight);
    }
    return terms;
}

/// Bit i stands for the view at place i.
using ViewMask = std::uint64_t;

ViewMask viewBit(int place) {
    return ViewMask{1} << place;
}

struct PointFit {
    Eigen::Vector3d position = Eigen::Vector3d::Constant(kMissing3d);
    ViewMask views = 0; ///< None if the fit failed.
    double cost = std::numeric_limits<double>::infinity();
    double distances = 0; ///< Their sum, in pixels.
    double farthest = 0;
};

class PointSolver {
public:
    PointSolver(const Rig& rig, std::span<const PointView> views) : m_rig(rig), m_views(views) {
        // The linear solution is only a start, so it needs no exact rays.
        for (int place = 0; place < count(); ++place) {
            m_terms[place] = linearTerms(camera(place), views[place], 2);
        }
    }

    /// With the cost of each view capped at that of `limit` pixels.
    PointFit bestFit(double limit) const {
        PointFit best = fit(count() == kMaxRigCameras ? ~ViewMask{0} : viewBit(count()) - 1);
        const double lightest = std::ranges::min(m_views, {}, &PointView::weight).weight;
        if (limit <= 0 || count() < 3 || best.cost <= lightest * limit * limit) {
            return best; // Leaving out any view would cost more than all of them do.
        }
        if (best.farthest > limit) {
            best = {};
        }
        ViewMask agreeing = largestAgreement(limit);
        for (int round = 0; round < 3 && std::popcount(agreeing) >= 2 && agreeing != best.views; ++round) {
            PointFit candidate = fit(agreeing);
            if (candidate.views == 0) {
                break;
            }
            candidate.cost = cappedCost(candidate.position, limit, agreeing);
            if (candidate.cost >= best.cost) {
                break;
            }
            best = candidate;
        }
        return best;
    }

private:
    int count() const { return static_cast<int>(m_views.size()); }
    const RigCamera& camera(int place) const { return m_rig.cameras[m_views[place].camera]; }

    std::optional<Eigen::Vector3d> linear(ViewMask views) const {
        NormalEquations sum{};
        for (; views != 0; views &= views - 1) {
            sum += m_terms[std::countr_zero(views)];
        }
        return sum.solve();
    }

    /// Gauss-Newton from the linear solution. A step that does not pay is halved.
    PointFit fit(ViewMask views) const {
        const std::optional<Eigen::Vector3d> start = linear(views);
        PointFit best;
        Eigen::Vector3d position = start.value_or(best.position);
        for (int attempt = 0; start && attempt < 30; ++attempt) {
            NormalEquations equations{};
            const PointFit here = evaluate(position, views, equations);
            if (!(here.cost < best.cost)) {
                if (best.views == 0) {
                    break;
                }
                position = (position + best.position) / 2;
                continue;
            }
            best = here;
            const Eigen::Vector3d step = equations.solve().value_or(Eigen::Vector3d::Zero());
            position += step;
            // A step that gains so little is safe, and changes the distances too little to measure them again.
            const double gain = step.dot(Eigen::Vector3d(equations.x, equations.y, equations.z));
            if (gain <= 1e-3 * here.cost + 1e-12) {
                best.position = position;
                break;
            }
        }
        return best;
    }

    [[gnu::flatten]] PointFit evaluate(const Eigen::Vector3d& position, ViewMask views,
                                       NormalEquations& equations) const {
        PointFit result{position, views, 0};
        for (; views != 0; views &= views - 1) {
            const int place = std::countr_zero(views);
            if (!(camera(place).depth(position) > 0)) {
                return {};
            }
            const PointView& view = m_views[place];
            Eigen::Matrix<double, 2, 3> slope;
            const Eigen::Vector2d pixel = camera(place).project(position, &slope);
            const double missX = view.pixel.x() - pixel.x();
            const double missY = view.pixel.y() - pixel.y();
            const double squared = missX * missX + missY * missY;
            equations.add(slope(0, 0), slope(0, 1), slope(0, 2), missX, view.weight);
            equations.add(slope(1, 0), slope(1, 1), slope(1, 2), missY, view.weight);
            result.cost += view.weight * squared;
            result.distances += std::sqrt(squared);
            result.farthest = std::max(result.farthest, std::sqrt(squared));
        }
        return result;
    }

    /// `within` gets the views that are not capped.
    [[gnu::flatten]] double cappedCost(const Eigen::Vector3d& position, double limit, ViewMask& within) const {
        double cost = 0;
        within = 0;
        for (int place = 0; place < count(); ++place) {
            const double squared = (camera(place).project(position) - m_views[place].pixel).squaredNorm();
            const bool near = squared <= limit * limit && camera(place).depth(position) > 0;
            within |= near ? viewBit(place) : 0;
            cost += m_views[place].weight * (near ? squared : limit * limit);
        }
        return cost;
    }

    /// The views that agree with the best of the points that pairs of views give.
    ViewMask largestAgreement(double limit) const {
        constexpr int kWidestGap = 8; // Every pair of up to 17 views, and a fair share beyond.
        double lowest = std::numeric_limits<double>::infinity();
        ViewMask best = 0;
        for (int gap = 1; gap <= std::min(count() / 2, kWidestGap); ++gap) {
            for (int first = 0; first < (2 * gap == count() ? gap : count()); ++first) {
                const auto position = linear(viewBit(first) | viewBit((first + gap) % count()));
                ViewMask within = 0;
                const double cost = position ? cappedCost(*position, limit, within) : lowest;
                if (cost < lowest && std::popcount(within) >= 2) {
                    lowest = cost;
                    best = within;
                }
            }
        }
        return best;
    }

    const Rig& m_rig;
    std::span<const PointView> m_views;
    std::array<NormalEquations, kMaxRigCameras> m_terms;
};

void checkViews(const Rig& rig, std::span<const PointView> views) {
    PUGMARK_CHECK(rig.size() <= kMaxRigCameras && std::ssize(views) <= rig.size());
    for (const PointView& view : views) {
        PUGMARK_CHECK(view.camera >= 0 && view.camera < rig.size());
    }
}

} // namespace

std::optional<Eigen::Vector3d> triangulateLinear(const Rig& rig, std::span<const PointView> views) {
    checkViews(rig, views);
    NormalEquations sum{};
    for (const PointView& view : views) {
        sum += linearTerms(rig.cameras[view.camera], view, 1e-10);
    }
    return sum.solve();
}

TriangulatedPoint triangulatePoint(const Rig& rig, std::span<const PointView> views,
                                   const TriangulationOptions& options) {
    checkViews(rig, views);
    const int needed = std::max(2, options.minCameras);
    if (std::ssize(views) < needed) {
        return {};
    }
    const PointFit fit = PointSolver(rig, views).bestFit(options.outlierPixels);
    const int cameras = std::popcount(fit.views);
    if (cameras < needed) {
        return {};
    }
    TriangulatedPoint result{
        {fit.position, static_cast<float>(fit.distances / cameras), std::numeric_limits<float>::infinity(), cameras}};
    for (ViewMask left = fit.views; left != 0; left &= left - 1) {
        const PointView& view = views[std::countr_zero(left)];
        result.used |= viewBit(view.camera);
        result.point.score = std::min(result.point.score, static_cast<float>(view.weight));
    }
    return result;
}

std::optional<PointView> usableView(int camera, const Keypoint& point, const TriangulationOptions& options) {
    if (!point.present() || point.confidence <= 0 || point.confidence < options.minConfidence ||
        (options.ignoredCameras & viewBit(camera)) != 0) {
        return std::nullopt;
    }
    return PointView{camera, {point.x, point.y}, std::isnan(point.confidence) ? 1.0 : point.confidence};
}

Pose3d triangulatePose(const Rig& rig, std::span<const std::span<const Keypoint>> poses, int keypointCount,
                       const TriangulationOptions& options) {
    PUGMARK_CHECK(std::ssize(poses) == rig.size() && rig.size() <= kMaxRigCameras);
    for (const std::span<const Keypoint>& pose : poses) {
        PUGMARK_CHECK(pose.empty() || std::ssize(pose) == keypointCount);
    }
    Pose3d result(keypointCount);
    std::vector<PointView> views;
    views.reserve(poses.size());
    for (int keypoint = 0; keypoint < keypointCount; ++keypoint) {
        views.clear();
        for (int camera = 0; camera < rig.size(); ++camera) {
            if (const auto view =
                    poses[camera].empty() ? std::nullopt : usableView(camera, poses[camera][keypoint], options)) {
                views.push_back(*view);
            }
        }
        result[keypoint] = triangulatePoint(rig, views, options).point;
    }
    return result;
}

} // namespace pugmark
