#pragma once

#include "tests/support/test.h"
#include "widgets/track_view.h"

#include <QAbstractButton>
#include <QLabel>

namespace pugmark::test {

/// A descendant that must exist; of several, one that is shown.
template <typename Widget>
Widget& child(const QWidget& parent, const QString& name = {}) {
    const QList<Widget*> all = name.isEmpty() ? parent.findChildren<Widget*>() : parent.findChildren<Widget*>(name);
    PUGMARK_CHECK(!all.isEmpty());
    for (Widget* widget : all) {
        if (widget->isVisible()) {
            return *widget;
        }
    }
    return *all.first();
}

inline bool offersButton(const QWidget& parent, const QString& name) {
    return std::ranges::any_of(parent.findChildren<QAbstractButton*>(name),
                               [](const QWidget* button) { return button->isVisible() && button->isEnabled(); });
}

/// As a user would, so the button must be shown and enabled.
inline void press(const QWidget& parent, const QString& name) {
    PUGMARK_CHECK(offersButton(parent, name));
    auto& button = child<QAbstractButton>(parent, name);
    QTest::mouseClick(&button, Qt::LeftButton, {}, {button.height() / 2, button.height() / 2});
}

/// Of all labels that are shown, one a line.
inline QString shownText(const QWidget& parent) {
    QStringList lines;
    for (const QLabel* label : parent.findChildren<QLabel*>()) {
        if (label->isVisible()) {
            lines << label->text();
        }
    }
    return lines.join('\n');
}

inline void showActive(QWidget& widget, QSize size) {
    widget.resize(size);
    widget.show();
    widget.activateWindow();
    PUGMARK_CHECK(QTest::qWaitForWindowActive(&widget));
}

/// How many pixels of the widget have about this colour.
inline int countPixels(QWidget& widget, const QColor& color) {
    const QImage image = widget.grab().toImage();
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const QRgb pixel = image.pixel(x, y);
            count += std::abs(qRed(pixel) - color.red()) + std::abs(qGreen(pixel) - color.green()) +
                         std::abs(qBlue(pixel) - color.blue()) <
                     40;
        }
    }
    return count;
}

inline constexpr std::int64_t kBridgedFrame = 20;
inline constexpr std::int64_t kDoubtfulFrame = 30; ///< Its confidence is 0.2; the others' is 0.9.
inline constexpr std::int64_t kEmptyFrame = 40;

/// An animal of two linked points in a picture of 400 by 300: the nose at (100 + 2 * frame, 100), the tail 100 below.
inline Pose walkerAt(std::int64_t frame) {
    if (frame == kEmptyFrame) {
        return Pose(2);
    }
    const float x = 100 + 2 * static_cast<float>(frame);
    const float seen = frame == kDoubtfulFrame ? 0.2F : 0.9F;
    const float confidence = frame == kBridgedFrame ? 0 : seen;
    return {{x, 100, confidence}, {x, 200, confidence}};
}

inline std::shared_ptr<Tracks> walkerTracks(std::int64_t frames) {
    auto tracks = std::make_shared<Tracks>(Skeleton{{"nose", "<b>tail</b>"}, {{0, 1}}}, QStringList{"walker"});
    for (std::int64_t frame = 0; frame < frames; ++frame) {
        tracks->append(std::vector<Pose>{walkerAt(frame)});
    }
    return tracks;
}

} // namespace pugmark::test
