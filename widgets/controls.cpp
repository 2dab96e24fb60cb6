#include "widgets/controls.h"

#include "widgets/icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QStyledItemDelegate>
#include <QToolButton>

namespace pugmark {
namespace {

void styleLabel(QLabel* label, TextStyle style) {
    label->setTextFormat(Qt::PlainText);
    if (style == TextStyle::Normal) {
        return;
    }
    if (style == TextStyle::Muted) {
        setRole(label, "muted");
        return;
    }
    QFont font = label->font();
    font.setBold(true);
    if (style == TextStyle::Heading) {
        setRole(label, "heading");
        font.setPointSizeF(font.pointSizeF() * 0.88);
        font.setCapitalization(QFont::AllUppercase);
        font.setLetterSpacing(QFont::PercentageSpacing, 106);
    } else if (style == TextStyle::Title) {
        font.setPointSizeF(font.pointSizeF() * 1.6);
    }
    label->setFont(font);
}

/// Passes the wheel on to the control's parent.
class WheelGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*control*/, QEvent* event) override {
        if (event->type() == QEvent::Wheel) {
            event->ignore();
        }
        return event->type() == QEvent::Wheel;
    }
};

} // namespace

void setRole(QWidget* widget, const char* role) {
    widget->setProperty("role", role);
    widget->setAttribute(Qt::WA_StyledBackground);
}

QLabel* makeLabel(const QString& text, TextStyle style) {
    auto* label = new QLabel;
    styleLabel(label, style);
    label->setText(text);
    return label;
}

QLabel* makeParagraph(const QString& text, TextStyle style) {
    QLabel* label = makeLabel(text, style);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

QPushButton* makeButton(const QString& text, const QString& objectName) {
    auto* button = new QPushButton(text);
    button->setObjectName(objectName);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QPushButton* makePrimaryButton(const QString& text, const QString& objectName) {
    QPushButton* button = makeButton(text, objectName);
    setRole(button, "primary");
    return button;
}

QCheckBox* makeCheckBox(const QString& text, const QString& objectName, const QString& toolTip) {
    auto* box = new QCheckBox(text);
    box->setObjectName(objectName);
    box->setToolTip(plainToolTip(toolTip));
    box->setAccessibleDescription(toolTip);
    box->setFocusPolicy(Qt::TabFocus);
    return box;
}

QComboBox* makeComboBox(const QString& objectName) {
    auto* box = new QComboBox;
    styleComboBox(box, objectName);
    return box;
}

void styleComboBox(QComboBox* box, const QString& objectName) {
    box->setObjectName(objectName);
    box->setFocusPolicy(Qt::TabFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(3);
    box->setMaxVisibleItems(16);
    box->setItemDelegate(new QStyledItemDelegate(box)); // The default one ignores the style sheet.
}

QToolButton* makeIconButton(const QString& icon, const QString& description) {
    auto* button = new QToolButton;
    button->setIcon(themedIcon(icon));
    button->setToolTip(description);
    button->setAccessibleName(description);
    return button;
}

QToolButton* makeActionButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName() + "Button");
    return button;
}

QWidget* makeRule() {
    auto* rule = new QWidget;
    setRole(rule, "rule");
    rule->setFixedHeight(1);
    return rule;
}

QScrollArea* makeScrollArea(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::NoFocus);
    area->viewport()->setAutoFillBackground(false);
    content->setAutoFillBackground(false);
    auto* guard = new WheelGuard(area);
    for (QWidget* control : content->findChildren<QWidget*>()) {
        if (control->inherits("QComboBox") || control->inherits("QAbstractSpinBox") || control->inherits("QSlider")) {
            control->installEventFilter(guard);
        }
    }
    return area;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

ElidedLabel::ElidedLabel(TextStyle style) {
    styleLabel(this, style);
    setMinimumWidth(1);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void ElidedLabel::setFullText(const QString& text) {
    setText(QString(text).replace('\n', ' '));
    setToolTip(plainToolTip(text));
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.drawText(rect(), static_cast<int>(alignment()), fontMetrics().elidedText(text(), Qt::ElideMiddle, width()));
}

IconLabel::IconLabel(int side) {
    setFixedSize(side, side);
}

void IconLabel::setIcon(const QIcon& icon) {
    m_icon = icon;
    update();
}

void IconLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    m_icon.paint(&painter, rect());
}

FoldSection::FoldSection(const QString& title, QWidget* content) : m_header(new QToolButton) {
    m_header->setText(title);
    m_header->setCheckable(true);
    m_header->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_header->setIcon(themedIcon("folded"));
    m_header->setIconSize({12, 12});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_header, 0, Qt::AlignLeading);
    layout->addWidget(content);
    content->hide();
    connect(m_header, &QToolButton::toggled, content, [this, content](bool open) {
        m_header->setIcon(themedIcon(open ? "unfolded" : "folded"));
        content->setVisible(open);
        Q_EMIT toggled(open);
    });
}

void FoldSection::setTitle(const QString& title) {
    m_header->setText(title);
}

void FoldSection::setOpen(bool open) {
    m_header->setChecked(open);
}

} // namespace pugmark
