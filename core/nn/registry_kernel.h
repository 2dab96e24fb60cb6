#pragma once

#include "core/nn/torch.h"

namespace pugmark::nn {

/// LibTorch's fused oneDNN kernels have no C++ header; they are reached through its operator registry.
class RegistryKernel {
public:
    explicit RegistryKernel(const char* name, const char* overload = "")
        : m_handle(c10::Dispatcher::singleton().findSchema({name, overload})) {}

    bool exists() const { return m_handle.has_value(); }

    Tensor operator()(torch::jit::Stack arguments) const {
        m_handle.value().callBoxed(arguments);
        return std::move(arguments.front()).toTensor();
    }

private:
    std::optional<c10::OperatorHandle> m_handle;
};

} // namespace pugmark::nn
