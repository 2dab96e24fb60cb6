#include "core/nn/compact_net.h"

namespace pugmark::nn {
namespace {

constexpr int kCoarseWidth = 96;
constexpr int kFineWidth = 64;

/// A bump on the middle of a map. With it the network can tell the animal that it is asked about from a neighbour.
Tensor centreBump(const Tensor& like) {
    const std::int64_t side = like.size(2);
    std::vector<float> profile;
    for (std::int64_t cell = 0; cell < side; ++cell) {
        const float offset = ((static_cast<float>(cell) + 0.5F) / static_cast<float>(side) - 0.5F) / 0.12F;
        profile.push_back(std::exp(-offset * offset / 2));
    }
    const Tensor line = at::from_blob(profile.data(), {side}, at::kFloat);
    return line.outer(line).to(like.device(), like.scalar_type());
}

Tensor makeCentreGain(Parameters& parameters) {
    const std::string name = "centre.gain";
    if (parameters.learns(name)) {
        return parameters.variable(name, {128}, {0, 0.5F});
    }
    return parameters.take(name, {128}).to(parameters.placement().device, parameters.placement().type, false, true);
}

Conv makeCompactHead(Parameters& parameters, const ConvShape& shape) {
    if (parameters.learns("head")) {
        return {parameters, "head", "", shape};
    }
    Placement placement = parameters.placement();
    placement.type = at::kFloat;
    return {parameters.take("head.weight", {shape.out, shape.in, 1, 1}), parameters.take("head.bias", {shape.out}),
            shape, placement};
}

} // namespace

CompactNet::CompactNet(Parameters& parameters, int outputs, bool pose)
    : m_stem(parameters, ""), m_stage1(parameters, "layer1", {BlockKind::Basic, 2, 64, 64}),
      m_stage2(parameters, "layer2", {BlockKind::Basic, 2, 64, 128, 2}),
      m_stage3(parameters, "layer3", {BlockKind::Basic, pose ? 2 : 1, 128, 256, 2}),
      m_narrow16(Conv::sequential(parameters, "narrow16", {256, kCoarseWidth, 3})),
      m_lateral8(Conv::sequential(parameters, "lateral8", {128, kCoarseWidth})),
      m_merge8(Conv::sequential(parameters, "merge8", {kCoarseWidth, kCoarseWidth, 3, 1, Activation::Relu})),
      m_head(makeCompactHead(parameters, {pose ? kFineWidth : kCoarseWidth, outputs})) {
    if (pose) {
        m_fine = Fine{makeCentreGain(parameters), Conv::sequential(parameters, "narrow8", {kCoarseWidth, kFineWidth}),
                      Conv::sequential(parameters, "lateral4", {64, kFineWidth}),
                      Conv::sequential(parameters, "merge4", {kFineWidth, kFineWidth, 3, 1, Activation::Relu})};
    }
}

bool CompactNet::learns(const std::string& layer) {
    return layer != "conv1" && !layer.starts_with("layer1.");
}

Tensor CompactNet::operator()(const Tensor& images) const {
    const Tensor stride4 = m_stage1(m_stem(images));
    Tensor stride8 = m_stage2(stride4);
    if (m_fine) {
        stride8 =
            stride8.add(centreBump(stride8).unsqueeze(2).mul(m_fine->centreGain).unsqueeze(0).permute({0, 3, 1, 2}));
    }
    Tensor features = m_merge8(addUpsampled(m_lateral8(stride8), m_narrow16(m_stage3(stride8))).relu_());
    if (m_fine) {
        features = m_fine->merge4(addUpsampled(m_fine->lateral4(stride4), m_fine->narrow8(features)).relu_());
    }
    return m_head(features.to(at::kFloat));
}

Tensor placeLogProbabilities(const Tensor& logits) {
    // "Not in the crop" has a fixed logit, about as likely as all the cells of an untrained network together.
    return at::constant_pad_nd(logits.flatten(2), {0, 1}, 5).log_softmax(2);
}

} // namespace pugmark::nn
