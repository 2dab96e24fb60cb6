#pragma once

#include "app/jobs/analyze.h"
#include "core/video/video_writer.h"

namespace pugmark {

/// Draws on 8-bit RGB. Points of at least `cutoff` are filled dots joined by the skeleton's links, in one colour for
/// each animal. Bridged points are hollow grey rings without links, whatever the cut-off.
void drawPoses(cv::Mat& picture, const Skeleton& skeleton, std::span<const Pose> poses, float cutoff);

/// Streams a copy of the input with the poses and the model's name drawn on it. The file appears only on finish().
/// Every member throws Error.
class LabeledVideo {
public:
    LabeledVideo(const QString& path, const AnalyzeOptions& options, const AnalyzeStart& start);

    /// A damaged frame is black, so that frame numbers keep agreeing with the tables.
    void append(const FrameResult& result);
    void finish() { m_writer.finish(); }

private:
    std::unique_ptr<VideoReader> m_source; ///< Its own, as the tracker's reader is busy on another thread.
    VideoWriter m_writer;
    cv::Size m_size;
    Skeleton m_skeleton;
    float m_cutoff;
    std::string m_caption;
};

} // namespace pugmark
