#include "app/window/log_dialog.h"

#include "app/window/log.h"
#include "core/base/error.h"
#include "widgets/controls.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDialog>
#include <QDir>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QUrl>

namespace pugmark {
namespace {

constexpr int kLogLinesShown = 5000;

QDialog* makeLogDialog(QWidget& window) {
    auto* dialog = new QDialog(&window);
    dialog->setObjectName("logDialog");
    dialog->setWindowTitle(Text::tr("Log"));
    auto* text = new QPlainTextEdit;
    text->setAccessibleName(Text::tr("Log"));
    text->setReadOnly(true);
    text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text->setPlaceholderText(Text::tr("The log cannot be written. Check the permissions of the folder named below."));
    auto* path = new ElidedLabel(TextStyle::Muted);
    path->setFullText(QDir::toNativeSeparators(logPath()));
    QPushButton* folder = makeButton(Text::tr("Show the folder"), "showLogFolder");
    QPushButton* close = makeButton(Text::tr("Close"), "closeLog");
    close->setDefault(true);
    QObject::connect(folder, &QPushButton::clicked, dialog,
                     [] { QDesktopServices::openUrl(QUrl::fromLocalFile(QFileInfo(logPath()).path())); });
    QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::reject);

    auto* row = new QHBoxLayout;
    row->addWidget(path, 1);
    row->addWidget(folder);
    row->addWidget(close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(text, 1);
    layout->addLayout(row);
    dialog->resize(920, 520);
    return dialog;
}

} // namespace

void showLog(QWidget& window) {
    auto* dialog = window.findChild<QDialog*>("logDialog");
    dialog = dialog != nullptr ? dialog : makeLogDialog(window);
    auto* text = dialog->findChild<QPlainTextEdit*>();
    text->setPlainText(readLog(kLogLinesShown));
    dialog->show();
    dialog->raise();
    text->moveCursor(QTextCursor::End);
}

} // namespace pugmark
