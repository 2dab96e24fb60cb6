#include "app/window/pages.h"
#include "tests/window/audit.h"
#include "tests/window/label_fixture.h"

#include <QFormLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QSpinBox>

namespace pugmark {

/// Walks the real window through every workspace, tab and dialog.
class AuditTest : public QObject {
    Q_OBJECT

    Pages& pages() { return test::child<Pages>(m_app->window()); }

    /// The page on show has a sentence to read, and a button to go on with.
    bool pageLeadsOn() {
        const QWidget& page = *pages().currentWidget();
        const auto offered = [](const QWidget* button) { return button->isVisible() && button->isEnabled(); };
        QString words = test::shownText(page);
        for (const VideoCanvas* canvas : page.findChildren<VideoCanvas*>()) {
            words += canvas->isVisible() ? canvas->accessibleDescription() : QString();
        }
        return words.contains(QRegularExpression(R"((\w+,? ){3}\w+)")) &&
               std::ranges::any_of(page.findChildren<QPushButton*>(), offered);
    }

    void walk(const QString& state) {
        for (const WorkspacePage& tab : pages().tabs()) {
            test::press(m_app->window(), QString("tab:") + tab.name);
            m_audit.settle();
            QVERIFY2(m_app->session().current() || pageLeadsOn(), tab.name);
            m_audit.inspectTabs(*pages().currentWidget(), state + ": " + tab.name);
        }
        m_app->press("manageModels");
        m_audit.inspectTabs(*pages().currentWidget(), state + ": models");
        for (const char* entry : {"runOnCluster", "showLog", "about"}) {
            m_app->choose(entry);
            inspectDialog(state + ": " + entry);
        }
    }

    void inspectDialog(const QString& place) {
        auto& dialog = test::child<QDialog>(m_app->window());
        QVERIFY2(dialog.isVisible(), qPrintable(place));
        m_audit.inspectTabs(dialog, place);
        dialog.reject();
    }

    void requireNoFindings(const QStringList& somePlaces) {
        for (const QString& finding : m_audit.findings()) {
            qInfo("%s", qPrintable(finding));
        }
        QCOMPARE(m_audit.findings().size(), 0);
        for (const QString& place : somePlaces) {
            QVERIFY2(m_audit.places().contains(place), qPrintable(m_audit.places().join('\n')));
        }
    }

    std::optional<test::LabelFixture> m_app;
    test::Audit m_audit;

private Q_SLOTS:
    void init() {
        m_app.emplace();
        m_audit = {};
        m_audit.settle = [this] {
            PUGMARK_WAIT_FOR(m_app->idle());
            // The errands that are queued before these have at least begun.
            int heard = 0;
            for (int errand = 0; errand < 2; ++errand) {
                m_app->session().background().run([] { return 1; }, [&heard](int one) { heard += one; });
            }
            QVERIFY(QTest::qWaitFor([&] { return heard == 2; }, 120'000));
        };
    }
    void cleanup() { m_app.reset(); }

    void findsWhatIsPlanted() {
        QWidget window;
        auto* form = new QFormLayout(&window);
        form->addRow("Named by its label", new QSpinBox);
        QComboBox* nameless = makeComboBox("nameless");
        nameless->addItem("A value is no name");
        form->addRow(nameless);
        QPushButton* mute = makeButton("Go", "mute");
        mute->setToolTip("What it does, not why it cannot");
        mute->setEnabled(false);
        form->addRow(mute);
        QPushButton* frank = makeButton("Go", "frank");
        setObstacle(frank, "Not yet.");
        frank->setMinimumWidth(1300);
        form->addRow(frank);
        (new QMenu(&window))->addAction("Entry")->setEnabled(false);
        window.show();
        m_audit.inspect(window, "here");
        const QString found = m_audit.findings().join('\n');
        for (const char* part : {"\"nameless\" has no", "\"mute\" is disabled", "\"Entry\" is disabled", "needs 13"}) {
            PUGMARK_CONTAINS(found, part);
        }
        QCOMPARE(m_audit.findings().size(), 4);
    }

    void theEmptyWindow() {
        walk("empty");
        requireNoFindings({"empty: train > matching", "empty: live", "empty: runOnCluster"});
    }

    void aVideoWithoutPoses() {
        m_app->drop({m_app->writeMovingSquare("square.mp4", 10)});
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 0);
        walk("video");
        requireNoFindings({"video: label > skeleton"});
    }

    void theAnalysedSample() {
        m_app->press("trySample");
        PUGMARK_WAIT_FOR(m_app->idle() && m_app->framesOnShow() > 0);
        m_app->session().playhead().setPlaying(false);
        walk("sample");

        m_app->press("tab:label");
        for (const int frame : {0, 20, 40}) {
            m_app->session().playhead().jump(frame);
            PUGMARK_WAIT_FOR(m_app->shows(frame));
            m_app->choose("adopt");
        }
        QCOMPARE(m_app->session().current()->labelled, 3);
        m_app->press("shortcuts");
        m_audit.inspect(m_app->window(), "shortcuts");
        pages().toggleShortcuts();
        walk("labelled");
        requireNoFindings({"sample: behavior > gait", "labelled: label > swaps", "labelled: review"});
    }

    void jobsMessagesAndTheQuestionOnClosing() {
        const auto released = std::make_shared<std::atomic<bool>>(false);
        const auto release = qScopeGuard([released] { *released = true; });
        JobQueue& jobs = m_app->session().jobs();
        for (const Job::Lane lane : {Job::Lane::Compute, Job::Lane::Files, Job::Lane::Files, Job::Lane::Labels}) {
            jobs.add({.title = "Slow to stop", .lane = lane, .work = [released](const JobControl&) {
                          while (!*released) {
                              QThread::msleep(1);
                          }
                      }});
        }
        jobs.stop(1);
        m_app->session().report(Message::Kind::Warning, "One.");
        m_app->session().report(Message::Kind::Error, QString("Another, of many words. ").repeated(40));
        m_audit.inspect(m_app->window(), "jobs");
        QVERIFY(!m_app->window().close());
        inspectDialog("closing");
        requireNoFindings({"closing"});
    }
};

PUGMARK_TEST(AuditTest)

} // namespace pugmark

#include "audit_test.moc"
