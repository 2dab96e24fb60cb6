#pragma once

class QWidget;

namespace pugmark {

class Session;

/// Whether any listed video has poses, and is not being analysed.
bool canReport(const Session& session);

/// Asks where to write the report of all those videos, with their settings and scores, and queues it.
void askForReport(QWidget* parent, Session& session);

} // namespace pugmark
