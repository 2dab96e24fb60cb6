#include "core/nn/losses.h"

#include "core/base/error.h"
#include "core/nn/compact_net.h"

namespace pugmark::nn {
namespace {

/// In cells. Wide enough that the mean of the sampled Gaussian is the label, to a hundredth of a cell.
constexpr float kPlaceDeviation = 0.65F;

float bell(float dx, float dy, float deviation) {
    return std::exp(-(dx * dx + dy * dy) / (2 * deviation * deviation));
}

/// `target` has side * side + 1 zeros. It stays so for a masked point.
void writePlaceTarget(const LabelPoint& point, int side, float* target) {
    if (point.visibility == Visibility::Undefined) {
        return;
    }
    const float x = point.x / CompactNet::kPoseStride;
    const float y = point.y / CompactNet::kPoseStride;
    const int cells = side * side;
    if (!point.placed() || std::min(x, y) < 0 || std::max(x, y) >= static_cast<float>(side)) {
        target[cells] = 1;
        return;
    }
    float total = 0;
    for (int row = std::max(cvFloor(y) - 3, 0); row <= std::min(cvFloor(y) + 3, side - 1); ++row) {
        for (int column = std::max(cvFloor(x) - 3, 0); column <= std::min(cvFloor(x) + 3, side - 1); ++column) {
            const float mass =
                bell(static_cast<float>(column) + 0.5F - x, static_cast<float>(row) + 0.5F - y, kPlaceDeviation);
            target[row * side + column] = mass;
            total += mass;
        }
    }
    std::for_each(target, target + cells, [total](float& mass) { mass /= total; });
}

/// Channel 0 of `target` is a bell that is 1 in the centre's own cell; the others are as the detector's.
void writeBoxTarget(const Box& box, at::TensorAccessor<float, 3> target) {
    constexpr float stride = CompactNet::kDetectorStride;
    const float x = box.centerX() / stride;
    const float y = box.centerY() / stride;
    const float deviation = std::max(0.13F * box.diagonal() / stride, 0.7F);
    for (int row = 0; row < target.size(1); ++row) {
        for (int column = 0; column < target.size(2); ++column) {
            const float dx = x - static_cast<float>(column) - 0.5F;
            const float dy = y - static_cast<float>(row) - 0.5F;
            const float heat = cvFloor(x) == column && cvFloor(y) == row ? 1 : std::min(bell(dx, dy, deviation), 0.99F);
            if (heat > target[0][row][column]) {
                target[0][row][column] = heat;
                target[1][row][column] = dx;
                target[2][row][column] = dy;
                target[3][row][column] = std::log(std::max(box.width / stride, 0.25F));
                target[4][row][column] = std::log(std::max(box.height / stride, 0.25F));
            }
        }
    }
}

} // namespace

Tensor poseLoss(const Tensor& logits, std::span<const Example> batch) {
    const Tensor predicted = placeLogProbabilities(logits);
    Tensor target = at::zeros(predicted.sizes(), at::kFloat);
    auto* next = target.data_ptr<float>();
    std::vector<float> emphasis;
    for (const Example& example : batch) {
        PUGMARK_CHECK(std::ssize(example.points) == logits.size(1));
        PUGMARK_CHECK(example.emphasis.empty() || example.emphasis.size() == example.points.size());
        emphasis.insert(emphasis.end(), example.emphasis.begin(), example.emphasis.end());
        emphasis.resize(emphasis.size() + example.points.size() - example.emphasis.size(), 1);
        for (const LabelPoint& point : example.points) {
            writePlaceTarget(point, static_cast<int>(logits.size(2)), next);
            next += target.size(2);
        }
    }
    target = target.to(logits.device());
    // A picture with few defined points counts for more than its share of points, but less than a full one.
    const Tensor weight = target.sum({1, 2}).clamp_min(1).mul(logits.size(1)).rsqrt();
    const Tensor entropy = target.clamp_min(1e-12).log().mul_(target).sum(2);
    const Tensor shares = at::from_blob(emphasis.data(), entropy.sizes(), at::kFloat).clone().to(logits.device());
    return entropy.sub(predicted.mul(target).sum(2)).mul(shares).sum(1).mul(weight).mean();
}

Tensor detectorLoss(const Tensor& output, std::span<const Example> batch) {
    Tensor target = at::zeros(output.sizes(), at::kFloat);
    for (std::int64_t index = 0; index < std::ssize(batch); ++index) {
        for (const Box& box : batch[index].boxes) {
            writeBoxTarget(box, target.accessor<float, 4>()[index]);
        }
    }
    target = target.to(output.device());
    const Tensor heat = target.select(1, 0);
    const Tensor centre = heat.eq(1).to(at::kFloat);
    const Tensor logit = output.select(1, 0);
    const Tensor missed = logit.neg().sigmoid().square().mul(at::log_sigmoid(logit)).mul(centre);
    const Tensor invented = logit.sigmoid().square().mul(at::log_sigmoid(logit.neg())).mul(heat.neg().add(1).pow(4));
    const Tensor centres = missed.add(invented).sum().neg().div(centre.sum().clamp_min(4));

    const Tensor near = heat.mul(heat.gt(0.4));
    const Tensor error = output.slice(1, 1).sub(target.slice(1, 1)).abs();
    const Tensor boxError = error.slice(1, 0, 2).sum(1).mul(0.5).add(error.slice(1, 2).sum(1));
    return centres.add(boxError.mul(near).sum().div(near.sum().clamp_min(1)));
}

} // namespace pugmark::nn
