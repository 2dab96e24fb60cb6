#pragma once

#include "core/base/job_control.h"

#include <QFile>
#include <QStringDecoder>

#include <optional>
#include <string>

namespace pugmark {

/// Reads a text file line by line as UTF-8, however it was saved: UTF-8, UTF-16 or UTF-32, with or without a
/// byte-order mark, with the line ends of any system. Other bytes are taken for Windows-1252, with a warning, since a
/// file does not say which code page it uses. Throws Error for a file that is unreadable or is not text.
class LineReader {
public:
    static constexpr std::size_t kMaxLineBytes = std::size_t{16} << 20;

    explicit LineReader(const QString& path, JobControl control = {}, std::size_t maxLineBytes = kMaxLineBytes);

    /// The next line without its end; false after the last.
    bool next(std::string& line);
    /// Of the line last read, from 1.
    std::int64_t lineNumber() const { return m_lineNumber; }
    QString path() const { return m_file.fileName(); }

private:
    bool refill();
    void makeUtf8(std::string& line);

    QFile m_file;
    JobControl m_control;
    std::size_t m_maxLineBytes;
    std::optional<QStringDecoder> m_wideDecoder;
    QStringEncoder m_encoder{QStringConverter::Utf8}; ///< Holds half a surrogate pair over to the next buffer.
    QByteArray m_buffer;
    qsizetype m_position = 0;
    std::int64_t m_lineNumber = 0;
    bool m_afterReturn = false;
    bool m_warned = false;
};

/// A whole file as LineReader reads it, each line ended by "\n". Throws Error if it is larger than `maxBytes`.
std::string readUtf8(const QString& path, qint64 maxBytes, const JobControl& control = {});

/// The start of a file, as text if it is any. For telling what a file holds. Throws Error if it is unreadable.
QString peekText(const QString& path);

} // namespace pugmark
