#pragma once

#include <QListWidget>

#include <vector>

namespace pugmark {

/// A list whose rows have a title and a line of detail, all plain text.
class ItemList : public QListWidget {
    Q_OBJECT
public:
    struct Row {
        QString title;
        QString detail;
        QString toolTip;
    };

    /// `placeholder` is shown while it is empty.
    explicit ItemList(QString placeholder = {});

    /// Keeps the scroll position, and emits no signal.
    void setRows(const std::vector<Row>& rows, int current);
    int rowHeight() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_placeholder;
};

} // namespace pugmark
