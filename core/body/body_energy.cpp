#include "core/body/body_energy.h"

#include <Eigen/Cholesky>

namespace pugmark {
namespace {

// In spreads, as FitEvidence::tolerance.
constexpr double kOutlineTolerance = 0.7;
constexpr double kMotionTolerance = 2;
constexpr double kQuadratic = 1e4;
/// What a keypoint behind its camera costs: more than any in front.
constexpr double kBehindCamera = 1e3;

} // namespace

/// Every term that depends on the pose through a point adds up here first, so that the point's long Jacobian is
/// multiplied out once, however many cameras see it.
struct BodyEnergy::PulledPoint {
    Eigen::Vector3d position = Eigen::Vector3d::Zero();
    Eigen::Vector3d gradient = Eigen::Vector3d::Zero();
    Eigen::Matrix3d hessian = Eigen::Matrix3d::Zero();
    bool pulled = false;

    /// Cauchy's loss of a residual, given with its derivative by the position. Returns the energy.
    template <int Rows>
    double add(const Eigen::Matrix<double, Rows, 1>& residual, const Eigen::Matrix<double, Rows, 3>& derivative,
               double weight, double tolerance) {
        const double excess = residual.squaredNorm() / (tolerance * tolerance);
        const Eigen::Matrix<double, 3, Rows> weighted = weight / (1 + excess) * derivative.transpose();
        gradient += weighted * residual;
        hessian += weighted * derivative;
        pulled = true;
        return weight * tolerance * tolerance * std::log1p(excess) / 2;
    }
    double addScalar(double residual, const Eigen::RowVector3d& derivative, double tolerance) {
        return add<1>(Eigen::Matrix<double, 1, 1>(residual), derivative, 1, tolerance);
    }

    void chain(const Eigen::Matrix3Xd& jacobian, EnergySlope& slope) const {
        std::vector<int> moving;
        for (int column = 0; column < jacobian.cols(); ++column) {
            if (jacobian.col(column).squaredNorm() > 0) {
                moving.push_back(column);
            }
        }
        for (std::size_t first = 0; first < moving.size(); ++first) {
            const Eigen::Vector3d bent = hessian * jacobian.col(moving[first]);
            slope.gradient[moving[first]] += gradient.dot(jacobian.col(moving[first]));
            for (std::size_t second = first; second < moving.size(); ++second) {
                slope.hessian(moving[second], moving[first]) += bent.dot(jacobian.col(moving[second]));
            }
        }
    }
};

BodyEnergy::BodyEnergy(const Rig& rig, const BodyModel& model, const BodyFitSettings& settings)
    : m_rig(rig), m_model(model), m_settings(settings), m_layout(model, settings.boneLengths),
      m_keypoints(keypointSkin(model)) {}

PointSet BodyEnergy::keypoints(const BodyPose& pose) const {
    const PosedBody body(m_model, pose);
    PointSet points;
    for (const SkinPoint& point : m_keypoints) {
        points.push_back(body.point(point.rest, point.weights));
    }
    return points;
}

double BodyEnergy::pullKeypoints(std::span<PulledPoint> points, const FitEvidence& evidence) const {
    const FitSpreads& spreads = m_settings.spreads;
    double energy = 0;
    for (const FitEvidence::Sighted& sighted : evidence.keypoints) {
        PulledPoint& point = points[sighted.keypoint];
        const RigCamera& camera = m_rig.cameras[sighted.view.camera];
        if (camera.depth(point.position) <= 0) {
            energy += kBehindCamera;
            continue;
        }
        const double spread = spreads.keypoint * sighted.bodyPixels;
        Eigen::Matrix<double, 2, 3> derivative;
        const Eigen::Vector2d miss = camera.project(point.position, &derivative) - sighted.view.pixel;
        energy += point.add<2>(miss / spread, derivative / spread, sighted.view.weight, evidence.tolerance);
    }
    for (std::size_t index = 0; index < points.size(); ++index) {
        PulledPoint& point = points[index];
        if (!evidence.expected.empty()) {
            const double spread = spreads.motion * evidence.agility * evidence.length;
            energy += point.add<3>((point.position - evidence.expected[index]) / spread,
                                   Eigen::Matrix3d::Identity() / spread, 1, kMotionTolerance);
        }
        if (!m_settings.floor) {
            continue;
        }
        const double height = m_settings.floor->height(point.position);
        const Eigen::RowVector3d up = m_settings.floor->up.transpose();
        if (height < 0) {
            const double spread = spreads.floor * evidence.length;
            energy += point.addScalar(height / spread, up / spread, kQuadratic);
        }
        if (!evidence.anchorHeights.empty()) {
            const double spread = spreads.anchorHeight * evidence.length;
            energy += point.addScalar((height - evidence.anchorHeights[index]) / spread, up / spread, kQuadratic);
        }
    }
    return energy;
}

double BodyEnergy::pullOutlines(const PosedBody& body, std::span<PulledPoint> vertices,
                                const FitEvidence& evidence) const {
    const double spread = m_settings.spreads.outline * kPatchBodyPixels;
    double energy = 0;
    for (const OutlineTarget& target : evidence.outlines) {
        const RigCamera& camera = m_rig.cameras[target.camera];
        for (const OutlineTarget::Vertex& vertex : target.vertices) {
            PulledPoint& point = vertices[vertex.index];
            if (!point.pulled) {
                point.position =
                    body.point(asEigen(m_model.coarse.vertices[vertex.index]), m_model.coarse.weights[vertex.index]);
            }
            Eigen::Matrix<double, 2, 3> derivative;
            const Eigen::Vector2d place = target.patch.fromPicture(camera.project(point.position, &derivative));
            if (camera.depth(point.position) <= 0 || !place.allFinite()) {
                energy += kBehindCamera;
                continue;
            }
            Eigen::Vector2d uphill;
            const double miss = target.silhouette.at(place, &uphill) - vertex.distance;
            energy += point.addScalar(miss / spread, target.patch.scale / spread * uphill.transpose() * derivative,
                                      kOutlineTolerance);
        }
    }
    return energy;
}

/// The terms that hold an unknown itself near a value.
double BodyEnergy::holdUnknowns(const BodyPose& pose, const FitEvidence& evidence, EnergySlope* slope) const {
    const FitSpreads& spreads = m_settings.spreads;
    double energy = 0;
    const auto hold = [&](int unknown, double miss, double spread) {
        const double weight = 1 / (spread * spread);
        energy += weight * miss * miss / 2;
        if (slope != nullptr) {
            slope->gradient[unknown] += weight * miss;
            slope->hessian(unknown, unknown) += weight;
        }
    };
    hold(PoseLayout::kScaleAt, std::log(pose.scale / evidence.scale), evidence.scaleSpread);
    for (int joint = 1; joint < m_model.jointCount(); ++joint) {
        const double give = 1 / std::sqrt(m_model.stiffness[joint]);
        for (int axis = 0; axis < 3 && m_layout.rotationAt[joint] >= 0; ++axis) {
            const int unknown = m_layout.rotationAt[joint] + axis;
            const double angle = pose.rotations[joint][axis];
            hold(unknown, angle, give * spreads.rotation);
            if (evidence.last.present()) {
                hold(unknown, angle - evidence.last.rotations[joint][axis], give * spreads.turn * evidence.agility);
            }
            if (evidence.anchor.present()) {
                hold(unknown, angle - evidence.anchor.rotations[joint][axis], spreads.anchorTurn);
            }
        }
        if (m_layout.lengthAt[joint] >= 0) {
            hold(m_layout.lengthAt[joint], pose.boneLengths.empty() ? 0 : std::log(pose.boneLengths[joint]),
                 spreads.bone);
        }
    }
    return energy;
}

double BodyEnergy::evaluate(const BodyPose& pose, const FitEvidence& evidence, EnergySlope* slope) const {
    if (slope != nullptr) {
        slope->gradient.setZero(m_layout.size);
        slope->hessian.setZero(m_layout.size, m_layout.size);
    }
    const PosedBody body(m_model, pose);
    std::vector<PulledPoint> points(m_keypoints.size());
    for (std::size_t index = 0; index < points.size(); ++index) {
        points[index].position = body.point(m_keypoints[index].rest, m_keypoints[index].weights);
    }
    std::vector<PulledPoint> vertices(evidence.outlines.empty() ? 0 : m_model.coarse.vertices.size());
    const double energy =
        pullKeypoints(points, evidence) + pullOutlines(body, vertices, evidence) + holdUnknowns(pose, evidence, slope);
    if (slope == nullptr) {
        return energy;
    }
    Eigen::Matrix3Xd jacobian;
    for (std::size_t index = 0; index < points.size(); ++index) {
        body.derive(m_keypoints[index].rest, m_keypoints[index].weights, m_layout, jacobian);
        points[index].chain(jacobian, *slope);
    }
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        if (vertices[index].pulled) {
            body.derive(asEigen(m_model.coarse.vertices[index]), m_model.coarse.weights[index], m_layout, jacobian);
            vertices[index].chain(jacobian, *slope);
        }
    }
    return energy;
}

BodyPose BodyEnergy::minimised(BodyPose pose, const FitEvidence& evidence, int steps) const {
    // Damping in units of the body, since the Hessian's own diagonal is 0 for whatever nothing constrains.
    Eigen::VectorXd units = Eigen::VectorXd::Ones(m_layout.size);
    units.head<3>().setConstant(1 / (evidence.length * evidence.length));
    double damping = 1;
    EnergySlope slope;
    Eigen::LLT<Eigen::MatrixXd> cholesky;
    for (int step = 0; step < steps; ++step) {
        const double energy = evaluate(pose, evidence, &slope);
        double gain = 0;
        while (!(gain > 0) && damping < 1e8) {
            Eigen::MatrixXd damped = slope.hessian;
            damped.diagonal() += damping * units;
            const Eigen::VectorXd downhill = -slope.gradient;
            const Eigen::VectorXd change = cholesky.compute(damped).solve(downhill);
            if (cholesky.info() == Eigen::Success && change.allFinite()) {
                BodyPose tried = m_layout.stepped(pose, change);
                gain = energy - evaluate(tried, evidence);
                if (gain > 0) {
                    pose = std::move(tried);
                }
            }
            damping = gain > 0 ? std::max(damping / 4, 0.1) : damping * 20;
        }
        if (!(gain > 1e-3 * energy)) {
            break;
        }
    }
    return pose;
}

} // namespace pugmark
