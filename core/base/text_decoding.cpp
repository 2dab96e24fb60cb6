#include "core/base/text_decoding.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"

#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace pugmark {
namespace {

constexpr qint64 kChunkBytes = 1 << 16;

void openForReading(QFile& file) {
    if (!QFileInfo(file).isFile() || !file.open(QIODevice::ReadOnly)) {
        readFile(file.fileName(), std::numeric_limits<qint64>::max()); // Throws the Error that names the cause.
    }
}

QStringConverter::Encoding encodingOf(const QByteArray& start) {
    if (const auto marked = QStringConverter::encodingForData(start)) {
        return *marked;
    }
    // Without a mark, the zero bytes of a first ASCII character give it away.
    if (start.size() >= 4 && (start[0] == 0) != (start[1] == 0) && (start[2] == 0) != (start[3] == 0)) {
        return start[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return QStringConverter::Utf8;
}

QString fromWindows1252(const std::string& bytes) {
    // It differs from Latin-1 in the 32 characters from 0x80 on.
    constexpr QStringView kOwn = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    QString text = QString::fromLatin1(bytes.data(), std::ssize(bytes));
    for (QChar& character : text) {
        if (const int offset = character.unicode() - 0x80; offset >= 0 && offset < kOwn.size()) {
            character = kOwn[offset];
        }
    }
    return text;
}

} // namespace

LineReader::LineReader(const QString& path, JobControl control, std::size_t maxLineBytes)
    : m_file(path), m_control(std::move(control)), m_maxLineBytes(maxLineBytes) {
    openForReading(m_file);
    const QByteArray start = m_file.peek(4);
    if (const auto encoding = encodingOf(start); encoding != QStringConverter::Utf8) {
        m_wideDecoder.emplace(encoding);
    }
}

bool LineReader::refill() {
    m_buffer = m_file.read(kChunkBytes);
    m_position = 0;
    if (m_file.error() != QFileDevice::NoError) {
        throw Error(path(), Text::tr("cannot be read (%1). Check its permissions.").arg(m_file.errorString()));
    }
    if (m_wideDecoder) {
        m_buffer = m_encoder.encode(QString(m_wideDecoder->decode(m_buffer)));
    }
    return !m_buffer.isEmpty();
}

bool LineReader::next(std::string& line) {
    line.clear();
    bool ended = false;
    while (!ended && (m_position < m_buffer.size() || refill())) {
        const char* const first = m_buffer.constData() + m_position;
        if (std::exchange(m_afterReturn, false) && *first == '\n') {
            ++m_position;
            continue;
        }
        const char* const end = std::find_if(first, m_buffer.cend(), [](char c) { return c == '\n' || c == '\r'; });
        line.append(first, end);
        ended = end != m_buffer.cend();
        m_afterReturn = ended && *end == '\r';
        m_position += end - first + (ended ? 1 : 0);
        if (std::find(first, end, '\0') != end) {
            throw Error(path(),
                        Text::tr("line %1 holds a zero byte, so the file is damaged or is not text. Check that it "
                                 "is the right file, and copy it again from its source.")
                            .arg(m_lineNumber + 1));
        }
        if (line.size() > m_maxLineBytes) {
            throw Error(path(), Text::tr("line %1 is over the limit of %2 bytes. Check that it is the right file.")
                                    .arg(m_lineNumber + 1)
                                    .arg(m_maxLineBytes));
        }
    }
    if (!ended && line.empty()) {
        return false;
    }
    ++m_lineNumber;
    makeUtf8(line);
    return true;
}

void LineReader::makeUtf8(std::string& line) {
    constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF"; // Joined files have it on later lines too.
    constexpr char kDosEndOfFile = '\x1A';
    while (line.starts_with(kByteOrderMark)) {
        line.erase(0, kByteOrderMark.size());
    }
    if (line.ends_with(kDosEndOfFile)) {
        line.pop_back();
    }
    if (QByteArrayView(line).isValidUtf8()) {
        return;
    }
    line = fromWindows1252(line).toStdString();
    if (!std::exchange(m_warned, true)) {
        m_control.warn(Text::tr("%1: line %2 is not UTF-8, so its encoding is taken to be Western European "
                                "(Windows-1252). If names look wrong, save the file as UTF-8.")
                           .arg(path(), QString::number(m_lineNumber)));
    }
}

std::string readUtf8(const QString& path, qint64 maxBytes, const JobControl& control) {
    if (QFileInfo(path).size() > maxBytes) {
        readFile(path, maxBytes); // Throws the Error that names the limit.
    }
    LineReader lines(path, control, std::numeric_limits<std::size_t>::max());
    std::string text;
    for (std::string line; lines.next(line);) {
        text += line;
        text += '\n';
    }
    return text;
}

QString peekText(const QString& path) {
    QFile file(path);
    openForReading(file);
    const QByteArray start = file.read(kChunkBytes);
    return QStringDecoder(encodingOf(start)).decode(start);
}

} // namespace pugmark
