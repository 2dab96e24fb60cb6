#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace pugmark {

struct FileRequest {
    enum class Kind { File, Folder, NewFile };

    Kind kind = Kind::File;
    QString title;
    QString start;  ///< A folder, or for a new file, the path to propose.
    QString suffix; ///< Of a new file, without the dot. It is added if the user leaves it out.
};

/// Shows the desktop's file dialog and returns at once. `chosen` runs unless the user cancels.
void chooseFile(QWidget* parent, const FileRequest& request, const std::function<void(const QString&)>& chosen);

} // namespace pugmark
