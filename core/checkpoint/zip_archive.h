#pragma once

#include <QByteArrayList>
#include <QString>

#include <memory>
#include <utility>
#include <vector>

struct zip;

namespace pugmark {

/// Reads the members of a checkpoint's ZIP archive. Throws Errors that call the file a checkpoint.
class ZipReader {
public:
    explicit ZipReader(const QString& path);

    QByteArrayList names() const;
    bool contains(const QByteArray& name) const;
    /// A whole member, checked against its CRC. One that is larger than `maxBytes` is refused before it is read.
    QByteArray read(const QByteArray& name, qint64 maxBytes) const;

private:
    QString m_path;
    std::unique_ptr<zip, void (*)(zip*)> m_archive;
};

/// Writes (name, content) pairs uncompressed, in order; the same members give the same file. Atomic. Throws Error.
void writeZip(const QString& path, const std::vector<std::pair<QByteArray, QByteArray>>& members);

[[noreturn]] void failDamagedCheckpoint(const QString& path, const QString& detail);

} // namespace pugmark
