#pragma once

#include "widgets/availability.h"
#include "widgets/controls.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QProgressBar>
#include <QRegularExpression>
#include <QScrollArea>
#include <QScrollBar>
#include <QTest>
#include <QToolButton>

#include <map>

namespace pugmark::test {

/// Looks at windows as they are, and collects what would stop somebody with a screen reader or a small screen.
class Audit {
public:
    static constexpr QSize kSmallScreen{1280, 720};

    /// `place` says where the user is.
    void inspect(QWidget& window, const QString& place) {
        m_place = place;
        m_places << place;
        for (int turn = 0; turn < 3; ++turn) { // Each layout asks for its parent's.
            QCoreApplication::processEvents();
        }
        const QSize size = window.size().expandedTo(window.minimumSizeHint());
        if (size.boundedTo(kSmallScreen) != size) {
            note(QString("%1 needs %2x%3").arg(describe(window)).arg(size.width()).arg(size.height()));
        }
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            if (widget->window() == &window) {
                inspectWidget(*widget);
            }
        }
        for (const QPointer<QMenu>& menu : guarded(window.findChildren<QMenu*>())) {
            if (menu != nullptr && canBeOpened(*menu)) {
                inspectMenu(*menu);
            }
        }
    }

    /// Inspects every tab within `page`, and every tab within those, with all folds open.
    void inspectTabs(QWidget& page, const QString& place, const QList<QAbstractButton*>& outer = {}) {
        for (FoldSection* fold : page.findChildren<FoldSection*>()) {
            fold->setOpen(true);
        }
        inspect(*page.window(), place);
        QList<QAbstractButton*> tabs = page.findChildren<QAbstractButton*>(QRegularExpression("^tab:"));
        tabs.removeIf([&](QAbstractButton* tab) { return !tab->isVisible() || outer.contains(tab); });
        for (QAbstractButton* tab : std::as_const(tabs)) {
            if (tab->isVisible() && tab->isEnabled()) {
                tab->click();
                settle();
                inspectTabs(page, place + " > " + tab->objectName().mid(4), outer + tabs);
            }
        }
    }

    /// One a line, each with the first place where it was seen.
    QStringList findings() const {
        QStringList lines;
        for (const auto& [finding, place] : m_findings) {
            lines << finding + " [" + place + ']';
        }
        return lines;
    }
    const QStringList& places() const { return m_places; }

    /// Waits for what a tab works out when it is shown.
    std::function<void()> settle = [] {};

private:
    static QList<QPointer<QMenu>> guarded(const QList<QMenu*>& menus) { return {menus.begin(), menus.end()}; }

    static bool canBeOpened(const QMenu& menu) {
        const QWidget* owner = menu.parentWidget();
        const auto* above = qobject_cast<const QMenu*>(owner);
        return above != nullptr ? menu.menuAction()->isEnabled() && canBeOpened(*above)
                                : owner->isVisible() && owner->isEnabled();
    }

    /// Its parts, such as the field of a spin box, go by its name.
    static bool isControl(const QWidget& widget) {
        for (const QWidget* whole = widget.parentWidget(); whole != nullptr; whole = whole->parentWidget()) {
            if (whole->inherits("QAbstractSpinBox") || whole->inherits("QComboBox") || whole->inherits("QLineEdit") ||
                whole->inherits("QMenuBar") ||
                (whole->inherits("QAbstractItemView") && whole == widget.parentWidget())) {
                return false;
            }
        }
        if (widget.inherits("QScrollBar") || widget.inherits("QScrollArea") || widget.inherits("QLabel") ||
            (widget.focusProxy() != nullptr && !widget.inherits("QComboBox"))) {
            return false;
        }
        return widget.focusPolicy() != Qt::NoFocus || widget.inherits("QAbstractButton") ||
               widget.inherits("QAbstractItemView") || widget.inherits("QProgressBar");
    }

    /// As Qt tells a screen reader. For a combo box it tells the value in place of the name, and the name by a
    /// relation.
    static QString nameOf(QWidget& control) {
        if (!control.accessibleName().isEmpty()) {
            return control.accessibleName();
        }
        const QAccessibleInterface* face = QAccessible::queryAccessibleInterface(&control);
        const auto labels = face->relations(QAccessible::Label);
        if (!labels.isEmpty()) {
            return labels.first().first->text(QAccessible::Name);
        }
        return control.inherits("QComboBox") ? QString() : face->text(QAccessible::Name);
    }

    static QString describe(const QWidget& widget) {
        const QWidget* owner = widget.parentWidget();
        while (owner != nullptr && !QString(owner->metaObject()->className()).startsWith("pugmark::")) {
            owner = owner->parentWidget();
        }
        const auto* button = qobject_cast<const QAbstractButton*>(&widget);
        const QString name = widget.objectName().isEmpty() && button != nullptr ? button->text() : widget.objectName();
        return QString("%1 %2 \"%3\"")
            .arg(owner != nullptr ? owner->metaObject()->className() : "", widget.metaObject()->className(), name)
            .remove("pugmark::");
    }

    void inspectWidget(QWidget& widget) {
        const bool button = widget.inherits("QAbstractButton");
        // A button may get its text only when it is shown.
        if (isControl(widget) && (widget.isVisible() || !button) &&
            !nameOf(widget).contains(QRegularExpression(R"([\p{L}\p{N}])"))) {
            note(describe(widget) + " has no accessible name");
        }
        if (!widget.isVisible()) {
            return;
        }
        if (button && isControl(widget) && !widget.isEnabled()) {
            const QString why = obstacleOf(widget);
            if (why.isEmpty() || widget.toolTip() != plainToolTip(why) || widget.accessibleDescription() != why) {
                note(describe(widget) + " is disabled and does not say why");
            }
        }
        if (const auto* area = qobject_cast<const QScrollArea*>(&widget);
            area != nullptr && area->horizontalScrollBarPolicy() == Qt::ScrollBarAlwaysOff &&
            area->widget()->width() > area->viewport()->width()) {
            note(describe(widget) + " cuts off the side of its content");
        }
    }

    void inspectMenu(QMenu& menu) {
        Q_EMIT menu.aboutToShow();
        for (const QAction* action : menu.actions()) {
            const QString why = obstacleOf(*action);
            if (!action->isSeparator() && action->isVisible() && !action->isEnabled() &&
                (why.isEmpty() || action->toolTip() != plainToolTip(why) || !menu.toolTipsVisible())) {
                note(describe(menu) + ": \"" + action->text() + "\" is disabled and does not say why");
            }
        }
        Q_EMIT menu.aboutToHide();
    }

    void note(const QString& finding) { m_findings.try_emplace(finding, m_place); }

    QString m_place;
    QStringList m_places;
    std::map<QString, QString> m_findings;
};

} // namespace pugmark::test
