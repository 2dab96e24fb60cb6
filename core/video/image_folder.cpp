#include "core/video/image_folder.h"

#include "core/base/error.h"

#include <QDataStream>
#include <QDir>

namespace pugmark {
namespace {

/// Sorts as text, with each run of digits led by its length. QCollator would depend on the locale.
QString naturalKey(const QString& name) {
    const auto isDigit = [&](qsizetype at) { return at < name.size() && name[at] >= u'0' && name[at] <= u'9'; };
    QString key;
    for (qsizetype at = 0; at < name.size();) {
        if (!isDigit(at)) {
            key += name[at++].toCaseFolded();
            continue;
        }
        while (name[at] == u'0' && isDigit(at + 1)) {
            ++at;
        }
        const qsizetype first = at;
        while (isDigit(at)) {
            ++at;
        }
        key += u'0';
        key += QChar(static_cast<char16_t>(at - first));
        key += name.sliced(first, at - first);
    }
    return key;
}

/// Whether a TIFF file's first directory points to another, as in the stacks that microscopes write.
bool hasSeveralPages(const QString& path) {
    constexpr int kEntryBytes = 12;
    QFile file(path);
    const QByteArray order = file.open(QIODevice::ReadOnly) ? file.read(4).left(2) : QByteArray();
    if (order != "II" && order != "MM") {
        return false;
    }
    QDataStream stream(&file);
    stream.setByteOrder(order == "II" ? QDataStream::LittleEndian : QDataStream::BigEndian);
    quint32 directory = 0;
    quint16 entries = 0;
    stream >> directory;
    file.seek(directory);
    stream >> entries;
    stream.skipRawData(entries * kEntryBytes);
    stream >> directory;
    return stream.status() == QDataStream::Ok && directory != 0;
}

class ImageFolder final : public VideoReader {
public:
    ImageFolder(const QString& path, const JobControl& control) : m_path(path) {
        const QFileInfo file(path);
        m_folder = file.isDir() ? QDir(path) : file.dir();
        m_info.imageNames = file.isDir() ? imageNamesIn(path) : QStringList{file.fileName()};
        m_info.frames = m_info.imageNames.size();
        if (m_info.frames == 0) {
            throw Error(path, Text::tr("this folder holds no images. Choose a video, or a folder of PNG, JPEG, TIFF or "
                                       "BMP files."));
        }
        measureFirstImage();
        if (const QString first = m_folder.filePath(m_info.imageNames.first()); hasSeveralPages(first)) {
            control.warn(
                Text::tr("%1: only the first page of a TIFF stack is read. Save the pages as a folder of images "
                         "or as a video.")
                    .arg(first));
        }
    }

    const QString& path() const override { return m_path; }
    const VideoInfo& info() const override { return m_info; }
    double timestamp(std::int64_t /*frame*/) const override { return std::numeric_limits<double>::quiet_NaN(); }

    cv::Mat read(std::int64_t frame) override {
        PUGMARK_CHECK(frame >= 0 && frame < m_info.frames);
        try {
            return readImage(m_folder.filePath(m_info.imageNames[frame]));
        } catch (const Error&) {
            return {};
        }
    }

private:
    void measureFirstImage() {
        cv::Mat image;
        for (std::int64_t frame = 0; frame + 1 < m_info.frames && image.empty(); ++frame) {
            image = read(frame);
        }
        if (image.empty()) { // The last one's error speaks for all.
            image = readImage(m_folder.filePath(m_info.imageNames.last()));
        }
        m_info.width = image.cols;
        m_info.height = image.rows;
    }

    QString m_path;
    QDir m_folder;
    VideoInfo m_info;
};

} // namespace

bool hasImageSuffix(const QString& name) {
    static const QStringList suffixes{"png", "jpg", "jpeg", "tif", "tiff", "bmp", "webp", "pgm", "ppm"};
    return suffixes.contains(QFileInfo(name).suffix(), Qt::CaseInsensitive);
}

QStringList imageNamesIn(const QString& folder) {
    std::vector<std::pair<QString, QString>> keyed;
    for (const QString& name : QDir(folder).entryList(QDir::Files, QDir::Unsorted)) {
        if (hasImageSuffix(name) && !name.startsWith(u'.')) {
            keyed.emplace_back(naturalKey(name), name);
        }
    }
    std::ranges::sort(keyed);
    QStringList names;
    for (const auto& [key, name] : keyed) {
        names << name;
    }
    return names;
}

std::unique_ptr<VideoReader> openImages(const QString& path, const JobControl& control) {
    return std::make_unique<ImageFolder>(path, control);
}

} // namespace pugmark
