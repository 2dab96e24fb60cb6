#include "app/window/tasks.h"

namespace pugmark {

std::shared_ptr<TrackLoan> TrackLoan::of(Session& session) {
    auto loan = std::make_shared<TrackLoan>();
    loan->m_tracks = session.current()->tracks;
    loan->m_recall = QObject::connect(&session.document(), &ProjectDocument::runAboutToChange,
                                      [weak = std::weak_ptr(loan), video = session.current()](RunId run) {
                                          if (const auto lent = weak.lock(); lent && run == video->run) {
                                              lent->m_recalled = true;
                                              const std::scoped_lock wait(lent->m_reading);
                                          }
                                      });
    return loan;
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
