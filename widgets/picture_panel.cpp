#include "widgets/picture_panel.h"

#include "widgets/availability.h"
#include "widgets/controls.h"

#include <QGridLayout>
#include <QSlider>
#include <QToolButton>

#include <cmath>

namespace pugmark {

PicturePanel::PicturePanel() {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(1, 1);
    int row = 0;
    const auto addSlider = [&](const char* name, const QString& title, const QString& resetTitle) {
        auto* slider = new QSlider(Qt::Horizontal);
        slider->setObjectName(name);
        slider->setAccessibleName(title);
        slider->setRange(-100, 100);
        slider->setFocusPolicy(Qt::TabFocus);
        QToolButton* reset = makeIconButton("undo", resetTitle);
        reset->setObjectName(slider->objectName() + "Reset");
        reset->setIconSize({14, 14});
        const QString unchanged = tr("This slider has not been moved.");
        setObstacle(reset, unchanged);
        connect(reset, &QToolButton::clicked, slider, [slider] { slider->setValue(0); });
        connect(slider, &QSlider::valueChanged, this, [this, reset, unchanged](int value) {
            enableIf(reset, value != 0, unchanged);
            Q_EMIT changed(adjustment());
        });
        grid->addWidget(makeLabel(title), row, 0);
        grid->addWidget(slider, row, 1);
        grid->addWidget(reset, row++, 2);
        return slider;
    };
    m_brightness = addSlider("brightness", tr("Brightness"), tr("Reset the brightness"));
    m_contrast = addSlider("contrast", tr("Contrast"), tr("Reset the contrast"));
    m_gamma = addSlider("gamma", tr("Gamma"), tr("Reset the gamma"));
    m_gamma->setToolTip(plainToolTip(tr("Move it to the right to bring out detail in dark fur.")));
}

PictureAdjustment PicturePanel::adjustment() const {
    return {.brightness = m_brightness->value() / 125.0,
            .contrast = std::pow(4, m_contrast->value() / 100.0),
            .gamma = std::pow(4, m_gamma->value() / 100.0)};
}

} // namespace pugmark
