#include "app/window/session/opening.h"
#include "tests/behavior_window/behavior_fixture.h"
#include "tests/commands/fixtures.h"

#include <QAccessible>
#include <QMenu>
#include <QTableView>

namespace pugmark {

class BehaviorWindowTest : public QObject {
    Q_OBJECT

    void openPoses(const QString& tab) {
        m_app->open({m_app->writePoses("walk.csv")});
        m_app->press("tab:" + tab);
    }
    void drawZone(const QString& button, QPointF from, QPointF to) {
        m_app->press(button);
        m_app->drag(from, to);
    }
    std::int64_t frame() { return m_app->session().playhead().frame(); }
    std::vector<std::int64_t> contacts() { return m_app->figure("gaitFigure").series.at(1).frames; }

    std::optional<test::BehaviorFixture> m_app;

private Q_SLOTS:
    void init() { m_app.emplace(); }
    void cleanup() { m_app.reset(); }

    void posesWithoutAVideoAreMeasuredInPixelsAndFrames() {
        openPoses("movement");
        QCOMPARE(m_app->session().playhead().frames(), 180);
        QCOMPARE(m_app->figure("movementFigure").y.label(), "Speed (px/frame)");
        PUGMARK_CONTAINS(m_app->text(), "358 px");
        m_app->clickFigure("mapFigure", 300, 100);
        QVERIFY(std::abs(frame() - 100) <= 1);
        m_app->waitFor([&] { return m_app->canvas().shownFrame() == frame(); });
        QCOMPARE(m_app->session().document().path(), ""); // Looking makes no project.
    }

    void aVideoGivesItsRateAndSaysWhenItHasNoPoses() {
        test::writeBlackVideo(m_app->files.path("walk.mp4"), 180);
        m_app->press("tab:movement");
        m_app->session().open({m_app->files.path("walk.mp4")});
        m_app->waitFor([&] { return m_app->text().contains("no poses yet"); });
        QVERIFY(!test::offersButton(m_app->page, "report"));
        m_app->open({m_app->writePoses("walk.csv")});
        QCOMPARE(m_app->session().current()->name(), "walk.mp4");
        PUGMARK_CONTAINS(m_app->text(), "50 px/s");
    }

    void aPoseFileThatCannotBeReadIsNamedAndNotListed() {
        m_app->writePoses("walk.csv");
        m_app->session().open({m_app->files.put("torn.csv", m_app->files.content("walk.csv") + "180,oops\n181,1\n")});
        m_app->waitFor([&] { return !m_app->message.isEmpty() && m_app->session().videos().empty(); });
        PUGMARK_CONTAINS(m_app->message, "torn.csv");
    }

    void scaleRateAndGroupGiveUnitsAndLast() {
        openPoses("movement");
        m_app->unfold("drawScale");
        m_app->press("drawScale");
        m_app->drag({100, 50}, {400, 50});
        QVERIFY(test::child<QWidget>(m_app->page, "scaleLength").hasFocus());
        m_app->type("scaleLength", "30");
        m_app->type("frameRate", "50");
        m_app->type("group", "<b>sham</b>");
        const Figure& speed = m_app->figure("movementFigure");
        QCOMPARE(speed.y.label(), "Speed (cm/s)");
        QVERIFY(std::abs(speed.series.front().y.at(50) - 10) < 0.1);
        QCOMPARE(m_app->session().playhead().fps(), 50.0);
        const BehaviorSettings chosen = m_app->settings();
        QCOMPARE(chosen.group, "<b>sham</b>");

        m_app->bench.project.close();
        QVERIFY(m_app->session().videos().empty());
        m_app->open({m_app->files.path("walk.csv")});
        QVERIFY(m_app->settings() == chosen);
    }

    void aKnownScaleIsTyped() {
        openPoses("movement");
        m_app->unfold("scalePixels");
        m_app->type("scaleLength", "1");
        QCOMPARE(m_app->figure("movementFigure").y.unit, "px/frame");
        m_app->type("scalePixels", "4");
        m_app->choose("scaleUnit", "mm");
        QCOMPARE(m_app->figure("movementFigure").y.unit, "mm/frame");
        QCOMPARE(m_app->figure("movementFigure").series.front().y.at(50), 0.5);
        test::child<QWidget>(m_app->page, "scalePixels").setFocus();
        m_app->clickFigure("movementFigure", 90, 0.25);
        QVERIFY(!test::child<QWidget>(m_app->page, "scalePixels").hasFocus());
    }

    void zonesAreDrawnMeasuredChangedAndUndone() {
        openPoses("zones");
        PUGMARK_CONTAINS(m_app->text(), "Draw the arena or a zone");
        drawZone("drawZone", {199, 60}, {299, 140});
        QVERIFY(std::abs(m_app->number("zoneTable", 0, 1) - 50) <= 1);
        QCOMPARE(m_app->number("zoneTable", 0, 3), 1.0);
        const double latency = m_app->number("zoneTable", 0, 4);
        QVERIFY(std::abs(latency - 50) <= 1);
        auto& table = test::child<QTableView>(test::child<MeasureTable>(m_app->page, "zoneTable"));
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, {10, 8});
        QCOMPARE(static_cast<double>(frame()), latency);

        m_app->drag({250, 80}, {290, 80});
        QVERIFY(std::abs(m_app->number("zoneTable", 0, 4) - 70) <= 1);
        m_app->drag(m_app->settings().zones.front().corners[2], {399, 150});
        QVERIFY(std::abs(m_app->number("zoneTable", 0, 1) - 80) <= 1);
        m_app->undo();
        m_app->undo();
        QCOMPARE(m_app->number("zoneTable", 0, 4), latency);
        QTest::keyClick(&m_app->canvas(), Qt::Key_Delete);
        QVERIFY(m_app->settings().zones.empty());
    }

    void otherShapesNamesAndEscape() {
        openPoses("zones");
        m_app->choose("zoneShape", "Circle");
        drawZone("drawArena", {280, 100}, {360, 100});
        m_app->press("addCentre");
        QCOMPARE(m_app->settings().zones.at(0).radius, m_app->settings().arena.radius / 2);
        m_app->choose("zoneShape", "Polygon");
        for (const Qt::Key ending : {Qt::Key_Escape, Qt::Key_Return}) {
            m_app->press("drawZone");
            for (const QPointF corner : {QPointF(20, 20), QPointF(120, 20), QPointF(70, 120)}) {
                QTest::mouseClick(&m_app->canvas(), Qt::LeftButton, {}, m_app->onCanvas(corner));
            }
            QTest::keyClick(&m_app->canvas(), ending);
        }
        QCOMPARE(m_app->settings().zones.size(), 2U);
        m_app->type("zoneName", "Center");
        PUGMARK_CONTAINS(m_app->message, "a name of its own");
        m_app->type("zoneName", "=nest");
        QVERIFY(std::isnan(m_app->number("zoneTable", 1, 4))); // Never entered, so no latency.
        m_app->press("saveTable");
        m_app->answer("zones.csv");
        PUGMARK_CONTAINS(QString(m_app->files.content("zones.csv")), "'=nest,0,0,0,,0,100\n");
    }

    void filtersAreShownBesideTheRawDataAndNeverAlterIt() {
        openPoses("filters");
        m_app->choose("filterPoint", "nose");
        m_app->choose("filterPlot", "y");
        const auto leap = [&](int series) {
            return m_app->figure("filterFigure").series.at(series).y.at(test::kLeapFrame);
        };
        QCOMPARE(leap(0), 180.0);
        QCOMPARE(leap(1), 100.0);
        m_app->type("medianWindow", "1");
        QCOMPARE(leap(1), 180.0);
        m_app->choose("smoothing", "Butterworth");
        PUGMARK_CONTAINS(m_app->message, "needs the frame rate");
        QCOMPARE(test::child<QComboBox>(m_app->page, "smoothing").currentText(), "None");
        m_app->choose("smoothing", "Kalman");
        QVERIFY(leap(1) < 150 && leap(0) == 180);

        const QByteArray raw = m_app->files.content("walk.csv");
        m_app->press("saveFiltered");
        m_app->answer("walk.csv");
        QCOMPARE(m_app->files.content("walk.csv"), raw);
        m_app->press("saveFiltered");
        m_app->answer("smooth.csv");
        QCOMPARE(m_app->files.content("smooth.csv").count('\n'), raw.count('\n'));
    }

    void anglesHeadingAndOccupancy() {
        openPoses("movement");
        m_app->choose("movementMeasure", "Heading");
        QCOMPARE(m_app->figure("movementFigure").series.front().y.at(20), 0.0);
        m_app->unfold("addAngle");
        m_app->press("addAngle");
        QCOMPARE(m_app->figure("movementFigure").series.front().y.at(20), 180.0);
        m_app->press("removeAngle");
        QCOMPARE(m_app->figure("movementFigure").title, "Speed");
        m_app->choose("movementMap", "Occupancy");
        const std::vector<double>& cells = m_app->figure("mapFigure").grid.value().values;
        QCOMPARE(std::accumulate(cells.begin(), cells.end(), 0.0), 180.0);
    }

    void aJitterSpikeShowsItsFrameAndRunsAreCompared() {
        openPoses("jitter");
        const FigureSeries line = m_app->figure("qualityFigure").series.front();
        m_app->clickFigure("qualityFigure", test::kLeapFrame, line.y.at(test::kLeapFrame));
        QCOMPARE(frame(), test::kLeapFrame);
        m_app->clickFigure("keypointFigure", 0.1, 0);
        QCOMPARE(m_app->figure("qualityFigure").title, "Jitter of nose");

        m_app->writePoses("steady.csv", test::strider(0));
        m_app->choose("against", "A pose file…");
        m_app->answer("steady.csv");
        m_app->waitFor([&] { return m_app->figure("keypointFigure").bars.size() == 2; });
        const std::vector<FigureBars>& bars = m_app->figure("keypointFigure").bars;
        QVERIFY(bars[0].name == "walk" && bars[1].name == "steady" && bars[0].values[0] > bars[1].values[0] + 0.4);

        const VideoId video = m_app->bench.project.join(m_app->session().current());
        auto other = std::make_shared<Tracks>(test::strider(160));
        other->scorer = "worse";
        m_app->session().document().addRun(video, other, "another file");
        m_app->settle();
        m_app->choose("against", "Run 2: worse");
        m_app->waitFor([&] { return m_app->figure("qualityFigure").series.back().name == "Run 2: worse"; });
        const std::vector<FigureSeries>& lines = m_app->figure("qualityFigure").series;
        QVERIFY(lines[1].y.at(test::kLeapFrame) > 1.9 * lines[0].y.at(test::kLeapFrame));
    }

    void gaitIsFoundCorrectedAndSaved() {
        openPoses("gait");
        QCOMPARE(m_app->figure("gaitFigure").rows.size(), 2U);
        QCOMPARE(m_app->figure("strideFigure").series.front().low.size(), 101U);
        m_app->choose("gaitLimb", "front_left_paw");
        m_app->choose("gaitPage", "Events, to correct");
        QCOMPARE(m_app->session().view().options().keypoint, 3); // The picture marks the paw.
        const std::vector<std::int64_t> found = contacts();
        const std::int64_t third = found.at(2);
        QVERIFY(std::abs(std::remainder(third, 30)) <= 1);
        m_app->session().playhead().jump(third + 2);
        m_app->press("moveEvent");
        QCOMPARE(contacts().at(2), third + 2);
        m_app->press("deleteEvent");
        QCOMPARE(contacts().size(), found.size() - 1);
        m_app->undo();
        m_app->undo();
        QCOMPARE(contacts(), found);
        m_app->press("addContact");
        QCOMPARE(contacts().size(), found.size() + 1);
        m_app->press("forgetCorrections");
        QCOMPARE(contacts(), found);

        m_app->choose("gaitPage", "Table of means");
        QCOMPARE(m_app->table("gaitTable").headings.at(2), "Length (px)");
        QVERIFY(std::abs(m_app->number("gaitTable", 1, 2) - 60) < 1);
        m_app->choose("gaitPage", "Phase and symmetry");
        QVERIFY(std::abs(m_app->number("gaitTable", 0, 2) - 0.5) < 0.04);
        m_app->choose("gaitPage", "Table of strides");
        m_app->press("saveTable");
        m_app->answer("strides.csv");
        QCOMPARE(m_app->files.content("strides.csv").count('\n'), std::ssize(m_app->table("gaitTable").rows) + 1);
        m_app->press("removeLimb:front_left_paw");
        m_app->press("removeLimb:back_left_paw");
        PUGMARK_CONTAINS(m_app->text(), "Add the paws or hooves");
    }

    void labelsOnEveryFrameWithoutPicturesGiveAGaitTable() {
        const auto writeLabels = [this](const QString& name, int step) {
            QByteArray table =
                "scorer,me,me,me,me\nbodyparts,bodycentre,bodycentre,front_left_paw,front_left_paw\ncoords,x,y,x,y\n";
            const Tracks tracks = test::strider();
            for (int frame = 0; frame < tracks.frameCount(); frame += step) {
                const auto pose = tracks.pose(frame, 0);
                table += QString("labeled-data/walk/img%1.png,%2,%3,%4,%5\n")
                             .arg(50 + frame, 4, 10, QChar('0'))
                             .arg(pose[1].x)
                             .arg(pose[1].y)
                             .arg(pose[3].x)
                             .arg(pose[3].y)
                             .toUtf8();
            }
            m_app->files.put(name, table);
            return m_app->files.path(name);
        };
        QCOMPARE(planOpening({writeLabels("sparse.csv", 2)}, {}, {}).labelSets.size(), 1);
        const QString dense = writeLabels("dense.csv", 1);
        m_app->open({dense});
        m_app->press("tab:gait");
        m_app->press("exportGait");
        auto& menu = test::child<QMenu>(test::child<QAbstractButton>(m_app->page, "exportGait"));
        menu.findChild<QAction*>("exportStrides")->trigger();
        menu.hide();
        m_app->answer("strides.csv");
        const QList<QByteArray> rows = m_app->files.content("strides.csv").trimmed().split('\n');
        QVERIFY(rows.size() >= 4);
        QVERIFY(std::abs(rows[2].split(',').at(3).toDouble() - 60) < 1);

        m_app->files.put("labeled-data/walk/img0060.png", "a picture");
        QCOMPARE(planOpening({dense}, {}, {}).labelSets.size(), 1);
    }

    void aTypedNumberCountsWhenAButtonIsClickedNext() {
        openPoses("gait");
        m_app->unfold("frameRate");
        auto& rate = test::child<QDoubleSpinBox>(m_app->page, "frameRate");
        rate.setFocus();
        rate.selectAll();
        QTest::keyClicks(&rate, "100");
        const auto& button = test::child<QAbstractButton>(m_app->page, "tab:gait");
        QTest::mouseClick(m_app->page.windowHandle(), Qt::LeftButton, {},
                          button.mapTo(&m_app->page, button.rect().center()));
        m_app->settle();
        QCOMPARE(m_app->settings().fps, 100.0);
        QCOMPARE(rate.cleanText(), "100");
    }

    void settingsSpreadToAllVideosAndIntoTheReport() {
        m_app->open({m_app->writePoses("first.csv"), m_app->writePoses("second.csv")});
        m_app->unfold("group");
        m_app->type("frameRate", "20");
        m_app->type("group", "treated");
        m_app->press("copySettings");
        m_app->session().select(m_app->session().videos().front());
        QCOMPARE(m_app->settings().fps, 20.0);
        QCOMPARE(m_app->settings().group, "");
        m_app->type("group", "control");
        m_app->press("report");
        m_app->answer("study.html");
        const QList<QByteArray> rows = m_app->files.content("study.csv").trimmed().split('\n');
        QCOMPARE(rows.size(), 3);
        QVERIFY(rows[1].contains("first") && rows[1].contains("control"));
        QVERIFY(rows[2].contains("second") && rows[2].contains("treated"));
        QVERIFY(m_app->files.content("study.html").contains("<svg"));
    }

    void anIdentitySwapReachesTheMeasures() {
        const Tracks one = test::strider();
        Tracks pair(one.skeleton(), {"walker", "sitter"});
        for (std::int64_t index = 0; index < one.frameCount(); ++index) {
            const auto poseAt = [&](std::int64_t at) { return Pose(one.pose(at, 0).begin(), one.pose(at, 0).end()); };
            pair.append(std::vector{poseAt(index), poseAt(0)});
        }
        m_app->open({m_app->writePoses("pair.csv", pair)});
        m_app->press("tab:movement");
        m_app->choose("animal", "sitter");
        PUGMARK_CONTAINS(m_app->figure("movementFigure").note, "sitter");
        QCOMPARE(m_app->figure("movementFigure").series.front().y.at(50), 0.0);
        m_app->bench.project.join(m_app->session().current());
        QVERIFY(m_app->session().document().swapIdentities(m_app->session().current()->run, 0, 0, 1));
        m_app->settle();
        QCOMPARE(m_app->figure("movementFigure").series.front().y.at(50), 2.0);
    }

    void everyViewFitsAndNamesItsControls() {
        openPoses("movement");
        m_app->unfold("drawScale");
        for (const char* tab :
             {"ethogram", "classifier", "postures", "movement", "zones", "gait", "jitter", "filters"}) {
            m_app->press(QString("tab:") + tab);
            QCOMPARE(m_app->page.size(), QSize(1050, 660));
            for (const BehaviorView* view : m_app->page.findChildren<BehaviorView*>()) {
                QVERIFY2(!view->isVisible() || view->minimumSizeHint().width() <= view->width(), tab);
            }
            for (QWidget* widget : m_app->page.findChildren<QWidget*>()) {
                if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy()) {
                    const QString name = QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
                    QVERIFY2(!name.isEmpty(), qPrintable(widget->metaObject()->className() + widget->objectName()));
                    QVERIFY2(widget->mapTo(&m_app->page, widget->rect().topRight()).x() < 1050, qPrintable(name));
                }
            }
        }
    }
};

PUGMARK_TEST(BehaviorWindowTest)

class BehaviorWindowRealTest : public QObject {
    Q_OBJECT

    void openCopy(const QString& relative) {
        const QString copy = m_app->files.path(QFileInfo(relative).fileName());
        QVERIFY(QFile::copy(test::realDataPath(relative), copy));
        m_app->open({copy});
    }

    std::optional<test::BehaviorFixture> m_app;

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }
    void init() { m_app.emplace(); }
    void cleanup() { m_app.reset(); }

    void theDogsJitterIsThePublishedOne() {
        openCopy("tracks/sa-jitter/dog_before.json");
        m_app->press("tab:jitter");
        m_app->choose("against", "A pose file…");
        test::answerFileDialog(m_app->page, test::realDataPath("tracks/sa-jitter/dog_after.json"));
        m_app->waitFor([&] { return m_app->figure("qualityFigure").series.size() == 2; });
        const std::vector<FigureSeries>& lines = m_app->figure("qualityFigure").series;
        QVERIFY(std::abs(meanValue(lines[0].y) - 14.671874) < 1e-5);
        QVERIFY(std::abs(meanValue(lines[1].y) - 8.279564) < 1e-5);
    }

    void theHorsesContactsAreThePapers() {
        openCopy("tracks/horse-gait/Brownhorseoutofshadow.mp4.json");
        m_app->press("tab:gait");
        m_app->unfold("frameRate");
        m_app->type("frameRate", "24");
        m_app->unfold("gaitMethod");
        m_app->choose("gaitMethod", "SuperAnimal paper");
        m_app->choose("gaitReference", "back_base");
        m_app->choose("gaitLimb", "front_right_paw");
        m_app->choose("gaitPage", "Events, to correct");
        QCOMPARE(m_app->figure("gaitFigure").series.at(1).frames, (std::vector<std::int64_t>{84, 152, 219, 278}));
    }
};

PUGMARK_TEST(BehaviorWindowRealTest)

} // namespace pugmark

#include "behavior_window_test.moc"
