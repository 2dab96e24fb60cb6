#include "app/window/ethogram/ethogram_figures.h"
#include "app/window/ethogram/ethogram_view.h"
#include "core/base/atomic_file.h"
#include "tests/ethogram_window/scoring_fixture.h"
#include "tests/project/stored_project.h"
#include "widgets/theme.h"

#include <QDoubleSpinBox>
#include <QListWidget>

namespace pugmark::test {

class ScoringTest : public QObject {
    Q_OBJECT

    std::unique_ptr<ScoringFixture> m_app;

    void start(const QStringList& animals = {"mouse"}) {
        m_app->open(m_app->writeFilm("day 1", animals));
        m_app->show<EthogramView>();
    }
    void score(Qt::Key key, Bout bout) {
        m_app->keyAt(bout.start, key);
        m_app->keyAt(bout.end - 1, key);
    }
    QString table(const QString& name, const QByteArray& text) {
        writeFile(m_app->files.path(name), text);
        return m_app->files.path(name);
    }

private Q_SLOTS:
    void init() { m_app = std::make_unique<ScoringFixture>(); }
    void cleanup() { m_app.reset(); }

    void rulesAreThereAtOnceAndCanBeEdited() {
        ScoringFixture& app = *m_app;
        start();
        PUGMARK_AWAIT(app.shown("Rules", "moving").size() == 4);
        QVERIFY(framesIn(intersectBouts(app.shown("Rules", "moving"), runningBouts())) > 190);
        QVERIFY(app.document().path().isEmpty());
        app.click(app.place("Rules", "moving", 170) + QPoint(1, 0));
        QCOMPARE(app.playhead().frame(), 170);
        app.key(Qt::Key_Delete);
        PUGMARK_CONTAINS(app.messages.last(), "Only the bouts of the rater");

        app.press("tab:rules");
        app.enter("50", "rule:speed");
        PUGMARK_AWAIT(app.shown("Rules", "moving").empty());
        QVERIFY(app.document().undo());
        PUGMARK_AWAIT(app.shown("Rules", "moving").size() == 4);
        QCOMPARE(child<QDoubleSpinBox>(app.window, "rule:speed").value(), defaultRule(RuleKind::Moving).speed);

        app.enter(" ", "rule:name");
        PUGMARK_CONTAINS(app.messages.last(), "A rule has no name");
        QCOMPARE(child<QLineEdit>(app.window, "rule:name").text(), "moving");
        app.pick("rule:unit", "Pixels");
        QVERIFY(child<QDoubleSpinBox>(app.window, "rule:speed").value() > 15);
        app.choose("addRule", "moving");
        app.enter("<b>dash", "rule:name");
        PUGMARK_AWAIT(app.shown("Rules", "<b>dash").size() == 4);
        QCOMPARE(app.shown("Rules", "moving").size(), 4U);
        child<QListWidget>(app.window, "rules").setFocus();
        child<QListWidget>(app.window, "rules").currentItem()->setCheckState(Qt::Unchecked);
        PUGMARK_AWAIT(app.raster().laneRect("Rules", "<b>dash").isNull());
    }

    void keysScoreWhileTheVideoPlays() {
        ScoringFixture& app = *m_app;
        start();
        app.enter("rearing", "name");
        app.enter("run", "name"); // R is taken, and typing it scores nothing.
        app.enter("nose poke", "name");
        QCOMPARE(child<QLineEdit>(app.window, "key:run").text(), "U");
        app.key(Qt::Key_Space);
        QVERIFY(app.playhead().playing());
        app.keyAt(10, Qt::Key_R);
        QVERIFY(child<QAbstractButton>(app.window, "score:rearing").isChecked());
        QVERIFY(app.bouts("rearing").empty());
        app.playhead().advance(1);
        const std::int64_t last = app.playhead().frame();
        app.key(Qt::Key_R);
        QVERIFY(app.playhead().playing() && last >= 35);
        QVERIFY(app.bouts("rearing") == (Bouts{{10, last + 1}}));
        QCOMPARE(app.stored("Rater 1").behaviors(),
                 (QStringList{"rearing", "run", "nose poke"})); // Two of them unseen.
        app.key(Qt::Key_Space);

        const bool names = app.bench.session.view().options().names;
        score(Qt::Key_N, {60, 61});
        QVERIFY(app.bouts("nose poke") == (Bouts{{60, 61}}));
        QCOMPARE(app.bench.session.view().options().names, names);

        app.playhead().seek(100);
        QTest::keyPress(app.focus(), Qt::Key_U);
        app.playhead().seek(119);
        QKeyEvent repeat(QEvent::KeyPress, Qt::Key_U, {}, "u", true);
        QCoreApplication::sendEvent(app.focus(), &repeat);
        QTest::keyRelease(app.focus(), Qt::Key_U);
        app.playhead().seek(125);
        PUGMARK_AWAIT(app.bouts("run") == (Bouts{{100, 120}}));
        score(Qt::Key_U, {110, 130});
        QVERIFY(app.bouts("run") == (Bouts{{100, 130}}));

        app.keyAt(200, Qt::Key_U);
        app.keyAt(220, Qt::Key_Escape);
        app.press("exclusive");
        app.keyAt(300, Qt::Key_U);
        score(Qt::Key_R, {310, 320});
        QVERIFY(app.bouts("run") == (Bouts{{100, 130}, {300, 310}}));
        QVERIFY(app.stored("Rater 1").span == (Bout{0, 320}));
        app.choose("watchedMenu", "I have scored the whole");
        QVERIFY(app.stored("Rater 1").span == (Bout{0, kFilmFrames}));
        PUGMARK_CONTAINS(shownText(app.window), "the whole video");
    }

    void aHeldKeyIsOneBoutEvenIfItsRepeatsAreNotMarked() {
        ScoringFixture& app = *m_app;
        start();
        app.enter("rearing", "name");
        const auto send = [&](QEvent::Type type, std::int64_t frame) {
            app.playhead().seek(frame);
            QKeyEvent event(type, Qt::Key_R, {}, "r");
            event.setTimestamp(frame * 1000 / kFilmFps);
            QCoreApplication::sendEvent(app.focus(), &event);
        };
        send(QEvent::KeyPress, 10);
        for (std::int64_t frame = 16; frame < 30; ++frame) {
            send(QEvent::KeyRelease, frame);
            send(QEvent::KeyPress, frame);
        }
        send(QEvent::KeyRelease, 30);
        PUGMARK_AWAIT(app.bouts("rearing") == (Bouts{{10, 31}}));
        QVERIFY(app.document().undo() && app.bouts("rearing").empty());
    }

    void anOpenBoutIsKeptWhenTheUserMovesOn() {
        ScoringFixture& app = *m_app;
        start();
        const VideoPointer first = app.bench.session.current();
        app.enter("rearing", "name");
        app.keyAt(10, Qt::Key_R);
        app.playhead().seek(19);
        app.view().hide();
        app.keyAt(30, Qt::Key_R);
        app.view().show();
        app.keyAt(390, Qt::Key_R);
        app.playhead().setPlaying(true);
        app.playhead().advance(5);
        app.keyAt(40, Qt::Key_R);
        app.playhead().seek(49);
        app.open(app.writeFilm("day 2"));
        QVERIFY(app.bouts("rearing").empty());
        QVERIFY(app.stored("Rater 1", first).row("rearing").bouts == (Bouts{{10, 20}, {40, 50}, {390, 400}}));
    }

    void boutsAreDrawnDraggedDeletedAndUndone() {
        ScoringFixture& app = *m_app;
        start();
        app.enter("rearing", "name");
        app.raster().showRange({0, 100});
        const auto at = [&](std::int64_t frame) { return app.place("Rater 1", "rearing", frame); };
        app.drag(at(20), at(40));
        QVERIFY(app.bouts("rearing") == (Bouts{{20, 40}}));
        app.drag(at(40), at(55));
        QCOMPARE(app.playhead().frame(), 54);
        app.drag(at(20), at(90));
        QVERIFY(app.bouts("rearing") == (Bouts{{54, 55}}));
        QVERIFY(app.document().undo() && app.shown("Rater 1", "rearing") == (Bouts{{20, 55}}));
        app.click(at(80));
        QCOMPARE(app.bouts("rearing").size(), 1U);

        app.key(Qt::Key_PageUp);
        QCOMPARE(app.playhead().frame(), 20);
        app.keyAt(15, Qt::Key_BracketLeft);
        app.keyAt(29, Qt::Key_BracketRight);
        QVERIFY(app.bouts("rearing") == (Bouts{{15, 30}}));
        app.key(Qt::Key_Delete);
        QVERIFY(app.bouts("rearing").empty());
        QVERIFY(app.document().undo() && app.bouts("rearing") == (Bouts{{15, 30}}));
        app.playhead().jump(300);
        QVERIFY(app.raster().range() == (Bout{250, 350}));
    }

    void ratersAreKeptApartAndCompared() {
        ScoringFixture& app = *m_app;
        start();
        app.enter("rearing", "name");
        score(Qt::Key_R, {0, 100});
        app.choose("watchedMenu", "I have scored the whole");
        app.choose("raterMenu", "Rename");
        app.enter("Ann");
        app.choose("raterMenu", "New rater");
        app.enter("Bo");
        score(Qt::Key_R, {50, 200});
        app.drag(app.place("Ann", "rearing", 100), app.place("Ann", "rearing", 150));
        QVERIFY(app.bouts("rearing", "Ann") == (Bouts{{0, 100}}) && app.bouts("rearing", "Bo") == (Bouts{{50, 200}}));
        QVERIFY(app.stored("Rater 1").rows.empty());

        app.press("tab:agreement");
        QCOMPARE(app.figure().bars.at(0).values.at(0), 2.0 * 50 / (100 + 150));
        app.press("tab:budget");
        QCOMPARE(app.figure().bars.at(0).values.at(0), 25.0);
        app.pick("source", "Bo");
        QCOMPARE(app.figure().bars.at(0).values.at(0), 75.0); // Bo has watched only 200 frames.
        app.press("tab:table");
        QVERIFY(child<MeasureTable>(app.window).rows().rows.at(0).cells ==
                (std::vector<MeasureRows::Cell>{QString("rearing"), 1.0, 6.0, 75.0, 6.0, 2.0, 100.0}));
        app.press("tab:lengths");
        QCOMPARE(app.figure().series.at(0).x.at(0), 6.0);

        app.choose("menu:rearing", "Rename");
        app.enter("rear & sniff");
        QCOMPARE(app.bouts("rear & sniff", "Ann").size(), 1U);
        app.choose("menu:rear & sniff", "Delete");
        QVERIFY(app.document().contents().bouts.empty());
        QVERIFY(app.document().undo() && app.bouts("rear & sniff", "Bo").size() == 1);
    }

    void eachAnimalIsScoredByItself() {
        ScoringFixture& app = *m_app;
        start({"left", "right"});
        app.enter("rearing", "name");
        child<QLineEdit>(app.window, "key:rearing").setFocus();
        app.key(Qt::Key_7);
        score(Qt::Key_7, {5, 9});
        app.pick("subject", "right");
        score(Qt::Key_7, {20, 30});
        QVERIFY(app.bouts("rearing") == (Bouts{{5, 9}}) &&
                app.bouts("rearing", "Rater 1", "right") == (Bouts{{20, 30}}));
        PUGMARK_AWAIT(!app.raster().laneRect("Rules", "moving (right)").isNull());
        QVERIFY(app.raster().laneRect("Rules", "moving (left)").isNull());
    }

    void importsReplaceNothingAndExportsComeBack() {
        ScoringFixture& app = *m_app;
        start();
        app.enter("rearing", "name");
        score(Qt::Key_R, {10, 20});
        const QString other =
            table("other.csv", "rater,behavior,start_s,end_s\nRater 1,rearing,4,6\nRater 1,=groom,7,8\n");
        app.import(other);
        QVERIFY(app.bouts("rearing") == (Bouts{{10, 20}}) &&
                app.bouts("rearing", "Rater 1 (2)") == (Bouts{{100, 150}}));
        app.import(other);
        PUGMARK_CONTAINS(app.messages.last(), "in the project already");
        app.import(table("broken.csv", "behavior,start_s,end_s\nrearing,four,6\n"));
        PUGMARK_CONTAINS(app.messages.last(), "line 2");

        const QByteArray poses = readFile(app.files.path("day 1.csv"), 1 << 20);
        for (const char* name : {"day 1.csv", "out.csv", "out.csv"}) {
            app.choose("exportScores", "Bouts");
            app.answerDialog(app.files.path(name));
            PUGMARK_CONTAINS(app.messages.last(), name[0] == 'd' ? "never replaces" : "Exported");
        }
        QCOMPARE(readFile(app.files.path("day 1.csv"), 1 << 20), poses);
        const auto before = app.document().contents().bouts;
        app.choose("raterMenu", "Delete the bouts of Rater 1 (2)");
        QVERIFY(app.document().contents().bouts != before);
        app.import(app.files.path("out.csv"));
        QVERIFY(app.document().contents().bouts == before);
    }

    void aFileOfSeveralRecordingsFindsItsVideos() {
        ScoringFixture& app = *m_app;
        start();
        const VideoPointer first = app.bench.session.current();
        app.open(app.writeFilm("day 2"));
        app.import(
            table("all.csv",
                  "recording,behavior,start_s,end_s\nday 1,dig,1,2\nday 2,dig,2,3\nday 2,away,3,30\nday 9,dig,0,1\n"));
        PUGMARK_CONTAINS(app.messages.join('\n'), "has only 400 frames");
        QVERIFY(app.stored("Imported", first).row("dig").bouts == (Bouts{{25, 50}}));
        app.choose("menu:away", "Treat");
        QVERIFY(app.stored("Imported").rows == (std::vector<BehaviorRow>{{"dig", {}, {}, {{50, 75}}, {{75, 750}}}}));
        QVERIFY(app.document().undo() && app.document().undo() && app.document().contents().bouts.empty());
    }

    void filesOfOneRecordingGoToTheVideosOfTheirNames() {
        ScoringFixture& app = *m_app;
        start();
        const VideoPointer first = app.bench.session.current();
        app.open(app.writeFilm("day 12"));
        const QString one = table("day 1_scores.csv", "behavior,start_s,end_s\ndig,1,2\n");
        const QString twelve = table("day 12_scores.csv", "behavior,start_s,end_s\ndig,2,3\n");
        const QString stray = table("day 13_scores.csv", "behavior,start_s,end_s\ndig,3,4\n");
        app.import(one);
        QVERIFY(app.stored("Imported", first).row("dig").bouts == (Bouts{{25, 50}}));
        QVERIFY(app.bouts("dig", "Imported").empty() && app.document().undo());

        app.import('"' + one + "\" \"" + stray + '"');
        PUGMARK_CONTAINS(app.messages.last(), "day 13_scores.csv");
        QVERIFY(app.document().contents().bouts.empty());
        app.import('"' + one + "\" \"" + twelve + '"');
        QVERIFY(app.stored("Imported", first).row("dig").bouts == (Bouts{{25, 50}}));
        QVERIFY(app.bouts("dig", "Imported") == (Bouts{{50, 75}}));
        QVERIFY(app.document().undo() && app.document().contents().bouts.empty());
    }

    void whatTheRulesAssumeIsSaidUnderTheRaster() {
        ScoringFixture& app = *m_app;
        const QString poses = app.writeFilm("day 1");
        QVERIFY(QFile::remove(app.files.path("day 1.mp4")));
        app.open(poses);
        app.show<EthogramView>();
        PUGMARK_AWAIT(shownText(app.view()).contains("frame rate is unknown"));
        QVERIFY(app.model.editSettings("Rate", [](BehaviorSettings& settings) { settings.fps = kFilmFps; }));
        PUGMARK_AWAIT(!shownText(app.view()).contains("frame rate") && app.shown("Rules", "moving").size() == 4);
    }

    void aProjectOfVersionOneIsScoredAndKeepsItsWork() {
        ScoringFixture& app = *m_app;
        QVERIFY(QDir().mkpath(app.files.path("videos")));
        QVERIFY(QFile::remove(app.writeFilm("videos/day 1")));
        const QString path = storedProject(1, app.files.path("old.pugmark"));
        const ProjectContents before = Project(path, OpenMode::ReadOnly).contents();
        app.open(path);
        app.show<EthogramView>();
        QCOMPARE(Database(path, path).number("PRAGMA user_version"), 1);
        app.enter("rearing", "name");
        score(Qt::Key_R, {10, 20});
        QVERIFY(app.bouts("rearing") == (Bouts{{10, 20}}));
        app.bench.project.close();

        ProjectContents after = Project(path, OpenMode::ReadOnly).contents();
        after.bouts.clear();
        after.documents.clear();
        QVERIFY(after == before);
    }

    void scoresFromANewerPugmarkAreNotWrittenOver() {
        ScoringFixture& app = *m_app;
        start();
        app.enter("rearing", "name");
        app.document().setJson(app.bench.session.current()->id, kScoringDocument, {{"version", 2}}, "Set");
        score(Qt::Key_R, {10, 20});
        PUGMARK_CONTAINS(app.messages.last(), "Update Pugmark");
        QVERIFY(app.document().contents().bouts.empty());
    }

    void aMillionFramesShowEvenOneFrame() {
        Playhead playhead;
        playhead.reset(1'000'000, 30);
        EthogramRaster raster(playhead);
        Ethogram ethogram{.rater = "Ann", .fps = 30, .span = Bout{0, 1'000'000}};
        ethogram.row("rare").bouts = {{700'000, 700'001}};
        for (std::int64_t start = 0; start < 500'000; start += 10) {
            ethogram.row("common").bouts.push_back({start, start + 9});
        }
        raster.setEthograms({ethogram}, "Ann", {"rare", "common"});
        showActive(raster, {780, 200});
        const QImage picture = raster.viewport()->grab().toImage();
        const auto inked = [&](const QString& title, std::int64_t frame) {
            const QPoint place(static_cast<int>(raster.positionOf(frame)), raster.laneRect("Ann", title).center().y());
            return picture.pixelColor(place) != themeColors().hover;
        };
        QVERIFY(inked("rare", 700'000) && !inked("rare", 690'000));
        QVERIFY(inked("common", 400'000) && !inked("common", 600'000));
        const QPoint rare(qRound(raster.positionOf(700'000)) + 2, raster.laneRect("Ann", "rare").center().y());
        QTest::mouseClick(raster.viewport(), Qt::LeftButton, {}, rare);
        QCOMPARE(playhead.frame(), 700'000);

        ethogram.span->end = 900'000;
        const Figure figure = rasterFigure(std::array{ethogram}, {0, 1'000'000}, {});
        QCOMPARE(figure.rows.at(1).intervals.size(), 50'000U);
        QCOMPARE(figure.rows.at(2).intervals.at(0).start, 30'000.0);
    }

    void theConfusionHasNoneOnlyIfAFrameHasNone() {
        const Ethogram ann{.span = Bout{0, 20}, .rows = {{"a", {}, {}, {{0, 10}}}, {"b", {}, {}, {{10, 20}}}}};
        Ethogram bo{.span = Bout{0, 20}, .rows = {{"A", {}, {}, {{0, 8}}}, {"b", {}, {}, {{8, 20}}}}};
        QCOMPARE(confusionFigure(agreementOf(ann, bo), {}, {}).grid->values, (std::vector<double>{80, 20, 0, 100}));
        bo.rows[1].bouts = {{8, 15}};
        const Figure figure = confusionFigure(agreementOf(ann, bo), {}, {});
        QCOMPARE(figure.x.categories, (QStringList{"a", "b", "none"}));
        QCOMPARE(figure.grid->values.at(5), 50.0);
    }

    void transitionsAreCountedForEachAnimal() {
        const Ethogram ethogram{.rows = {{"a", "left", {}, {{0, 5}, {20, 25}}},
                                         {"b", "left", {}, {{10, 15}}},
                                         {"b", "right", {}, {{30, 35}}},
                                         {"a", "right", {}, {{7, 9}}},
                                         {"never"}}};
        QCOMPARE(transitionFigure(ethogram).grid->values, (std::vector<double>{0, 2, 1, 0}));
    }
};

PUGMARK_TEST(ScoringTest)

} // namespace pugmark::test

#include "scoring_test.moc"
