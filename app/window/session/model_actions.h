#pragma once

#include "app/window/session/model_library.h"

// What the Models page and Train both offer.
namespace pugmark {

class QuestionPanel;

/// Shows the size, the source and the terms, and downloads only if the user accepts them.
void askToDownload(Session& session, ModelLibrary& library, QuestionPanel& question, const CatalogueEntry& entry);

/// Asks for a place, and exports the model there as a folder with its card.
void askToExport(QWidget* parent, ModelLibrary& library, const QString& name);

} // namespace pugmark
