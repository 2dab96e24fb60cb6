#pragma once

#include <QWidget>

#include <vector>

class QToolButton;

namespace pugmark {

class ElidedLabel;
class RowList;

/// Places to visit one after another, such as suggested frames or likely identity swaps, with previous and next. The
/// list takes whatever height there is.
class QueuePanel : public QWidget {
    Q_OBJECT
public:
    struct Entry {
        QString title;  ///< Such as "Frame 120".
        QString detail; ///< Why it is listed.
        bool done = false;

        bool operator==(const Entry&) const = default;
    };

    /// `name` is for screen readers; `placeholder` is shown while the queue is empty.
    QueuePanel(const QString& name, const QString& placeholder);

    /// Keeps the current row if it still exists. Neither emits a signal.
    void setEntries(const std::vector<Entry>& entries);
    void setCurrent(int index);
    /// -1 if there is none.
    int current() const;

    /// They go round at the ends, and emit activated(). The owner gives them their keys.
    void next();
    void previous();

Q_SIGNALS:
    void activated(int index);

private:
    void step(int by);
    void showPosition();

    std::vector<Entry> m_entries;
    RowList* m_list;
    ElidedLabel* m_position;
    QToolButton* m_previous;
    QToolButton* m_next;
};

} // namespace pugmark
