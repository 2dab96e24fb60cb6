#include "core/nn/conv.h"

#include "core/base/error.h"
#include "core/kernels/group_norm.h"
#include "core/nn/registry_kernel.h"

#include <ATen/Parallel.h>
#include <ATen/ops/constant_pad_nd.h>
#include <ATen/ops/group_norm.h>
#include <ATen/ops/silu.h>

namespace pugmark::nn {
namespace {

constexpr int kNormGroups = 32;

struct FusedKernels {
    RegistryKernel pack{"mkldnn::_reorder_convolution_weight"};
    RegistryKernel plain{"mkldnn::_convolution_pointwise"};
    RegistryKernel accumulate{"mkldnn::_convolution_pointwise_", "binary"};

    bool available() const { return pack.exists() && plain.exists() && accumulate.exists(); }
};

const FusedKernels& fusedKernels() {
    static const FusedKernels kernels;
    return kernels;
}

/// With few channels the transforms cost more than they save, and with very many the weights take too much memory.
bool suitsWinograd(const ConvShape& shape) {
    return kernels::vectorLanes() > 0 && shape.kernel == 3 && shape.stride == 1 && shape.groups == 1 &&
           std::min(shape.in, shape.out) >= 16 && shape.in * shape.out <= 512 * 512;
}

std::span<const float> floatsOf(const Tensor& tensor) {
    return {tensor.const_data_ptr<float>(), static_cast<std::size_t>(tensor.numel())};
}

/// A dilated convolution is a plain one on each lattice of every `step`th pixel. This makes those lattices images.
Tensor latticesOf(const Tensor& maps, std::int64_t step) {
    const std::int64_t rows = (maps.size(2) + step - 1) / step;
    const std::int64_t columns = (maps.size(3) + step - 1) / step;
    return at::constant_pad_nd(maps.permute({0, 2, 3, 1}),
                               {0, 0, 0, columns * step - maps.size(3), 0, rows * step - maps.size(2)})
        .reshape({-1, rows, step, columns, step, maps.size(1)})
        .permute({0, 2, 4, 1, 3, 5})
        .contiguous()
        .view({-1, rows, columns, maps.size(1)})
        .permute({0, 3, 1, 2});
}

/// The reverse, for images of the height and width of `original`.
Tensor joinedLattices(const Tensor& lattices, std::int64_t step, const Tensor& original) {
    return lattices.permute({0, 2, 3, 1})
        .reshape({-1, step, step, lattices.size(2), lattices.size(3), lattices.size(1)})
        .permute({0, 3, 1, 4, 2, 5})
        .reshape({-1, lattices.size(2) * step, lattices.size(3) * step, lattices.size(1)})
        .slice(1, 0, original.size(2))
        .slice(2, 0, original.size(3))
        .contiguous()
        .permute({0, 3, 1, 2});
}

Tensor activate(const Tensor& tensor, Activation activation) {
    switch (activation) {
    case Activation::Relu:
        return tensor.relu_();
    case Activation::HardSwish:
        return at::hardswish(tensor);
    case Activation::Relu6:
        return tensor.clamp(0, 6);
    case Activation::Silu:
        return at::silu(tensor);
    case Activation::None:
        break;
    }
    return tensor;
}

const char* oneDnnName(Activation activation) {
    switch (activation) {
    case Activation::Relu:
        return "relu";
    case Activation::HardSwish:
        return "hardswish";
    case Activation::Relu6:
        return "hardtanh";
    case Activation::Silu:
        return "swish";
    case Activation::None:
        break;
    }
    return "none";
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
        } else if (shape.norm == Norm::Group) {
            m_norm = LiveNorm{parameters.variable(norm + ".weight", channels, {1, 0}),
                              parameters.variable(norm + ".bias", channels, {})};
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
    if (shape.norm == Norm::Group) {
        const Placement& placement = parameters.placement();
        adopt(weight, at::zeros(channels), placement);
        m_norm = LiveNorm{normArray(".weight").to(placement.device, placement.type, false, true),
                          normArray(".bias").to(placement.device, placement.type, false, true)};
        return;
    }
    const Tensor gain = normArray(".weight").div(normArray(".running_var").add(shape.epsilon).sqrt());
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
    m_tiled = m_fused && placement.type == at::kFloat && suitsWinograd(m_shape);
    if (placement.quantisation && m_fused && m_shape.norm == Norm::Batch) {
        m_folded = m_weight;
    }
}

Tensor Conv::operator()(const Tensor& input, const Tensor& addend) const {
    Tensor output;
    if (m_fused && !input.requires_grad()) {
        const Tensor dense = input.contiguous(at::MemoryFormat::ChannelsLast);
        if (!m_norm) {
            return fused(dense, addend, m_shape.activation);
        }
        output = fused(dense, {}, Activation::None);
        if (m_shape.norm == Norm::Group && output.scalar_type() == at::kFloat) {
            PUGMARK_CHECK(m_shape.out % kNormGroups == 0 && (!addend.defined() || addend.sizes() == output.sizes()));
            output = output.contiguous(at::MemoryFormat::ChannelsLast);
            const Tensor other = addend.defined() ? addend.contiguous(at::MemoryFormat::ChannelsLast) : addend;
            const bool relu = m_shape.activation == Activation::Relu;
            kernels::normaliseGroups({.maps = output.mutable_data_ptr<float>(),
                                      .addend = other.defined() ? other.const_data_ptr<float>() : nullptr,
                                      .images = static_cast<int>(output.size(0)),
                                      .pixels = static_cast<int>(output.size(2) * output.size(3)),
                                      .groups = kNormGroups,
                                      .scale = floatsOf(m_norm->scale),
                                      .shift = floatsOf(m_norm->shift),
                                      .epsilon = m_shape.epsilon,
                                      .relu = relu,
                                      .threads = at::get_num_threads()});
            return relu ? output : activate(output, m_shape.activation);
        }
    } else {
        const std::int64_t padding = m_shape.padding();
        output = at::conv2d(input, m_weight, m_bias, {m_shape.stride, m_shape.stride}, {padding, padding},
                            {m_shape.dilation, m_shape.dilation}, m_shape.groups);
    }
    output = normalised(output);
    if (addend.defined()) {
        output.add_(addend);
    }
    return activate(output, m_shape.activation);
}

Tensor Conv::normalised(const Tensor& maps) const {
    if (!m_norm) {
        return maps;
    }
    if (m_shape.norm == Norm::Group) {
        return at::group_norm(maps, kNormGroups, m_norm->scale, m_norm->shift, m_shape.epsilon);
    }
    const bool batchStatistics = !m_norm->frozen && c10::GradMode::is_enabled();
    return at::batch_norm(maps, m_norm->scale, m_norm->shift, m_norm->mean, m_norm->variance, batchStatistics, 0.03,
                          m_shape.epsilon, true);
}

Tensor Conv::fused(const Tensor& input, const Tensor& addend, Activation activation) const {
    if (m_tiled && m_shape.dilation > 1) {
        const Tensor sums =
            joinedLattices(tiled(latticesOf(input, m_shape.dilation), {}, Activation::None), m_shape.dilation, input);
        return activate(addend.defined() ? sums.add_(addend) : sums, activation);
    }
    if (m_tiled) {
        return tiled(input, addend, activation);
    }
    const FusedKernels& kernels = fusedKernels();
    const std::vector<std::int64_t> padding(2, m_shape.padding());
    const std::vector<std::int64_t> stride(2, m_shape.stride);
    const std::vector<std::int64_t> dilation(2, m_shape.dilation);
    const std::int64_t groups = m_shape.groups;
    if (!m_weight.is_mkldnn()) {
        m_weight = kernels.pack({m_weight, padding, stride, dilation, groups, input.sizes()});
    }
    c10::List<std::optional<at::Scalar>> bounds;
    if (!addend.defined()) {
        if (activation == Activation::Relu6) {
            bounds = c10::List<std::optional<at::Scalar>>({at::Scalar(0.0), at::Scalar(6.0)});
        }
        return kernels.plain(
            {input, m_weight, m_bias, padding, stride, dilation, groups, oneDnnName(activation), bounds, ""});
    }
    const bool relu = activation == Activation::Relu;
    const Tensor sum =
        kernels.accumulate({addend.contiguous(at::MemoryFormat::ChannelsLast), input, m_weight, m_bias, padding, stride,
                            dilation, groups, "add", 1.0, relu ? c10::IValue("relu") : c10::IValue(), bounds, ""});
    return relu ? sum : activate(sum, activation);
}

Tensor Conv::tiled(const Tensor& input, const Tensor& addend, Activation activation) const {
    if (!m_winograd) {
        m_winograd.emplace(kernels::WinogradConv::Shape{m_shape.in, m_shape.out, kernels::vectorLanes()},
                           floatsOf(m_weight), floatsOf(m_bias));
        m_weight.reset();
    }
    const std::array<std::int64_t, 4> size{input.size(0), m_shape.out, input.size(2), input.size(3)};
    PUGMARK_CHECK(input.size(1) == m_shape.in && (!addend.defined() || addend.sizes() == at::IntArrayRef(size)));
    Tensor output = addend.defined() ? addend.contiguous(at::MemoryFormat::ChannelsLast)
                                     : at::empty(size, input.options(), at::MemoryFormat::ChannelsLast);
    if (output.is_alias_of(input)) {
        output = output.clone();
    }
    const bool relu = activation == Activation::Relu;
    (*m_winograd)({.input = input.const_data_ptr<float>(),
                   .output = output.mutable_data_ptr<float>(),
                   .size = {static_cast<int>(size[0]), static_cast<int>(size[2]), static_cast<int>(size[3])},
                   .accumulate = addend.defined(),
                   .relu = relu,
                   .threads = at::get_num_threads()});
    return relu ? output : activate(output, activation);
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
