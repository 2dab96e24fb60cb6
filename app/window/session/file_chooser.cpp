#include "app/window/session/file_chooser.h"

#include <QFileDialog>

namespace pugmark {

void chooseFile(QWidget* parent, const FileRequest& request, const std::function<void(const QString&)>& chosen) {
    auto* dialog = new QFileDialog(parent, request.title, request.start);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (request.kind == FileRequest::Kind::NewFile) {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(request.suffix);
        if (!request.suffix.isEmpty()) {
            dialog->setNameFilter("*." + request.suffix);
        }
    } else {
        dialog->setFileMode(request.kind == FileRequest::Kind::Folder ? QFileDialog::Directory
                                                                      : QFileDialog::ExistingFile);
    }
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

} // namespace pugmark
