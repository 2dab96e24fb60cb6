#include "core/pose/vocabularies.h"
#include "tests/widgets/widget_tools.h"
#include "widgets/confidence_plot.h"
#include "widgets/picture_panel.h"
#include "widgets/point_panel.h"
#include "widgets/queue_panel.h"
#include "widgets/row_list.h"
#include "widgets/shortcut_sheet.h"
#include "widgets/skeleton_editor.h"
#include "widgets/theme.h"
#include "widgets/timeline.h"
#include "widgets/trajectory_plot.h"

#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QSlider>

namespace pugmark {

class LabelPanelsTest : public QObject {
    Q_OBJECT

    static void clickRow(const QWidget& parent, int row) {
        auto& list = test::child<RowList>(parent);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(row)).center());
    }
    static void enter(const QWidget& parent, const QString& name, const QString& text) {
        auto& field = test::child<QLineEdit>(parent, name);
        field.selectAll();
        QTest::keyClick(&field, Qt::Key_Backspace);
        QTest::keyClicks(&field, text);
        QTest::keyClick(&field, Qt::Key_Return);
    }
    static void choose(const QWidget& parent, const QString& name, int index) {
        auto& box = test::child<QComboBox>(parent, name);
        box.showPopup();
        box.view()->setCurrentIndex(box.model()->index(index, 0));
        QTest::keyClick(box.view(), Qt::Key_Return);
    }

private Q_SLOTS:
    void pointPanelShowsAndSetsStates() {
        LabelView labels;
        PointPanel panel(labels);
        test::showActive(panel, {252, 300});
        QVERIFY(!test::offersButton(panel, "undefined"));
        labels.setSchema({{"nose", "ear", "<b>tail</b>"}}, {"Ada", "Bo"});
        labels.setLabels(
            {.frame = 0, .labelled = {{0, {{1, 2, Visibility::Visible}}}}, .predicted = {{}, {{5, 6, 1}}}});
        const auto states = [&] {
            QStringList all;
            for (const RowList::Row& row : test::child<RowList>(panel).rows()) {
                all << row.detail;
            }
            return all.join('/');
        };
        QCOMPARE(states(), "Visible/Next/Unlabelled");
        test::press(panel, "undefined");
        QCOMPARE(states(), "Visible/Not defined/Next");
        clickRow(panel, 0);
        QCOMPARE(labels.nextPoint(), 0);
        test::press(panel, "occluded");
        QCOMPARE(labels.animal().points[0].visibility, Visibility::Occluded);
        test::press(panel, "deleteAnimal");
        QCOMPARE(states(), "Next/Unlabelled/Unlabelled");
        choose(panel, "animal", 1);
        QCOMPARE(states(), "Predicted/Unlabelled/Unlabelled");
    }

    void skeletonEditorSaysWherePointsCameFrom() {
        SkeletonEditor editor;
        SkeletonEdit last;
        connect(&editor, &SkeletonEditor::edited, this, [&](const SkeletonEdit& edit) { last = edit; });
        test::showActive(editor, {252, 400});
        enter(editor, "newPoint", "nose");
        enter(editor, "newPoint", "left,  right ");
        QCOMPARE(last.oldIndex, (std::vector{0, -1, -1}));
        choose(editor, "links", 0);
        choose(editor, "partner", 2);
        QCOMPARE(last.skeleton, (Skeleton{{"nose", "left", "right"}, {{2, 0}}, {{1, 2}}}));
        test::press(editor, "moveUp");
        QCOMPARE(last.oldIndex, (std::vector{0, 2, 1}));
        enter(editor, "pointName", "ear");
        QCOMPARE(last.skeleton, (Skeleton{{"nose", "ear", "left"}, {{1, 0}}, {{2, 1}}}));
        clickRow(editor, 0);
        test::press(editor, "removePoint");
        QCOMPARE(last.oldIndex, (std::vector{1, 2}));
        QCOMPARE(last.skeleton, (Skeleton{{"ear", "left"}, {}, {{1, 0}}}));
        choose(editor, "partner", 0);
        QVERIFY(last.skeleton.mirrorPairs.empty());
    }

    void aVocabularyKeepsThePointsThatThereAre() {
        SkeletonEditor editor;
        SkeletonEdit last;
        connect(&editor, &SkeletonEditor::edited, this, [&](const SkeletonEdit& edit) { last = edit; });
        editor.setSkeleton({{"implant", "nose"}, {{0, 1}}});
        test::showActive(editor, {252, 400});
        choose(editor, "vocabulary", 0);
        QCOMPARE(last.skeleton.keypoints, topViewMouseSkeleton().keypoints + QStringList{"implant"});
        QCOMPARE(last.oldIndex.at(last.skeleton.indexOf("nose")), 1);
        QCOMPARE(last.oldIndex.back(), 0);
        QCOMPARE(std::ranges::count(last.oldIndex, -1), 26);
        QCOMPARE(last.skeleton.links.back(), std::pair(27, last.skeleton.indexOf("nose")));
    }

    void badNamesAreExplainedAndRefused() {
        SkeletonEditor editor;
        const Skeleton skeleton{{"nose", "tail"}};
        editor.setSkeleton(skeleton);
        test::showActive(editor, {252, 400});
        enter(editor, "newPoint", "ear, ear");
        PUGMARK_CONTAINS(test::shownText(editor), "“ear” already");
        enter(editor, "newPoint", " ");
        PUGMARK_CONTAINS(test::shownText(editor), "needs a name");
        enter(editor, "pointName", "tail");
        PUGMARK_CONTAINS(test::shownText(editor), "“tail” already");
        QCOMPARE(editor.skeleton(), skeleton);
    }

    void queueStepsAndGoesRound() {
        QueuePanel queue("Queue", "Empty");
        QList<int> visited;
        connect(&queue, &QueuePanel::activated, this, [&](int index) { visited << index; });
        test::showActive(queue, {252, 200});
        queue.next();
        queue.setEntries({{"Frame 1", "Jump", true}, {"Frame 5", "Jump"}, {"Frame 9", "Odd limb"}});
        test::press(queue, "nextEntry");
        test::press(queue, "previousEntry");
        clickRow(queue, 1);
        clickRow(queue, 1);
        QTest::keyClick(&test::child<RowList>(queue), Qt::Key_Down);
        QCOMPARE(visited, (QList{0, 2, 1, 1, 2}));
        PUGMARK_CONTAINS(test::shownText(queue), "3 of 3 · 1 done");
        queue.setEntries({{"Frame 1", "Jump"}});
        QCOMPARE(queue.current(), -1);
    }

    void picturePanelAdjustsAndResets() {
        PicturePanel panel;
        PictureAdjustment last;
        connect(&panel, &PicturePanel::changed, this, [&](const PictureAdjustment& now) { last = now; });
        test::showActive(panel, {252, 80});
        QTest::keyClick(&test::child<QSlider>(panel, "gamma"), Qt::Key_End);
        QCOMPARE(last, PictureAdjustment{.gamma = 4});
        test::press(panel, "gammaReset");
        QCOMPARE(last, PictureAdjustment());
    }

    void sheetListsKeysAndGivesTheFocusBack() {
        QWidget host;
        QLineEdit field(&host);
        QAction undo("&Undo");
        QAction keyless("Keyless");
        undo.setShortcut(Qt::Key_Z);
        ShortcutSheet sheet({ShortcutGroup::of("Edit", {&undo, &keyless})}, &host);
        test::showActive(host, {600, 400});
        field.setFocus();
        sheet.toggle();
        PUGMARK_CONTAINS(test::shownText(sheet), "Undo\nZ");
        QVERIFY(!test::shownText(sheet).contains("Keyless"));
        QVERIFY(host.rect().contains(sheet.geometry()));
        QTest::keyClick(host.focusWidget(), Qt::Key_Escape);
        QVERIFY(sheet.isHidden() && field.hasFocus());
    }

    void aClickOnAMarkGoesToItsVeryFrame() {
        Playhead playhead;
        TrackView view;
        Timeline timeline(playhead, view);
        playhead.reset(1'000'000, 30);
        timeline.setMarks({.labelled = {123'457}, .suggested = {700'001}});
        test::showActive(timeline, {800, timeline.height()});
        QVERIFY(test::countPixels(timeline, themeColors().highlight) > 20);
        for (const std::int64_t frame : {123'457, 700'001}) {
            const QPoint near(qRound(timeline.positionOf(frame)) + 2, timeline.band().bottom() + 9);
            QTest::mouseClick(&timeline, Qt::LeftButton, {}, near);
            QCOMPARE(playhead.frame(), frame);
        }
    }

    /// The tracks change behind the views' backs, so a view that read them again would look different.
    void stepsAndEditsDoNotRescanTheTracks() {
        Playhead playhead;
        TrackView view;
        const auto tracks = test::walkerTracks(100);
        playhead.reset(200, 30);
        view.setTracks(tracks);
        Timeline timeline(playhead, view);
        ConfidencePlot confidence(playhead, view);
        TrajectoryPlot trajectory(playhead, view);
        timeline.setMarks({});
        const QList<QWidget*> views{&timeline, &confidence, &trajectory};
        const auto looks = [&] {
            QCoreApplication::processEvents();
            QList<QImage> all;
            for (QWidget* widget : views) {
                all << widget->grab().toImage();
            }
            return all;
        };
        for (QWidget* widget : views) {
            test::showActive(*widget, {500, 200});
        }
        const QList<QImage> before = looks();
        *tracks = *test::walkerTracks(200);
        playhead.jump(1);
        timeline.setMarks({.labelled = {1}});
        QVERIFY(looks() != before);
        playhead.jump(0);
        timeline.setMarks({});
        QVERIFY(looks() == before);
        view.noteChange();
        for (const QImage& look : looks()) {
            QVERIFY(!before.contains(look));
        }
    }
};

PUGMARK_TEST(LabelPanelsTest)

} // namespace pugmark

#include "label_panels_test.moc"
