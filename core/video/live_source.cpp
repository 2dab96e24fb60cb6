#include "core/video/live_source.h"

#include <condition_variable>
#include <mutex>

namespace pugmark {

bool sleepUntil(LiveClock::time_point time, const std::stop_token& stop) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_until(lock, stop, time, [] { return false; });
    return !stop.stop_requested();
}

} // namespace pugmark
