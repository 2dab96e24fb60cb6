#include "core/checkpoint/pickle_input.h"

#include "core/base/error.h"

#include <cstring>

namespace pugmark {

void PickleInput::fail(const QString& problem) const {
    throw Error(m_path, Text::tr("its pickled data cannot be read (%1, at byte %2). The file is damaged or of another "
                                 "kind; download or copy it again.")
                            .arg(problem, QString::number(m_position)));
}

void PickleInput::require(std::uint64_t count) const {
    if (count > static_cast<std::uint64_t>(m_data.size() - m_position)) {
        fail(Text::tr("it ends too soon"));
    }
}

QByteArray PickleInput::take(std::uint64_t count) {
    require(count);
    QByteArray bytes = m_data.sliced(m_position, static_cast<qsizetype>(count));
    m_position += bytes.size();
    return bytes;
}

std::uint64_t PickleInput::takeUnsigned(int size) {
    require(size);
    std::uint64_t value = 0;
    std::memcpy(&value, m_data.constData() + m_position, size);
    m_position += size;
    return value;
}

QByteArray PickleInput::takeLine() {
    const qsizetype end = m_data.indexOf('\n', m_position);
    if (end < 0) {
        fail(Text::tr("it ends too soon"));
    }
    return take(end + 1 - m_position).chopped(1);
}

std::int64_t PickleInput::takeIntegerLine() {
    bool valid = false;
    const std::int64_t value = takeLine().toLongLong(&valid);
    if (!valid) {
        fail(Text::tr("a number is malformed"));
    }
    return value;
}

char32_t PickleInput::hexadecimal(const QByteArray& text, qsizetype from, int digits) const {
    bool valid = false;
    const char32_t value = text.mid(from, digits).toUInt(&valid, 16);
    if (!valid || from + digits > text.size() || value > QChar::LastValidCodePoint) {
        fail(Text::tr("a string is malformed"));
    }
    return value;
}

QByteArray PickleInput::takeQuotedLine() {
    const QByteArray line = takeLine();
    if (line.size() < 2 || line.front() != line.back() || (line.front() != '\'' && line.front() != '"')) {
        fail(Text::tr("a string is malformed"));
    }
    // These are the escapes that repr() writes.
    static const QByteArray escapes = "nrt\\'\"";
    static const QByteArray meanings = "\n\r\t\\'\"";
    const QByteArray text = line.sliced(1, line.size() - 2);
    QByteArray bytes;
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (text[at] != '\\') {
            bytes += text[at];
        } else if (++at < text.size() && text[at] == 'x') {
            bytes += static_cast<char>(hexadecimal(text, at + 1, 2));
            at += 2;
        } else if (at < text.size() && escapes.contains(text[at])) {
            bytes += meanings[escapes.indexOf(text[at])];
        } else {
            fail(Text::tr("a string is malformed"));
        }
    }
    return bytes;
}

QByteArray PickleInput::takeUnicodeLine() {
    const QByteArray line = takeLine();
    QString text;
    for (qsizetype at = 0; at < line.size(); ++at) {
        const char next = line[at] == '\\' && at + 1 < line.size() ? line[at + 1] : '\0';
        if (next == 'u' || next == 'U') {
            const int digits = next == 'u' ? 4 : 8;
            text += QChar::fromUcs4(hexadecimal(line, at + 2, digits));
            at += 1 + digits;
        } else {
            text += QLatin1Char(line[at]);
        }
    }
    return text.toUtf8();
}

} // namespace pugmark
