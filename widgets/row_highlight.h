#pragma once

#include "widgets/theme.h"

#include <QListWidget>
#include <QPainter>
#include <QStyleOption>

namespace pugmark {

/// Paints the ground of a list's row if it is the current one or under the pointer, `gap` short of its neighbours.
inline void paintRowHighlight(QPainter& painter, const QListWidget& list, const QStyleOptionViewItem& option, int row,
                              double gap) {
    const ThemeColors& colors = themeColors();
    const bool current = row == list.currentRow();
    painter.setRenderHint(QPainter::Antialiasing);
    if (current || option.state.testFlag(QStyle::State_MouseOver)) {
        painter.setPen(current && list.hasFocus() ? QPen(colors.highlight) : QPen(Qt::NoPen));
        painter.setBrush(current ? colors.selection : colors.hover);
        painter.drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5 + gap, -0.5, -0.5 - gap), 5 + gap, 5 + gap);
    }
}

} // namespace pugmark
