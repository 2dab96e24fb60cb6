#include "app/window/cluster/cluster_dialog.h"
#include "tests/cluster/stand_in_slurm.h"
#include "tests/window/dialogs.h"
#include "tests/window/window_fixture.h"

#include <QAction>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTableWidget>

#define PUGMARK_DIALOG_SHOWS(part)                                                                                     \
    QTRY_VERIFY2_WITH_TIMEOUT(test::shownText(dialog).contains(part), qPrintable(test::shownText(dialog)), 60'000)

namespace pugmark {

class ClusterDialogTest : public QObject {
    Q_OBJECT

    static void type(const QWidget& dialog, const char* field, const QString& text) {
        auto& line = test::child<QLineEdit>(dialog, field);
        line.selectAll();
        QTest::keyClicks(&line, text);
        QTest::keyClick(&line, Qt::Key_Return);
    }

    std::optional<test::StandInSlurm> m_slurm;

private Q_SLOTS:
    void init() {
        m_slurm.emplace();
        Preferences().clear();
    }
    void cleanup() { m_slurm.reset(); }

    void previewsAndSavesWithoutSlurm() {
        m_slurm->uninstall();
        ClusterDialog dialog;
        dialog.propose({m_slurm->put("a/<b>mouse.mp4"), m_slurm->put("b/<b>mouse.mp4")}, {.animals = 2});
        QTRY_VERIFY(test::offersButton(dialog, "saveScript"));
        QVERIFY(!test::offersButton(dialog, "submit"));
        PUGMARK_DIALOG_SHOWS("no Slurm");
        type(dialog, "time", "4:00");
        PUGMARK_DIALOG_SHOWS("no clear time limit");
        QVERIFY(!test::offersButton(dialog, "saveScript"));
        type(dialog, "time", "9:00:00");
        test::press(dialog, "saveScript");
        test::answerFileDialog(dialog, m_slurm->path("study"));

        const QString saved = QString::fromUtf8(m_slurm->content("study.sh"));
        QCOMPARE(saved, test::child<QPlainTextEdit>(dialog).toPlainText());
        for (const char* part : {"--time=9:00:00\n", "'--animals=2'", "'b_<b>mouse'", "/a/pugmark-results'\n"}) {
            PUGMARK_CONTAINS(saved, part);
        }
        QCOMPARE(test::child<QLineEdit>(ClusterDialog(), "time").text(), "9:00:00");
    }

    void takesTheWindowsVideosAndSettings() {
        test::WindowFixture app;
        app.drop({m_slurm->putVideo("one.mp4"), m_slurm->putVideo("two.mp4")});
        QTRY_COMPARE(app.session().videos().size(), std::size_t{2});
        test::child<QSpinBox>(app.window(), "animals").setValue(3);
        app.window().findChild<QAction*>("runOnCluster")->trigger();
        const auto& dialog = test::child<ClusterDialog>(app.window());
        QTRY_VERIFY(test::offersButton(dialog, "submit"));
        for (const char* part : {"--array=0-1\n", "'--animals=3'", "'one.mp4'", "'two.mp4'"}) {
            PUGMARK_CONTAINS(test::child<QPlainTextEdit>(dialog).toPlainText(), part);
        }
    }

    void submitsFollowsAndResubmits() {
        const AnalyzeOptions options{.outputFolder = m_slurm->path("out")};
        const QStringList videos{m_slurm->putVideo("mouse.mp4")};
        m_slurm->set("refuse", "Invalid account");
        m_slurm->set("hold");
        {
            ClusterDialog dialog;
            dialog.propose(videos, options);
            QTRY_VERIFY(test::offersButton(dialog, "submit"));
            type(dialog, "partition", "short");
            test::press(dialog, "submit");
            PUGMARK_DIALOG_SHOWS("Invalid account");
            m_slurm->unset("refuse");
            QTRY_VERIFY(test::offersButton(dialog, "submit"));
            test::press(dialog, "submit");
            PUGMARK_DIALOG_SHOWS("0 of 1 finished, 1 waiting");
            QVERIFY(!test::offersButton(dialog, "submit") && !test::offersButton(dialog, "resubmit"));
        }
        // The script starts the program that wrote it, which here is this test.
        ClusterStudy study = readClusterStudy(options.outputFolder);
        QCOMPARE(study.program, QCoreApplication::applicationFilePath());
        study.program = test::buildPath("bin/pugmark");
        study.resources.cores = 1;
        writeClusterStudy(study);

        Preferences().clear();
        ClusterDialog dialog;
        dialog.propose({}, options);
        PUGMARK_DIALOG_SHOWS("1 waiting");
        test::press(dialog, "cancelJobs");
        PUGMARK_DIALOG_SHOWS("1 failed");
        QCOMPARE(test::child<QTableWidget>(dialog).item(0, 3)->text(), "It was cancelled.");
        m_slurm->unset("hold");
        type(dialog, "memory", "2G");
        test::press(dialog, "resubmit");
        PUGMARK_DIALOG_SHOWS("1 of 1 finished");
        PUGMARK_CONTAINS(m_slurm->content("slurm/arguments"), "--mem=2G\n--partition=short\n");
        test::press(dialog, "gather");
        PUGMARK_DIALOG_SHOWS("The summary is in");
        PUGMARK_CONTAINS(m_slurm->content("out/summary/measures.csv"), "\nmouse,animal0,");
    }
};

PUGMARK_TEST(ClusterDialogTest)

} // namespace pugmark

#include "cluster_dialog_test.moc"
