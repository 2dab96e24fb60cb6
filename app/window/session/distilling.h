#pragma once

#include "app/window/session/model_library.h"

namespace pugmark {

class QuestionPanel;

/// Whether it may be a large pose model, of which a compact copy would be faster.
bool isWorthDistilling(const ListedModel& model);

/// Says what will happen, and then teaches a compact model from `teacher` on the open videos, into the store.
void askToDistil(Session& session, ModelLibrary& library, QuestionPanel& question, const QString& teacher);

} // namespace pugmark
