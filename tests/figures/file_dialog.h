#pragma once

#include "core/base/error.h"

#include <QFileDialog>
#include <QLineEdit>

namespace pugmark::test {

/// Types `path` into the file dialog that is open under `parent`, and agrees to replace what is there.
inline void answerFileDialog(const QWidget& parent, const QString& path) {
    const QList<QFileDialog*> dialogs = parent.findChildren<QFileDialog*>();
    PUGMARK_CHECK(!dialogs.isEmpty() && dialogs.last()->isVisible());
    dialogs.last()->setOption(QFileDialog::DontConfirmOverwrite);
    dialogs.last()->findChild<QLineEdit*>("fileNameEdit")->setText(path);
    static_cast<QDialog*>(dialogs.last())->accept();
}

} // namespace pugmark::test
