#include "core/live/intake.h"

namespace pugmark {

Intake::Intake(LiveSource& source, RecordingQueue* recording, double duration)
    : m_source(source), m_recording(recording), m_duration(duration), m_thread([this](const std::stop_token& stop) {
          try {
              takeAll(stop);
          } catch (...) {
              m_failure = std::current_exception();
          }
          m_newest.close();
      }) {}

std::exception_ptr Intake::stop() {
    m_thread = {};
    return m_failure;
}

void Intake::takeAll(const std::stop_token& stop) {
    constexpr double kRounding = 1e-6;
    std::optional<std::pair<std::int64_t, double>> origin;
    while (std::optional<LiveFrame> frame = m_source.next(stop)) {
        if (!origin) {
            if (frame->arrival < m_start) {
                continue; // A camera has been running while the model was loaded.
            }
            origin.emplace(frame->number, frame->seconds);
        }
        frame->number -= origin->first;
        frame->seconds -= origin->second;
        if (m_duration > 0 && frame->seconds >= m_duration - kRounding) {
            return;
        }
        m_frames = frame->number + 1;
        if (frame->picture.empty()) {
            ++m_damaged;
        } else {
            m_newest.put({*frame, m_recording != nullptr ? m_recording->add(*frame) : std::nullopt});
        }
    }
}

} // namespace pugmark
