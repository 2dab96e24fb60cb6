#include "core/base/error.h"
#include "core/checkpoint/elements.h"
#include "core/checkpoint/pickle_opcode.h"
#include "core/checkpoint/torch_checkpoint.h"
#include "core/checkpoint/zip_archive.h"

#include <cmath>

namespace pugmark {
namespace {

/// Protocol 2, and only the instructions that `torch.load(weights_only=True)` accepts.
class PickleOutput {
public:
    PickleOutput() { add(PickleOpcode::Proto).m_data += '\2'; }

    PickleOutput& add(PickleOpcode opcode) {
        m_data += static_cast<char>(opcode);
        return *this;
    }
    PickleOutput& integer(std::int64_t value) { return add(PickleOpcode::BinInt).word(value); }
    PickleOutput& text(const QByteArray& utf8) {
        add(PickleOpcode::BinUnicode).word(utf8.size()).m_data += utf8;
        return *this;
    }
    PickleOutput& global(const QByteArray& module, const QByteArray& name) {
        add(PickleOpcode::Global).m_data += module + '\n' + name + '\n';
        return *this;
    }
    PickleOutput& tuple(const std::vector<std::int64_t>& values) {
        add(PickleOpcode::Mark);
        for (const std::int64_t value : values) {
            integer(value);
        }
        return add(PickleOpcode::Tuple);
    }
    PickleOutput& orderedDict() {
        return global("collections", "OrderedDict").add(PickleOpcode::EmptyTuple).add(PickleOpcode::Reduce);
    }
    const QByteArray& data() const { return m_data; }

private:
    PickleOutput& word(std::int64_t value) {
        const auto narrow = static_cast<std::int32_t>(value);
        m_data.append(reinterpret_cast<const char*>(&narrow), sizeof narrow);
        return *this;
    }

    QByteArray m_data;
};

void pickleTensor(PickleOutput& pickle, const Array& array, const QByteArray& storageType, const QByteArray& key) {
    std::vector<std::int64_t> strides(array.shape.size(), 1);
    for (std::size_t axis = strides.size(); axis-- > 1;) {
        strides[axis - 1] = strides[axis] * array.shape[axis];
    }
    pickle.global("torch._utils", "_rebuild_tensor_v2").add(PickleOpcode::Mark);
    pickle.add(PickleOpcode::Mark).text("storage").global("torch", storageType).text(key).text("cpu");
    pickle.integer(std::ssize(array.values)).add(PickleOpcode::Tuple).add(PickleOpcode::BinPersId);
    pickle.integer(0).tuple(array.shape).tuple(strides).add(PickleOpcode::NewFalse).orderedDict();
    pickle.add(PickleOpcode::Tuple).add(PickleOpcode::Reduce);
}

QByteArray int64Storage(const Array& array) {
    QByteArray storage;
    for (const float value : array.values) {
        const std::int64_t whole = std::llround(value);
        storage.append(reinterpret_cast<const char*>(&whole), sizeof whole);
    }
    return storage;
}

/// A view that shares the array's memory.
QByteArray float32Storage(const Array& array) {
    return QByteArray::fromRawData(reinterpret_cast<const char*>(array.values.data()), std::ssize(array.values) * 4);
}

} // namespace

void writeTorchCheckpoint(const QString& path, const Weights& weights) {
    std::vector<std::pair<QByteArray, QByteArray>> members{
        {"archive/data.pkl", {}}, {"archive/byteorder", "little"}, {"archive/version", "3\n"}};
    PickleOutput pickle;
    pickle.add(PickleOpcode::EmptyDict).text("model").orderedDict();
    int storages = 0;
    for (const auto& [name, array] : weights) {
        PUGMARK_CHECK(elementCount(array.shape) == std::ssize(array.values));
        const bool counter = name.ends_with(".num_batches_tracked");
        const QByteArray key = QByteArray::number(storages++);
        pickle.text(QByteArray::fromStdString(name));
        pickleTensor(pickle, array, counter ? "LongStorage" : "FloatStorage", key);
        pickle.add(PickleOpcode::SetItem);
        members.emplace_back("archive/data/" + key, counter ? int64Storage(array) : float32Storage(array));
    }
    members.front().second = pickle.add(PickleOpcode::SetItem).add(PickleOpcode::Stop).data();
    writeZip(path, members);
}

} // namespace pugmark
