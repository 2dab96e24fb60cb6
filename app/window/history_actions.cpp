#include "app/window/main_menus.h"
#include "app/window/pages.h"
#include "app/window/session/page_history.h"
#include "widgets/availability.h"

#include <QMenu>

namespace pugmark {

QList<QAction*> addHistoryActions(QMenu& edit, Session& session, Pages& pages) {
    ProjectDocument& document = session.document();
    const auto travel = [&pages, &document](bool (ProjectDocument::*way)(), void (PageHistory::*ownWay)()) {
        return [&pages, &document, way, ownWay] {
            if (PageHistory* own = pages.history()) {
                return (own->*ownWay)();
            }
            // So that no edit is undone out of sight. Behavior has edits of its own.
            if (pages.workspace() != Workspace::Behavior) {
                pages.showWorkspace(Workspace::Label);
            }
            (document.*way)();
        };
    };
    QAction* undo = edit.addAction({}, &edit, travel(&ProjectDocument::undo, &PageHistory::undo));
    undo->setObjectName("undo");
    undo->setShortcut(Qt::CTRL | Qt::Key_Z);
    QAction* redo = edit.addAction({}, &edit, travel(&ProjectDocument::redo, &PageHistory::redo));
    redo->setObjectName("redo");
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});

    const auto describe = [&pages, &document, undo, redo] {
        const PageHistory* own = pages.history();
        const QString undone = own != nullptr ? own->undoText() : document.canUndo() ? document.undoText() : QString();
        const QString redone = own != nullptr ? own->redoText() : document.canRedo() ? document.redoText() : QString();
        undo->setText(undone.isEmpty() ? Text::tr("&Undo") : Text::tr("&Undo: %1").arg(asMenuText(undone)));
        redo->setText(redone.isEmpty() ? Text::tr("&Redo") : Text::tr("&Redo: %1").arg(asMenuText(redone)));
        enableIf(undo, own != nullptr ? !undone.isEmpty() : document.canUndo(), Text::tr("There is no edit to undo."));
        enableIf(redo, own != nullptr ? !redone.isEmpty() : document.canRedo(), Text::tr("Nothing has been undone."));
    };
    QObject::connect(&document, &ProjectDocument::historyChanged, &edit, describe);
    QObject::connect(&document, &ProjectDocument::replaced, &edit, describe);
    QObject::connect(&pages, &Pages::currentChanged, &edit, describe);
    QObject::connect(&pages, &Pages::historyChanged, &edit, describe);
    describe();
    return {undo, redo};
}

} // namespace pugmark
