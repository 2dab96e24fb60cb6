#include "app/editing/scores.h"
#include "app/window/ethogram/raster.h"
#include "core/training/sample_video.h"
#include "tests/window/window_fixture.h"

#include <QLineEdit>

namespace pugmark::test {

/// The whole window, with the bundled model.
class FirstEthogramTest : public QObject {
    Q_OBJECT

    std::optional<WindowFixture> m_app;

private Q_SLOTS:
    void init() { m_app.emplace(); }
    void cleanup() { m_app.reset(); }

    void oneClickLeadsFromAnalyzeToBoutsAndScoring() {
        WindowFixture& app = *m_app;
        writeSampleVideo(app.files.path("mouse.mp4"), {.frames = 30}, {});
        app.drop({app.files.path("mouse.mp4")});
        PUGMARK_WAIT_FOR(app.canvas().shownFrame() == 0);
        app.press("analyze");
        PUGMARK_WAIT_FOR(app.offers("showEthogram"));
        app.press("showEthogram");
        auto& raster = child<EthogramRaster>(app.window());
        PUGMARK_WAIT_FOR(raster.isVisible() && !raster.unfolded().empty());
        QVERIFY(framesIn(raster.unfolded().at(0).row("moving").bouts) > 15);
        QVERIFY(app.session().document().path().isEmpty());

        auto& name = child<QLineEdit>(app.window(), "name");
        name.setFocus();
        QTest::keyClicks(&name, "turn");
        QTest::keyClick(&name, Qt::Key_Return);
        const bool trails = app.session().view().options().trails;
        app.session().playhead().jump(5);
        QTest::keyClick(&app.window(), Qt::Key_T);
        QCOMPARE(app.session().view().options().trails, trails); // T is otherwise their shortcut.
        app.session().playhead().jump(9);
        QTest::keyClick(&app.window(), Qt::Key_T);
        const std::set<StoredBout> scored{{BoutSource::Person, "Rater 1", "turn", {}, 5, 10}};
        QVERIFY(app.session().document().bouts(app.session().current()->id) == scored);
        QTest::keyClick(&app.window(), Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(app.session().document().contents().bouts.empty());
    }
};

PUGMARK_TEST(FirstEthogramTest)

} // namespace pugmark::test

#include "first_ethogram_test.moc"
