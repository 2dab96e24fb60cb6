#pragma once

#include <QWidget>

class QButtonGroup;

namespace pugmark {

/// A row of words, of which the chosen one is underlined.
class TabStrip : public QWidget {
    Q_OBJECT
public:
    /// `padding` is the room on each side of a word.
    explicit TabStrip(int padding);

    /// The first is chosen. The button's object name is "tab:" and `name`.
    void addTab(const QString& name, const QString& text, const QString& toolTip);
    int current() const;
    void setCurrent(int index);

Q_SIGNALS:
    /// By the user, even if it was chosen already.
    void chosen(int index);

private:
    QButtonGroup* m_tabs;
    int m_padding;
};

} // namespace pugmark
