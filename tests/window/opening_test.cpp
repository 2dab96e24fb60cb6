#include "core/formats/dlc_csv_writer.h"
#include "tests/commands/fixtures.h"
#include "tests/window/window_fixture.h"
#include "widgets/controls.h"
#include "widgets/theme.h"

#include <QAccessible>
#include <QAction>
#include <QApplication>
#include <QSlider>

namespace pugmark {

/// The window with no analysis: opening files, bad input, layout and the keyboard.
class OpeningTest : public QObject {
    Q_OBJECT

    QString writeVideo(const QString& name, int frames = 30) {
        return test::writeBlackVideo(m_app->files.path(name), frames);
    }
    QString writePoses(const QString& name, int frames) {
        const auto tracks = test::walkerTracks(0);
        DlcCsvWriter writer(m_app->files.path(name), "someone", tracks->skeleton(), tracks->individuals());
        for (int frame = 0; frame < frames; ++frame) {
            writer.append(frame, {}, std::vector<Pose>{test::walkerAt(frame)});
        }
        writer.finish();
        return m_app->files.path(name);
    }
    void openVideo(const QString& name) {
        m_app->drop({writeVideo(name)});
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 0);
    }

    std::optional<test::WindowFixture> m_app;

private Q_SLOTS:
    void init() { m_app.emplace(); }
    void cleanup() { m_app.reset(); }

    void aBadFileGetsAMessageAndNoDialog() {
        m_app->drop({m_app->files.put("<i>notes.mp4", "This is no video.")});
        PUGMARK_WAIT_FOR(m_app->message().contains("<i>notes.mp4"));
        QVERIFY(QApplication::activeModalWidget() == nullptr);
        QVERIFY(m_app->session().videos().empty());
        QVERIFY(m_app->offers("trySample"));
        m_app->drop({m_app->files.path("gone.mp4")});
        PUGMARK_WAIT_FOR(m_app->message().contains("gone.mp4"));
    }

    void aPoseFileFindsItsVideo() {
        writeVideo("m1.mp4");
        writeVideo("m10.mp4");
        m_app->drop({writePoses("out/m10DLC_resnet50.csv", 30)});
        PUGMARK_WAIT_FOR(m_app->framesOnShow() == 30 && m_app->canvas().shownFrame() == 0);
        QCOMPARE(m_app->session().current()->name(), "m10.mp4");
        PUGMARK_CONTAINS(m_app->text(), "Scorer: someone");
        QCOMPARE(m_app->message(), "");
    }

    void aStrayPoseFileNeedsAVideoAndIsCheckedAgainstIt() {
        const QString poses = writePoses("other/poses.csv", 50);
        m_app->drop({poses});
        PUGMARK_WAIT_FOR(m_app->message().contains("Open the video first"));
        m_app->press("dismiss");
        openVideo("short.mp4");
        m_app->drop({poses});
        PUGMARK_WAIT_FOR(m_app->message().contains("may not belong together"));
        QCOMPARE(m_app->framesOnShow(), 50);
    }

    void aFolderOfImagesShowsEachName() {
        for (const char* name : {"stills/img2.png", "stills/img10.png"}) {
            writeImage(m_app->files.path(name), test::blackPicture());
        }
        m_app->drop({m_app->files.path("stills")});
        PUGMARK_WAIT_FOR(m_app->text().contains("img2.png"));
        QTest::keyClick(&m_app->window(), Qt::Key_Right);
        PUGMARK_WAIT_FOR(m_app->text().contains("img10.png"));
    }

    void quickSeeksAndSwitchesEndOnTheLastOne() {
        m_app->drop({writeVideo("a.mp4", 40), writeVideo("b.mp4", 20)});
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 0);
        Session& session = m_app->session();
        for (int frame = 39; frame >= 25; --frame) {
            session.playhead().seek(frame);
        }
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 25);
        session.playhead().seek(33);
        for (const int index : {1, 0, 1}) {
            session.select(session.videos().at(index));
        }
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() >= 0);
        QCOMPARE(m_app->canvas().shownFrame(), 0);
        QCOMPARE(session.playhead().frames(), 20);
        QTest::keyClick(&m_app->window(), Qt::Key_W, Qt::ControlModifier);
        QCOMPARE(session.current()->name(), "a.mp4");
    }

    void playbackKeysYieldToTheFocusedControl() {
        openVideo("a.mp4");
        auto& cutoff = test::child<QSlider>(m_app->window(), "cutoff");
        cutoff.setFocus();
        QTest::keyClick(&cutoff, Qt::Key_Right);
        QCOMPARE(cutoff.value(), 31);
        QCOMPARE(m_app->session().playhead().frame(), 0);
        auto& names = test::child<QAbstractButton>(m_app->window(), "names");
        names.setFocus();
        QTest::keyClick(&names, Qt::Key_Space);
        QVERIFY(names.isChecked() && !m_app->session().playhead().playing());
        QTest::keyClick(&names, Qt::Key_Right);
        QCOMPARE(m_app->session().playhead().frame(), 1);
    }

    void fitsASmallScreenAndNamesEveryControl() {
        openVideo(QString(150, 'w') + ".mp4");
        test::press(test::child<FoldSection>(m_app->window()), {});
        m_app->session().report(Message::Kind::Warning, QString(300, 'w'));
        QCoreApplication::processEvents();
        QCOMPARE(m_app->window().size(), QSize(1280, 720));
        int controls = 0;
        for (QWidget* widget : m_app->window().findChildren<QWidget*>()) {
            if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy()) {
                const QString name = QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
                QVERIFY2(!name.isEmpty(), qPrintable(widget->metaObject()->className() + widget->objectName()));
                ++controls;
            }
        }
        QVERIFY(controls > 20);
    }

    void remembersTheTheme() {
        m_app->window().findChild<QAction*>("darkTheme")->trigger();
        applyTheme(Theme::Light);
        m_app->restart();
        QVERIFY(m_app->window().grab().toImage().pixelColor(1270, 710).lightness() < 60);
    }
};

PUGMARK_TEST(OpeningTest)

} // namespace pugmark

#include "opening_test.moc"
