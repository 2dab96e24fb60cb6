#pragma once

#include "core/checkpoint/elements.h"
#include "core/checkpoint/pickle.h"
#include "core/checkpoint/weights.h"

namespace pugmark {

/// A pickled tensor: a strided window on a storage that lies elsewhere in the archive.
class TensorView {
public:
    /// Whether `value` is a tensor or parameter of any sort, readable or not.
    static bool isTensor(const PickleValue& value);

    /// Throws an Error about the file `path` unless `value` is a dense tensor that lies wholly within its storage.
    TensorView(const PickleValue& value, const QString& name, const QString& path);

    const QByteArray& storageKey() const { return m_storageKey; }
    std::int64_t storageBytes() const { return m_storageBytes; }
    std::int64_t count() const { return m_count; }
    /// `storage` must have storageBytes() bytes.
    Array gather(const QByteArray& storage) const;

private:
    bool readStorage(const PickleValue& reference, const PickleValue* ownType);
    bool readGeometry(const PickleValue& offset, const PickleValue& shape, const PickleValue& strides);

    const ElementType* m_type = nullptr;
    QByteArray m_typeName;
    QByteArray m_storageKey;
    std::int64_t m_storageBytes = 0;
    std::int64_t m_offset = 0;
    std::int64_t m_count = 0;
    std::vector<std::int64_t> m_shape;
    std::vector<std::int64_t> m_strides;
};

} // namespace pugmark
