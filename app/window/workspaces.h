#pragma once

#include "app/window/session/workbench.h"

namespace pugmark {

/// One of the window's tabs.
struct WorkspacePage {
    const char* name = nullptr; ///< Not shown.
    QString title;
    QString purpose;
    std::function<QWidget*(Workbench&)> make;
    bool needsVideo = true; ///< While there is none, the window shows the drop zone in its place.
};

/// In the order of Workspace.
std::vector<WorkspacePage> workspacePages();

} // namespace pugmark
