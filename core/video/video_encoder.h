#pragma once

#include "core/video/ffmpeg.h"

#include <opencv2/core/mat.hpp>

namespace pugmark {

/// Encodes RGB pictures into a file: H.264 where FFmpeg has libx264, else MPEG-4 part 2. Private to this folder.
/// Every member throws Error when writing fails.
class VideoEncoder {
public:
    struct Options {
        QString name; ///< Of the file, for messages.
        QString path; ///< Where the bytes go.
        cv::Size size;
        double fps = 0; ///< 30 unless it is positive.
        const char* container = "mp4";
        /// Times are in milliseconds rather than frames, no picture is held back, and what has been written can be
        /// played without finish().
        bool live = false;
    };

    explicit VideoEncoder(Options options);

    /// `rgb` has the size of the options, and `time` is later than the last.
    void write(const cv::Mat& rgb, std::int64_t time);
    void finish();

private:
    struct CloseOutput {
        void operator()(AVFormatContext* output) const;
    };

    void check(int result) const;
    void openEncoder();
    void openContainer();
    /// Null drains the encoder.
    void encode(const AVFrame* picture);

    Options m_options;
    ffmpeg::Owned<AVCodecContext> m_codec;
    std::unique_ptr<AVFormatContext, CloseOutput> m_format;
    ffmpeg::Owned<SwsContext> m_scaler;
    ffmpeg::Owned<AVFrame> m_rgb;
};

/// Throws an Error that names `path` if FFmpeg's `result` is a failure.
void checkWritten(const QString& path, int result);

/// Copies `rgb` into the top left of `frame`, and repeats its edge over the rest.
void fillPicture(AVFrame& frame, const cv::Mat& rgb);

} // namespace pugmark
