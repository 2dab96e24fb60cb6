#pragma once

class QWidget;

namespace pugmark {

class Pages;
struct Workbench;

/// The row above the pages: the choice of workspace, and where the edits go.
QWidget* makeWindowHeader(Workbench& bench, Pages& pages);

} // namespace pugmark
