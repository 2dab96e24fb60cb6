#include "app/window/review/gallery.h"

#include "widgets/controls.h"
#include "widgets/theme.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QFileInfo>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QWheelEvent>

namespace pugmark {
namespace {

constexpr int kCardMargin = 4;

QSize cardSize(const QFontMetrics& metrics) {
    return kThumbnailSize + QSize(2 * kCardMargin, 2 * kCardMargin + 3 * metrics.height());
}

class GalleryCard : public QAbstractButton {
public:
    explicit GalleryCard(const GalleryItem& item) : m_item(item) {
        setObjectName("card");
        setAccessibleName(item.title + ": " + item.caption);
        setToolTip(plainToolTip(QFileInfo(item.frame.recording).fileName() + '\n' + accessibleName()));
        setFocusPolicy(Qt::TabFocus);
        setAttribute(Qt::WA_Hover);
        setFixedSize(cardSize(fontMetrics()));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const ThemeColors& colors = themeColors();
        const bool current = property("current").toBool();
        QPainter painter(this);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter.setPen(hasFocus() ? colors.text : (current ? colors.highlight : Qt::transparent));
        painter.setBrush(current ? colors.selection : (underMouse() ? colors.hover : Qt::transparent));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        const QRect picture({kCardMargin, kCardMargin}, kThumbnailSize);
        painter.fillRect(picture, colors.stage);
        painter.drawImage(picture, m_item.thumbnail);

        QFont small = font();
        small.setPointSizeF(0.9 * QFontInfo(small).pointSizeF());
        painter.setFont(small);
        const QFontMetrics metrics(small);
        const QRect text(picture.left(), picture.bottom() + 4, picture.width(), 3 * metrics.height());
        painter.setPen(colors.text);
        painter.drawText(text, Qt::TextSingleLine, metrics.elidedText(m_item.title, Qt::ElideMiddle, text.width()));
        painter.setPen(colors.muted);
        painter.drawText(text.adjusted(0, metrics.height(), 0, 0), Qt::TextWordWrap, m_item.caption);
    }

private:
    GalleryItem m_item;
};

} // namespace

Gallery::Gallery() {
    setAccessibleName(tr("Frames to look at"));
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedHeight(cardSize(fontMetrics()).height() + 14);
}

void Gallery::setItems(const std::vector<GalleryItem>& items, const QString& placeholder) {
    auto* content = new QWidget;
    setRole(content, "panel");
    auto* row = new QHBoxLayout(content);
    row->setContentsMargins(8, 2, 8, 0);
    row->setSpacing(2);
    m_cards.clear();
    for (const GalleryItem& item : items) {
        auto* card = new GalleryCard(item);
        QPushButton* fix = makeButton(tr("Fix"), "fix");
        setRole(fix, "choice");
        fix->setParent(card);
        fix->setAccessibleName(tr("Fix %1").arg(item.title));
        fix->setToolTip(tr("Open this frame in Label."));
        fix->resize(fix->sizeHint() + QSize(8, -2));
        fix->move(card->width() - fix->width() - kCardMargin - 3, kCardMargin + 3);
        connect(card, &QAbstractButton::clicked, this, [this, frame = item.frame] { Q_EMIT chosen(frame); });
        connect(fix, &QAbstractButton::clicked, this, [this, frame = item.frame] { Q_EMIT fixRequested(frame); });
        row->addWidget(card, 0, Qt::AlignTop);
        m_cards.emplace_back(item.frame, card);
    }
    if (items.empty()) {
        QLabel* notice = makeParagraph(placeholder, TextStyle::Muted);
        notice->setAlignment(Qt::AlignCenter);
        row->setContentsMargins(60, 0, 60, 0);
        row->addWidget(notice, 1);
    } else {
        row->addStretch();
    }
    if (QWidget* old = takeWidget()) {
        old->deleteLater(); // One of its buttons may be being clicked.
    }
    setWidget(content);
    setCurrent(m_current);
}

void Gallery::setCurrent(const FramePlace& frame) {
    m_current = frame;
    for (const auto& [its, card] : m_cards) {
        if (card->property("current").toBool() != (its == frame)) {
            card->setProperty("current", its == frame);
            card->update();
        }
    }
}

void Gallery::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - turn.x() - turn.y());
}

} // namespace pugmark
