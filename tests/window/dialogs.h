#pragma once

#include "tests/widgets/widget_tools.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QListView>

namespace pugmark::test {

/// Types a path into the window's file dialog that is open.
inline void answerFileDialog(QWidget& window, const QString& path) {
    auto& dialog = child<QFileDialog>(window);
    auto& name = child<QLineEdit>(dialog, "fileNameEdit");
    child<QListView>(dialog, "listView").clearSelection();
    {
        const QSignalBlocker quiet(name); // Else the dialog selects rows by itself, sometimes two.
        name.setText(path);
    }
    QTest::keyClick(&name, Qt::Key_Return);
    PUGMARK_CHECK(!dialog.isVisible());
    window.activateWindow();
    PUGMARK_CHECK(QTest::qWaitForWindowActive(&window));
}

} // namespace pugmark::test
