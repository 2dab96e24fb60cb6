#include "app/window/ethogram/classifier_view.h"
#include "app/window/ethogram/ethogram_view.h"
#include "app/window/ethogram/posture_view.h"
#include "tests/ethogram_window/scoring_fixture.h"
#include "widgets/row_list.h"

#include <QToolButton>

namespace pugmark::test {

class LearningViewTest : public QObject {
    Q_OBJECT

    std::unique_ptr<ScoringFixture> m_app;

    void scoreRunning() {
        ScoreBook book(m_app->model);
        for (const Bout& bout : runningBouts()) {
            QVERIFY(book.editBout(m_app->bench.session.current(), {"run"}, {}, bout));
        }
    }
    static double f1Of(const Bouts& bouts) {
        return 2.0 * static_cast<double>(framesIn(intersectBouts(bouts, runningBouts()))) /
               static_cast<double>(framesIn(bouts) + framesIn(runningBouts()));
    }

private Q_SLOTS:
    void init() { m_app = std::make_unique<ScoringFixture>(); }
    void cleanup() { m_app.reset(); }

    void theClassifierLearnsAndLeavesPeopleAlone() {
        ScoringFixture& app = *m_app;
        app.open(app.writeFilm("day 1"));
        app.show<ClassifierView>();
        QVERIFY(!offersButton(app.window, "trainClassifier"));
        PUGMARK_CONTAINS(shownText(app.window), "Score some bouts");
        scoreRunning();
        const VideoPointer first = app.bench.session.current();
        const Ethogram byHand = app.stored("Rater 1");
        app.open(app.writeFilm("day 2", {"mouse"}, 5));
        scoreRunning();
        app.open(app.writeFilm("day 3", {"mouse"}, 4.5F));

        app.press("trainClassifier");
        QVERIFY(!offersButton(app.window, "trainClassifier"));
        app.bench.session.jobs().stopAll();
        PUGMARK_AWAIT(offersButton(app.window, "trainClassifier"));
        QVERIFY(app.document().json(kWholeProject, kClassifierDocument).isEmpty());

        app.press("trainClassifier");
        PUGMARK_AWAIT(app.idle());
        QVERIFY(f1Of(app.bouts("run", "Classifier")) > 0.9);
        QVERIFY(app.shown("Classifier", "run") == app.bouts("run", "Classifier"));
        QVERIFY(app.stored("Rater 1", first) == byHand && !app.stored("Classifier", first).rows.empty());
        PUGMARK_CONTAINS(shownText(app.window), "on videos that were left out");

        const QString project = app.document().path();
        app.bench.project.close();
        app.open(project);
        app.bench.session.select(app.bench.session.videos().front());
        PUGMARK_AWAIT(app.raster().unfolded().size() == 2);
        QCOMPARE(app.raster().unfolded().front().rater, "Classifier");
        app.press("tab:check");
        QVERIFY(app.figure().bars.at(0).values.at(0) > 0.9);
        app.open(app.writeFilm("day 4"));
        app.press("predictBehavior");
        PUGMARK_AWAIT(app.idle());
        QVERIFY(f1Of(app.bouts("run", "Classifier")) > 0.9);
        QVERIFY(app.document().undo() && app.bouts("run", "Classifier").empty());
    }

    void theEmbeddingIsPlottedAndTheClassifierTravels() {
        ScoringFixture& app = *m_app;
        app.open(app.writeFilm("day 1"));
        scoreRunning();
        app.show<ClassifierView>();
        QTest::mouseClick(&child<QToolButton>(*app.view().inspector()), Qt::LeftButton);
        app.press("embed");
        app.press("check");
        app.press("trainClassifier");
        PUGMARK_AWAIT(app.idle());
        PUGMARK_CONTAINS(shownText(app.window), "has not been checked");
        app.press("tab:embedding");
        PUGMARK_AWAIT(app.figure().series.size() == 2);
        QCOMPARE(app.figure().series[1].name, "run");
        QCOMPARE(std::ssize(app.figure().series[1].frames), framesIn(runningBouts()));

        app.press("saveClassifier");
        app.answerDialog(app.files.path("runs.json"));
        const Bouts predicted = app.bouts("run", "Classifier");
        QVERIFY(app.document().undo() && !offersButton(app.window, "predictBehavior"));
        app.press("loadClassifier");
        app.answerDialog(app.files.path("runs.json"));
        QVERIFY(!predicted.empty() && app.bouts("run", "Classifier") == predicted);
    }

    void aRegionPlaysExamplesAndBecomesABehavior() {
        ScoringFixture& app = *m_app;
        app.open(app.writeFilm("day 1"));
        app.show<PostureView>();
        app.press("makePostureMap");
        PUGMARK_AWAIT(app.idle());
        QCoreApplication::processEvents();
        auto& map = child<FigureView>(app.window);
        const FigureGrid grid = map.figure().grid.value();
        const auto peak = std::ranges::max_element(grid.values, {}, [](double value) { return std::fmax(value, 0); }) -
                          grid.values.begin();
        const auto [row, column] = std::div(static_cast<int>(peak), grid.columns);
        QTest::mouseClick(map.plotArea(), Qt::LeftButton, {},
                          map.positionOf((column + 0.5) * grid.cellWidth, (row + 0.5) * grid.cellHeight).toPoint());
        QVERIFY(app.playhead().playing());
        PUGMARK_CONTAINS(shownText(app.window), "example 1 of");
        app.playhead().advance(3.1);
        QCoreApplication::processEvents();
        QVERIFY(!shownText(app.window).contains("example 1 of"));
        app.playhead().setPlaying(false);

        // Every region is of running or of resting, so those of one kind together find that kind.
        auto& regions = child<RowList>(app.window);
        for (int region = 0; region < regions.count(); ++region) {
            regions.setFocus();
            regions.setCurrentRow(region);
            app.key(Qt::Key_Return);
            app.playhead().setPlaying(false);
            app.enter("trial", "regionName");
            const Bouts bouts = app.bouts("trial", "Posture map");
            app.enter(2 * framesIn(intersectBouts(bouts, runningBouts())) > framesIn(bouts) ? "run" : "", "regionName");
        }
        QCOMPARE(app.stored("Posture map").behaviors(), QStringList{"run"});
        QVERIFY2(f1Of(app.bouts("run", "Posture map")) > 0.7,
                 qPrintable(QString::number(f1Of(app.bouts("run", "Posture map")))));

        const QString project = app.document().path();
        app.bench.project.close();
        app.open(project);
        app.press("makePostureMap");
        PUGMARK_AWAIT(app.idle());
        QVERIFY(std::ranges::count(regions.rows(), "run", &RowList::Row::title) > 0);
    }
};

PUGMARK_TEST(LearningViewTest)

class RealScoresTest : public QObject {
    Q_OBJECT

    std::unique_ptr<ScoringFixture> m_app;

    QString copyOf(const QString& relative) {
        QString copy = m_app->files.path(QFileInfo(relative).fileName());
        PUGMARK_CHECK(QFile::copy(realDataPath(relative), copy));
        return copy;
    }

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }
    void init() { m_app = std::make_unique<ScoringFixture>(); }
    void cleanup() { m_app.reset(); }

    void freezingIsImportedAndLearntWithoutVideos() {
        ScoringFixture& app = *m_app;
        app.show<EthogramView>();
        for (const auto& [name, fps, bouts, frames] :
             {std::tuple("demo1", 50, 20, 1368), std::tuple("demo2", 30, 27, 1353)}) {
            app.open(copyOf(QStringLiteral("tracks/freezing/%1_tracking.csv").arg(name)));
            QVERIFY(app.model.editSettings("Rate", [rate = fps](BehaviorSettings& settings) { settings.fps = rate; }));
            app.import(realDataPath(QStringLiteral("tracks/freezing/%1_human_freezing.csv").arg(name)));
            QCOMPARE(std::ssize(app.bouts("freezing", "Imported")), bouts);
            QCOMPARE(framesIn(app.bouts("freezing", "Imported")), frames);
        }
        app.show<ClassifierView>();
        app.press("trainClassifier");
        PUGMARK_AWAIT(app.idle());
        const double f1 = evaluationFromJson(app.document().json(kWholeProject, kClassifierCheckDocument)).meanF1();
        qInfo("Mean F1 %.3f", f1);
        QVERIFY(f1 > 0.777); // The logistic baseline.
    }

    void ratersAgreeAsComputedElsewhere() {
        ScoringFixture& app = *m_app;
        app.open(app.writeFilm("clip"));
        app.show<EthogramView>();
        app.choose("importScores", "A table of frames");
        app.answerDialog(realDataPath("tracks/freezing/four_raters.csv"));
        app.press("tab:agreement");
        QVERIFY(std::abs(app.figure().bars.at(0).values.at(0) - 0.9302) < 1e-4);
    }

    void borisScoresLieBesideTheRulesOfAPair() {
        ScoringFixture& app = *m_app;
        const QDir folder(realDataPath("tracks/mouse-pair-boris"));
        app.open(copyOf("tracks/mouse-pair-boris/" + folder.entryList({"*DLC*.csv"}).at(0)));
        app.show<EthogramView>();
        app.import(folder.filePath(folder.entryList({"*reencode.csv"}).at(0)));
        const std::vector<Ethogram> stored = ScoreBook(app.model).ethograms(app.bench.session.current());
        QCOMPARE(stored.at(0).rows.at(0).bouts.size(), 10U);
        PUGMARK_AWAIT(!app.raster().laneRect("Rules", "approach (adult → juvenile)").isNull());
    }
};

PUGMARK_TEST(RealScoresTest)

} // namespace pugmark::test

#include "learning_view_test.moc"
