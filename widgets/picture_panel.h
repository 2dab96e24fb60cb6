#pragma once

#include "widgets/picture_adjustment.h"

#include <QWidget>

class QSlider;

namespace pugmark {

/// Sliders for brightness, contrast and gamma. Connect changed() to VideoCanvas::setAdjustment().
class PicturePanel : public QWidget {
    Q_OBJECT
public:
    PicturePanel();

    PictureAdjustment adjustment() const;

Q_SIGNALS:
    void changed(const pugmark::PictureAdjustment& adjustment);

private:
    QSlider* m_brightness;
    QSlider* m_contrast;
    QSlider* m_gamma;
};

} // namespace pugmark
