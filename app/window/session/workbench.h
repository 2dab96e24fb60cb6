#pragma once

#include "app/window/session/model_library.h"
#include "app/window/session/navigator.h"
#include "app/window/session/project_link.h"

namespace pugmark {

/// All that a workspace works on. The window has one, and a test can make one for a single page, which must go first.
///
/// A workspace is a QWidget that is constructed from a Workbench. It is built when it is first shown, so it starts from
/// the session as it then is. The window puts the commands of its first Player in the menus.
struct Workbench {
    Session session;
    ProjectLink project{session};
    ModelLibrary library{session};
    Navigator navigator{session};
};

} // namespace pugmark
