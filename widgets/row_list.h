#pragma once

#include <QListWidget>

#include <functional>
#include <vector>

namespace pugmark {

/// A compact list whose rows are one line of plain text: a mark, a title, and a detail at the far side.
class RowList : public QListWidget {
    Q_OBJECT
public:
    struct Row {
        QString title;
        QString detail;
        std::function<void(QPainter&, QPointF)> mark; ///< Paints about a centre. Without one there is no room for it.
        bool stressed = false;                        ///< The detail stands out.
        bool faint = false;                           ///< The title recedes.
    };

    /// `placeholder` is shown while it is empty.
    explicit RowList(QString placeholder);

    /// Keeps the scroll position, and emits no signal.
    void setRows(std::vector<Row> rows, int current);
    const std::vector<Row>& rows() const { return m_rows; }
    int rowHeight() const;

    QSize sizeHint() const override { return {120, 6 * rowHeight()}; }
    QSize minimumSizeHint() const override { return {120, 3 * rowHeight()}; }

Q_SIGNALS:
    /// By a click, even on the current row, or by a key.
    void chosen(int row);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString m_placeholder;
    std::vector<Row> m_rows;
};

} // namespace pugmark
