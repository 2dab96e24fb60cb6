#include "widgets/queue_panel.h"

#include "widgets/controls.h"
#include "widgets/icons.h"
#include "widgets/row_list.h"

#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace pugmark {

QueuePanel::QueuePanel(const QString& name, const QString& placeholder)
    : m_list(new RowList(placeholder)), m_position(new ElidedLabel(TextStyle::Muted)),
      m_previous(makeIconButton("up", tr("Previous in the list"))),
      m_next(makeIconButton("down", tr("Next in the list"))) {
    m_list->setAccessibleName(name);
    m_previous->setObjectName("previousEntry");
    m_next->setObjectName("nextEntry");
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    row->addWidget(m_position, 1);
    row->addWidget(m_previous);
    row->addWidget(m_next);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(row);
    layout->addWidget(m_list, 1);

    connect(m_previous, &QToolButton::clicked, this, &QueuePanel::previous);
    connect(m_next, &QToolButton::clicked, this, &QueuePanel::next);
    connect(m_list, &RowList::chosen, this, [this](int index) {
        showPosition();
        Q_EMIT activated(index);
    });
    showPosition();
}

void QueuePanel::setEntries(const std::vector<Entry>& entries) {
    if (entries == m_entries) {
        return;
    }
    m_entries = entries;
    const auto paintDone = [check = themedIcon("check", &ThemeColors::highlight)](QPainter& painter, QPointF center) {
        check.paint(&painter, QRect(center.toPoint() - QPoint(7, 7), QSize(14, 14)));
    };
    const auto paintOpen = [](QPainter& painter, QPointF center) {
        painter.setPen(QPen(themeColors().disabled, 1.3));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(center, 4.5, 4.5);
    };
    std::vector<RowList::Row> rows;
    for (const Entry& entry : entries) {
        rows.push_back({.title = entry.title, .detail = entry.detail, .mark = paintOpen, .faint = entry.done});
        if (entry.done) {
            rows.back().mark = paintDone;
        }
    }
    m_list->setRows(std::move(rows), current() < std::ssize(entries) ? current() : -1);
    for (int index = 0; index < m_list->count(); ++index) {
        const Entry& entry = entries[index];
        m_list->item(index)->setData(Qt::AccessibleTextRole,
                                     entry.done ? tr("%1, done").arg(entry.title) : entry.title);
    }
    showPosition();
}

void QueuePanel::setCurrent(int index) {
    m_list->setCurrentRow(index);
    showPosition();
}

int QueuePanel::current() const {
    return m_list->currentRow();
}

void QueuePanel::next() {
    step(1);
}

void QueuePanel::previous() {
    step(-1);
}

void QueuePanel::step(int by) {
    if (const int count = m_list->count(); count > 0) {
        const int from = current() < 0 && by < 0 ? 0 : current();
        setCurrent((from + by + count) % count);
        Q_EMIT activated(current());
    }
}

void QueuePanel::showPosition() {
    const auto count = std::ssize(m_entries);
    QString text = current() >= 0 ? tr("%L1 of %L2").arg(current() + 1).arg(count) : tr("%L1 in the list").arg(count);
    if (const auto done = std::ranges::count_if(m_entries, &Entry::done); done > 0) {
        text = tr("%1 · %L2 done").arg(text).arg(done);
    }
    m_position->setFullText(text);
    for (QWidget* part : std::initializer_list<QWidget*>{m_position, m_previous, m_next}) {
        part->setVisible(count > 0);
    }
}

} // namespace pugmark
