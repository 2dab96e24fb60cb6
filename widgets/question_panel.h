#pragma once

#include <QWidget>

#include <functional>

class QLabel;
class QPushButton;

namespace pugmark {

/// Asks for consent within a page, in place of a dialog. Hidden until it has a question.
class QuestionPanel : public QWidget {
    Q_OBJECT
public:
    explicit QuestionPanel(QWidget* parent = nullptr);

    /// All plain text. Replaces an open question. `accepted` runs only if the user agrees.
    void ask(const QString& title, const QString& text, const QString& acceptText, std::function<void()> accepted);

private:
    QLabel* m_title;
    QLabel* m_text;
    QPushButton* m_accept;
    QPushButton* m_cancel;
    std::function<void()> m_accepted;
};

} // namespace pugmark
