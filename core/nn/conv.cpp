#include "core/nn/conv.h"

namespace pugmark::nn {
namespace {

constexpr double kNormEpsilon = 1e-5;

/// LibTorch's fused oneDNN kernels have no C++ header; they are reached through its operator registry.
struct FusedKernels {
    std::optional<c10::OperatorHandle> pack = find("mkldnn::_reorder_convolution_weight", "");
    std::optional<c10::OperatorHandle> plain = find("mkldnn::_convolution_pointwise", "");
    std::optional<c10::OperatorHandle> accumulate = find("mkldnn::_convolution_pointwise_", "binary");

    static std::optional<c10::OperatorHandle> find(const char* name, const char* overload) {
        return c10::Dispatcher::singleton().findSchema({name, overload});
    }
    bool available() const { return pack && plain && accumulate; }
};

const FusedKernels& fusedKernels() {
    static const FusedKernels kernels;
    return kernels;
}

Tensor callKernel(const std::optional<c10::OperatorHandle>& kernel, torch::jit::Stack arguments) {
    kernel.value().callBoxed(arguments);
    return std::move(arguments.front()).toTensor();
}

Tensor activate(const Tensor& tensor, Activation activation) {
    if (activation == Activation::None) {
        return tensor;
    }
    return activation == Activation::Relu ? tensor.relu_() : at::hardswish(tensor);
}

} // namespace

Conv::Conv(Parameters& parameters, const std::string& name, const std::string& norm, const ConvShape& shape)
    : m_shape(shape) {
    const std::vector<std::int64_t> size{shape.out, shape.in / shape.groups, shape.kernel, shape.kernel};
    const std::vector<std::int64_t> channels{shape.out};
    if (parameters.learns(name)) {
        const auto inputs = static_cast<float>(size[1] * size[2] * size[3]);
        m_weight = parameters.variable(name + ".weight", size, {0, 1 / std::sqrt(inputs)});
        if (norm.empty()) {
            m_bias = parameters.variable(name + ".bias", channels, {});
        } else {
            m_norm = LiveNorm{parameters.variable(norm + ".weight", channels, {1, 0}),
                              parameters.variable(norm + ".bias", channels, {}),
                              parameters.variable(norm + ".running_mean", channels, {}, false),
                              parameters.variable(norm + ".running_var", channels, {1, 0}, false),
                              parameters.frozenStatistics()};
        }
        return;
    }
    const Tensor weight = parameters.take(name + ".weight", size);
    if (norm.empty()) {
        adopt(weight, parameters.take(name + ".bias", channels), parameters.placement());
        return;
    }
    const auto normArray = [&](const char* field) { return parameters.take(norm + field, channels); };
    const Tensor gain = normArray(".weight").div(normArray(".running_var").add(kNormEpsilon).sqrt());
    adopt(weight.mul(gain.view({-1, 1, 1, 1})), normArray(".bias").sub(normArray(".running_mean").mul(gain)),
          parameters.placement());
}

Conv::Conv(const Tensor& weight, const Tensor& bias, const ConvShape& shape, const Placement& placement)
    : m_shape(shape) {
    adopt(weight, bias, placement);
}

void Conv::adopt(const Tensor& weight, const Tensor& bias, const Placement& placement) {
    m_fused = placement.device.is_cpu() && fusedKernels().available();
    const auto format = m_fused ? at::MemoryFormat::Contiguous : at::MemoryFormat::ChannelsLast;
    m_weight = weight.to(placement.device, placement.type, false, true, format);
    m_bias = bias.to(placement.device, placement.type, false, true);
}

Tensor Conv::operator()(const Tensor& input, const Tensor& addend) const {
    if (m_fused && !input.requires_grad()) {
        return fused(input.contiguous(at::MemoryFormat::ChannelsLast), addend);
    }
    const std::int64_t padding = m_shape.kernel / 2;
    Tensor output = at::conv2d(input, m_weight, m_bias, {m_shape.stride, m_shape.stride}, {padding, padding}, {1, 1},
                               m_shape.groups);
    if (m_norm) {
        const bool batchStatistics = !m_norm->frozen && c10::GradMode::is_enabled();
        output = at::batch_norm(output, m_norm->scale, m_norm->shift, m_norm->mean, m_norm->variance, batchStatistics,
                                0.03, kNormEpsilon, true);
    }
    if (addend.defined()) {
        output.add_(addend);
    }
    return activate(output, m_shape.activation);
}

Tensor Conv::fused(const Tensor& input, const Tensor& addend) const {
    const FusedKernels& kernels = fusedKernels();
    const std::vector<std::int64_t> padding(2, m_shape.kernel / 2);
    const std::vector<std::int64_t> stride(2, m_shape.stride);
    const std::vector<std::int64_t> dilation(2, 1);
    const std::int64_t groups = m_shape.groups;
    if (!m_weight.is_mkldnn()) {
        m_weight = callKernel(kernels.pack, {m_weight, padding, stride, dilation, groups, input.sizes()});
    }
    const c10::List<std::optional<at::Scalar>> noScalars;
    const bool relu = m_shape.activation == Activation::Relu;
    if (!addend.defined()) {
        const char* other = m_shape.activation == Activation::HardSwish ? "hardswish" : "none";
        return callKernel(kernels.plain, {input, m_weight, m_bias, padding, stride, dilation, groups,
                                          relu ? "relu" : other, noScalars, ""});
    }
    const Tensor sum = callKernel(kernels.accumulate, {addend.contiguous(at::MemoryFormat::ChannelsLast), input,
                                                       m_weight, m_bias, padding, stride, dilation, groups, "add", 1.0,
                                                       relu ? c10::IValue("relu") : c10::IValue(), noScalars, ""});
    return relu ? sum : activate(sum, m_shape.activation);
}

Tensor addUpsampled(const Tensor& fine, const Tensor& coarse) {
    const std::int64_t factor = fine.size(2) / coarse.size(2);
    const bool whole = fine.size(2) == factor * coarse.size(2) && fine.size(3) == factor * coarse.size(3);
    if (fine.requires_grad() || coarse.requires_grad() || !whole ||
        !fine.is_contiguous(at::MemoryFormat::ChannelsLast)) {
        return fine.add(at::upsample_nearest2d(coarse, {fine.size(2), fine.size(3)}));
    }
    // Broadcasting over blocks of the fine map spares writing out the enlarged one.
    fine.permute({0, 2, 3, 1})
        .view({fine.size(0), coarse.size(2), factor, coarse.size(3), factor, fine.size(1)})
        .add_(coarse.permute({0, 2, 3, 1}).unsqueeze(2).unsqueeze(4));
    return fine;
}

} // namespace pugmark::nn
