#pragma once

#include <QWidget>

namespace pugmark {

/// What the empty window shows. The drop itself is the window's to take, as it works on every page.
class DropZone : public QWidget {
    Q_OBJECT
public:
    DropZone();

    /// While something is dragged over the window.
    void setHighlighted(bool highlighted);

Q_SIGNALS:
    void openRequested();
    void sampleRequested();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    bool m_highlighted = false;
};

} // namespace pugmark
