#include "widgets/message_bar.h"

#include "widgets/controls.h"
#include "widgets/icons.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

#include <algorithm>

namespace pugmark {
namespace {

constexpr std::size_t kMostMessages = 100;
constexpr int kMostMessageLength = 700;

struct MessageLook {
    const char* icon;
    QColor ThemeColors::*color;
};

MessageLook lookOf(Message::Kind kind) {
    if (kind == Message::Kind::Note) {
        return {"note", &ThemeColors::highlight};
    }
    return kind == Message::Kind::Warning ? MessageLook{"warning", &ThemeColors::warning}
                                          : MessageLook{"error", &ThemeColors::danger};
}

} // namespace

MessageBar::MessageBar(QWidget* parent)
    : QWidget(parent), m_icon(new IconLabel(18)), m_text(makeParagraph()), m_action(makeButton({}, "messageAction")),
      m_dismissAll(makeButton({}, "dismissAll")) {
    setAccessibleName(tr("Messages"));
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QToolButton* close = makeIconButton("close", tr("Dismiss this message"));
    close->setObjectName("dismiss");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 7, 8, 8);
    row->setSpacing(10);
    row->addWidget(m_icon);
    row->addWidget(m_text, 1);
    row->addWidget(m_action);
    row->addWidget(m_dismissAll);
    row->addWidget(close);
    connect(close, &QToolButton::clicked, this, &MessageBar::dismiss);
    connect(m_dismissAll, &QPushButton::clicked, this, &MessageBar::dismissAll);
    connect(m_action, &QPushButton::clicked, this, [this] {
        const std::function<void()> action = m_messages.back().action;
        dismiss();
        action();
    });
    hide();
}

void MessageBar::post(const Message& message) {
    std::erase_if(m_messages, [&](const Message& other) {
        return other.text == message.text || other.kind == Message::Kind::Note;
    });
    m_messages.insert(std::ranges::upper_bound(m_messages, message.kind, {}, &Message::kind), message);
    if (m_messages.size() > kMostMessages) {
        m_messages.erase(m_messages.begin());
    }
    showLast();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QString MessageBar::text() const {
    return m_messages.empty() ? QString() : m_messages.back().text;
}

void MessageBar::dismiss() {
    if (!m_messages.empty()) {
        m_messages.pop_back();
    }
    showLast();
}

void MessageBar::dismissAll() {
    m_messages.clear();
    showLast();
}

void MessageBar::showLast() {
    setVisible(!m_messages.empty());
    if (m_messages.empty()) {
        return;
    }
    const Message& message = m_messages.back();
    const MessageLook look = lookOf(message.kind);
    m_icon->setIcon(themedIcon(look.icon, look.color));
    m_text->setText(message.text.size() > kMostMessageLength ? message.text.left(kMostMessageLength) + "…"
                                                             : message.text);
    setAccessibleDescription(message.text);
    m_action->setText(message.actionText);
    m_action->setVisible(!message.actionText.isEmpty());
    m_dismissAll->setText(tr("Dismiss all %1").arg(m_messages.size()));
    m_dismissAll->setVisible(m_messages.size() > 1);
    update();
}

void MessageBar::paintEvent(QPaintEvent* /*event*/) {
    if (m_messages.empty()) {
        return;
    }
    const QColor color = themeColors().*lookOf(m_messages.back().kind).color;
    QPainter painter(this);
    painter.fillRect(rect(), themeColors().panel);
    painter.fillRect(rect(), withAlpha(color, 0.13F));
    painter.fillRect(0, height() - 1, width(), 1, withAlpha(color, 0.5F));
}

} // namespace pugmark
