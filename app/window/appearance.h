#pragma once

class QMenu;
class QWidget;

namespace pugmark {

/// Applies the theme that the user chose last, or else the desktop's.
void applyPreferredTheme();

/// Adds the choice of theme to a menu.
void addThemeActions(QMenu& menu);

/// The version, the licence and the credits.
void showAbout(QWidget* parent);

} // namespace pugmark
