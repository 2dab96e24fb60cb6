#include "core/checkpoint/tensor_view.h"

#include "core/base/error.h"
#include "core/checkpoint/zip_archive.h"

namespace pugmark {
namespace {

/// Keeps every product and sum of sizes far from overflow.
constexpr std::int64_t kMaxIndex = std::int64_t{1} << 32;

bool isIndex(const PickleValue& value) {
    return value.kind == PickleValue::Kind::Integer && value.integer >= 0 && value.integer <= kMaxIndex;
}

bool readIndices(const PickleValue& tuple, std::vector<std::int64_t>& indices) {
    for (const PickleValue* item : tuple.items) {
        if (!isIndex(*item)) {
            return false;
        }
        indices.push_back(item->integer);
    }
    return tuple.isSequence();
}

} // namespace

bool TensorView::isTensor(const PickleValue& value) {
    return value.kind == PickleValue::Kind::Object &&
           (value.bytes.startsWith("torch._utils._rebuild_") || value.bytes.startsWith("torch._tensor._rebuild_"));
}

TensorView::TensorView(const PickleValue& value, const QString& name, const QString& path) {
    const bool parameter = value.bytes.startsWith("torch._utils._rebuild_parameter") && !value.items.empty();
    const PickleValue& call = parameter ? *value.items.front() : value;
    const auto unsupported = [&](const QByteArray& sort) {
        return Error(path, Text::tr("the tensor \"%1\" is of an unsupported sort (%2). Save the model with plain "
                                    "float32 tensors.")
                               .arg(name, QString::fromUtf8(sort.left(80))));
    };
    // The arguments are storage, offset, shape, strides; from v2 on, requires_grad and hooks; in v3, the type. After
    // them may come flags that change what the numbers mean.
    const bool typed = call.bytes == "torch._utils._rebuild_tensor_v3";
    const bool dense = typed || call.bytes == "torch._utils._rebuild_tensor_v2";
    const std::size_t arguments = typed ? 7 : 6;
    if (!dense || (call.items.size() > arguments && !call.items[arguments]->entries.empty())) {
        throw unsupported(call.bytes);
    }
    const auto& items = call.items;
    if (items.size() < arguments || !readStorage(*items[0], typed ? items[6] : nullptr)) {
        failDamagedCheckpoint(path, Text::tr("the tensor \"%1\" has no storage").arg(name));
    }
    if (m_type == nullptr) {
        throw unsupported(m_typeName);
    }
    if (!readGeometry(*items[1], *items[2], *items[3])) {
        failDamagedCheckpoint(path, Text::tr("the tensor \"%1\" does not fit its storage").arg(name));
    }
}

bool TensorView::readStorage(const PickleValue& reference, const PickleValue* ownType) {
    if (reference.kind != PickleValue::Kind::Persistent) {
        return false;
    }
    // ("storage", type, key, device, length). The device does not matter, as the bytes are the same on all.
    const auto& id = reference.items.front()->items;
    if (id.size() < 5 || id[0]->bytes != "storage" || !id[2]->isText() || !isIndex(*id[4])) {
        return false;
    }
    m_typeName = (ownType != nullptr ? ownType : id[1])->bytes;
    m_type = findElementType({m_typeName.constData(), static_cast<std::size_t>(m_typeName.size())});
    m_storageKey = id[2]->bytes;
    m_storageBytes = id[4]->integer * (ownType == nullptr && m_type != nullptr ? m_type->size : 1);
    return true;
}

bool TensorView::readGeometry(const PickleValue& offset, const PickleValue& shape, const PickleValue& strides) {
    if (!isIndex(offset) || !readIndices(shape, m_shape) || !readIndices(strides, m_strides) ||
        m_shape.size() != m_strides.size()) {
        return false;
    }
    m_offset = offset.integer;
    m_count = elementCount(m_shape).value_or(-1);
    if (m_count <= 0) {
        return m_count == 0;
    }
    std::int64_t last = m_offset;
    for (std::size_t axis = 0; axis < m_shape.size(); ++axis) {
        last += (m_shape[axis] - 1) * m_strides[axis];
    }
    return last < m_storageBytes / m_type->size;
}

Array TensorView::gather(const QByteArray& storage) const {
    PUGMARK_CHECK(storage.size() == m_storageBytes);
    Array array{m_shape, std::vector<float>(m_count)};
    // The trailing axes that are contiguous are converted in one run: for an ordinary tensor, all of them.
    std::size_t outerAxes = m_shape.size();
    std::int64_t run = 1;
    while (m_count > 0 && outerAxes > 0 && (m_shape[outerAxes - 1] == 1 || m_strides[outerAxes - 1] == run)) {
        run *= m_shape[--outerAxes];
    }
    std::vector<std::int64_t> index(outerAxes);
    std::int64_t from = m_offset;
    for (std::int64_t to = 0; to < m_count; to += run) {
        m_type->convert(storage.constData() + from * m_type->size, std::span(array.values).subspan(to, run));
        for (std::size_t axis = outerAxes; axis-- > 0;) {
            from += m_strides[axis];
            if (++index[axis] < m_shape[axis]) {
                break;
            }
            from -= m_strides[axis] * m_shape[axis];
            index[axis] = 0;
        }
    }
    return array;
}

} // namespace pugmark
