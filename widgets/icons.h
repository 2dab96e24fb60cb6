#pragma once

#include "widgets/theme.h"

#include <QIcon>

namespace pugmark {

/// resources/icons/NAME.svg, sharp at any size, in a colour of whichever theme is current when it is drawn.
QIcon themedIcon(const QString& name, QColor ThemeColors::*color = &ThemeColors::text);

/// Makes the files under ":/icons" readable; a static library's resources do not register themselves.
void registerIcons();

} // namespace pugmark
