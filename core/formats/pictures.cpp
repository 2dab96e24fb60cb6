#include "core/formats/pictures.h"

#include "core/base/error.h"
#include "core/formats/names.h"

#include <QImageReader>
#include <QRandomGenerator>

#include <map>

namespace pugmark {
namespace {

Error folderTaken(const QString& path) {
    return {path, Text::tr("this name is taken, and Pugmark never writes over a folder's files. Choose a new name.")};
}

Error folderNotMade(const QString& path) {
    return {path, Text::tr("this folder cannot be created. Choose a place where you may write.")};
}

std::vector<StoredPicture> namePictures(const LabelSet& labels) {
    constexpr int kFrameDigits = 6;
    DistinctNames folders(Qt::CaseInsensitive);
    DistinctNames files(Qt::CaseInsensitive);
    std::map<QString, QString> folderOfSource;
    std::vector<StoredPicture> pictures;
    for (const LabelledImage& image : labels.images) {
        const bool ofVideo = !image.video.isEmpty();
        const QString path = ofVideo ? image.video : image.path.isEmpty() ? image.name : image.path;
        QString& folder = folderOfSource[ofVideo ? path + u'#' + image.packagedAs : path.section(u'/', 0, -2)];
        if (folder.isEmpty()) {
            const QString named = image.name.contains(u'/') ? image.name : path;
            const QString wanted = ofVideo ? QFileInfo(path).completeBaseName() : named.section(u'/', -2, -2);
            folder = folders.take(safeFileName(wanted, "images"));
        }
        const QString file = ofVideo ? QStringLiteral("img%1.png").arg(image.frame, kFrameDigits, 10, QChar(u'0'))
                                     : safeFileName(path.section(u'/', -1), "img.png");
        const qsizetype dot = file.contains(u'.') ? file.lastIndexOf(u'.') : file.size();
        const QString own = files.take(folder + u'/' + file.left(dot), file.mid(dot));
        pictures.push_back({folder, own.mid(folder.size() + 1), {image.width, image.height}});
    }
    return pictures;
}

} // namespace

PictureSize pictureSize(const QString& path) {
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    QSize size = QFileInfo(path).isFile() ? reader.size() : QSize();
    if (size.isEmpty()) {
        return {};
    }
    if (reader.transformation().testFlag(QImageIOHandler::TransformationRotate90)) {
        size.transpose();
    }
    return {size.width(), size.height()};
}

void stopIfAsked(const JobControl& control, const QString& target) {
    if (control.stopRequested()) {
        throw Error(target, Text::tr("stopped, so it was not written."));
    }
}

AtomicFolder::AtomicFolder(const QString& target)
    : m_target(QDir::cleanPath(QFileInfo(target).absoluteFilePath())),
      m_temporary(m_target + u'.' + QString::number(QRandomGenerator::global()->generate(), 36) + ".part") {
    if (!isFree(m_target)) {
        throw folderTaken(target);
    }
    if (!QDir().mkpath(QFileInfo(m_target).path()) || !QDir().mkdir(m_temporary)) {
        throw folderNotMade(target);
    }
}

AtomicFolder::~AtomicFolder() {
    QDir(m_temporary).removeRecursively();
}

bool AtomicFolder::isFree(const QString& target) {
    const QFileInfo info(target);
    const auto everything = QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot;
    return !info.isSymLink() && (!info.exists() || (info.isDir() && QDir(target).isEmpty(everything)));
}

void AtomicFolder::commit() {
    QDir().rmdir(m_target); // Only if it is still empty.
    if (!QDir().rename(m_temporary, m_target)) {
        throw QFileInfo::exists(m_target) ? folderTaken(m_target) : folderNotMade(m_target);
    }
}

std::vector<StoredPicture> storePictures(const LabelSet& labels, const AtomicFolder& target, const QString& prefix,
                                         const PictureSaver& savePicture, const JobControl& control) {
    std::vector<StoredPicture> pictures = namePictures(labels);
    std::multimap<std::pair<QString, std::int64_t>, std::size_t> order;
    for (std::size_t index = 0; index < pictures.size(); ++index) {
        order.emplace(std::pair(pictures[index].folder, labels.images[index].frame), index);
    }
    std::int64_t done = 0;
    for (const auto& entry : order) {
        stopIfAsked(control, target.target());
        StoredPicture& picture = pictures[entry.second];
        const QString folder = target.filePath(prefix + picture.folder);
        if (!QDir().mkpath(folder)) {
            throw folderNotMade(folder);
        }
        const PictureSize size =
            savePicture ? savePicture(labels.images[entry.second], folder + u'/' + picture.file) : PictureSize{};
        picture.saved = size.width > 0;
        picture.size = picture.saved ? size : picture.size;
        control.progress(Text::tr("Saving pictures"), ++done, std::ssize(pictures));
    }
    return pictures;
}

} // namespace pugmark
