#include "app/window/session/inspector.h"

#include "core/base/error.h"
#include "widgets/controls.h"

#include <QBoxLayout>
#include <QMouseEvent>
#include <QScrollArea>
#include <QSplitter>
#include <QWindow>

namespace pugmark {
namespace {

/// Buttons leave the focus where it is, so one would act on a field's old value while the typed one is on show. This
/// ends the typing first. It watches the window, which gets a click before any widget that the edit may delete.
class TypingFinisher : public QObject {
public:
    explicit TypingFinisher(QWidget& workspace) : QObject(&workspace), m_workspace(workspace) {
        workspace.installEventFilter(this);
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Show && watched == parent() && m_workspace.window()->windowHandle() != nullptr) {
            m_workspace.window()->windowHandle()->installEventFilter(this);
        } else if (event->type() == QEvent::MouseButtonPress && watched->isWindowType()) {
            finishBeforeClick(static_cast<QMouseEvent*>(event)->position().toPoint());
        }
        return false;
    }

private:
    void finishBeforeClick(QPoint position) {
        QWidget* field = m_workspace.window()->focusWidget();
        const QWidget* clicked = m_workspace.window()->childAt(position);
        if (m_workspace.isAncestorOf(field) && (field->inherits("QAbstractSpinBox") || field->inherits("QLineEdit")) &&
            clicked != nullptr && clicked->inherits("QAbstractButton") && !field->isAncestorOf(clicked)) {
            field->clearFocus();
        }
    }

    QWidget& m_workspace;
};

} // namespace

void layOutWorkspace(QWidget& workspace, QWidget* middle, QWidget* content) {
    // From the outside in, because the style sheet is applied anew to all of a widget's children when it gets a parent.
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(1);
    auto* layout = new QVBoxLayout(&workspace);
    layout->setContentsMargins({});
    layout->addWidget(splitter);

    auto* inspector = new QWidget;
    setRole(inspector, "panel");
    inspector->setAccessibleName(Text::tr("Inspector"));
    inspector->setMinimumWidth(workspace.fontMetrics().horizontalAdvance('0') * 35);
    splitter->addWidget(middle);
    splitter->addWidget(inspector);
    auto* frame = new QVBoxLayout(inspector);
    frame->setContentsMargins({});
    frame->addWidget(makeScrollArea(content));
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1, inspector->minimumWidth()});
    new TypingFinisher(workspace);
}

} // namespace pugmark
