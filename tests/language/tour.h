#pragma once

#include <QAbstractButton>
#include <QSet>

#include <functional>

namespace pugmark::test {

/// Presses every tab under `root`, also those that other tabs bring on show, and calls `visit` after each.
inline void tourTabs(const QWidget& root, const std::function<void()>& visit,
                     const QSet<QAbstractButton*>& outer = {}) {
    QList<QAbstractButton*> tabs = root.findChildren<QAbstractButton*>();
    tabs.removeIf([&](QAbstractButton* button) {
        return !button->objectName().startsWith("tab:") || !button->isVisible() || outer.contains(button);
    });
    // Of tabs within tabs, the inner ones on show now are toured when their outer one is pressed.
    const auto depthOf = [](const QObject* object) {
        int depth = 0;
        for (; object != nullptr; object = object->parent()) {
            ++depth;
        }
        return depth;
    };
    if (tabs.isEmpty()) {
        return;
    }
    const QObject* strip = std::ranges::min(tabs, {}, depthOf)->parent();
    tabs.removeIf([&](const QAbstractButton* button) { return button->parent() != strip; });
    for (QAbstractButton* tab : std::as_const(tabs)) {
        tab->click();
        visit();
        tourTabs(root, visit, outer + QSet(tabs.begin(), tabs.end()));
    }
}

} // namespace pugmark::test
