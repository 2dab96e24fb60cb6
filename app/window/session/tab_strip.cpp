#include "app/window/session/tab_strip.h"

#include "widgets/theme.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QButtonGroup>
#include <QPainter>

namespace pugmark {
namespace {

class TabButton : public QAbstractButton {
public:
    explicit TabButton(int padding) : m_padding(padding) {
        setCheckable(true);
        setFocusPolicy(Qt::TabFocus);
        setAttribute(Qt::WA_Hover);
    }

    QSize sizeHint() const override {
        const QFontMetrics metrics(boldFont());
        return {metrics.horizontalAdvance(text()) + 2 * m_padding, metrics.height() + 16};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const ThemeColors& colors = themeColors();
        QPainter painter(this);
        if (hasFocus() || (underMouse() && isEnabled() && !isChecked())) {
            painter.fillRect(rect(), hasFocus() ? colors.selection : colors.hover);
        }
        const bool on = isChecked() && isEnabled();
        if (on) {
            painter.fillRect(0, height() - 3, width(), 3, colors.highlight);
            painter.setFont(boldFont());
        }
        const QColor off = isEnabled() ? colors.muted : colors.disabled;
        painter.setPen(on ? colors.text : off);
        painter.drawText(rect(), Qt::AlignCenter, text());
    }

private:
    QFont boldFont() const {
        QFont bold = font();
        bold.setBold(true);
        return bold;
    }

    int m_padding;
};

} // namespace

TabStrip::TabStrip(int padding) : m_tabs(new QButtonGroup(this)), m_padding(padding) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    connect(m_tabs, &QButtonGroup::idClicked, this, &TabStrip::chosen);
}

void TabStrip::addTab(const QString& name, const QString& text, const QString& toolTip) {
    auto* button = new TabButton(m_padding);
    button->setObjectName("tab:" + name);
    button->setText(text);
    button->setToolTip(toolTip);
    button->setChecked(layout()->count() == 0);
    m_tabs->addButton(button, layout()->count());
    layout()->addWidget(button);
}

int TabStrip::current() const {
    return m_tabs->checkedId();
}

void TabStrip::setCurrent(int index) {
    m_tabs->button(index)->setChecked(true);
}

} // namespace pugmark
