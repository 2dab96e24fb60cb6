#include "widgets/shortcut_sheet.h"

#include "widgets/controls.h"

#include <QAction>
#include <QGridLayout>
#include <QKeyEvent>
#include <QScrollArea>
#include <QToolButton>

namespace pugmark {
namespace {

constexpr int kSheetMargin = 18;
constexpr int kSheetColumnGap = 24;

QWidget* makeShortcutTable(const ShortcutGroup& group, QWidget* parent) {
    auto* table = new QWidget(parent);
    auto* grid = new QGridLayout(table);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(12);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(0, 1);
    grid->addWidget(makeLabel(group.title, TextStyle::Heading), 0, 0, 1, 2);
    for (const ShortcutGroup::Row& row : group.rows) {
        const int line = grid->rowCount();
        QLabel* keys = makeLabel(row.keys);
        setRole(keys, "key");
        grid->addWidget(makeLabel(row.effect), line, 0);
        grid->addWidget(keys, line, 1, Qt::AlignTrailing);
    }
    return table;
}

} // namespace

ShortcutGroup ShortcutGroup::of(const QString& title, const QList<QAction*>& actions) {
    ShortcutGroup group{title, {}};
    for (const QAction* action : actions) {
        if (!action->shortcut().isEmpty()) {
            QString text = action->text().remove('&').remove(u'…');
            group.rows.push_back({action->shortcut().toString(QKeySequence::NativeText), std::move(text)});
        }
    }
    return group;
}

ShortcutSheet::ShortcutSheet(const std::vector<ShortcutGroup>& groups, QWidget* host)
    : QWidget(host), m_content(new QWidget) {
    setRole(this, "question");
    setAccessibleName(tr("Shortcuts"));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    for (const ShortcutGroup& group : groups) {
        m_groups.push_back(makeShortcutTable(group, m_content));
    }
    QToolButton* close = makeIconButton("close", tr("Close the shortcuts"));
    close->setObjectName("closeSheet");
    connect(close, &QToolButton::clicked, this, &ShortcutSheet::toggle);
    auto* title = new QHBoxLayout;
    title->addWidget(makeLabel(tr("Shortcuts"), TextStyle::Strong), 1);
    title->addWidget(close);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kSheetMargin, 10, 8, 12);
    layout->addLayout(title);
    QScrollArea* area = makeScrollArea(m_content);
    layout->addWidget(area, 1);
    area->setFocusPolicy(Qt::StrongFocus);
    setFocusProxy(area);
    host->installEventFilter(this);
    hide();
}

void ShortcutSheet::toggle() {
    if (isHidden()) {
        m_focusBefore = window()->focusWidget();
        show();
        raise();
        setFocus();
        return;
    }
    if (m_focusBefore && isAncestorOf(window()->focusWidget())) {
        m_focusBefore->setFocus();
    }
    hide();
}

/// As many columns as fit; each group goes under the shortest.
void ShortcutSheet::fitHost() {
    const QSize room = parentWidget()->size() - QSize(24, 24);
    int widest = 1;
    for (const QWidget* group : m_groups) {
        group->ensurePolished();
        widest = std::max(widest, group->sizeHint().width());
    }
    const int fitting = (room.width() - 2 * kSheetMargin) / (widest + kSheetColumnGap);
    const int count = std::max(1, std::min(fitting, static_cast<int>(m_groups.size())));
    if (count != std::exchange(m_columns, count)) {
        delete m_content->layout();
        auto* row = new QHBoxLayout(m_content);
        row->setContentsMargins(0, 0, 10, 0);
        row->setSpacing(kSheetColumnGap);
        std::vector<QVBoxLayout*> columns;
        std::vector<int> heights(count);
        for (int index = 0; index < count; ++index) {
            row->addLayout(columns.emplace_back(new QVBoxLayout), 1);
            columns.back()->setSpacing(16);
            columns.back()->setAlignment(Qt::AlignTop);
        }
        for (QWidget* group : m_groups) {
            const auto shortest = std::ranges::min_element(heights);
            columns[shortest - heights.begin()]->addWidget(group);
            *shortest += group->sizeHint().height() + 16;
        }
        m_contentHeight = std::ranges::max(heights);
    }
    const QSize wanted(count * (widest + kSheetColumnGap) + kSheetMargin, m_contentHeight + 3 * fontMetrics().height());
    QRect card({}, wanted.boundedTo(room));
    card.moveCenter(parentWidget()->rect().center());
    setGeometry(card);
}

bool ShortcutSheet::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && !isHidden()) {
        fitHost();
    }
    return false;
}

void ShortcutSheet::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        toggle();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void ShortcutSheet::showEvent(QShowEvent* /*event*/) {
    fitHost();
}

} // namespace pugmark
