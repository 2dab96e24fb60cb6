#include "tests/widgets/widget_tools.h"
#include "widgets/confidence_plot.h"
#include "widgets/trajectory_plot.h"

#include <QSignalSpy>
#include <QWheelEvent>

namespace pugmark {

class PlotsTest : public QObject {
    Q_OBJECT

    /// Reads where the plot marks a frame, goes elsewhere, and clicks that place.
    std::int64_t frameAfterClickingMarkOf(TrackPlot& plot, std::int64_t frame) {
        m_playhead.seek(frame);
        const QPoint mark = plot.markPosition(0).value().toPoint();
        m_playhead.seek(0);
        QTest::mouseClick(plot.childAt(mark), Qt::LeftButton, {}, mark);
        return m_playhead.frame();
    }
    void showPlot(TrackPlot& plot) {
        test::showActive(plot, {600, 450});
        QCoreApplication::processEvents(); // Plots are drawn from the event loop.
    }

    Playhead m_playhead;
    TrackView m_view;

private Q_SLOTS:
    void init() {
        m_playhead.reset(100, 25);
        m_view.setPictureSize({400, 300});
        m_view.setTracks(test::walkerTracks(100));
        m_view.setOptions({});
    }

    void confidenceFollowsAndMovesThePlayhead() {
        ConfidencePlot plot(m_playhead, m_view);
        showPlot(plot);
        QCOMPARE(frameAfterClickingMarkOf(plot, 73), 73);
        QCOMPARE(frameAfterClickingMarkOf(plot, 12), 12);
    }

    void zoomedConfidenceKeepsThePlayheadInView() {
        ConfidencePlot plot(m_playhead, m_view);
        showPlot(plot);
        const auto pixelsPerFrame = [&] {
            m_playhead.seek(80);
            const double before = plot.markPosition(0)->x();
            m_playhead.seek(81);
            return plot.markPosition(0)->x() - before;
        };
        const double whole = pixelsPerFrame();
        QWheelEvent wheel({60, 30}, {60, 30}, {}, {0, 1200}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(plot.childAt(60, 30), &wheel);
        QVERIFY(pixelsPerFrame() > 3 * whole);
        QVERIFY(plot.rect().contains(plot.markPosition(0)->toPoint()));
    }

    void trajectoryFollowsAndMovesThePlayhead() {
        TrajectoryPlot plot(m_playhead, m_view);
        showPlot(plot);
        QCOMPARE(frameAfterClickingMarkOf(plot, 73), 73);
        for (const std::int64_t frame : {test::kBridgedFrame, test::kDoubtfulFrame, test::kEmptyFrame}) {
            m_playhead.seek(frame);
            QVERIFY(!plot.markPosition(0));
        }
    }

    void trajectoryKeepsThePicturesProportions() {
        TrajectoryPlot plot(m_playhead, m_view);
        showPlot(plot);
        const QPointF start = plot.markPosition(0).value();
        m_playhead.seek(50);
        const double across = plot.markPosition(0)->x() - start.x();
        m_view.setOptions({.keypoint = 1});
        QVERIFY(std::abs(plot.markPosition(0)->y() - start.y() - across) < 1.5);
    }

    void growingTracksAreRedrawnOnceForManyFrames() {
        const auto tracks = test::walkerTracks(0);
        m_view.setTracks(tracks);
        ConfidencePlot plot(m_playhead, m_view);
        showPlot(plot);
        const QImage empty = plot.grab().toImage();
        QSignalSpy grew(&m_view, &TrackView::grew);
        for (int frame = 0; frame < 100; ++frame) {
            tracks->append(std::vector<Pose>{test::walkerAt(frame)});
            m_view.noteGrowth();
        }
        QTRY_VERIFY(plot.grab().toImage() != empty);
        QCOMPARE(grew.size(), 1);
    }
};

PUGMARK_TEST(PlotsTest)

} // namespace pugmark

#include "plots_test.moc"
