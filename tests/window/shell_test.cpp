#include "app/window/analyze/expert_settings.h"
#include "app/window/label/label_workspace.h"
#include "app/window/session/recent_files.h"
#include "core/base/version.h"
#include "tests/window/label_fixture.h"

#include <QClipboard>
#include <QComboBox>
#include <QMenu>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QSplitter>

namespace pugmark {

/// What the window does around its workspaces: remembering, closing, the log and the diagnostics.
class ShellTest : public QObject {
    Q_OBJECT

    void quitAndRestart() {
        QVERIFY(m_app->window().close());
        m_app->restart();
    }

    QString openSquare(const QString& name = "square.mp4") {
        QString path = m_app->writeMovingSquare(name, 4);
        m_app->drop({path});
        PUGMARK_CHECK(QTest::qWaitFor(
            [&] {
                return m_app->session().current() && m_app->session().current()->path == path &&
                       m_app->canvas().shownFrame() == 0;
            },
            120'000));
        return path;
    }

    QList<QAction*> recentEntries() {
        auto& menu = test::child<QMenu>(m_app->window(), "recentFiles");
        Q_EMIT qobject_cast<QMenu*>(menu.parent())->aboutToShow();
        return menu.menuAction()->isEnabled() ? menu.actions() : QList<QAction*>();
    }

    /// Drags the first handle with the mouse, and returns the sizes that result.
    static QList<int> dragHandle(QSplitter& splitter, int by) {
        QSplitterHandle* handle = splitter.handle(1);
        const QPoint grip = handle->rect().center();
        QTest::mousePress(handle, Qt::LeftButton, {}, grip);
        QTest::mouseMove(handle, grip + (splitter.orientation() == Qt::Horizontal ? QPoint(by, 0) : QPoint(0, by)));
        QTest::mouseRelease(handle, Qt::LeftButton, {}, grip);
        QCoreApplication::processEvents();
        return splitter.sizes();
    }

    /// The window's own, and those of the page on show.
    QList<QSplitter*> shownSplitters() {
        QTest::qWait(0);
        QList<QSplitter*> all = m_app->window().findChildren<QSplitter*>();
        all.removeIf([](const QSplitter* splitter) { return !splitter->isVisible(); });
        return all;
    }

    /// It runs until it is stopped.
    int addEndlessJob(const std::function<void(bool)>& done = {}) {
        const auto work = [](const JobControl& control) {
            while (!control.stopRequested()) {
                QThread::msleep(1);
            }
        };
        return m_app->session().jobs().add({.title = "Endless", .work = work, .done = done});
    }

    int questionsOnShow() {
        return static_cast<int>(
            std::ranges::count_if(m_app->window().findChildren<QMessageBox*>(), &QWidget::isVisible));
    }

    std::optional<test::LabelFixture> m_app;

private Q_SLOTS:
    void init() {
        QFile::remove(logPath());
        QFile::remove(logPath() + ".1");
        m_app.emplace();
    }
    void cleanup() { m_app.reset(); }

    void recentFilesOutlastTheWindow() {
        QVERIFY(recentEntries().isEmpty());
        const QString first = openSquare("R&D.mp4");
        const QString second = openSquare("second.mp4");
        m_app->drop({m_app->files.path("absent.mp4")});
        PUGMARK_WAIT_FOR(m_app->message().contains("absent.mp4"));
        quitAndRestart();
        QCOMPARE(recentFiles(), (QStringList{second, first}));

        PUGMARK_CONTAINS(recentEntries().at(1)->text(), "R&&D.mp4");
        recentEntries().at(1)->trigger();
        PUGMARK_WAIT_FOR(m_app->session().current() && m_app->session().current()->path == first);
        QVERIFY(m_app->window().bench().project.saveAs(m_app->files.path("study.pugmark")));
        PUGMARK_WAIT_FOR(m_app->session().current()->id != 0);
        QCOMPARE(recentFiles(), (QStringList{m_app->files.path("study.pugmark"), first, second}));

        recentEntries().last()->trigger();
        quitAndRestart();
        QVERIFY(recentEntries().isEmpty());
        openSquare("R&D.mp4");
        QCOMPARE(m_app->document().path(), m_app->files.path("study.pugmark"));
    }

    void recentFilesBeginWithEarlierProjectsAndAreBounded() {
        Preferences().setValue(Preferences::kRecentProjects, QStringList{"/old.pugmark"});
        rememberFiles({"relative.mp4"});
        QCOMPARE(recentFiles(), (QStringList{QDir::current().filePath("relative.mp4"), "/old.pugmark"}));
        for (int number = 0; number < 30; ++number) {
            rememberFiles({QString("/%1.mp4").arg(number)});
        }
        QCOMPARE(recentFiles().size(), 12);
        QCOMPARE(recentFiles().first(), "/29.mp4");
    }

    void theSizeIsRemembered() {
        const QSize size(790, 610); // It must fit the screen that tests have.
        m_app->window().setMinimumSize(1, 1);
        m_app->window().resize(size);
        QVERIFY(m_app->window().close());
        QCOMPARE(MainWindow().size(), size);
    }

    void eachSplitterIsRemembered() {
        openSquare();
        const QList<int> untouched = shownSplitters().at(1)->sizes();
        m_app->press("tab:behavior"); // It is built late.
        std::vector<QList<int>> dragged;
        for (QSplitter* splitter : shownSplitters().first(3)) {
            const QList<int> before = splitter->sizes();
            QVERIFY(dragHandle(*splitter, dragged.empty() ? 30 : -25) != before);
            dragged.push_back(splitter->sizes());
        }
        quitAndRestart();
        openSquare();
        QCOMPARE(shownSplitters().at(1)->sizes().last(), untouched.last());
        m_app->press("tab:behavior");
        for (std::size_t index = 0; index < dragged.size(); ++index) {
            QCOMPARE(shownSplitters().at(static_cast<int>(index))->sizes(), dragged[index]);
        }
    }

    void settingsThatSuitAnyVideoAreRemembered() {
        const DisplayOptions display{.cutoff = 0.55F, .trails = false, .names = true, .bridged = false};
        m_app->session().view().setOptions(display);
        test::child<QAbstractButton>(m_app->window(), "timestamps").setChecked(true);
        test::child<QComboBox>(m_app->window(), "precision").setCurrentText("float32");
        test::child<QSpinBox>(m_app->window(), "firstFrame").setValue(5);
        quitAndRestart();
        QVERIFY(m_app->session().view().options() == display);
        const auto& expert = test::child<ExpertSettings>(m_app->window());
        QVERIFY(expert.options().timestamps);
        QCOMPARE(expert.options().runtime.precision, "float32");
        QCOMPARE(expert.options().firstFrame, 0);
        QCOMPARE(expert.changedCount(), 2);
    }

    void damagedPreferencesArePassedOver() {
        const QList<int> usual = shownSplitters().first()->sizes();
        dragHandle(*shownSplitters().first(), 30);
        test::child<QComboBox>(m_app->window(), "precision").setCurrentText("float32");
        QVERIFY(m_app->window().close());
        for (const QString& key : Preferences().allKeys()) {
            Preferences().setValue(key, "nonsense");
        }
        m_app->restart();
        QCOMPARE(shownSplitters().first()->sizes(), usual);
        QCOMPARE(m_app->session().view().options().cutoff, DisplayOptions().cutoff);
        QCOMPARE(test::child<ExpertSettings>(m_app->window()).options().runtime.precision, "auto");
    }

    void closingAsksOnceAndWaitsForEveryJob() {
        int ended = 0;
        addEndlessJob([&](bool) {
            ++ended;
            addEndlessJob([&](bool) { ended += m_app->window().isVisible() ? 1 : 0; }); // It follows after Stop.
        });
        QVERIFY(!m_app->window().close() && !m_app->window().close());
        QCOMPARE(questionsOnShow(), 1);
        m_app->press("keepRunning");
        QTest::qWait(0);
        QVERIFY(m_app->window().isVisible());
        QVERIFY(m_app->session().jobs().statuses().at(0).state == JobStatus::State::Running);

        QVERIFY(!m_app->window().close());
        m_app->press("stopAndQuit");
        PUGMARK_WAIT_FOR(!m_app->window().isVisible());
        QCOMPARE(ended, 2);
    }

    void closingKeepsANameThatIsBeingTyped() {
        openSquare();
        m_app->press("tab:label");
        PUGMARK_WAIT_FOR(m_app->shows(0));
        m_app->namePoints({"nose"});
        m_app->press("tab:skeleton");
        auto& name = test::child<QLineEdit>(m_app->window(), "pointName");
        name.setFocus();
        name.selectAll();
        QTest::keyClicks(&name, "snout");
        const QString project = m_app->document().path();
        quitAndRestart();
        QCOMPARE(Project(project, OpenMode::ReadOnly).contents().scheme.skeleton.keypoints, QStringList{"snout"});
    }

    void theLastVideoCanBeClosedWhileItIsBeingLabelled() {
        openSquare();
        m_app->press("tab:label");
        PUGMARK_WAIT_FOR(m_app->shows(0));
        m_app->namePoints({"nose"});
        m_app->choose("closeVideo");
        QVERIFY(m_app->offers("trySample"));
    }

    void aSwapInAVideoThatRejoinsItsProjectGoesToThePosesOnShow() {
        const QString video = m_app->writeMovingSquare("pair.mp4", 4);
        m_app->drop({video, m_app->writeSwappedPair("pair_old.csv", 4, 2)});
        PUGMARK_WAIT_FOR(m_app->framesOnShow() == 4);
        ProjectLink& project = m_app->window().bench().project;
        QVERIFY(project.saveAs(m_app->files.path("study.pugmark")));
        PUGMARK_WAIT_FOR(m_app->session().current()->run != 0);
        project.saveCopy(m_app->files.path("other.pugmark"));
        m_app->choose("removeVideo");

        m_app->drop({m_app->writeSwappedPair("pair_new.csv", 3, 1)});
        PUGMARK_WAIT_FOR(m_app->framesOnShow() == 3);
        QVERIFY(m_app->session().current()->outsider);
        m_app->press("tab:label");
        PUGMARK_WAIT_FOR(m_app->shows(0));
        m_app->press("tab:swaps");
        m_app->press("swap");
        const auto& runs = m_app->document().contents().runs;
        QCOMPARE(runs.size(), 2U);
        QVERIFY(runs.begin()->second.swaps.empty() && runs.rbegin()->second.swaps.size() == 1);
    }

    void theLogHasMessagesJobsAndQtWarnings() {
        m_app->session().report(Message::Kind::Warning, "Two\nlines");
        m_app->session().jobs().add({.title = "Doomed", .work = [](const JobControl&) {
                                         qWarning("From a thread");
                                         throw Error("It broke.");
                                     }});
        const int endless = addEndlessJob();
        PUGMARK_WAIT_FOR(m_app->session().jobs().statuses().size() == 1);
        m_app->session().jobs().stop(endless);
        PUGMARK_WAIT_FOR(m_app->idle());
        quitAndRestart();
        m_app->choose("showLog");
        const QString shown = test::child<QPlainTextEdit>(m_app->window()).toPlainText();
        for (const char* part : {"warning Two\n    lines", "1 began: Doomed", "qt      From a thread",
                                 "error   It broke.", "1 failed: Doomed", "2 stopped: Endless", "quit"}) {
            PUGMARK_CONTAINS(shown, part);
        }
        QVERIFY(logPath().startsWith(qEnvironmentVariable("XDG_DATA_HOME")));
    }

    void theLogIsBoundedAndKeepsTheNewest() {
        for (int number = 0; number < 1000; ++number) {
            writeLog("note", QString::number(number) + QString(9000, 'x'));
        }
        qint64 bytes = 0;
        for (const QFileInfo& file : QFileInfo(logPath()).dir().entryInfoList({"pugmark.log*"})) {
            bytes += file.size();
        }
        QVERIFY(bytes > kMostLogBytes && bytes < 2 * kMostLogBytes + 10'000);
        const QStringList lines = readLog(120).split('\n');
        QVERIFY(lines.first().contains(" 880x") && lines.last().contains(" 999x"));
    }

    void aLogThatCannotBeWrittenIsDoneWithout() {
        QVERIFY(QFile::remove(logPath()) && QDir().mkdir(logPath()));
        const auto tidy = qScopeGuard([] { QDir().rmdir(logPath()); });
        m_app->session().report(Message::Kind::Note, "Still shown.");
        QCOMPARE(m_app->message(), "Still shown.");
        QCOMPARE(readLog(10), "");
    }

    void diagnosticsDescribeTheWindowWithoutTheHomeFolder() {
        openSquare();
        m_app->session().report(Message::Kind::Error, QDir::home().filePath("lost.mp4") + " is gone.");
        m_app->choose("copyDiagnostics");
        const QString text = QGuiApplication::clipboard()->text();
        for (const char* part : {version(), qVersion(), "Chosen model: starter-mouse", "square.mp4, 200x150, 4 frames",
                                 "Networks run on: ", "error   ~/lost.mp4 is gone."}) {
            PUGMARK_CONTAINS(text, part);
        }
        QVERIFY(!text.contains(QDir::homePath()));
    }
};

PUGMARK_TEST(ShellTest)

} // namespace pugmark

#include "shell_test.moc"
