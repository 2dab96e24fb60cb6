#include "app/window/ethogram/parts.h"

#include "widgets/controls.h"
#include "widgets/figures/figure_view.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

namespace pugmark {

TabbedPages::TabbedPages(int margin) : m_tabs(new QButtonGroup(this)), m_header(new QHBoxLayout) {
    m_header->setContentsMargins(margin, margin / 2, margin, 0);
    m_header->setSpacing(4);
    m_header->addStretch(1);
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(margin > 0 ? 2 : 10);
    column->addLayout(m_header);
    connect(m_tabs, &QButtonGroup::idClicked, this, &TabbedPages::setCurrent);
}

void TabbedPages::addPage(const QString& name, const QString& text, const QString& toolTip, QWidget* page) {
    const auto index = static_cast<int>(m_pages.size());
    QPushButton* tab = makeButton(text, "tab:" + name);
    setRole(tab, "choice");
    tab->setStyleSheet("QPushButton { padding: 3px 9px; } QPushButton:focus:!checked { background: transparent; }");
    tab->setToolTip(toolTip);
    tab->setCheckable(true);
    tab->setChecked(index == 0);
    m_tabs->addButton(tab, index);
    m_header->insertWidget(index, tab);
    static_cast<QVBoxLayout*>(layout())->addWidget(page, 1);
    m_pages << page;
    page->setVisible(m_pages.size() == 1);
}

void TabbedPages::addTool(QWidget* tool) {
    m_header->addWidget(tool);
}

int TabbedPages::current() const {
    return m_tabs->checkedId();
}

void TabbedPages::setCurrent(int index) {
    m_tabs->button(index)->setChecked(true);
    for (QWidget* page : std::as_const(m_pages)) {
        page->hide();
    }
    m_pages[index]->show();
    Q_EMIT currentChanged();
}

QVBoxLayout* makeColumn(QWidget* parent) {
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins({});
    return column;
}

QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (QWidget* widget : widgets) {
        row->addWidget(widget, row->count() == 0 ? 1 : 0);
    }
    return row;
}

QWidget* sideBySide(QWidget* left, QWidget* right) {
    auto* both = new QWidget;
    auto* top = new QVBoxLayout; // For a `left` that is not allowed the whole height.
    top->addWidget(left, 1);
    top->addStretch();
    QHBoxLayout* row = makeRow({right});
    row->insertLayout(0, top, 1);
    makeColumn(both)->addLayout(row);
    return both;
}

QListWidget* makeCheckList(const QString& objectName, const QString& accessibleName) {
    auto* list = new QListWidget;
    list->setObjectName(objectName);
    list->setAccessibleName(accessibleName);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setStyleSheet( // These colours suit both themes.
        "QListWidget::item { padding: 1px 2px; border-radius: 4px; }"
        "QListWidget::item:selected { background: rgba(86, 180, 233, 56); color: palette(text); }"
        "QListWidget::indicator { width: 13px; height: 13px; border: 1px solid #8a909a; border-radius: 3px; }"
        "QListWidget::indicator:checked { background: palette(highlight); border-color: palette(highlight);"
        "                                 image: url(:/icons/field-check.svg); }");
    return list;
}

void showWholeFigure(FigureView& view, const std::function<Figure()>& make, const QString& stem) {
    Bilingual<Figure> made = bilingual(make);
    const Figure& figure = made.shown;
    const auto rows = static_cast<int>(figure.y.categories.size());
    const int linesAround = figure.grid && rows > 4 ? 8 : 5; // A wide matrix has its columns' names turned.
    view.setMinimumHeight(rows > 0 ? (rows + linesAround) * view.fontMetrics().height() : 0);
    view.setMaximumHeight(rows > 0 && !figure.grid ? (4 * rows + 7) * view.fontMetrics().height() : QWIDGETSIZE_MAX);
    view.setMaximumWidth(figure.grid ? (5 * rows + 16) * view.fontMetrics().height() : QWIDGETSIZE_MAX);
    view.setSavePath(stem);
    view.setFigure(std::move(made));
}

void attachMenu(QAbstractButton* button, const std::function<void(QMenu&)>& fill) {
    auto* menu = new QMenu(button);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
        menu->clear();
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        fill(*menu);
    });
    QObject::connect(menu, &QMenu::aboutToHide, button, [button] {
        button->setAttribute(Qt::WA_UnderMouse, false); // It is not told that the pointer left during the menu.
        button->update();
    });
    QObject::connect(button, &QAbstractButton::clicked, menu,
                     [menu, button] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
}

QString asButtonText(QString text) {
    return text.replace('&', "&&");
}

void setEntries(QComboBox& box, const QStringList& entries, const QString& wanted, int fallback) {
    const QSignalBlocker blocker(box);
    QStringList present;
    for (int index = 0; index < box.count(); ++index) {
        present << box.itemText(index);
    }
    if (present != entries) {
        box.clear();
        box.addItems(entries);
    }
    box.setCurrentIndex(entries.contains(wanted) ? static_cast<int>(entries.indexOf(wanted)) : fallback);
}

} // namespace pugmark
