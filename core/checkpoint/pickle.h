#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

namespace pugmark {

/// One Python value of a pickle. It belongs to its Pickle, and so do the values that it points to (never null).
struct PickleValue {
    enum class Kind : std::uint8_t {
        None,
        Bool,       ///< `integer` is 0 or 1.
        Integer,    ///< `integer`.
        Float,      ///< `real`. Also an integer that does not fit 64 bits, rounded.
        String,     ///< `bytes` is UTF-8.
        Bytes,      ///< `bytes`. Also a bytearray, and Python 2's str.
        Tuple,      ///< `items`.
        List,       ///< `items`.
        Set,        ///< `items`.
        Dict,       ///< `entries`, in the file's order. Also collections.OrderedDict.
        Global,     ///< A class or function that is only named: `bytes` is "module.name".
        Object,     ///< A call that is never made: `bytes` names the Global, `items` starts with the arguments.
        Persistent, ///< A reference to data outside the pickle: `items` holds its id.
    };

    Kind kind = Kind::None;
    std::int64_t integer = 0;
    double real = 0;
    QByteArray bytes;
    std::vector<const PickleValue*> items;
    std::vector<std::pair<const PickleValue*, const PickleValue*>> entries;
    const PickleValue* state = nullptr; ///< What `__setstate__` would get, if anything.

    bool isSequence() const { return kind == Kind::Tuple || kind == Kind::List; }
    bool isText() const { return kind == Kind::String || kind == Kind::Bytes; }
    QString text() const { return QString::fromUtf8(bytes); }
    /// The value under a text key of `entries` (the last, as in Python); null if there is none. Linear time.
    const PickleValue* find(const QByteArray& key) const;
};

/// Python's pickle format, protocols 0 to 5, read as plain data: nothing is imported, called or executed.
///
/// The values form no cycle, nest at most kMaxDepth deep, and number at most kMaxVisits when a shared value is counted
/// at each of its uses, so a plain recursive walk over them is safe.
class Pickle {
public:
    static constexpr int kMaxDepth = 100;
    static constexpr qsizetype kMaxBytes = qsizetype{64} << 20;
    static constexpr std::size_t kMaxValues = 1'000'000;
    static constexpr std::int64_t kMaxVisits = 16'000'000;

    /// Reads up to the first STOP. Throws an Error about the file `path` if `data` is damaged or past a limit.
    Pickle(const QByteArray& data, const QString& path);
    Pickle(const Pickle&) = delete;
    Pickle& operator=(const Pickle&) = delete;

    const PickleValue& root() const { return *m_root; }

private:
    std::deque<PickleValue> m_values;
    const PickleValue* m_root = nullptr;
};

} // namespace pugmark
