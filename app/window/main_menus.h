#pragma once

#include <QList>
#include <QString>

class QAction;
class QMenu;
class QMenuBar;

namespace pugmark {

class FileCommands;
class Pages;
class Session;
struct Workbench;

/// All the menus of the main window. They must go before the rest of the arguments.
void fillMenuBar(QMenuBar& bar, Workbench& bench, Pages& pages, FileCommands& files);

// Its larger parts, each in a file of its own.
void fillFileMenu(QMenu& file, Workbench& bench, FileCommands& files);
/// Undo and Redo, of the project or of the page on show.
QList<QAction*> addHistoryActions(QMenu& edit, Session& session, Pages& pages);

/// A user's text, in which an ampersand is no mnemonic.
inline QString asMenuText(QString text) {
    return text.replace('&', "&&");
}

} // namespace pugmark
