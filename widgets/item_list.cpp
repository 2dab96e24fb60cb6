#include "widgets/item_list.h"

#include "widgets/controls.h"
#include "widgets/row_highlight.h"
#include "widgets/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace pugmark {
namespace {

class TwoLineDelegate : public QStyledItemDelegate {
public:
    explicit TwoLineDelegate(ItemList* list) : QStyledItemDelegate(list), m_list(list) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return {1, m_list->rowHeight()};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const ThemeColors& colors = themeColors();
        painter->save();
        paintRowHighlight(*painter, *m_list, option, index.row(), 1);
        const QRect area = option.rect.adjusted(10, 7, -8, -7);
        const auto write = [&](int role, const QColor& color, Qt::Alignment side, Qt::TextElideMode elide) {
            painter->setPen(color);
            painter->drawText(area, static_cast<int>(Qt::AlignLeading | side) | Qt::TextSingleLine,
                              option.fontMetrics.elidedText(index.data(role).toString(), elide, area.width()));
        };
        write(Qt::DisplayRole, colors.text, Qt::AlignTop, Qt::ElideMiddle);
        write(Qt::AccessibleDescriptionRole, colors.muted, Qt::AlignBottom, Qt::ElideRight);
        painter->restore();
    }

private:
    const ItemList* m_list;
};

} // namespace

ItemList::ItemList(QString placeholder) : m_placeholder(std::move(placeholder)) {
    setItemDelegate(new TwoLineDelegate(this));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setUniformItemSizes(true);
    viewport()->setAttribute(Qt::WA_Hover);
}

void ItemList::setRows(const std::vector<Row>& rows, int current) {
    const QSignalBlocker blocker(this);
    while (count() > std::ssize(rows)) {
        delete takeItem(count() - 1);
    }
    for (int index = 0; index < std::ssize(rows); ++index) {
        QListWidgetItem* row = index < count() ? item(index) : new QListWidgetItem(this);
        row->setText(rows[index].title);
        row->setData(Qt::AccessibleDescriptionRole, rows[index].detail);
        row->setToolTip(plainToolTip(rows[index].toolTip));
    }
    setCurrentRow(current);
}

int ItemList::rowHeight() const {
    return 2 * fontMetrics().height() + 16;
}

void ItemList::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    if (count() == 0) {
        QPainter painter(viewport());
        painter.setPen(themeColors().muted);
        painter.drawText(viewport()->rect().adjusted(10, 7, -8, 0), Qt::TextWordWrap, m_placeholder);
    }
}

} // namespace pugmark
