#include "core/labelsets/labelled_pictures.h"

#include "core/base/error.h"
#include "core/formats/sleap_package.h"

namespace pugmark {

LabelledPictures::LabelledPictures(JobControl control) : m_control(std::move(control)) {
    m_control.onProgress = {};
}

cv::Mat LabelledPictures::read(const LabelledImage& image) {
    if (!image.packagedAs.isEmpty()) {
        QImage picture = unpackPicture(image);
        return cv::Mat(picture.height(), picture.width(), CV_8UC3, picture.bits(), picture.bytesPerLine()).clone();
    }
    if (image.video.isEmpty()) {
        return readImage(image.path);
    }
    if (std::exchange(m_videoPath, image.video) != image.video) {
        m_video.reset();
        m_video = VideoReader::open(image.video, m_control);
    }
    const bool exists = m_video && image.frame >= 0 && image.frame < m_video->info().frames;
    cv::Mat rgb = exists ? m_video->read(image.frame) : cv::Mat();
    if (rgb.empty()) {
        throw Error(image.video,
                    Text::tr("frame %1 is missing or damaged. Check that it is the right video.").arg(image.frame));
    }
    return rgb;
}

} // namespace pugmark
