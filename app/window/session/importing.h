#pragma once

#include "app/window/session/project_link.h"

namespace pugmark {

/// Queues the reading of another tool's labels, with any predictions among them. They go into the open project if that
/// has a point of theirs, and else into a new one beside the data set. If a project has their
/// pictures already, that one is opened instead, so that old labels never return unasked. `shown` runs on success.
void queueImport(Session& session, ProjectLink& project, const QString& path, const std::function<void()>& shown);

} // namespace pugmark
