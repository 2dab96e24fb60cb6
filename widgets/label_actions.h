#pragma once

#include "widgets/label_view.h"

#include <QActionGroup>

namespace pugmark {

/// The keys that edit a LabelView. Letters and digits work anywhere in the window; Return, Delete and Escape, which
/// other controls need, only while `canvas` has the focus.
class LabelActions : public QActionGroup {
    Q_OBJECT
public:
    LabelActions(LabelView& labels, QWidget* canvas);

    /// All but the digits that choose an animal.
    const QList<QAction*>& listed() const { return m_listed; }

    QAction* add(const char* name, const QString& text, const QList<QKeySequence>& keys,
                 const std::function<void()>& command, Qt::ShortcutContext context = Qt::WindowShortcut);

private:
    QWidget* m_canvas;
    QList<QAction*> m_listed;
};

} // namespace pugmark
