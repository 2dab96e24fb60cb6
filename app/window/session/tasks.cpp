#include "app/window/session/tasks.h"

namespace pugmark {

std::shared_ptr<TrackLoan> TrackLoan::of(Session& session) {
    auto loan = std::make_shared<TrackLoan>(session.current()->tracks);
    loan->m_recall = QObject::connect(&session.document(), &ProjectDocument::runAboutToChange,
                                      [weak = std::weak_ptr(loan), video = session.current()](RunId run) {
                                          if (const auto lent = weak.lock(); lent && run == video->run) {
                                              lent->recall();
                                          }
                                      });
    return loan;
}

} // namespace pugmark
