#pragma once

#include "core/base/atomic_file.h"

#include <QDir>
#include <QTemporaryDir>

namespace pugmark::test {

/// A temporary folder whose subfolder "store" is the model store from now on.
class ScratchStore {
public:
    ScratchStore() { qputenv("PUGMARK_MODELS", path("store").toLocal8Bit()); }

    QString path(const QString& name) const { return m_folder.filePath(name); }
    /// Writes a file, and returns its path.
    QString put(const QString& name, const QByteArray& content = "weights") const {
        writeFile(path(name), content);
        return path(name);
    }
    QByteArray content(const QString& name) const { return readFile(path(name), 1 << 24); }
    /// Everything in a subfolder, hidden or not.
    QStringList names(const QString& folder) const {
        return QDir(path(folder)).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name);
    }

private:
    QTemporaryDir m_folder;
};

} // namespace pugmark::test
