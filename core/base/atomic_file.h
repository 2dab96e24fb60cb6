#pragma once

#include <QByteArray>
#include <QString>

namespace pugmark {

/// A file that is written under a temporary name beside its target and takes the target's name only when whole.
/// Without commit(), the temporary file is removed and an earlier target stays as it was.
class AtomicFile {
public:
    /// Creates the empty temporary file, and the folder if need be. Throws Error if either cannot be made.
    explicit AtomicFile(QString target);
    ~AtomicFile();
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;

    const QString& target() const { return m_target; }
    /// Where to write, with any library. Close the file before commit().
    const QString& temporaryPath() const { return m_temporary; }
    /// Flushes the temporary file to the disk and renames it over the target. Throws Error.
    void commit();

private:
    QString m_target;
    QString m_temporary;
    bool m_committed = false;
};

/// Replaces `path` by `content`, whole or not at all. Throws Error.
void writeFile(const QString& path, const QByteArray& content);

/// Reads a whole file. Throws Error if it is missing, unreadable, no regular file, or larger than `maxBytes`.
QByteArray readFile(const QString& path, qint64 maxBytes);

} // namespace pugmark
