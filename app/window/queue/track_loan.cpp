#include "app/window/queue/track_loan.h"

#include "app/window/queue/background.h"
#include "core/base/error.h"

namespace pugmark {

void TrackLoan::recall() {
    m_recalled = true;
    const std::scoped_lock wait(m_reading);
}

TrackLoan::~TrackLoan() {
    QObject::disconnect(m_recall);
}

void TrackLoan::read(const JobControl& control, const std::function<void(const Tracks&, const JobControl&)>& reader) {
    const std::scoped_lock lock(m_reading);
    JobControl guarded = control;
    guarded.shouldStop = [&] { return m_recalled || control.stopRequested(); };
    const QString failure = m_recalled ? QString() : failureOf([&] { reader(*m_tracks, guarded); });
    if (m_recalled) {
        throw Error(Text::tr("Identities were swapped while a job was reading them, so it ended. Start it again."));
    }
    if (!failure.isEmpty()) {
        throw Error(failure);
    }
}

} // namespace pugmark
