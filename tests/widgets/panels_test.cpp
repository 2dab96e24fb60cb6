#include "tests/widgets/widget_tools.h"
#include "widgets/controls.h"
#include "widgets/display_panel.h"
#include "widgets/drop_zone.h"
#include "widgets/item_list.h"
#include "widgets/job_panel.h"
#include "widgets/message_bar.h"
#include "widgets/quantities.h"
#include "widgets/question_panel.h"
#include "widgets/theme.h"

#include <QComboBox>
#include <QScrollArea>
#include <QSignalSpy>
#include <QSlider>
#include <QTextDocumentFragment>
#include <QWheelEvent>

namespace pugmark {

class PanelsTest : public QObject {
    Q_OBJECT

    /// As the Web Content Accessibility Guidelines define it.
    static double contrast(const QColor& one, const QColor& other) {
        const auto luminance = [](const QColor& color) {
            const auto linear = [](double v) { return v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4); };
            return 0.05 + 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) +
                   0.0722 * linear(color.blueF());
        };
        return std::max(luminance(one) / luminance(other), luminance(other) / luminance(one));
    }

private Q_SLOTS:
    void initTestCase() { QLocale::setDefault(QLocale("en_US")); }

    void textIsReadableInBothThemes() {
        for (const Theme theme : {Theme::Dark, Theme::Light}) {
            applyTheme(theme);
            const ThemeColors& colors = themeColors();
            QCOMPARE(colors.window.lightness() < 128, theme == Theme::Dark);
            for (const QColor& ground : {colors.window, colors.panel, colors.field, colors.selection}) {
                QVERIFY(contrast(colors.text, ground) >= 7);
                QVERIFY(contrast(colors.muted, ground) >= 4.5);
            }
            QVERIFY(contrast(Qt::white, colors.accent) >= 4.5);
        }
    }

    void formatsQuantities() {
        QCOMPARE(formatClock(67.25, 3), "1:07.250");
        QCOMPARE(formatClock(7259.2), "2:00:59");
        QCOMPARE(formatDuration(39.2), "40 s");
        QCOMPARE(formatDuration(7500), "2 h 5 min");
        QCOMPARE(formatFps(0.256), "0.26 frames/s");
        QCOMPARE(formatBytes(118'000'000), "118 MB");
    }

    void displayPanelEditsAndFollowsTheView() {
        TrackView view;
        DisplayPanel panel(view);
        test::showActive(panel, {300, 120});
        view.setTracks(test::walkerTracks(1));
        QTest::keyClick(&test::child<QSlider>(panel), Qt::Key_PageUp);
        QTest::keyClick(&test::child<QComboBox>(panel), Qt::Key_Down);
        test::press(panel, "trails");
        QVERIFY(view.options() == (DisplayOptions{.cutoff = 0.4F, .keypoint = 1, .trails = false}));
        view.setOptions({.cutoff = 0.75F, .keypoint = 1});
        PUGMARK_CONTAINS(test::shownText(panel), "0.75");
        view.setTracks(std::make_shared<Tracks>(Skeleton{{"a", "b", "<b>tail</b>"}}, QStringList{"other"}));
        QCOMPARE(view.options().keypoint, 2);
    }

    void jobPanelShowsProgressSpeedAndTimeLeft() {
        JobPanel panel;
        QSignalSpy stops(&panel, &JobPanel::stopRequested);
        const JobStatus running{.id = 7,
                                .title = "a.mp4",
                                .detail = "CPU",
                                .state = JobStatus::State::Running,
                                .unit = JobStatus::Unit::Frames,
                                .progress = {"Analyzing", 1330, 2330},
                                .rate = 50};
        panel.setJobs({{.id = 8, .title = "b.mp4"}, running, {.id = 9}, {.id = 10}});
        for (const char* part : {"1,330 of 2,330", "50 frames/s", "20 s left", "CPU", "b.mp4", "2 more waiting"}) {
            PUGMARK_CONTAINS(test::shownText(panel), part);
        }
        test::press(panel, "stopJob");
        QCOMPARE(stops.at(0).at(0), 7);
        panel.setJobs({});
        QVERIFY(panel.isHidden());
    }

    void messageBarShowsTheGravestFirstAndEachOnce() {
        MessageBar bar;
        int actions = 0;
        bar.post({Message::Kind::Error, "<b>bad</b>"});
        bar.post({Message::Kind::Warning, "odd", "Fix", [&] { ++actions; }});
        bar.post({Message::Kind::Error, "<b>bad</b>"});
        QCOMPARE(test::shownText(bar), "<b>bad</b>");
        QCOMPARE(test::child<QLabel>(bar).textFormat(), Qt::PlainText);
        test::press(bar, "dismiss");
        QCOMPARE(bar.text(), "odd");
        test::press(bar, "messageAction");
        QCOMPARE(actions, 1);
        QVERIFY(bar.isHidden());
    }

    void questionRunsItsActionOnlyOnConsent() {
        QuestionPanel panel;
        int consents = 0;
        panel.ask("Title", "Terms", "Yes", [&] { consents += 100; });
        test::press(panel, "cancel");
        panel.ask("Title", "Terms", "Yes", [&] { ++consents; });
        test::press(panel, "accept");
        QCOMPARE(consents, 1);
        QVERIFY(panel.isHidden());
    }

    void listKeepsUsersTextAsText() {
        const QString name = "<img src=x> & <b>mouse</b>.mp4";
        ItemList list;
        const QSignalSpy moves(&list, &ItemList::currentRowChanged);
        list.setRows({{"a"}, {"b"}, {"c"}}, 2);
        list.setRows({{"a"}, {name, "Analyzed", name}}, 1);
        QCOMPARE(list.count(), 2);
        QCOMPARE(list.currentItem()->text(), name);
        QCOMPARE(QTextDocumentFragment::fromHtml(list.currentItem()->toolTip()).toPlainText(), name);
        QVERIFY(moves.isEmpty());
    }

    void foldHidesItsContentUntilOpened() {
        QLabel* content = makeLabel("expert");
        FoldSection fold("More", content);
        fold.show();
        QVERIFY(!content->isVisible());
        test::press(fold, {});
        QVERIFY(content->isVisible());
    }

    void scrollingPastAControlLeavesItsValue() {
        TrackView view;
        const std::unique_ptr<QScrollArea> area(makeScrollArea(new DisplayPanel(view)));
        QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, 120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&test::child<QSlider>(*area), &wheel);
        QVERIFY(view.options() == DisplayOptions());
    }

    void dropZoneOffersTheSyntheticSample() {
        DropZone zone;
        test::showActive(zone, {800, 600});
        const QSignalSpy samples(&zone, &DropZone::sampleRequested);
        PUGMARK_CONTAINS(test::shownText(zone), "synthetic");
        test::press(zone, "trySample");
        QCOMPARE(samples.size(), 1);
    }
};

PUGMARK_TEST(PanelsTest)

} // namespace pugmark

#include "panels_test.moc"
