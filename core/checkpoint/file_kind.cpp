#include "core/checkpoint/file_kind.h"

#include "core/base/error.h"

#include <QFileInfo>

#include <algorithm>

namespace pugmark {
namespace {

bool startsAsZip(const QByteArray& head) {
    return head.startsWith("PK\x03\x04");
}

/// Eight bytes of length, of which the upper four are zero in any real file, then a JSON object.
bool startsAsSafetensors(const QByteArray& head) {
    return head.mid(4, 5) == QByteArray("\0\0\0\0{", 5);
}

QString describeForeignFile(const QByteArray& head, const QString& name) {
    const QByteArray text = head.toLower().trimmed();
    if (head.isEmpty()) {
        return Text::tr("the file is empty. Download or copy it again.");
    }
    if (startsAsZip(head)) {
        return Text::tr("this is a PyTorch checkpoint or another ZIP archive, not a safetensors file. If it is a "
                        "checkpoint, give it the ending .pt.");
    }
    if (startsAsSafetensors(head)) {
        return Text::tr("this is a safetensors file, not a PyTorch checkpoint. Give it the ending .safetensors.");
    }
    if (text.startsWith("version https://git-lfs")) {
        return Text::tr("this is a Git LFS pointer, not the weights. Run `git lfs pull` in its repository, or "
                        "download the file itself.");
    }
    if (text.left(4).contains('<') && (text.contains("html") || text.contains("<?xml"))) {
        return Text::tr("this is a web page, not a checkpoint: probably the error or sign-in page of a failed "
                        "download. Download the file again.");
    }
    if (head.startsWith("\x1f\x8b") || head.mid(257, 5) == "ustar" || name.contains(".data-0000") ||
        name.endsWith(".index") || name.endsWith(".meta") || name.endsWith(".pb")) {
        return Text::tr("this looks like a TensorFlow model or its archive, as DeepLabCut 2 made them. Those are not "
                        "supported; use a .pt checkpoint of DeepLabCut 3.");
    }
    if (head.left(24).contains("\x8a\x0a\x6c\xfc\x9c\x46\xf9\x20\x6a\xa8\x50\x19")) {
        return Text::tr("this checkpoint is in the legacy format of PyTorch before 1.6. Load it in a current PyTorch "
                        "and save it again with torch.save.");
    }
    if (head.startsWith("\x89HDF")) {
        return Text::tr("this is an HDF5 file (poses, or a Keras model), not a checkpoint. Name a .pt file or a model "
                        "folder.");
    }
    if (head.size() > 1 && head[0] == '\x80' && head[1] >= 2 && head[1] <= 5) {
        return Text::tr("this is a plain Python pickle, not a checkpoint. Name a .pt file or a model folder.");
    }
    if (std::ranges::all_of(head, [](char byte) { return byte == '\0'; })) {
        return Text::tr("the file starts with nothing but zeros, as an unfinished copy does. Download or copy it "
                        "again.");
    }
    return Text::tr("this is not a checkpoint. Name a .pt file of DeepLabCut 3 or a model folder.");
}

} // namespace

void openCheckpoint(QFile& file, Container expected) {
    const QString path = file.fileName();
    const QFileInfo info(path);
    if (!info.exists()) {
        throw Error(path, Text::tr("there is no such file. Check the name and the folder."));
    }
    if (!info.isFile()) {
        throw Error(path, Text::tr("this is not a regular file. Name a file instead."));
    }
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(path, Text::tr("cannot be read (%1). Check its permissions.").arg(file.errorString()));
    }
    const QByteArray head = file.peek(512);
    if (!(expected == Container::Zip ? startsAsZip(head) : startsAsSafetensors(head))) {
        throw Error(path, describeForeignFile(head, info.fileName()));
    }
}

} // namespace pugmark
