#pragma once

#include "core/pose/labels.h"
#include "core/video/video_reader.h"

namespace pugmark {

/// Reads the pictures that labels are on: files, frames of videos, and those inside a SLEAP package. It keeps one video
/// open, so read a set in its own order.
class LabelledPictures {
public:
    /// `control` gets warnings and is polled for a stop.
    explicit LabelledPictures(JobControl control = {});

    /// 8-bit RGB. Throws an Error that names the file.
    cv::Mat read(const LabelledImage& image);

private:
    JobControl m_control;
    QString m_videoPath;
    std::unique_ptr<VideoReader> m_video; ///< Null if it could not be opened.
};

} // namespace pugmark
