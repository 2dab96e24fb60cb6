#pragma once

class QMenu;

namespace pugmark {

class Session;

/// Puts the window in the language of PUGMARK_LANGUAGE, or else of the Language menu, or else of the system, and in
/// English if no font can show that one. Call it once the QApplication exists, and before any widget does.
void useWindowLanguage();

/// Adds the Language menu to a menu of the main window. A choice is remembered, and a message offers the restart that
/// applies it. The actions are named systemLanguage, enLanguage, deLanguage and so on.
void addLanguageMenu(QMenu& parent, Session& session);

} // namespace pugmark
