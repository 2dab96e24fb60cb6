#include "app/jobs/fingerprint.h"

#include "core/inference/model_folder.h"
#include "core/video/video_reader.h"

#include <QCryptographicHash>
#include <QDir>

namespace pugmark {
namespace {

/// The first and the last piece are the file's ends; a small file is read whole. False if it cannot be read.
bool addPieces(QCryptographicHash& hash, const QString& path, int pieces, qint64 pieceBytes) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return false;
    }
    const qint64 size = file.size();
    hash.addData(QByteArray::number(size) + ':');
    if (size <= pieces * pieceBytes) {
        return hash.addData(&file);
    }
    for (int piece = 0; piece < pieces; ++piece) {
        file.seek((size - pieceBytes) * piece / (pieces - 1));
        hash.addData(file.read(pieceBytes));
    }
    return file.error() == QFile::NoError;
}

} // namespace

QString fingerprintOf(const QString& path) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    if (QFileInfo(path).isDir()) {
        for (const QString& name : imageNamesIn(path)) {
            hash.addData(name.toUtf8() + '/');
            addPieces(hash, QDir(path).filePath(name), 4, 4 << 10); // One bad image only empties its row.
        }
    } else if (!addPieces(hash, path, 128, 32 << 10)) {
        return {};
    }
    return QString::fromLatin1(hash.result().toHex());
}

QString fingerprintOf(const Models& models) {
    return modelFingerprint(models.path, models.detectorPath);
}

QString modelFingerprint(const QString& modelPath, const QString& detectorPath) {
    const ModelFolder folder{modelPath};
    QStringList files = QFileInfo(modelPath).isDir() ? QStringList{folder.descriptionPath(), folder.posePath()}
                                                     : QStringList{modelPath};
    if (QFileInfo::exists(detectorPath)) { // A whole-frame model has none.
        files << detectorPath;
    }
    QString all;
    for (const QString& file : files) {
        const QString one = fingerprintOf(file);
        if (one.isEmpty()) {
            return {};
        }
        all += one;
    }
    return shortDigest(all.toLatin1());
}

QString shortDigest(const QByteArray& content) {
    return QString::fromLatin1(QCryptographicHash::hash(content, QCryptographicHash::Sha1).left(8).toHex());
}

} // namespace pugmark
