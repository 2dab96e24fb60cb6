#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>

namespace pugmark {

/// The bytes of a pickle, read in order. Whatever runs past their end or is malformed throws Error.
class PickleInput {
public:
    PickleInput(QByteArray data, QString path) : m_data(std::move(data)), m_path(std::move(path)) {}

    QByteArray take(std::uint64_t count);
    /// Little-endian, of 1 to 8 bytes.
    std::uint64_t takeUnsigned(int size);
    /// Bytes that follow their count, which is of `size` bytes.
    QByteArray takeCounted(int size) { return take(takeUnsigned(size)); }
    /// Without its line break.
    QByteArray takeLine();
    std::int64_t takeIntegerLine();
    /// A line that is a Python 2 string literal.
    QByteArray takeQuotedLine();
    /// A line in Python's raw-unicode-escape encoding, as UTF-8.
    QByteArray takeUnicodeLine();

    [[noreturn]] void fail(const QString& problem) const;

private:
    void require(std::uint64_t count) const;
    char32_t hexadecimal(const QByteArray& text, qsizetype from, int digits) const;

    QByteArray m_data;
    QString m_path;
    qsizetype m_position = 0;
};

} // namespace pugmark
