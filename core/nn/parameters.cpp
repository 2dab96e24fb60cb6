#include "core/nn/parameters.h"

#include "core/base/error.h"

namespace pugmark::nn {
namespace {

at::ScalarType scalarType(Precision precision) {
    if (precision == Precision::Float32 || precision == Precision::Int8) {
        return at::kFloat;
    }
    return precision == Precision::BFloat16 ? at::kBFloat16 : at::kHalf;
}

bool isCounter(const std::string& name) {
    return name.ends_with(".num_batches_tracked");
}

QString shapeText(at::IntArrayRef shape) {
    QStringList sizes;
    for (const std::int64_t size : shape) {
        sizes << QString::number(size);
    }
    return '[' + sizes.join(", ") + ']';
}

} // namespace

Placement::Placement(const Runtime& runtime)
    : device(runtime.device.toStdString()), type(scalarType(runtime.precision)), quantisation(runtime.quantisation) {}

Parameters::Parameters(Weights weights, QString path, QString architecture, const Runtime& runtime)
    : m_weights(std::move(weights)), m_path(std::move(path)), m_architecture(std::move(architecture)),
      m_placement(runtime) {}

void Parameters::train(std::function<bool(const std::string&)> filter, std::uint64_t seed, bool frozenStatistics) {
    tune(std::move(filter), frozenStatistics);
    m_random.emplace(seed);
}

void Parameters::tune(std::function<bool(const std::string&)> filter, bool frozenStatistics) {
    m_frozenStatistics = frozenStatistics;
    m_filter = std::move(filter);
}

void Parameters::mismatch(const QString& detail) const {
    throw Error(m_path, Text::tr("this checkpoint does not match %1: %2. Choose a checkpoint of that network.")
                            .arg(m_architecture, detail));
}

Tensor Parameters::take(const std::string& name, at::IntArrayRef shape) {
    const auto found = m_weights.find(name);
    if (found == m_weights.end()) {
        mismatch(Text::tr("it lacks %1").arg(QString::fromStdString(name)));
    }
    Array& array = found->second;
    if (!shape.equals(array.shape)) {
        mismatch(Text::tr("%1 has the shape %2 instead of %3")
                     .arg(QString::fromStdString(name), shapeText(array.shape), shapeText(shape)));
    }
    m_used.insert(name);
    Tensor tensor = at::from_blob(array.values.data(), shape, at::kFloat);
    if (!std::isfinite(tensor.sum().item<float>())) {
        throw Error(m_path, Text::tr("%1 holds values that are no numbers, so the file is damaged or its training "
                                     "diverged. Choose another checkpoint.")
                                .arg(QString::fromStdString(name)));
    }
    return tensor;
}

Tensor Parameters::variable(const std::string& name, at::IntArrayRef shape, Initial initial, bool gradient) {
    if (m_random && !m_weights.contains(name)) {
        Array array{shape.vec(), std::vector<float>(c10::multiply_integers(shape))};
        std::normal_distribution<float> normal;
        for (float& value : array.values) {
            value = initial.mean + initial.deviation * normal(*m_random);
        }
        m_weights.emplace(name, std::move(array));
    }
    const auto format = shape.size() == 4 ? at::MemoryFormat::ChannelsLast : at::MemoryFormat::Contiguous;
    Tensor tensor = take(name, shape).to(m_placement.device).clone(format).set_requires_grad(gradient);
    m_variables.emplace(name, tensor);
    return tensor;
}

void Parameters::checkAllUsed() const {
    for (const auto& [name, array] : m_weights) {
        if (!m_used.contains(name) && !isCounter(name)) {
            mismatch(Text::tr("it also holds %1").arg(QString::fromStdString(name)));
        }
    }
}

void Parameters::takeCounters() {
    for (const auto& [name, array] : m_weights) {
        if (isCounter(name)) {
            m_used.insert(name);
        }
    }
}

Weights Parameters::store() const {
    Weights stored;
    for (const std::string& name : m_used) {
        const auto variable = m_variables.find(name);
        stored[name] = variable == m_variables.end() ? m_weights.at(name) : toArray(variable->second);
    }
    return stored;
}

Array toArray(const Tensor& tensor) {
    const Tensor dense = tensor.detach().to(at::kCPU, at::kFloat).contiguous();
    const float* values = dense.const_data_ptr<float>();
    return {dense.sizes().vec(), {values, values + dense.numel()}};
}

} // namespace pugmark::nn
