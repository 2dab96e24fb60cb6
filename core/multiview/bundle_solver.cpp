#include "core/multiview/bundle.h"

#include <ceres/autodiff_cost_function.h>
#include <ceres/loss_function.h>
#include <ceres/manifold.h>
#include <ceres/problem.h>
#include <ceres/rotation.h>
#include <ceres/solver.h>
#include <glog/logging.h>

#include <numeric>

namespace pugmark {
namespace {

template <typename Number>
std::array<Number, 3> movedBy(const Number* pose, const std::array<Number, 3>& point) {
    std::array<Number, 3> turned;
    ceres::AngleAxisRotatePoint(pose, point.data(), turned.data());
    return {turned[0] + pose[3], turned[1] + pose[4], turned[2] + pose[5]};
}

struct CornerResidual {
    BundleObservation seen;

    template <typename Number>
    bool operator()(const Number* lens, const Number* camera, const Number* board, Number* residual) const {
        const std::array<Number, 3> corner{Number(seen.corner[0]), Number(seen.corner[1]), Number(seen.corner[2])};
        const std::array<Number, 3> local = movedBy(camera, movedBy(board, corner));
        const Number x = local[0] / local[2];
        const Number y = local[1] / local[2];
        const Number r2 = x * x + y * y;
        const Number scale = 1.0 + r2 * (lens[1] + r2 * (lens[5] + r2 * lens[8])) + 2.0 * (lens[6] * y + lens[7] * x);
        residual[0] = lens[0] * (scale * x + lens[7] * r2) + lens[3] - seen.pixel[0];
        residual[1] = lens[0] * lens[2] * (scale * y + lens[6] * r2) + lens[4] - seen.pixel[1];
        return true;
    }
};

class StopPoll final : public ceres::IterationCallback {
public:
    explicit StopPoll(const Bundle& bundle) : m_bundle(bundle) {}

    ceres::CallbackReturnType operator()(const ceres::IterationSummary&) override {
        return m_bundle.shouldStop && m_bundle.shouldStop() ? ceres::SOLVER_ABORT : ceres::SOLVER_CONTINUE;
    }

private:
    const Bundle& m_bundle;
};

} // namespace

bool pugmarkSolveBundle(Bundle* bundle) {
    constexpr int kLensTerms = 9;
    FLAGS_minloglevel = google::GLOG_FATAL;
    ceres::HuberLoss huber(1);
    ceres::Problem::Options ownership;
    ownership.loss_function_ownership = ceres::DO_NOT_TAKE_OWNERSHIP;
    ceres::Problem problem(ownership);

    std::vector<int> heldTerms(kLensTerms - bundle->freeLensTerms);
    std::iota(heldTerms.begin(), heldTerms.end(), bundle->freeLensTerms);
    auto ordering = std::make_shared<ceres::ParameterBlockOrdering>();
    for (BundleCamera& camera : bundle->cameras) {
        problem.AddParameterBlock(camera.lens.data(), kLensTerms,
                                  heldTerms.empty() ? nullptr : new ceres::SubsetManifold(kLensTerms, heldTerms));
        problem.AddParameterBlock(camera.pose.data(), 6);
        ordering->AddElementToGroup(camera.lens.data(), 1);
        ordering->AddElementToGroup(camera.pose.data(), 1);
    }
    problem.SetParameterBlockConstant(bundle->cameras.front().pose.data());
    for (const BundleObservation& seen : bundle->observations) {
        BundleCamera& camera = bundle->cameras[seen.camera];
        double* board = bundle->boards[seen.board].data();
        problem.AddResidualBlock(
            new ceres::AutoDiffCostFunction<CornerResidual, 2, kLensTerms, 6, 6>(new CornerResidual{seen}), &huber,
            camera.lens.data(), camera.pose.data(), board);
        ordering->AddElementToGroup(board, 0);
    }

    StopPoll poll(*bundle);
    ceres::Solver::Options options;
    options.linear_solver_type = ceres::DENSE_SCHUR;
    options.linear_solver_ordering = ordering;
    options.max_num_iterations = 100;
    options.logging_type = ceres::SILENT;
    options.callbacks.push_back(&poll);
    ceres::Solver::Summary summary;
    ceres::Solve(options, &problem, &summary);
    return summary.IsSolutionUsable();
}

} // namespace pugmark
