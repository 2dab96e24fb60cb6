#include "app/window/session/preferences.h"
#include "app/window/train/recipe.h"
#include "app/window/train/train_workspace.h"
#include "core/base/atomic_file.h"
#include "core/labelsets/label_source.h"
#include "core/project/label_exchange.h"
#include "core/training/run_record.h"
#include "tests/training/drawn_labels.h"
#include "tests/window/dialogs.h"
#include "tests/zoo/loopback_hub.h"
#include "tests/zoo/scratch_store.h"
#include "widgets/controls.h"
#include "widgets/figures/figure_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSignalSpy>
#include <QSpinBox>

#define WAIT_UNTIL(condition) QTRY_VERIFY2_WITH_TIMEOUT(condition, qPrintable(text()), 120'000)

namespace pugmark {

/// The workspace alone, with the bundled model and frames of the synthetic sample.
class TrainWorkspaceTest : public QObject {
    Q_OBJECT

    void restart() {
        m_page.reset();
        m_bench.emplace();
        connect(&m_bench->session, &Session::messagePosted, this,
                [this](const Message& message) { m_message = message.text; });
        test::showActive(m_page.emplace(*m_bench), {1060, 660});
    }
    QString text() const { return test::shownText(*m_page) + '\n' + m_message; }
    void press(const QString& button) { test::press(*m_page, button); }
    bool offers(const QString& button) const { return test::offersButton(*m_page, button); }
    bool idle() { return !m_bench->session.jobs().busy(); }
    QComboBox& box(const QString& name) const { return test::child<QComboBox>(*m_page, name); }
    const Figure& figure(const char* name) const { return test::child<FigureView>(*m_page, name).figure(); }
    std::size_t stepsShown() const { return figure("loss").empty() ? 0 : figure("loss").series[0].y.size(); }
    void pick(const QString& name, const QString& entry) {
        QVERIFY2(box(name).isVisible() && box(name).findText(entry) >= 0, qPrintable(entry));
        box(name).setCurrentText(entry);
        Q_EMIT box(name).activated(box(name).currentIndex());
    }
    void pressAndAnswer(const QString& button, const QString& path) {
        press(button);
        test::answerFileDialog(*m_page, path);
    }
    void makeTiny(int steps) {
        for (const auto& [name, value] : {std::pair{"steps", steps}, {"batch", 1}, {"detectorSteps", 0}}) {
            test::child<QSpinBox>(*m_page, name).setValue(value);
        }
    }
    /// Makes a project "study" of the drawn labels.
    void importLabels() {
        ProjectDocument& document = m_bench->session.document();
        document.saveAs(m_files->path("study.pugmark"));
        PUGMARK_CHECK(document.importLabels(readLabelSource(m_labels)));
    }
    RunRecord recordOf(const QString& name) const { return RunRecord::read(installedPath(name)).value(); }

    QTemporaryDir m_drawn;
    QString m_labels;
    QString m_message;
    test::LoopbackHub m_hub;
    std::optional<test::ScratchStore> m_files;
    std::optional<Workbench> m_bench;
    std::optional<TrainWorkspace> m_page;

private Q_SLOTS:
    void initTestCase() {
        m_hub.becomeEndpoint();
        m_labels = test::writeDrawnLabels(m_drawn.filePath("drawn"), 5,
                                          {{"<b>A", "nose"}, {"leftear", "left_ear"}, {"C", "tail_base"}});
    }
    void init() {
        Preferences().clear();
        m_message.clear();
        m_files.emplace();
        restart();
    }
    void cleanup() {
        m_page.reset();
        m_bench.reset();
    }

    void labelsThatCannotTrainSayWhy() {
        WAIT_UNTIL(text().contains("no labels to learn from") && offers("goLabel"));
        QVERIFY(!offers("train"));

        pressAndAnswer("addLabels", test::writeDrawnLabels(m_files->path("one"), 1, {{"a", "nose"}, {"b", "neck"}}));
        WAIT_UNTIL(text().contains("only one frame is labelled"));
        press("removeLabels:1");
        const QString holed = test::writeDrawnLabels(m_files->path("two"), 2, {{"a", "nose"}, {"b", "neck"}});
        QVERIFY(QFile::remove(m_files->path("two/img1.png")));
        pressAndAnswer("addLabels", holed);
        WAIT_UNTIL(text().contains("pictures are missing"));
        m_bench->navigator.retrain();
        QVERIFY(!offers("train") && idle());
        QCOMPARE(m_files->names("store"), QStringList());
    }

    void matchesAndTakesCorrections() {
        pressAndAnswer("addLabels", m_labels);
        WAIT_UNTIL(offers("train"));
        QCOMPARE(box("target:<b>A").currentText(), "nose");
        QCOMPARE(box("target:C").currentText(), "tail_base");
        PUGMARK_CONTAINS(text(), "By its name");
        PUGMARK_CONTAINS(text(), "By place, ");
        QCOMPARE(figure("affinity").grid->rows, 27);

        pick("target:C", "nose");
        QCOMPARE(box("target:<b>A").currentText(), "New: <b>A");
        PUGMARK_CONTAINS(text(), "than they teach: C on tail_base.");
        pressAndAnswer("saveTable", m_files->path("table.csv"));
        pick("target:leftear", "Leave out");
        PUGMARK_CONTAINS(text(), "Fewer than two points of drawn are paired");
        QVERIFY(!offers("train"));

        press("matchAgain");
        WAIT_UNTIL(offers("train"));
        QCOMPARE(box("target:C").currentText(), "tail_base");
        auto& map = test::child<FigureView>(*m_page, "affinity");
        const auto column = static_cast<double>(map.figure().x.categories.indexOf("C"));
        const auto row = static_cast<double>(map.figure().y.categories.indexOf("neck"));
        QTest::mouseClick(map.plotArea(), Qt::LeftButton, {}, map.positionOf(column, row).toPoint());
        QCOMPARE(box("target:C").currentText(), "neck");
        pressAndAnswer("loadTable", m_files->path("table.csv"));
        WAIT_UNTIL(box("target:C").currentText() == "nose");
        QCOMPARE(box("target:<b>A").currentText(), "New: <b>A");
    }

    void trainsTheProjectAndOffersItsModel() {
        importLabels();
        WAIT_UNTIL(offers("train"));
        pick("target:C", "New: C");
        makeTiny(2);
        press("train");
        WAIT_UNTIL(offers("compareInReview"));
        PUGMARK_CONTAINS(text(), "study-tuned is ready");
        QCOMPARE(stepsShown(), 2);
        QVERIFY(!figure("validation").empty());
        QCOMPARE(m_bench->library.models().back().keypoints, 28);
        QCOMPARE(recordOf("study-tuned").table["<b>A"], "nose");

        const QSignalSpy comparisons(&m_bench->navigator, &Navigator::comparisonRequested);
        press("compareInReview");
        QCOMPARE(comparisons.value(0), (QVariantList{"starter-mouse", "study-tuned"}));
        press("analyzeWithIt");
        QCOMPARE(m_bench->library.chosen(), "study-tuned");
        m_files->put("stick/other.txt");
        pressAndAnswer("exportModel", m_files->path("stick"));
        WAIT_UNTIL(m_message.contains("and its card are in"));
        PUGMARK_CONTAINS(QString(m_files->content("stick/study-tuned/README.md")), "study-tuned");

        // As from Review: a frame is changed while Train is out of sight.
        m_page->hide();
        ProjectDocument& document = m_bench->session.document();
        QVERIFY(document.deleteAnimal(document.videos().front().id, 0, 0));
        m_page->show();
        m_bench->navigator.retrain();
        WAIT_UNTIL(text().contains("study-tuned-2 is ready"));
        const RunRecord again = recordOf("study-tuned-2");
        QCOMPARE(again.trainedImages.size() + again.validationImages.size(), 4);
        QCOMPARE(again.startModel, "starter-mouse");
        QCOMPARE(again.table["C"], "C");
    }

    void stoppingTheMatchingCallsOffARetraining() {
        JobQueue& jobs = m_bench->session.jobs();
        std::atomic<bool> released = false;
        jobs.add({.title = "In front", .work = [&](const JobControl&) { released.wait(false); }});
        importLabels();
        m_bench->navigator.retrain();
        const bool queued = QTest::qWaitFor([&] { return jobs.statuses().size() == 2; }, 120'000);
        const QString shown = text();
        jobs.stopAll();
        released = true;
        released.notify_all();
        WAIT_UNTIL(idle());
        QVERIFY(queued);
        PUGMARK_CONTAINS(shown, "Training starts after that.");
        press("retryMatching");
        WAIT_UNTIL(offers("saveTable"));
        QVERIFY(idle() && offers("train"));
    }

    void retrainingAfterARestartFollowsTheModelsRecipe() {
        importLabels();
        pick("method", "Improve only my points");
        WAIT_UNTIL(offers("train"));
        pick("target:C", "New: C");
        makeTiny(1);
        press("train");
        WAIT_UNTIL(offers("compareInReview"));

        restart();
        m_bench->library.choose("study-tuned");
        QVERIFY(m_bench->project.open(m_files->path("study.pugmark")));
        pick("startModel", "study-tuned");
        makeTiny(1);
        m_bench->navigator.retrain("study-tuned");
        WAIT_UNTIL(text().contains("study-tuned-2 is ready"));
        QCOMPARE(box("method").currentText(), "Improve only my points");
        QCOMPARE(recordOf("study-tuned-2").startModel, "starter-mouse");
        QCOMPARE(recordOf("study-tuned-2").table, recordOf("study-tuned").table);

        // For other labels, it is the start itself.
        QCOMPARE(recipeToImprove("study-tuned", {}).value().start, "study-tuned");
        m_bench->navigator.retrain(m_files->path("elsewhere"));
        PUGMARK_CONTAINS(m_message, "add it under Manage models");
        QVERIFY(idle());
    }

    void stopsAndResumesAfterARestart() {
        pressAndAnswer("addLabels", m_labels);
        WAIT_UNTIL(offers("train"));
        makeTiny(100'000);
        press("train");
        WAIT_UNTIL(stepsShown() > 0 && text().contains(" left"));
        QCOMPARE(m_bench->library.installed(ModelRole::Pose).size(), 1);
        press("train");
        WAIT_UNTIL(idle());
        const std::size_t done = stepsShown();
        QVERIFY(m_bench->library.models().back().unfinished);

        restart();
        PUGMARK_CONTAINS(text(), QString("Stopped at step %1 of").arg(done));
        QCOMPARE(test::child<QAbstractButton>(*m_page, "train").text(), "Resume");
        press("train");
        WAIT_UNTIL(stepsShown() > done);
        press("train");
        WAIT_UNTIL(idle());
        QCOMPARE(figure("loss").series[0].x.back(), static_cast<double>(stepsShown())); // No step is there twice.

        press("discardRun");
        press("accept");
        QCOMPARE(m_files->names("store"), QStringList());
    }

    void mergesTwoSetsIntoANewModel() {
        pick("method", "Make a new model");
        importLabels();
        pressAndAnswer("addLabels",
                       test::writeDrawnLabels(m_files->path("more"), 2, {{"rump", "tail_base"}, {"neck", "neck"}}));
        WAIT_UNTIL(offers("train"));
        pick("tableSet", "The points of more");
        pick("target:rump", "C");
        makeTiny(1);
        test::child<QLineEdit>(*m_page, "modelName").setText("../rats: 1");
        PUGMARK_CONTAINS(text(), "will be named rats- 1.");
        press("train");
        WAIT_UNTIL(offers("compareInReview"));
        QCOMPARE(recordOf("rats- 1").labelled, (QStringList{"<b>A", "C", "leftear", "neck"}));
    }

    void divergenceIsExplainedAndLeavesNoModel() {
        pressAndAnswer("addLabels", m_labels);
        WAIT_UNTIL(offers("train"));
        makeTiny(9);
        auto& rate = test::child<QLineEdit>(*m_page, "learningRate");
        rate.setText("fast");
        QVERIFY(!offers("train"));
        rate.setText("1,0");
        press("train");
        WAIT_UNTIL(idle());
        PUGMARK_CONTAINS(text(), "diverged at step");
        QVERIFY(offers("train") && !offers("analyzeWithIt"));
        QCOMPARE(m_files->names("store"), QStringList());
    }

    void imageNetIsFetchedOnlyOnRequest() {
        pick("startModel", "ImageNet, for any animal");
        pressAndAnswer("addLabels", m_labels);
        WAIT_UNTIL(text().contains("backbone is not on this computer"));
        QVERIFY(!offers("train") && !box("method").isEnabled());
        press("downloadBackbone");
        PUGMARK_CONTAINS(text(), "Apache License 2.0");
        QVERIFY(m_hub.requests.empty());
        press("accept");
        WAIT_UNTIL(idle());
        QCOMPARE(m_hub.requests.at(0).target(), "/timm/resnet18.a1_in1k/resolve/main/model.safetensors");

        m_files->put("store/imagenet-resnet18.safetensors");
        m_bench->library.refresh();
        QVERIFY(offers("train") && !offers("downloadBackbone"));
        QCOMPARE(m_bench->library.installed(ModelRole::Pose).size(), 1);

        pick("network", "ResNet-50");
        QVERIFY(!offers("train"));
        press("downloadBackbone");
        press("accept");
        WAIT_UNTIL(idle());
        QCOMPARE(m_hub.requests.back().target(), "/timm/resnet50.a1_in1k/resolve/main/model.safetensors");
    }

    void aNewModelCanHaveAnotherNetwork() {
        importLabels();
        QVERIFY(!box("network").isVisible());
        pick("method", "Make a new model");
        pick("network", "AnimalTokenPose");
        WAIT_UNTIL(text().contains("begins with a model that is built on HRNet-w32"));
        QVERIFY(!offers("train"));

        pick("startModel", "Random weights");
        pick("network", "RTMPose-s");
        makeTiny(1);
        test::child<QSpinBox>(*m_page, "inputSize").setValue(40);
        WAIT_UNTIL(text().contains("multiple of 32"));
        test::child<QSpinBox>(*m_page, "inputSize").setValue(64);
        test::child<QCheckBox>(*m_page, "cropAugmentation").setChecked(true);
        WAIT_UNTIL(offers("train"));
        press("train");
        WAIT_UNTIL(idle() && !installedPath("study-model").isEmpty());
        const QString description = readFile(installedPath("study-model") + "/model.json", 1 << 20);
        for (const char* part :
             {R"("architecture": "rtmpose_s")", R"("input_size": 64)", R"("crop_augmentation": true)"}) {
            PUGMARK_CONTAINS(description, part);
        }
        const Recipe recipe =
            recipeToImprove("study-model", labelSetOf(m_bench->session.document().contents())).value();
        QCOMPARE(recipe.start + ' ' + recipe.network, "none rtmpose_s");
    }
};

PUGMARK_TEST(TrainWorkspaceTest)

} // namespace pugmark

#include "train_workspace_test.moc"
