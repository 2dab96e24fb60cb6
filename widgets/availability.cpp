#include "widgets/availability.h"

#include "widgets/controls.h"

#include <QActionGroup>
#include <QEvent>
#include <QMenu>
#include <QScopedValueRollback>
#include <QToolButton>

#include <utility>

namespace pugmark {
namespace {

constexpr auto kObstacleProperty = "obstacle";
constexpr auto kShownObstacleProperty = "shownObstacle";
constexpr auto kUsualTipProperty = "usualToolTip";

/// Stands in for a control's tool tip and description, from its making until withdraw().
class ObstacleNotice : public QObject {
public:
    ObstacleNotice(QWidget& control, QString why)
        : QObject(&control), m_control(control), m_why(std::move(why)), m_usualTip(control.toolTip()),
          m_usualDescription(control.accessibleDescription()) {
        setObjectName(kObstacleProperty);
        show();
        control.installEventFilter(this);
    }

    static ObstacleNotice* on(const QWidget& control) {
        return static_cast<ObstacleNotice*>(control.findChild<QObject*>(kObstacleProperty, Qt::FindDirectChildrenOnly));
    }

    void withdraw() {
        m_control.removeEventFilter(this);
        m_control.setToolTip(m_usualTip);
        if (m_control.accessibleDescription() == m_why) {
            m_control.setAccessibleDescription(m_usualDescription);
        }
    }

    bool eventFilter(QObject* /*control*/, QEvent* event) override {
        if (event->type() == QEvent::ToolTipChange && !m_showing) {
            m_usualTip = m_control.toolTip();
            show();
        }
        return false;
    }

private:
    void show() {
        const QScopedValueRollback showing(m_showing, true);
        m_control.setToolTip(plainToolTip(m_why));
        m_control.setAccessibleDescription(m_why);
    }

    QWidget& m_control;
    QString m_why;
    QString m_usualTip;
    QString m_usualDescription;
    bool m_showing = false;
};

void renewNotice(QWidget& control) {
    if (ObstacleNotice* before = ObstacleNotice::on(control)) {
        before->withdraw();
        delete before;
    }
    if (const QString why = obstacleOf(control); !why.isEmpty()) {
        new ObstacleNotice(control, why);
    }
}

void explainObstacle(QWidget* control, const QString& why) {
    if (control->property(kObstacleProperty).toString() == why) {
        return;
    }
    control->setProperty(kObstacleProperty, why);
    renewNotice(*control);
    for (QWidget* part : control->findChildren<QWidget*>()) {
        if (part->focusPolicy() != Qt::NoFocus && part->window() == control->window()) {
            renewNotice(*part);
        }
    }
}

void renewNotice(QAction* action) {
    const QString before = action->property(kShownObstacleProperty).toString();
    const QString why = obstacleOf(*action);
    if (before == why) {
        return;
    }
    if (before.isEmpty()) {
        // An action without a tool tip gives its text for one, which must not become its own.
        const bool own = action->toolTip() != QAction(action->text()).toolTip();
        action->setProperty(kUsualTipProperty, own ? action->toolTip() : QString());
    }
    action->setProperty(kShownObstacleProperty, why);
    action->setToolTip(why.isEmpty() ? action->property(kUsualTipProperty).toString() : plainToolTip(why));
    for (QObject* user : action->associatedObjects()) {
        if (auto* menu = qobject_cast<QMenu*>(user)) {
            menu->setToolTipsVisible(true);
        } else if (auto* button = qobject_cast<QToolButton*>(user)) {
            button->setAccessibleDescription(why);
        }
    }
}

} // namespace

void setObstacle(QWidget* control, const QString& why) {
    enableIf(control, why.isEmpty(), why);
}

void setObstacle(QAction* action, const QString& why) {
    enableIf(action, why.isEmpty(), why);
}

void enableIf(QWidget* control, bool enabled, const QString& whyNot) {
    control->setEnabled(enabled);
    explainObstacle(control, enabled ? QString() : whyNot);
}

void enableIf(QAction* action, bool enabled, const QString& whyNot) {
    action->setEnabled(enabled);
    action->setProperty(kObstacleProperty, enabled ? QString() : whyNot);
    renewNotice(action);
}

void enableIf(QActionGroup* group, bool enabled, const QString& whyNot) {
    group->setEnabled(enabled);
    group->setProperty(kObstacleProperty, enabled ? QString() : whyNot);
    for (QAction* action : group->actions()) {
        renewNotice(action);
    }
}

QString obstacleOf(const QWidget& control) {
    const auto* button = qobject_cast<const QToolButton*>(&control);
    QString why =
        button != nullptr && button->defaultAction() != nullptr ? obstacleOf(*button->defaultAction()) : QString();
    for (const QWidget* part = &control; part != nullptr; part = part->parentWidget()) {
        if (const QString own = part->property(kObstacleProperty).toString(); !own.isEmpty()) {
            why = own; // The outermost comes first, as nothing within can be cured while it holds.
        }
    }
    return why;
}

QString obstacleOf(const QAction& action) {
    const QActionGroup* group = action.actionGroup();
    const QString ofGroup = group != nullptr ? group->property(kObstacleProperty).toString() : QString();
    return ofGroup.isEmpty() ? action.property(kObstacleProperty).toString() : ofGroup;
}

} // namespace pugmark
