#pragma once

#include "core/checkpoint/weights.h"
#include "core/nn/runtime.h"
#include "core/nn/torch.h"

#include <functional>
#include <optional>
#include <random>
#include <set>

namespace pugmark::nn {

/// Where a network's tensors live.
struct Placement {
    explicit Placement(const Runtime& runtime);

    at::Device device;
    at::ScalarType type;
    std::shared_ptr<Quantisation> quantisation;
};

/// How an array that the starting weights lack begins: normal, with this mean and deviation.
struct Initial {
    float mean = 0;
    float deviation = 0;
};

/// Hands a network its tensors by name while it is being built, and checks that the file fits it.
class Parameters {
public:
    /// `path` and `architecture` are for messages.
    Parameters(Weights weights, QString path, QString architecture, const Runtime& runtime);

    /// For training: layers whose name passes `filter` learn, and their missing arrays are made from `seed`.
    void train(std::function<bool(const std::string&)> filter, std::uint64_t seed, bool frozenStatistics = false);
    /// As train(), for a network that must be whole: a missing array is an error.
    void tune(std::function<bool(const std::string&)> filter, bool frozenStatistics);
    bool frozenStatistics() const { return m_frozenStatistics; }
    bool learns(const std::string& name) const { return m_filter && m_filter(name); }

    const Placement& placement() const { return m_placement; }

    /// A float32 view on the CPU, valid as long as this object. Throws Error if the array is missing, has another
    /// shape or holds NaN.
    Tensor take(const std::string& name, at::IntArrayRef shape);
    /// A copy on the device that store() writes back; it gets gradients unless it is a running statistic.
    Tensor variable(const std::string& name, at::IntArrayRef shape, Initial initial, bool gradient = true);
    /// Throws Error if the file holds an array that nothing took.
    void checkAllUsed() const;
    /// Takes the batch norms' counters, which no layer reads, so that store() gives them back.
    void takeCounters();

    const std::map<std::string, Tensor>& variables() const { return m_variables; }
    /// Every array that was taken, with the variables at their present values.
    Weights store() const;

private:
    [[noreturn]] void mismatch(const QString& detail) const;

    Weights m_weights;
    QString m_path;
    QString m_architecture;
    Placement m_placement;
    std::set<std::string> m_used;
    std::function<bool(const std::string&)> m_filter;
    bool m_frozenStatistics = false;
    std::optional<std::mt19937_64> m_random; ///< Makes missing arrays.
    std::map<std::string, Tensor> m_variables;
};

Array toArray(const Tensor& tensor);

} // namespace pugmark::nn
