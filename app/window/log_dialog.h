#pragma once

class QWidget;

namespace pugmark {

/// Shows the log as it is now, in a dialog that blocks nothing.
void showLog(QWidget& window);

} // namespace pugmark
