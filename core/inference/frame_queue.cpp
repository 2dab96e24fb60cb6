#include "core/inference/frame_queue.h"

#include <algorithm>

namespace pugmark {
namespace {

std::size_t framesThatFit(const VideoInfo& info) {
    constexpr std::int64_t kBytes = std::int64_t{256} << 20;
    const std::int64_t frameBytes = std::max<std::int64_t>(std::int64_t{3} * info.width * info.height, 1);
    return static_cast<std::size_t>(std::clamp<std::int64_t>(kBytes / frameBytes, 2, 16));
}

} // namespace

FrameQueue::FrameQueue(VideoReader& video, std::int64_t first, std::int64_t end)
    : m_position(first), m_end(end), m_capacity(framesThatFit(video.info())),
      m_thread([this, &video, first](const std::stop_token& stop) { decode(stop, video, first); }) {}

void FrameQueue::decode(const std::stop_token& stop, VideoReader& video, std::int64_t first) {
    try {
        for (std::int64_t frame = first; frame < m_end && !stop.stop_requested(); ++frame) {
            cv::Mat picture = video.read(frame);
            std::unique_lock lock(m_mutex);
            m_changed.wait(lock, stop, [&] { return m_frames.size() < m_capacity; });
            m_frames.push_back(std::move(picture));
            m_changed.notify_all();
        }
    } catch (...) {
        const std::scoped_lock lock(m_mutex);
        m_failure = std::current_exception();
        m_changed.notify_all();
    }
}

std::vector<cv::Mat> FrameQueue::peek(int count) {
    const auto wanted = std::min({std::int64_t{count}, m_end - m_position, static_cast<std::int64_t>(m_capacity)});
    std::unique_lock lock(m_mutex);
    m_changed.wait(lock, [&] { return std::ssize(m_frames) >= wanted || m_failure; });
    if (m_frames.empty() && m_failure) {
        std::rethrow_exception(m_failure);
    }
    return {m_frames.begin(), m_frames.begin() + std::min<std::int64_t>(wanted, std::ssize(m_frames))};
}

void FrameQueue::pop() {
    const std::scoped_lock lock(m_mutex);
    m_frames.pop_front();
    ++m_position;
    m_changed.notify_all();
}

} // namespace pugmark
