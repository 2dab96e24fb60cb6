#include "core/nn/int8_conv.h"

#include "core/nn/registry_kernel.h"

namespace pugmark::nn {
namespace {

struct Int8Kernels {
    RegistryKernel pack{"onednn::qconv_prepack"};
    RegistryKernel plain{"onednn::qconv_pointwise"};
    RegistryKernel accumulate{"onednn::qconv2d_pointwise", "binary"};
};

const Int8Kernels& int8Kernels() {
    static const Int8Kernels kernels;
    return kernels;
}

/// Without VNNI, pairs of products are summed in 16 bits, which full bytes of weight would overflow.
int largestWeight() {
#if defined(__x86_64__) && defined(__GNUC__)
    if (qEnvironmentVariableIsEmpty("ONEDNN_MAX_CPU_ISA") && __builtin_cpu_supports("avx512vnni")) {
        return 127;
    }
#endif
    return 64;
}

} // namespace

void ValueRange::widen(const Tensor& values) {
    const auto [least, most] = values.aminmax();
    m_least = std::min(m_least, least.item<double>());
    m_most = std::max(m_most, most.item<double>());
}

Tensor ValueRange::toBytes(const Tensor& values) const {
    // The conversion truncates, so half a step is added first.
    return values.mul(1 / step())
        .add_(static_cast<double>(zero()) + 0.5)
        .clamp_(0, 255)
        .to(at::kByte)
        .contiguous(at::MemoryFormat::ChannelsLast);
}

Tensor ValueRange::toValues(const Tensor& bytes) const {
    const Tensor values = bytes.to(at::kFloat);
    return (zero() == 0 ? values : values.sub_(zero())).mul_(step());
}

bool Int8Conv::available() {
    const Int8Kernels& kernels = int8Kernels();
    return kernels.pack.exists() && kernels.plain.exists() && kernels.accumulate.exists();
}

Int8Conv::Int8Conv(const Conv& conv, const ValueRange& output)
    : m_shape(conv.shape()), m_output(output),
      m_steps(conv.foldedWeight().abs().amax({1, 2, 3}).div_(largestWeight()).clamp_min_(1e-20)),
      m_zeros(at::zeros({m_shape.out}, at::kLong)), m_bias(conv.foldedBias()),
      m_weight(conv.foldedWeight().div(m_steps.view({-1, 1, 1, 1})).round_().to(at::kChar)) {}

ByteMaps Int8Conv::operator()(const ByteMaps& input, const std::optional<ByteMaps>& addend) const {
    const Int8Kernels& kernels = int8Kernels();
    const std::vector<std::int64_t> padding(2, m_shape.padding());
    const std::vector<std::int64_t> stride(2, m_shape.stride);
    const std::vector<std::int64_t> dilation(2, m_shape.dilation);
    const std::int64_t groups = m_shape.groups;
    const double step = input.range.step();
    const std::int64_t zero = input.range.zero();
    if (!m_weight.is_mkldnn()) {
        m_weight =
            kernels.pack({m_weight, m_steps, step, zero, stride, padding, dilation, groups, input.bytes.sizes()});
    }
    const c10::List<std::optional<at::Scalar>> noScalars;
    const char* const activation = m_shape.activation == Activation::Relu ? "relu" : "none";
    if (!addend) {
        return {kernels.plain({input.bytes, step, zero, m_weight, m_steps, m_zeros, m_bias, stride, padding, dilation,
                               groups, m_output.step(), m_output.zero(), c10::IValue(), activation, noScalars, ""}),
                m_output};
    }
    // clang-format off
    return {kernels.accumulate({input.bytes, step, zero, m_weight, m_steps, m_zeros, addend->bytes, m_bias, stride,
                                padding, dilation, groups, m_output.step(), m_output.zero(), c10::IValue(),
                                addend->range.step(), addend->range.zero(), "sum", 1.0, activation, noScalars, ""}),
            m_output};
    // clang-format on
}

} // namespace pugmark::nn
