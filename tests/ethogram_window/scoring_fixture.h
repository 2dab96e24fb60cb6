#pragma once

#include "app/window/behavior/behavior_view.h"
#include "app/window/ethogram/raster.h"
#include "app/window/ethogram/score_book.h"
#include "app/window/session/preferences.h"
#include "core/formats/write.h"
#include "core/video/video_writer.h"
#include "tests/widgets/widget_tools.h"
#include "tests/window/dialogs.h"
#include "tests/zoo/scratch_store.h"
#include "widgets/figures/figure_view.h"
#include "widgets/player.h"

#include <QApplication>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QMenu>

/// Long enough for training on a busy computer; a test that passes never waits it out.
#define PUGMARK_AWAIT(condition) QTRY_VERIFY2_WITH_TIMEOUT(condition, qPrintable(m_app->messages.join('\n')), 90'000)

namespace pugmark::test {

inline constexpr int kFilmFrames = 400;
inline constexpr int kFilmFps = 25;

/// The synthetic animal runs in these frames, and rests in the others.
inline Bouts runningBouts() {
    return {{50, 100}, {150, 200}, {250, 300}, {350, 400}};
}

/// One of the ethogram's views with its inspector and a player, worked with the mouse and the keyboard.
class ScoringFixture {
public:
    ScoringFixture() {
        Preferences().clear();
        QObject::connect(&bench.session, &Session::messagePosted, &window,
                         [this](const Message& message) { messages << message.text; });
        m_grid->addWidget(new Player(playhead(), bench.session.view()), 0, 0);
        m_grid->setColumnStretch(0, 1);
        m_grid->setRowStretch(1, 1);
        showActive(window, {1050, 700});
    }
    ~ScoringFixture() { m_view.reset(); }

    template <typename View>
    void show() {
        m_view = std::make_unique<View>(model);
        m_view->inspector()->setFixedWidth(250);
        m_grid->addWidget(m_view.get(), 1, 0);
        m_grid->addWidget(m_view->inspector(), 0, 1, 2, 1, Qt::AlignTop);
        QCoreApplication::processEvents();
    }

    /// A blank video with poses beside it. The first animal does runningBouts(), and the others rest.
    QString writeFilm(const QString& stem, const QStringList& animals = {"mouse"}, float speed = 4) {
        VideoWriter writer(files.path(stem + ".mp4"), 32, 24, kFilmFps);
        Tracks tracks(Skeleton{{"nose", "left_ear", "right_ear", "center", "tail_base"}}, animals);
        tracks.scorer = "someone";
        const std::vector<std::uint8_t> runs = flagsOfBouts(runningBouts(), {0, kFilmFrames});
        float x = 100;
        for (int frame = 0; frame < kFilmFrames; ++frame) {
            writer.write(cv::Mat::zeros(24, 32, CV_8UC3));
            x += runs[frame] != 0 ? speed : 0;
            const float length = (runs[frame] != 0 ? 30.0F : 22.0F) + 0.2F * std::sin(static_cast<float>(frame));
            std::vector<Pose> poses;
            for (float y = 100; std::ssize(poses) < animals.size(); y += 500) {
                const float at = poses.empty() ? x : 100;
                poses.push_back(
                    {{at + length, y, 1}, {at + 15, y - 6, 1}, {at + 15, y + 6, 1}, {at, y, 1}, {at - length, y, 1}});
            }
            tracks.append(poses);
        }
        writer.finish();
        writeTracks(TrackSource::of(tracks), TrackFormat::DlcCsv, files.path(stem + ".csv"));
        return files.path(stem + ".csv");
    }

    /// Shows the file, and waits until its poses can be measured.
    void open(const QString& path) {
        bool listed = false;
        bench.session.open({path}, [&](const Session::Videos&) { listed = true; });
        PUGMARK_CHECK(QTest::qWaitFor([&] { return listed && model.data() && playhead().frames() > 0; }, 60'000));
    }

    Playhead& playhead() { return bench.session.playhead(); }
    ProjectDocument& document() { return bench.session.document(); }
    bool idle() { return !bench.session.jobs().busy(); }
    BehaviorView& view() { return *m_view; }
    EthogramRaster& raster() { return child<EthogramRaster>(window); }
    const Figure& figure() { return child<FigureView>(window).figure(); }

    /// From the project's file.
    Ethogram stored(const QString& rater, const VideoPointer& video = {}) {
        if (!document().path().isEmpty()) {
            const Project project(document().path(), OpenMode::ReadOnly);
            for (Ethogram& each :
                 storedEthograms(project.contents(), (video ? video : bench.session.current())->id, 0)) {
                if (each.rater == rater) {
                    return std::move(each);
                }
            }
        }
        return {};
    }
    Bouts bouts(const QString& behavior, const QString& rater = "Rater 1", const QString& subject = {}) {
        return stored(rater).row(behavior, subject).bouts;
    }
    /// What the raster has.
    Bouts shown(const QString& rater, const QString& behavior, const QString& subject = {}) {
        for (Ethogram& each : raster().unfolded()) {
            if (each.rater == rater) {
                return each.row(behavior, subject).bouts;
            }
        }
        return {};
    }

    QWidget* focus() { return window.focusWidget() != nullptr ? window.focusWidget() : &window; }
    void key(Qt::Key key) { QTest::keyClick(focus(), key); }
    void keyAt(std::int64_t frame, Qt::Key pressed) {
        playhead().seek(frame);
        key(pressed);
    }
    void press(const QString& button) {
        QCoreApplication::processEvents();
        test::press(window, button);
    }
    /// Replaces the text of a field, or of the one that has the focus, and presses Enter.
    void enter(const QString& text, const QString& field = {}) {
        if (!field.isEmpty()) {
            child<QWidget>(window, field).setFocus();
        }
        QTest::keyClick(focus(), Qt::Key_A, Qt::ControlModifier);
        key(Qt::Key_Delete);
        QTest::keyClicks(focus(), text);
        key(Qt::Key_Return);
    }
    void pick(const QString& box, const QString& entry) {
        auto& entries = child<QComboBox>(window, box);
        PUGMARK_CHECK(entries.isVisible() && entries.findText(entry) >= 0);
        while (entries.currentText() != entry) {
            QTest::keyClick(&entries, entries.findText(entry) > entries.currentIndex() ? Qt::Key_Down : Qt::Key_Up);
        }
    }
    /// Clicks the button, and then the entry of its menu that starts with `entry`.
    void choose(const QString& button, const QString& entry) {
        press(button);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        PUGMARK_CHECK(menu != nullptr);
        const QList<QAction*> actions = menu->actions();
        const auto found =
            std::ranges::find_if(actions, [&](const QAction* each) { return each->text().startsWith(entry); });
        PUGMARK_CHECK(found != actions.end() && (*found)->isEnabled());
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*found).center());
    }
    void answerDialog(const QString& path) {
        child<QFileDialog>(window).setOption(QFileDialog::DontConfirmOverwrite);
        answerFileDialog(window, path);
        PUGMARK_CHECK(QTest::qWaitFor([this] { return idle(); }, 60'000));
    }
    void import(const QString& path) {
        choose("importScores", "BORIS");
        answerDialog(path);
    }

    /// Where `frame` begins in a lane of the raster.
    QPoint place(const QString& rater, const QString& title, std::int64_t frame) {
        QCoreApplication::processEvents();
        const QRect lane = raster().laneRect(rater, title);
        PUGMARK_CHECK(!lane.isNull());
        return {qRound(raster().positionOf(frame)), lane.center().y()};
    }
    void click(QPoint place) { QTest::mouseClick(raster().viewport(), Qt::LeftButton, {}, place); }
    void drag(QPoint from, QPoint to) {
        QTest::mousePress(raster().viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(raster().viewport(), (from + to) / 2);
        QTest::mouseMove(raster().viewport(), to);
        QTest::mouseRelease(raster().viewport(), Qt::LeftButton, {}, to);
    }

    ScratchStore files;
    QStringList messages;
    Workbench bench;
    BehaviorModel model{bench};
    QWidget window;

private:
    QGridLayout* m_grid = new QGridLayout(&window);
    std::unique_ptr<BehaviorView> m_view;
};

} // namespace pugmark::test
