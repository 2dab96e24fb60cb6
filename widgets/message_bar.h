#pragma once

#include <QWidget>

#include <functional>
#include <vector>

class QLabel;
class QPushButton;

namespace pugmark {

class IconLabel;

struct Message {
    enum class Kind { Note, Warning, Error };
    Kind kind = Kind::Note;
    QString text;       ///< Plain text.
    QString actionText; ///< If not empty, a button that runs `action` and dismisses the message.
    std::function<void()> action;
};

/// Messages in the window itself, in place of dialogs. It shows the gravest, and of those the newest; dismissing one
/// shows the next. Hidden while there are none.
class MessageBar : public QWidget {
    Q_OBJECT
public:
    explicit MessageBar(QWidget* parent = nullptr);

    /// A text that is already waiting is kept once, and a note replaces earlier notes.
    void post(const Message& message);
    /// Of the message on show; empty if there is none.
    QString text() const;
    void dismiss();
    void dismissAll();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showLast();

    std::vector<Message> m_messages; ///< The last is on show.
    IconLabel* m_icon;
    QLabel* m_text;
    QPushButton* m_action;
    QPushButton* m_dismissAll;
};

} // namespace pugmark
