#include "app/window/session/distilling.h"
#include "core/inference/model_speed.h"
#include "core/training/sample_video.h"
#include "tests/window/window_fixture.h"
#include "widgets/item_list.h"
#include "widgets/question_panel.h"

namespace pugmark {

class ModelsPageTest : public QObject {
    Q_OBJECT

    using Hub = test::LoopbackHub;

    /// The catalogue has no checksum for it, so any archive will do.
    const QString m_name = "superanimal_topviewmouse_fasterrcnn_mobilenet_v3_large_fpn";
    const QByteArray m_content = "PK\x03\x04" + QByteArray(200'000, 'w') + "PK\x05\x06";
    std::optional<test::WindowFixture> m_app;

private Q_SLOTS:
    void init() {
        m_app.emplace().press("manageModels");
        QCoreApplication::processEvents(); // Until the list is laid out, its buttons have no height to click in.
    }
    void cleanup() { m_app.reset(); }

    void showsTheTermsBeforeAnyRequest() {
        m_app->press("download:superanimal_quadruped_hrnet_w32");
        for (const char* part : {"non-commercial research use only", "and its detector", "from 127.0.0.1"}) {
            PUGMARK_CONTAINS(m_app->text(), part);
        }
        m_app->press("cancel");
        QVERIFY(m_app->idle());
        QVERIFY(m_app->hub.requests.empty());
    }

    void downloadsStopsResumesAndRemoves() {
        m_app->hub.hangs = true;
        m_app->hub.answer = [&](const Hub::Request& request) {
            return Hub::fileReply(request, m_content).chopped(50'000);
        };
        m_app->press("download:" + m_name);
        m_app->press("accept");
        PUGMARK_WAIT_FOR(m_app->text().contains("of 200.0 kB"));
        m_app->press("stop:" + m_name);
        PUGMARK_WAIT_FOR(m_app->offers("resume:" + m_name));

        m_app->hub.hangs = false;
        m_app->hub.answer = [&](const Hub::Request& request) { return Hub::fileReply(request, m_content); };
        m_app->press("resume:" + m_name);
        m_app->press("accept");
        PUGMARK_WAIT_FOR(m_app->offers("remove:" + m_name));
        QVERIFY(m_app->hub.requests.back().from() > 0);
        QCOMPARE(m_app->files.content("store/" + m_name + ".pt"), m_content);

        m_app->press("remove:" + m_name);
        QVERIFY(!installedPath(m_name).isEmpty());
        m_app->press("accept");
        QCOMPARE(m_app->files.names("store"), QStringList());
        QVERIFY(m_app->offers("download:" + m_name));
    }

    void aFailedDownloadIsExplainedAndItsDetectorDropped() {
        m_app->press("download:superanimal_topviewmouse_hrnet_w32");
        m_app->press("accept");
        PUGMARK_WAIT_FOR(m_app->idle());
        PUGMARK_CONTAINS(m_app->message(), "404");
        QCOMPARE(m_app->hub.requests.size(), 1);
    }

    void aDroppedModelIsAddedAndCanBeChosen() {
        m_app->drop({exportModel(kStarterModel, m_app->files.path("my mice"))});
        PUGMARK_WAIT_FOR(m_app->offers("remove:my mice"));
        auto& models = test::child<ItemList>(m_app->window(), "models");
        QCOMPARE(models.currentItem()->text(), "starter-mouse");
        QTest::keyClick(&models, Qt::Key_Down);
        m_app->restart();
        QCOMPARE(test::child<ItemList>(m_app->window(), "models").currentItem()->text(), "my mice");
    }

    void saysWhichToPickAndShowsMeasuredSpeeds() {
        for (const char* part :
             {"Birds", "Pick this if unsure", "Only runs", "Runs and trains", "Press Measure speed"}) {
            PUGMARK_CONTAINS(m_app->text(), part);
        }
        m_app->press("measureSpeed");
        const auto starterIsTimed = [] { return rememberedSpeed(listModels().front()).has_value(); };
        PUGMARK_WAIT_FOR(starterIsTimed());
        m_app->session().jobs().stopAll();
        PUGMARK_WAIT_FOR(m_app->text().contains("animals a second"));
        QVERIFY(m_app->offers("measureSpeed") && m_app->hub.requests.empty());
    }

    void aDroppedExportOfDeepLabCutIsAdded() {
        m_app->drop({test::sourcePath("tests/models/data/exported.pt")});
        PUGMARK_WAIT_FOR(m_app->offers("remove:exported"));
        PUGMARK_CONTAINS(m_app->text(), "Your HRNet-w18, 5 points");
    }

    void aDroppedTensorFlowModelIsNamed() {
        m_app->files.put("train/pose_cfg.yaml", "net_type: mobilenet_v2_0.35");
        m_app->files.put("train/snapshot-1000.index");
        m_app->drop({m_app->files.path("train")});
        PUGMARK_WAIT_FOR(m_app->message().contains("TensorFlow model (mobilenet_v2_0.35)"));
    }

    void aFastCopyIsTaughtOnTheOpenVideosAndCanBeStopped() {
        QVERIFY(isWorthDistilling({.name = "large", .path = "large", .architecture = "hrnet_w32"}));
        QVERIFY(!m_app->offers("distil:starter-mouse"));
        Session& session = m_app->session();
        ModelLibrary library(session);
        QuestionPanel question;
        askToDistil(session, library, question, kStarterModel);
        PUGMARK_CONTAINS(m_app->message(), "Open the videos");

        writeSampleVideo(m_app->files.path("clip.mp4"), {.frames = 6}, {});
        session.add(m_app->files.path("clip.mp4"));
        askToDistil(session, library, question, kStarterModel);
        test::press(question, "accept");
        const auto training = [&] {
            const std::vector<JobStatus> jobs = session.jobs().statuses();
            return !jobs.empty() && jobs[0].progress.stage.startsWith("Training");
        };
        PUGMARK_WAIT_FOR(training());
        session.jobs().stopAll();
        PUGMARK_WAIT_FOR(m_app->idle());
        PUGMARK_CONTAINS(m_app->message(), "starter-mouse-fast is unfinished");
        QVERIFY(QFileInfo::exists(installedPath("starter-mouse-fast") + "/resume"));
    }

    void findsDeepLabCutsCacheAndChecksWhatIsInIt() {
        const QString cached =
            m_app->files.put("env/lib/python3.11/site-packages/deeplabcut/modelzoo/checkpoints/" + m_name + ".pt");
        qputenv("CONDA_PREFIX", m_app->files.path("env").toLocal8Bit());
        m_app->press("findModels");
        PUGMARK_WAIT_FOR(m_app->offers("add:" + m_name));
        PUGMARK_CONTAINS(m_app->text(), cached);
        m_app->press("add:" + m_name);
        PUGMARK_WAIT_FOR(m_app->idle());
        PUGMARK_CONTAINS(m_app->message(), cached);
        QVERIFY(installedPath(m_name).isEmpty());
    }
};

PUGMARK_TEST(ModelsPageTest)

} // namespace pugmark

#include "models_page_test.moc"
