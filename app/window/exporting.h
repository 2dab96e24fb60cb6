#pragma once

class QMenu;
class QWidget;

namespace pugmark {

class Session;

/// Fills a menu with the ways to write out the project's labels, and the predictions of the video on show with their
/// corrected identities. Each asks where, and runs as a job.
void addExportActions(QMenu& menu, Session& session, QWidget* window);

} // namespace pugmark
