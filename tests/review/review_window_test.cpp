#include "app/window/review/contender_box.h"
#include "app/window/review/gallery.h"
#include "app/window/review/review_canvas.h"
#include "app/window/review/review_workspace.h"
#include "app/window/review/reviewer.h"
#include "app/window/session/preferences.h"
#include "app/window/session/workbench.h"
#include "tests/review/sample_project.h"
#include "tests/widgets/widget_tools.h"
#include "widgets/figures/figure_view.h"
#include "widgets/theme.h"

#include <QSignalSpy>
#include <QSpinBox>
#include <QTableWidget>

#define PUGMARK_AWAIT(condition) QTRY_VERIFY2_WITH_TIMEOUT(condition, qPrintable(m_message.text), 120'000)

using namespace pugmark;
using namespace pugmark::test;

class ReviewWindowTest : public QObject {
    Q_OBJECT

    Session& session() { return m_bench->session; }
    ReviewCanvas& canvas() { return child<ReviewCanvas>(*m_page); }
    Reviewer& reviewer() { return *m_page->findChild<Reviewer*>(); }
    QList<QAbstractButton*> cards() { return child<Gallery>(*m_page).widget()->findChildren<QAbstractButton*>("card"); }
    bool done() { return !reviewer().busy() && !reviewer().comparison().options.contenders.empty(); }
    void click(const QString& button) {
        QCoreApplication::processEvents();
        press(*m_page, button);
    }

    void comparePoseFiles() {
        child<ContenderBox>(*m_page, "reviewModel").choosePoses(m_sample->writePoses("a.csv"));
        child<ContenderBox>(*m_page, "reviewBaseline").choosePoses(m_sample->writePoses("b.csv", 3));
        click("compare");
    }

    std::optional<SampleProject> m_sample;
    std::optional<Workbench> m_bench;
    std::optional<ReviewWorkspace> m_page;
    Message m_message;

private Q_SLOTS:
    void initTestCase() {
        applyTheme(Theme::Light);
        m_sample.emplace();
    }

    void init() {
        m_message = {};
        Preferences().clear();
        m_bench.emplace();
        connect(&session(), &Session::messagePosted, this, [this](const Message& message) { m_message = message; });
        QVERIFY(m_bench->project.open(m_sample->project));
        PUGMARK_AWAIT(session().playhead().frames() > 0);
        showActive(m_page.emplace(*m_bench), {1055, 665});
        PUGMARK_AWAIT(canvas().shownFrame() == 0);
    }

    void cleanup() {
        m_page.reset();
        m_bench.reset();
    }

    void twoModelsAreComparedFromTheWorstFrameToRetraining() {
        PUGMARK_CONTAINS(shownText(*m_page), "Choose a model");
        m_bench->navigator.compare("starter-mouse", "tuned");
        QVERIFY(!offersButton(*m_page, "compare"));
        PUGMARK_AWAIT(done());
        PUGMARK_CONTAINS(shownText(*m_page), "Test pictures (2): mean error");
        QCOMPARE(reviewer().comparison().tracks.at(1)->frameCount(), SampleProject::kFrames);
        QCOMPARE(cards().size(), 3);
        QTest::mouseClick(cards()[0], Qt::LeftButton);
        PUGMARK_AWAIT(canvas().shownFrame() == SampleProject::kMislabelledFrame);
        QCOMPARE_GT(canvas().scene().layers.at(1).errors.at(3).distance, 35);
        QVERIFY((canvas().scene().suspects == std::vector{std::pair{0, 3}}));
        PUGMARK_CONTAINS(shownText(*m_page), "The same error");

        auto& heatmap = child<QComboBox>(*m_page, "heatmap");
        heatmap.setCurrentIndex(heatmap.findText("left_ear"));
        PUGMARK_AWAIT(canvas().heatmaps().size() == 2);
        const Heatmap& map = canvas().heatmaps()[0].at(0);
        const auto glowAt = [&](const LabelPoint& label) {
            const QPointF share = (QPointF(label.x, label.y) - map.window.topLeft()) / map.window.width();
            return qGreen(map.image.pixel((share * map.image.width()).toPoint()));
        };
        QCOMPARE_GT(glowAt(canvas().scene().labels[0].points[1]), 120);
        QCOMPARE_LT(glowAt(canvas().scene().labels[0].points[2]), 40);

        click("tab:measures");
        QCoreApplication::processEvents();
        QCOMPARE(child<QTableWidget>(*m_page, "measureTable").horizontalHeaderItem(3)->text(), "Test\nmodel");
        QCOMPARE(child<FigureView>(*m_page, "keypointFigure").figure().bars.size(), 2U);
        QCOMPARE(child<QTableWidget>(*m_page, "keypointTable").item(0, 1)->text(), "2");
        click("tab:split0");
        QCOMPARE(child<QTableWidget>(*m_page, "keypointTable").item(0, 1)->text(), "1");
        click("tab:forgetting");
        QCoreApplication::processEvents();
        QCOMPARE(child<QTableWidget>(*m_page, "forgettingTable").rowCount(), 1 + 23);

        session().playhead().jump(0);
        const QSignalSpy workspaces(&m_bench->navigator, &Navigator::workspaceNeeded);
        const QSignalSpy retrainings(&m_bench->navigator, &Navigator::retrainRequested);
        click("tab:suspect");
        PUGMARK_CONTAINS(cards().at(0)->accessibleName(), "Frame 4: rump");
        click("fix");
        QCOMPARE(workspaces.last()[0].value<Workspace>(), Workspace::Label);
        QCOMPARE(session().playhead().frame(), SampleProject::kMislabelledFrame);
        QCOMPARE(m_message.actionText, "Retrain");
        m_message.action();
        QCOMPARE(retrainings.value(0), QVariantList{"tuned"});

        QCOMPARE(m_bench->library.chosen(), "starter-mouse");
        click("analyzeWithModel");
        QCOMPARE(m_bench->library.chosen(), "tuned");
        QCOMPARE(workspaces.last()[0].value<Workspace>(), Workspace::Analyze);
    }

    void anotherStretchIsRunWithoutMeasuringAgain() {
        m_page->findChild<QSpinBox*>("reviewFrames")->setValue(2);
        m_bench->navigator.compare("starter-mouse", "tuned");
        PUGMARK_AWAIT(done());
        const std::shared_ptr<const Review> first = reviewer().comparison().review;
        QCOMPARE(canvas().hint(), QString());
        session().playhead().jump(5);
        PUGMARK_AWAIT(canvas().hint().contains("Press Compare"));
        click("compare");
        PUGMARK_AWAIT(done());
        QVERIFY(canvas().hint().isEmpty() && canvas().scene().layers.at(1).poses);
        QVERIFY(reviewer().comparison().review == first);

        m_bench->library.refresh(); // A model may have been trained on.
        click("compare");
        PUGMARK_AWAIT(done());
        QVERIFY(reviewer().comparison().review != first);
    }

    void twoRunsAreShownInStepSideBySideOrOverlaid() {
        comparePoseFiles();
        PUGMARK_AWAIT(done());
        QVERIFY(!child<QComboBox>(*m_page, "heatmap").isEnabled());
        click("tab:disagreement");
        QCOMPARE(cards().size(), 1);
        PUGMARK_CONTAINS(cards()[0]->accessibleName(), "Frame 3: 45.0 px");
        QTest::mouseClick(cards()[0], Qt::LeftButton);
        PUGMARK_AWAIT(canvas().shownFrame() == 3);

        QWidget& twin = *canvas().twin();
        QVERIFY(twin.isVisible());
        QCOMPARE_LE(std::abs(twin.width() - canvas().width()), 1);
        QCOMPARE_GT(countPixels(canvas(), animalColor(0)), 200);
        QCOMPARE_GT(countPixels(twin, animalColor(1)), 200);
        QCOMPARE(countPixels(canvas(), animalColor(1)) + countPixels(twin, animalColor(0)), 0);
        const double close = canvas().toScreen().m11();
        QTest::mouseDClick(&twin, Qt::LeftButton);
        QCOMPARE_LT(canvas().toScreen().m11(), close);
        click("overlaid");
        QCoreApplication::processEvents();
        QVERIFY(!twin.isVisible());
        QCOMPARE_GT(std::min(countPixels(canvas(), animalColor(0)), countPixels(canvas(), animalColor(1))), 200);
    }

    void anEditMovesTheArrowsAndOutdatesTheMeasures() {
        comparePoseFiles();
        PUGMARK_AWAIT(done());
        session().playhead().jump(1);
        PUGMARK_AWAIT(canvas().shownFrame() == 1);
        QCOMPARE_LT(std::abs(canvas().scene().layers.at(0).errors.at(0).distance - 5), 1e-3);
        QVERIFY(!shownText(*m_page).contains("have changed"));
        ProjectDocument::Points points = session().document().points(session().current()->id, 1, 0);
        points[0].x += 3;
        QVERIFY(session().document().setPoints(session().current()->id, 1, 0, points, "Move"));
        QCOMPARE_LT(std::abs(canvas().scene().layers.at(0).errors.at(0).distance - 4), 1e-3);
        PUGMARK_CONTAINS(shownText(*m_page), "The labels have changed");
        QVERIFY(session().document().undo());
    }

    void withoutLabelsTwoRunsAreStillCompared() {
        m_bench->project.close();
        QVERIFY(QFile::copy(m_sample->video, m_sample->path("plain.mp4")));
        session().select(session().add(m_sample->path("plain.mp4")));
        PUGMARK_AWAIT(canvas().shownFrame() == 0);
        comparePoseFiles();
        PUGMARK_AWAIT(done());
        PUGMARK_CONTAINS(shownText(*m_page), "Nothing is labelled yet");
        QCOMPARE(cards().size(), 1);
        QVERIFY(!offersButton(*m_page, "retrain"));
    }

    void aTrainedModelOffersItsStartAsTheBaseline() {
        auto& baseline = child<ContenderBox>(*m_page, "reviewBaseline");
        QVERIFY(!baseline.contender());
        child<ContenderBox>(*m_page, "reviewModel").chooseModel("tuned");
        QCOMPARE(baseline.currentText(), "starter-mouse");
    }

    void aFailureOrAStopLeavesThePageUsable() {
        m_bench->navigator.compare({}, m_sample->path("absent-model"));
        PUGMARK_AWAIT(!reviewer().busy());
        PUGMARK_CONTAINS(m_message.text, "absent-model");
        m_message = {};
        m_bench->navigator.compare("starter-mouse", "tuned");
        session().jobs().stopAll();
        PUGMARK_AWAIT(offersButton(*m_page, "compare"));
        QCOMPARE(m_message.text, QString());
        QVERIFY(cards().isEmpty());
    }
};

PUGMARK_TEST(ReviewWindowTest)
#include "review_window_test.moc"
