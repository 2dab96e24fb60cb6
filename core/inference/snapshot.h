#pragma once

#include "core/base/error.h"

#include <QByteArray>
#include <opencv2/core/mat.hpp>

#include <cstring>
#include <map>

namespace pugmark {

/// Saves or restores the tracker's state bit for bit. A class lists its members once, in `transfer(Snapshot&)`, which
/// serves both ways; whoever changes such a list raises kTrackStateVersion. The bytes must come from the same build.
class Snapshot {
public:
    /// One that saves.
    Snapshot() = default;
    /// One that restores.
    explicit Snapshot(QByteArray bytes) : m_bytes(std::move(bytes)), m_restoring(true) {}

    const QByteArray& bytes() const { return m_bytes; }

    template <typename... Values>
    void operator()(Values&... values) {
        (one(values), ...);
    }

    /// For a sequence whose items have no default. They are restored into copies of `blank`.
    template <typename Sequence>
    void sequence(Sequence& items, const typename Sequence::value_type& blank) {
        std::size_t size = items.size();
        one(size);
        if (m_restoring) {
            PUGMARK_CHECK(size <= static_cast<std::size_t>(m_bytes.size()));
            items.assign(size, blank);
        }
        for (auto& item : items) {
            one(item);
        }
    }

private:
    template <typename Value>
    void one(Value& value) {
        if constexpr (requires { value.transfer(*this); }) {
            value.transfer(*this);
        } else if constexpr (std::is_trivially_copyable_v<Value>) {
            raw(&value, sizeof value);
        } else {
            sequence(value, {});
        }
    }

    template <typename Key, typename Value>
    void one(std::pair<Key, Value>& pair) {
        (*this)(pair.first, pair.second);
    }

    template <typename Key, typename Value>
    void one(std::map<Key, Value>& map) {
        std::vector<std::pair<Key, Value>> pairs(map.begin(), map.end());
        one(pairs);
        map = std::map<Key, Value>(pairs.begin(), pairs.end());
    }

    void one(cv::Mat& picture) {
        int rows = picture.rows;
        int columns = picture.cols;
        int type = picture.type();
        (*this)(rows, columns, type);
        if (m_restoring) {
            picture = cv::Mat(rows, columns, type);
        }
        for (int row = 0; row < rows; ++row) {
            raw(picture.ptr(row), columns * picture.elemSize());
        }
    }

    void raw(void* data, std::size_t size) {
        const auto count = static_cast<qsizetype>(size);
        if (!m_restoring) {
            m_bytes.append(static_cast<const char*>(data), count);
            return;
        }
        PUGMARK_CHECK(count <= m_bytes.size() - m_position);
        std::memcpy(data, m_bytes.constData() + m_position, size);
        m_position += count;
    }

    QByteArray m_bytes;
    bool m_restoring = false;
    qsizetype m_position = 0;
};

} // namespace pugmark
