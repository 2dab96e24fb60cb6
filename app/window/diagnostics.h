#pragma once

class QWidget;

namespace pugmark {

struct Workbench;

/// Puts on the clipboard what a report of a problem needs: versions, the computer, the models, what is open and the
/// end of the log. The headings are in English, for whoever reads the report, and the home folder is written as ~.
void copyDiagnostics(Workbench& bench, const QWidget& window);

} // namespace pugmark
