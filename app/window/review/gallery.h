#pragma once

#include "app/window/review/comparison.h"

#include <QScrollArea>

namespace pugmark {

/// A row of frames. A click on one shows it, and its Fix button opens it for labelling.
class Gallery : public QScrollArea {
    Q_OBJECT
public:
    Gallery();

    /// `placeholder` is shown if there are none.
    void setItems(const std::vector<GalleryItem>& items, const QString& placeholder);
    /// Marks the cards of this frame.
    void setCurrent(const FramePlace& frame);

Q_SIGNALS:
    void chosen(const pugmark::FramePlace& frame);
    void fixRequested(const pugmark::FramePlace& frame);

protected:
    void wheelEvent(QWheelEvent* event) override;

private:
    std::vector<std::pair<FramePlace, QWidget*>> m_cards;
    FramePlace m_current;
};

} // namespace pugmark
