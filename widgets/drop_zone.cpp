#include "widgets/drop_zone.h"

#include "widgets/controls.h"
#include "widgets/icons.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace pugmark {

DropZone::DropZone() {
    setAccessibleName(tr("Drop zone"));
    auto* logo = new IconLabel(72);
    logo->setIcon(themedIcon("pugmark", &ThemeColors::highlight));
    QPushButton* open = makePrimaryButton(tr("Open a video…"), "openVideo");
    QPushButton* sample = makeButton(tr("Try the sample"), "trySample");
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(10);
    buttons->addStretch();
    for (QPushButton* button : {open, sample}) {
        button->setMinimumSize(150, 36);
        buttons->addWidget(button);
    }
    buttons->addStretch();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(56, 40, 56, 40);
    layout->setSpacing(10);
    const auto addText = [layout](const QString& text, TextStyle style) {
        QLabel* label = makeParagraph(text, style);
        label->setAlignment(Qt::AlignCenter);
        layout->addWidget(label);
    };
    layout->addStretch(4);
    layout->addWidget(logo, 0, Qt::AlignHCenter);
    layout->addSpacing(8);
    addText(tr("Drop a video here"), TextStyle::Title);
    addText(tr("Or a folder of videos, images or cameras, a pose file, or a DeepLabCut project."), TextStyle::Muted);
    addText(tr("Your files are never changed."), TextStyle::Muted);
    layout->addSpacing(14);
    layout->addLayout(buttons);
    layout->addSpacing(4);
    addText(tr("The sample is synthetic: a mouse drawn by Pugmark."), TextStyle::Muted);
    layout->addStretch(5);

    setFocusProxy(open);
    connect(open, &QPushButton::clicked, this, &DropZone::openRequested);
    connect(sample, &QPushButton::clicked, this, &DropZone::sampleRequested);
}

void DropZone::setHighlighted(bool highlighted) {
    m_highlighted = highlighted;
    update();
}

void DropZone::paintEvent(QPaintEvent* /*event*/) {
    const ThemeColors& colors = themeColors();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QPen outline(m_highlighted ? colors.highlight : colors.border, 2, Qt::CustomDashLine, Qt::RoundCap);
    outline.setDashPattern({4, 4});
    painter.setPen(outline);
    painter.setBrush(m_highlighted ? QBrush(colors.selection) : QBrush());
    painter.drawRoundedRect(rect().adjusted(28, 28, -28, -28), 16, 16);
}

} // namespace pugmark
