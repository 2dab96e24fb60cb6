#pragma once

#include <QObject>

namespace pugmark {

/// The edits of a workspace that keeps them outside the project. While a page with such a child is on show, the Edit
/// menu's Undo and Redo are its.
class PageHistory : public QObject {
    Q_OBJECT
public:
    using QObject::QObject;

    /// What the step does, for the menu. Empty if there is none.
    virtual QString undoText() const = 0;
    virtual QString redoText() const = 0;
    virtual void undo() = 0;
    virtual void redo() = 0;

Q_SIGNALS:
    void historyChanged();
};

} // namespace pugmark
