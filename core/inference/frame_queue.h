#pragma once

#include "core/video/video_reader.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace pugmark {

/// Decodes a range of frames on a thread of its own, a few ahead of their use. The reader must be left alone meanwhile.
class FrameQueue {
public:
    FrameQueue(VideoReader& video, std::int64_t first, std::int64_t end);

    /// The number of the frame at the front.
    std::int64_t position() const { return m_position; }
    bool finished() const { return m_position == m_end; }

    /// Up to `count` frames from the front, waiting for them if need be; fewer at the end, and where they would take
    /// too much memory. A damaged one is empty. Throws what the reader threw, once the frames before it are used up.
    std::vector<cv::Mat> peek(int count);
    void pop();

private:
    void decode(const std::stop_token& stop, VideoReader& video, std::int64_t first);

    std::int64_t m_position;
    std::int64_t m_end;
    std::size_t m_capacity;
    std::mutex m_mutex;
    std::condition_variable_any m_changed;
    std::deque<cv::Mat> m_frames;
    std::exception_ptr m_failure;
    std::jthread m_thread;
};

} // namespace pugmark
