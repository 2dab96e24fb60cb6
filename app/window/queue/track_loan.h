#pragma once

#include "core/base/job_control.h"
#include "core/pose/tracks.h"

#include <QObject>

#include <atomic>
#include <memory>
#include <mutex>

namespace pugmark {

class Session;

/// Lends tracks to a job without copying them. An identity swap changes them in place, so it recalls them.
class TrackLoan {
public:
    explicit TrackLoan(std::shared_ptr<const Tracks> tracks) : m_tracks(std::move(tracks)) {}
    /// Of the video on show, which must be idle and have tracks; the session's swaps recall it. In tasks.cpp.
    static std::shared_ptr<TrackLoan> of(Session& session);
    ~TrackLoan();

    /// On the job's thread. The reader's control also asks for a stop on a recall, and this then throws Error.
    void read(const JobControl& control, const std::function<void(const Tracks&, const JobControl&)>& reader);
    /// Once this returns, nothing reads the tracks through the loan any more.
    void recall();

private:
    std::shared_ptr<const Tracks> m_tracks;
    QMetaObject::Connection m_recall;
    std::atomic<bool> m_recalled = false;
    std::mutex m_reading;
};

} // namespace pugmark
