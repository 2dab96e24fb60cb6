#include "tests/widgets/widget_tools.h"
#include "widgets/player.h"
#include "widgets/timeline.h"

#include <QSpinBox>

namespace pugmark {

class PlaybackTest : public QObject {
    Q_OBJECT

    Playhead m_playhead;

private Q_SLOTS:
    void init() {
        m_playhead.reset(101, 20);
        m_playhead.setSpeed(1);
    }

    void keepsToTheFrameRateAndStopsAtTheEnd() {
        m_playhead.setPlaying(true);
        for (int tick = 0; tick < 32; ++tick) {
            m_playhead.advance(1.0 / 32);
        }
        QCOMPARE(m_playhead.frame(), 20);
        m_playhead.setSpeed(0.5);
        m_playhead.advance(1);
        QCOMPARE(m_playhead.frame(), 30);
        m_playhead.advance(60);
        QCOMPARE(m_playhead.frame(), 100);
        QVERIFY(!m_playhead.playing());
        m_playhead.setPlaying(true);
        QCOMPARE(m_playhead.frame(), 0);
        QTRY_VERIFY(m_playhead.frame() > 0);
    }

    void waitsForTheAnalysisAndPausesWhereItEnded() {
        m_playhead.setPlaying(true);
        m_playhead.waitAt(5);
        m_playhead.advance(2);
        QCOMPARE(m_playhead.frame(), 5);
        QVERIFY(m_playhead.playing());
        m_playhead.pauseAt(12);
        m_playhead.advance(2);
        QCOMPARE(m_playhead.frame(), 12);
        QVERIFY(!m_playhead.playing());
        m_playhead.setPlaying(true);
        m_playhead.advance(1);
        QCOMPARE(m_playhead.frame(), 32);
    }

    void timelineScrubs() {
        const TrackView view;
        Timeline timeline(m_playhead, view);
        test::showActive(timeline, {600, 50});
        m_playhead.setPlaying(true);
        QTest::mousePress(&timeline, Qt::LeftButton, {}, timeline.band().center());
        QCOMPARE(m_playhead.frame(), 50);
        QVERIFY(!m_playhead.playing());
        QTest::mouseMove(&timeline, {599, 20});
        QTest::mouseRelease(&timeline, Qt::LeftButton, {}, {599, 20});
        QCOMPARE(m_playhead.frame(), 100);
    }

    void timelineFillsOnlyTrustedFrames() {
        TrackView view;
        view.setTracks(test::walkerTracks(60));
        Timeline timeline(m_playhead, view);
        test::showActive(timeline, {600, 50});
        const QImage image = timeline.grab().toImage();
        const auto colorAt = [&](std::int64_t frame) {
            return image.pixelColor(qRound(timeline.positionOf(frame)), timeline.band().center().y());
        };
        QVERIFY(colorAt(10).saturation() > 150);
        QVERIFY(colorAt(test::kEmptyFrame).saturation() < 100);
        QVERIFY(colorAt(test::kDoubtfulFrame).saturation() < 100);
        QCOMPARE(colorAt(test::kBridgedFrame), colorAt(test::kDoubtfulFrame));
        QVERIFY(colorAt(test::kEmptyFrame) != colorAt(test::kBridgedFrame));
        QVERIFY(colorAt(80) != colorAt(test::kEmptyFrame));
    }

    void playerObeysKeysAndButtons() {
        TrackView view;
        Player player(m_playhead, view);
        test::showActive(player, {640, 400});
        QTest::keyClick(&player, Qt::Key_Right, Qt::ShiftModifier);
        QTest::keyClick(&player, Qt::Key_Left);
        QCOMPARE(m_playhead.frame(), 9);
        test::press(player, "nextButton");
        auto& number = test::child<QSpinBox>(player, "frame");
        QCOMPARE(number.value(), 10);
        number.selectAll();
        QTest::keyClicks(&number, "77");
        QTest::keyClick(&number, Qt::Key_Return);
        QCOMPARE(m_playhead.frame(), 77);
        QTest::keyClick(&player, Qt::Key_N);
        QVERIFY(view.options().names);
        test::press(player, "playButton");
        QVERIFY(m_playhead.playing());
        player.hide();
        QVERIFY(!m_playhead.playing());
    }
};

PUGMARK_TEST(PlaybackTest)

} // namespace pugmark

#include "playback_test.moc"
