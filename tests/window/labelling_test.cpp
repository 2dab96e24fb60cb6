#include "core/formats/read.h"
#include "core/training/sample_video.h"
#include "tests/window/label_fixture.h"
#include "widgets/theme.h"

#include <QComboBox>
#include <QSpinBox>

namespace pugmark {

/// The Label workspace, worked as a user would.
class LabellingTest : public QObject {
    Q_OBJECT

    void startLabelling(const QStringList& paths) {
        m_app->drop(paths);
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 0);
        m_app->press("tab:label");
    }
    void startOnSquare(int frames) {
        startLabelling({m_app->writeMovingSquare("square.mp4", frames)});
        m_app->namePoints({"nose", "tail"});
    }

    std::optional<test::LabelFixture> m_app;

private Q_SLOTS:
    void init() { m_app.emplace(); }
    void cleanup() { m_app.reset(); }

    void aDroppedVideoNeedsNoProject() {
        const QString video = m_app->writeMovingSquare("a/square.mp4", 5);
        startLabelling({video});
        PUGMARK_CONTAINS(m_app->text(), "First choose the points");
        QCOMPARE(m_app->files.names("a"), QStringList{"square.mp4"});
        m_app->namePoints({"nose", "tail"});
        PUGMARK_CONTAINS(m_app->message(), m_app->files.path("a/square.pugmark"));
        PUGMARK_CONTAINS(m_app->text(), "Click on nose");
        m_app->click({70, 60});
        m_app->click({50, 80}, Qt::RightButton);
        QVERIFY(QApplication::activeModalWidget() == nullptr);
        QCOMPARE(m_app->window().size(), QSize(1280, 720));

        m_app->restart();
        Preferences().clear();
        QVERIFY(QDir().rename(m_app->files.path("a"), m_app->files.path("b")));
        startLabelling({m_app->files.path("b/square.mp4")});
        QCOMPARE(m_app->session().videos().size(), 1);
        QCOMPARE(m_app->session().current()->status(), "1 labelled");
        QVERIFY(m_app->isAt(0, 0, {70, 60}) && m_app->isAt(0, 1, {50, 80}));
        QVERIFY(m_app->points(0)[1].visibility == Visibility::Occluded);
    }

    void posesAreCopiedNudgedAndUndone() {
        startLabelling({m_app->writeMovingSquare("a.mp4", 5), m_app->writeMovingSquare("b.mp4", 5)});
        m_app->namePoints({"nose", "tail"});
        m_app->click({70, 60});
        m_app->click({50, 80});
        m_app->key(Qt::Key_D);
        PUGMARK_WAIT_FOR(m_app->shows(1));
        m_app->key(Qt::Key_C);
        for (int nudge = 0; nudge < 3; ++nudge) {
            m_app->key(Qt::Key_D, Qt::ShiftModifier);
        }
        QVERIFY(m_app->isAt(1, 0, {73, 60}) && m_app->isAt(1, 1, {53, 80}));
        m_app->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(m_app->isAt(1, 0, {70, 60}));

        m_app->key(Qt::Key_C, Qt::ControlModifier);
        m_app->session().select(m_app->session().videos().at(1));
        PUGMARK_WAIT_FOR(m_app->shows(0));
        m_app->key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(m_app->isAt(0, 1, {50, 80}));
        m_app->key(Qt::Key_I, Qt::ControlModifier);
        m_app->click({150, 30});
        QVERIFY(m_app->points(0, 1)[0].placed());
        m_app->key(Qt::Key_Delete, Qt::ShiftModifier);
        QCOMPARE(m_app->document().animals(m_app->session().current()->id, 0).size(), 1);

        for (int step = 0; step < 5; ++step) { // Back to the first video's copy.
            m_app->key(Qt::Key_Z, Qt::ControlModifier);
        }
        PUGMARK_WAIT_FOR(m_app->session().current()->name() == "a.mp4" && m_app->shows(1));
        QVERIFY(!m_app->points(1)[0].placed());
    }

    void aNewAnalysisLeavesLabelsAlone() {
        writeSampleVideo(m_app->files.path("clip.mp4"), {.frames = 3}, {});
        startLabelling({m_app->files.path("clip.mp4")});
        m_app->press("useModelPoints");
        m_app->click({500, 400});
        const auto labels = m_app->document().contents().frames;
        m_app->key(Qt::Key_Return, Qt::ControlModifier);
        PUGMARK_WAIT_FOR(m_app->session().current()->run != 0);
        QVERIFY(m_app->document().contents().frames == labels);
        QVERIFY(m_app->shows(0));

        m_app->key(Qt::Key_Right);
        PUGMARK_WAIT_FOR(m_app->text().contains("This is a prediction"));
        m_app->key(Qt::Key_Return);
        const Keypoint middle = m_app->session().view().followed(1, 0);
        QVERIFY(m_app->isAt(1, m_app->session().view().options().keypoint, {middle.x, middle.y}, 0));

        m_app->restart();
        QVERIFY(QDir(m_app->files.path("pugmark-results")).removeRecursively());
        m_app->drop({m_app->files.path("clip.pugmark")});
        PUGMARK_WAIT_FOR(m_app->framesOnShow() == 3 && m_app->shows(0));
        QVERIFY(m_app->isAt(0, 0, {500, 400}, 1));
    }

    void theButtonLeadsThroughSuggestedFrames() {
        startOnSquare(40);
        m_app->press("tab:frames");
        test::child<QSpinBox>(m_app->window(), "suggestCount").setValue(3);
        m_app->press("proceed");
        const VideoId video = m_app->session().current()->id;
        const std::vector<FrameSuggestion> queue = m_app->document().suggestions(video);
        QCOMPARE(queue.size(), 3);
        PUGMARK_WAIT_FOR(m_app->shows(queue[0].frame));
        m_app->click({70, 60});
        m_app->key(Qt::Key_G);
        PUGMARK_WAIT_FOR(m_app->shows(queue[1].frame));
        PUGMARK_CONTAINS(m_app->text(), "2 of 3 · 1 done");
        m_app->key(Qt::Key_PageDown);
        PUGMARK_WAIT_FOR(m_app->shows(queue[2].frame));
        m_app->key(Qt::Key_G); // Past the one that is done.
        PUGMARK_WAIT_FOR(m_app->shows(queue[1].frame));

        auto& method = test::child<QComboBox>(m_app->window(), "suggestMethod");
        method.setCurrentIndex(2);
        m_app->press("suggest");
        PUGMARK_CONTAINS(m_app->text(), "need a finished analysis");
        method.setCurrentIndex(1);
        m_app->press("suggest");
        PUGMARK_WAIT_FOR(m_app->document().suggestions(video).size() == 6 && m_app->offers("suggest"));
        m_app->drop({m_app->writeSwappedPair("square_poses.csv", 40, 20)});
        PUGMARK_WAIT_FOR(m_app->framesOnShow() == 40);
        method.setCurrentIndex(2);
        m_app->press("suggest");
        PUGMARK_WAIT_FOR(m_app->document().suggestions(video).size() > 6);
    }

    void carriedPosesAreLabelsOnlyOnceAccepted() {
        startOnSquare(6);
        m_app->click({68, 62});
        m_app->click({52, 78});
        m_app->key(Qt::Key_F);
        PUGMARK_WAIT_FOR(m_app->shows(1) && m_app->text().contains("optical flow"));
        QCOMPARE(m_app->session().current()->labelled, 1);
        m_app->press("proceed");
        QCOMPARE(m_app->session().current()->labelled, 6);
        QVERIFY(m_app->isAt(5, 0, {78, 62}, 1.5));
        m_app->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(m_app->session().current()->labelled, 1);
    }

    void oneKeyCorrectsAListedSwap() {
        const QString video = m_app->writeMovingSquare("square.mp4", 40);
        const QString poses = m_app->writeSwappedPair("square_poses.csv", 40, 25);
        const QByteArray original = m_app->files.content("square_poses.csv");
        const auto firstAnimalY = [this] { return m_app->session().view().tracks()->pose(39, 0)[0].y; };
        startLabelling({video, poses});
        PUGMARK_WAIT_FOR(m_app->framesOnShow() == 40);
        m_app->press("tab:swaps");
        m_app->press("proceed");
        PUGMARK_WAIT_FOR(m_app->shows(25));
        QVERIFY(test::countPixels(m_app->picture(), animalColor(1)) > 20); // Though no skeleton was chosen.
        m_app->key(Qt::Key_Return);
        QCOMPARE(m_app->document().path(), "");
        m_app->key(Qt::Key_T, Qt::ControlModifier);
        QCOMPARE(firstAnimalY(), 40);
        PUGMARK_CONTAINS(m_app->text(), "1 done");
        m_app->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(firstAnimalY(), 110);
        m_app->key(Qt::Key_Y, Qt::ControlModifier);

        m_app->restart();
        m_app->drop({poses}); // The same file again is the same run, with its correction.
        PUGMARK_WAIT_FOR(m_app->framesOnShow() == 40 && m_app->session().current()->run != 0);
        QCOMPARE(firstAnimalY(), 40);
        QCOMPARE(m_app->document().contents().runs.size(), 1);
        for (const auto& [action, name] :
             {std::pair{"exportDlcCsv", "corrected.csv"}, std::pair{"exportDlcHdf5", "corrected.h5"},
              std::pair{"exportSleapTracks", "corrected.slp"}, std::pair{"exportTidyCsv", "tidy.csv"}}) {
            const QString path = m_app->files.path(name);
            m_app->choose(action);
            m_app->answerDialog(path.left(path.lastIndexOf('.')));
            PUGMARK_WAIT_FOR(m_app->message().contains("Exported") && QFile::exists(path));
            QCOMPARE(readTracks(path).pose(39, 0)[0].y, 40);
        }
        QCOMPARE(m_app->files.content("square_poses.csv"), original);
    }

    void correctingAPredictionTakesOnItsPointsAndNames() {
        startLabelling({m_app->writeMovingSquare("square.mp4", 4), m_app->writeSwappedPair("square_poses.csv", 4, 4)});
        PUGMARK_WAIT_FOR(m_app->framesOnShow() == 4);
        m_app->drag({70, 110}, {90, 120});
        QCOMPARE(m_app->document().individuals(), (QStringList{"left", "right"}));
        QCOMPARE(qRound(m_app->points(0, 1).at(0).x), 90);
        QCOMPARE(m_app->points(0, 1).at(1).x, 40);
        QVERIFY(!m_app->points(0, 0).at(0).placed());
        QCOMPARE(m_app->session().view().tracks()->pose(0, 1)[0].x, 70);
    }

    void noTwoKeysClashAndTheSheetListsThem() {
        startOnSquare(3);
        QSet<QString> keys;
        for (const QAction* action : m_app->window().findChildren<QAction*>()) {
            for (const QKeySequence& key : action->shortcuts()) {
                if (action->isEnabled() && action->shortcutContext() == Qt::WindowShortcut) {
                    QVERIFY2(!keys.contains(key.toString()), qPrintable(key.toString()));
                    keys << key.toString();
                }
            }
        }
        QVERIFY(keys.size() > 50);
        m_app->key(Qt::Key_F1);
        PUGMARK_CONTAINS(m_app->text(), "Swap from here on\nCtrl+T");
        m_app->key(Qt::Key_Escape);
        QVERIFY(!m_app->text().contains("Ctrl+T"));
    }
};

PUGMARK_TEST(LabellingTest)

} // namespace pugmark

#include "labelling_test.moc"
