#pragma once

#include "app/window/space/space_model.h"

class QMenu;

namespace pugmark {

/// What can be exported of the recording on show. No export replaces a file that it was made from, poses or edits.
void fillSpaceExportMenu(QMenu& menu, SpaceModel& model, QWidget* parent);

} // namespace pugmark
