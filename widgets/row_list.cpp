#include "widgets/row_list.h"

#include "widgets/controls.h"
#include "widgets/row_highlight.h"
#include "widgets/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace pugmark {
namespace {

class OneLineDelegate : public QStyledItemDelegate {
public:
    explicit OneLineDelegate(RowList* list) : QStyledItemDelegate(list), m_list(list) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return {1, m_list->rowHeight()};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const ThemeColors& colors = themeColors();
        const RowList::Row& row = m_list->rows().at(index.row());
        painter->save();
        paintRowHighlight(*painter, *m_list, option, index.row(), 0);
        QRect area = option.rect.adjusted(row.mark ? 26 : 8, 0, -8, 0);
        if (row.mark) {
            row.mark(*painter, {option.rect.left() + 13.0, QRectF(option.rect).center().y()});
        }
        // The title may take what the detail leaves, and at least three fifths.
        const QFontMetrics& metrics = option.fontMetrics;
        const int room = std::max(area.width() * 3 / 5, area.width() - metrics.horizontalAdvance(row.detail) - 10);
        const QString title = metrics.elidedText(row.title, Qt::ElideMiddle, room);
        painter->setPen(row.faint ? colors.muted : colors.text);
        painter->drawText(area, Qt::AlignLeft | Qt::AlignVCenter | Qt::TextSingleLine, title);
        area.setLeft(area.left() + metrics.horizontalAdvance(title) + 8);
        QFont font = option.font;
        font.setBold(row.stressed);
        font.setPointSizeF(font.pointSizeF() * 0.92);
        painter->setFont(font);
        painter->setPen(row.stressed ? colors.highlight : colors.muted);
        painter->drawText(area, Qt::AlignRight | Qt::AlignVCenter | Qt::TextSingleLine,
                          painter->fontMetrics().elidedText(row.detail, Qt::ElideRight, area.width()));
        painter->restore();
    }

private:
    const RowList* m_list;
};

} // namespace

RowList::RowList(QString placeholder) : m_placeholder(std::move(placeholder)) {
    setItemDelegate(new OneLineDelegate(this));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setUniformItemSizes(true);
    setFocusPolicy(Qt::TabFocus);
    viewport()->setFocusPolicy(Qt::NoFocus);
    viewport()->setAttribute(Qt::WA_Hover);
}

void RowList::setRows(std::vector<Row> rows, int current) {
    const QSignalBlocker blocker(this);
    while (count() > std::ssize(rows)) {
        delete takeItem(count() - 1);
    }
    m_rows = std::move(rows);
    for (int index = 0; index < std::ssize(m_rows); ++index) {
        const Row& row = m_rows[index];
        QListWidgetItem* entry = index < count() ? item(index) : new QListWidgetItem(this);
        if (entry->text() != row.title || entry->data(Qt::AccessibleDescriptionRole) != row.detail) {
            entry->setText(row.title);
            entry->setData(Qt::AccessibleDescriptionRole, row.detail);
            entry->setToolTip(plainToolTip((row.title + '\n' + row.detail).trimmed()));
        }
    }
    setCurrentRow(current);
    viewport()->update();
}

int RowList::rowHeight() const {
    return fontMetrics().height() + 6;
}

void RowList::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    if (count() == 0) {
        QPainter painter(viewport());
        painter.setPen(themeColors().muted);
        painter.drawText(viewport()->rect().adjusted(0, 3, 0, 0), Qt::TextWordWrap, m_placeholder);
    }
}

void RowList::mousePressEvent(QMouseEvent* event) {
    if (const int row = indexAt(event->position().toPoint()).row(); row >= 0 && event->button() == Qt::LeftButton) {
        setCurrentRow(row);
        Q_EMIT chosen(row);
    }
}

void RowList::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::NoButton) { // A drag would move the current row without choosing it.
        QListWidget::mouseMoveEvent(event);
    }
}

void RowList::keyPressEvent(QKeyEvent* event) {
    const int before = currentRow();
    QListWidget::keyPressEvent(event);
    const bool entered = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (currentRow() >= 0 && (entered || currentRow() != before)) {
        Q_EMIT chosen(currentRow());
    }
}

} // namespace pugmark
