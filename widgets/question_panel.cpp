#include "widgets/question_panel.h"

#include "widgets/controls.h"

#include <QBoxLayout>
#include <QPushButton>

#include <utility>

namespace pugmark {

QuestionPanel::QuestionPanel(QWidget* parent)
    : QWidget(parent), m_title(makeParagraph({}, TextStyle::Strong)), m_text(makeParagraph()),
      m_accept(makePrimaryButton({}, "accept")), m_cancel(makeButton(tr("Cancel"), "cancel")) {
    setRole(this, "question");
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(m_cancel);
    buttons->addWidget(m_accept);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 14, 16, 14);
    layout->setSpacing(8);
    layout->addWidget(m_title);
    layout->addWidget(m_text);
    layout->addLayout(buttons);
    connect(m_cancel, &QPushButton::clicked, this, &QWidget::hide);
    connect(m_accept, &QPushButton::clicked, this, [this] {
        hide();
        if (const auto accepted = std::exchange(m_accepted, nullptr)) {
            accepted();
        }
    });
    hide();
}

void QuestionPanel::ask(const QString& title, const QString& text, const QString& acceptText,
                        std::function<void()> accepted) {
    m_title->setText(title);
    m_text->setText(text);
    m_accept->setText(acceptText);
    m_accepted = std::move(accepted);
    setAccessibleName(title);
    setAccessibleDescription(text);
    show();
    m_cancel->setFocus();
}

} // namespace pugmark
