#include "tests/widgets/widget_tools.h"
#include "widgets/theme.h"
#include "widgets/video_canvas.h"

#include <QWheelEvent>

namespace pugmark {

class CanvasTest : public QObject {
    Q_OBJECT

    void showFrame(std::int64_t frame) {
        QImage picture(400, 300, QImage::Format_RGB32);
        picture.fill(Qt::blue);
        m_canvas->setPicture(frame, picture);
    }
    QPointF onScreen(const Keypoint& point) const { return m_canvas->toScreen().map(QPointF(point.x, point.y)); }
    QColor colorAt(const Keypoint& point) { return m_canvas->grab().toImage().pixelColor(onScreen(point).toPoint()); }
    int coloredPixels() { return test::countPixels(*m_canvas, animalColor(0)); }

    TrackView m_view;
    std::optional<VideoCanvas> m_canvas;

private Q_SLOTS:
    void init() {
        m_view.setTracks(test::walkerTracks(100));
        m_view.setOptions({.trails = false});
        test::showActive(m_canvas.emplace(m_view), {800, 700});
    }
    void cleanup() { m_canvas.reset(); }

    void drawsThePoseOfThePictureOnShow() {
        showFrame(10);
        QCOMPARE(onScreen({120, 200}), QPointF(240, 450));
        QCOMPARE(colorAt(test::walkerAt(10)[1]), animalColor(0));
        QCOMPARE(colorAt(test::walkerAt(60)[1]), QColor(Qt::blue));
        showFrame(60);
        QCOMPARE(colorAt(test::walkerAt(60)[1]), animalColor(0));
        showFrame(500);
        QCOMPARE(coloredPixels(), 0);
    }

    void hidesPointsBelowTheCutoff() {
        showFrame(test::kDoubtfulFrame);
        QCOMPARE(coloredPixels(), 0);
        m_view.setOptions({.cutoff = 0.1F});
        QCOMPARE(colorAt(test::walkerAt(test::kDoubtfulFrame)[1]), animalColor(0));
    }

    void bridgedPointsStayHollowEvenWithNoCutoff() {
        showFrame(test::kBridgedFrame);
        m_view.setOptions({.cutoff = 0, .trails = false});
        Keypoint inside = test::walkerAt(test::kBridgedFrame)[1];
        PUGMARK_CONTAINS(m_canvas->describePointAt(onScreen(inside)), "Bridged");
        inside.y += 1; // Clear of the link's end, and well within the mark.
        QCOMPARE(colorAt(inside), QColor(Qt::blue));
        const QImage withRings = m_canvas->grab().toImage();
        m_view.setOptions({.cutoff = 0, .trails = false, .bridged = false});
        QVERIFY(m_canvas->grab().toImage() != withRings);
    }

    void trailsShowWhereThePointWas() {
        showFrame(15);
        QCOMPARE(colorAt({121, 100}), QColor(Qt::blue));
        m_view.setOptions({.trails = true});
        QVERIFY(colorAt({121, 100}).red() > 100);
        QCOMPARE(colorAt({150, 100}), QColor(Qt::blue));
    }

    void zoomsAtTheCursorPansAndFits() {
        showFrame(10);
        const Keypoint nose = test::walkerAt(10)[0];
        const QPointF cursor = onScreen(nose);
        QWheelEvent wheel(cursor, cursor, {}, {0, 600}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&*m_canvas, &wheel);
        QVERIFY(m_canvas->toScreen().m11() > 4);
        QVERIFY(QLineF(onScreen(nose), cursor).length() < 0.01);
        PUGMARK_CONTAINS(m_canvas->describePointAt(cursor), "nose of walker");

        QTest::mousePress(&*m_canvas, Qt::LeftButton, {}, {400, 300});
        QTest::mouseMove(&*m_canvas, {430, 280});
        QTest::mouseRelease(&*m_canvas, Qt::LeftButton, {}, {430, 280});
        QVERIFY(QLineF(onScreen(nose), cursor + QPointF(30, -20)).length() < 0.01);
        m_canvas->pan({-100, -100});
        QVERIFY(QLineF(onScreen({0, 0}), QPointF()).length() < 0.01);
        QTest::mouseDClick(&*m_canvas, Qt::LeftButton);
        QCOMPARE(onScreen(nose), cursor);
    }
};

PUGMARK_TEST(CanvasTest)

} // namespace pugmark

#include "canvas_test.moc"
