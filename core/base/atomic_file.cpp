#include "core/base/atomic_file.h"

#include "core/base/disk_flush.h"
#include "core/base/error.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QRandomGenerator>

#include <filesystem>

namespace pugmark {
namespace {

Error cannotWrite(const QString& path, const QString& cause) {
    return {path, Text::tr("cannot be written (%1). Free some space or choose another folder.").arg(cause)};
}

} // namespace

AtomicFile::AtomicFile(QString target) : m_target(std::move(target)) {
    const QString folder = QFileInfo(m_target).absolutePath();
    if (!QDir().mkpath(folder)) {
        throw Error(folder, Text::tr("this folder cannot be created. Choose a place where you may write."));
    }
    m_temporary = m_target + '.' + QString::number(QRandomGenerator::global()->generate(), 36) + ".part";
    QFile file(m_temporary);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly)) {
        throw cannotWrite(m_target, file.errorString());
    }
}

AtomicFile::~AtomicFile() {
    if (!m_committed) {
        QFile::remove(m_temporary);
    }
}

void AtomicFile::commit() {
    QFile file(m_temporary);
    if (!file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly) || !flushToDisk(file)) {
        throw cannotWrite(m_target, qt_error_string());
    }
    file.close();
    std::error_code failure;
    std::filesystem::rename(file.filesystemFileName(), QFile(m_target).filesystemFileName(), failure);
    if (failure) {
        throw cannotWrite(m_target, QString::fromStdString(failure.message()));
    }
    m_committed = true;
}

void writeFile(const QString& path, const QByteArray& content) {
    AtomicFile atomic(path);
    QFile file(atomic.temporaryPath());
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush()) {
        throw cannotWrite(path, file.errorString());
    }
    file.close();
    atomic.commit();
}

QByteArray readFile(const QString& path, qint64 maxBytes) {
    const QFileInfo info(path);
    if (!info.exists()) {
        throw Error(path, Text::tr("there is no such file. Check the name and the folder."));
    }
    if (!info.isFile()) {
        throw Error(path, Text::tr("this is not a regular file. Name a file instead."));
    }
    if (info.size() > maxBytes) {
        throw Error(path, Text::tr("at %1 bytes it is over the limit of %2 for this kind of file. Check that it is "
                                   "the right file.")
                              .arg(info.size())
                              .arg(maxBytes));
    }
    QFile file(path);
    QByteArray content;
    if (file.open(QIODevice::ReadOnly)) {
        content = file.readAll();
    }
    if (file.error() != QFileDevice::NoError) {
        throw Error(path, Text::tr("cannot be read (%1). Check its permissions.").arg(file.errorString()));
    }
    return content;
}

} // namespace pugmark
