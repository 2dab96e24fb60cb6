#include "app/jobs/export.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/formats/pictures.h"
#include "core/formats/read.h"
#include "core/labelsets/labelled_pictures.h"
#include "core/project/project.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImage>

namespace pugmark {
namespace {

/// A PictureSaver that keeps one video open. What cannot be read is counted; what cannot be written throws.
class PictureExporter {
public:
    explicit PictureExporter(const JobControl& control) : m_control(control), m_pictures(control) {}

    PictureSize save(const LabelledImage& image, const QString& target) {
        Encoded picture;
        try {
            picture = image.video.isEmpty() ? pictureFile(image.path) : asPng(m_pictures.read(image));
        } catch (const Error& error) {
            m_firstProblem = m_missing++ == 0 ? error.message() : m_firstProblem;
            return {};
        }
        writeFile(target, picture.bytes);
        return picture.size;
    }

    void warnOfMissing(const QString& path) const {
        if (m_missing > 0) {
            m_control.warn(Text::tr("%1 has all the labels, but lacks %2 of their pictures. The first: %3")
                               .arg(path, QString::number(m_missing), m_firstProblem));
        }
    }

private:
    struct Encoded {
        QByteArray bytes;
        PictureSize size;
    };

    static Encoded pictureFile(const QString& path) {
        constexpr qint64 kMaxPictureBytes = qint64{512} << 20;
        Encoded picture{readFile(path, kMaxPictureBytes), pictureSize(path)};
        if (picture.size.width == 0) { // Qt knows fewer kinds of picture.
            const cv::Mat rgb = readImage(path);
            picture.size = {rgb.cols, rgb.rows};
        }
        return picture;
    }

    static Encoded asPng(const cv::Mat& rgb) {
        constexpr int kQuickCompression = 80;
        QBuffer buffer;
        const QImage image(rgb.ptr(), rgb.cols, rgb.rows, static_cast<qsizetype>(rgb.step), QImage::Format_RGB888);
        PUGMARK_CHECK(image.save(&buffer, "PNG", kQuickCompression));
        return {buffer.data(), {rgb.cols, rgb.rows}};
    }

    const JobControl& m_control;
    LabelledPictures m_pictures;
    std::int64_t m_missing = 0;
    QString m_firstProblem;
};

/// Empty, with a warning, if nothing gives the times.
std::function<double(std::int64_t)> frameTimes(const TrackExport& request, const JobControl& control) {
    if (request.fps > 0) {
        return [fps = request.fps](std::int64_t frame) { return static_cast<double>(frame) / fps; };
    }
    if (request.video.isEmpty()) {
        control.warn(
            Text::tr("%1: its times are empty, since neither a video nor a frame rate was given.").arg(request.path));
        return {};
    }
    try {
        const std::shared_ptr<VideoReader> video = VideoReader::open(request.video, control);
        return [video](std::int64_t frame) {
            return frame < video->info().frames ? video->timestamp(frame) : double{kMissing};
        };
    } catch (const Error& error) {
        stopIfAsked(control, request.path);
        control.warn(Text::tr("%1: its times are empty. %2").arg(request.path, error.message()));
        return {};
    }
}

void keepVideosAndProjects(const QString& path) {
    if (QFileInfo(path).isFile() && (hasVideoSuffix(path) || hasImageSuffix(path) || isProjectFile(path))) {
        throw Error(path, Text::tr("an export never replaces a video, a picture or a project. Choose another name."));
    }
}

/// A table that is too broken to tell may hold labels too.
bool mayHoldLabels(const QString& path) {
    try {
        return QFileInfo(path).isFile() && fileKind(path) == FileKind::Labels;
    } catch (const Error&) {
        return true;
    }
}

} // namespace

void exportLabels(const LabelSet& labels, LabelFormat format, const QString& path, const JobControl& control) {
    keepVideosAndProjects(path);
    PictureExporter pictures(control);
    const auto save = [&](const LabelledImage& image, const QString& target) { return pictures.save(image, target); };
    writeLabels(labels, format, path, save, control);
    pictures.warnOfMissing(path);
}

void exportTracks(const TrackSource& tracks, const TrackExport& request, const JobControl& control) {
    keepVideosAndProjects(request.path);
    if (mayHoldLabels(request.path)) {
        throw Error(request.path,
                    Text::tr("this file may hold labels, which predictions never replace. Choose another name."));
    }
    TrackWriteOptions options{request.singleAnimalLayout, request.video};
    if (request.format == TrackFormat::TidyCsv && (tracks.rowNames.isEmpty() || request.fps > 0)) {
        options.seconds = frameTimes(request, control);
    }
    writeTracks(tracks, request.format, request.path, options, control);
}

cv::Mat readPackagedPicture(const LabelledImage& image) {
    return LabelledPictures().read(image);
}

} // namespace pugmark
