#pragma once

#include "app/window/behavior/behavior_workspace.h"
#include "app/window/behavior/measure_view.h"
#include "app/window/behavior/zone_canvas.h"
#include "app/window/session/preferences.h"
#include "core/formats/write.h"
#include "tests/figures/file_dialog.h"
#include "tests/widgets/widget_tools.h"
#include "tests/zoo/scratch_store.h"
#include "widgets/controls.h"

#include <QComboBox>
#include <QDoubleSpinBox>

namespace pugmark::test {

inline constexpr int kLeapFrame = 100;

/// 180 frames of an animal that walks to the right at 2 px a frame: its centre is at (100 + 2 * frame, 100). Each paw
/// stands for 20 frames and swings for 10; the front one lands at frames 0, 30..., the hind one 15 frames later. The
/// nose is `leap` pixels too low in kLeapFrame.
inline Tracks strider(float leap = 80) {
    Tracks tracks({{"nose", "bodycentre", "tail_base", "front_left_paw", "back_left_paw"}}, {"walker"});
    for (int frame = 0; frame < 180; ++frame) {
        const auto paw = [frame](int lag, float start) {
            const int strides = (frame + 30 - lag) / 30;
            const float swung = static_cast<float>(std::max(0, (frame + 30 - lag) % 30 - 20)) / 10;
            return Keypoint{start + 60 * (static_cast<float>(strides) + swung), 140 - 32 * swung * (1 - swung), 0.9F};
        };
        const auto x = static_cast<float>(100 + 2 * frame);
        tracks.append(std::vector<Pose>{{{x + 40, 100 + (frame == kLeapFrame ? leap : 0), 0.9F},
                                         {x, 100, 0.9F},
                                         {x - 40, 100, 0.9F},
                                         paw(0, 90),
                                         paw(15, 60)}});
    }
    return tracks;
}

/// The Behavior workspace at the size that it has in a window of 1280 by 720, and what a user does in it.
class BehaviorFixture {
public:
    BehaviorFixture() {
        Preferences().clear();
        QObject::connect(&session(), &Session::messagePosted, &page,
                         [this](const Message& posted) { message = posted.text; });
        showActive(page, {1050, 660});
    }

    Session& session() { return bench.session; }
    const BehaviorSettings& settings() { return page.model().settings(); }
    ZoneCanvas& canvas() { return child<ZoneCanvas>(page); }
    QString text() { return shownText(page); }
    const Figure& figure(const QString& name) { return child<FigureView>(page, name).figure(); }
    const MeasureRows& table(const QString& name) { return child<MeasureTable>(page, name).rows(); }
    double number(const QString& name, int row, int column) {
        return std::get<double>(table(name).rows.at(row).cells.at(column));
    }

    QString writePoses(const QString& name, const Tracks& tracks = strider()) {
        writeTracks(TrackSource::of(tracks), TrackFormat::DlcCsv, files.path(name));
        return files.path(name);
    }
    void open(const QStringList& paths) {
        bool opened = false;
        session().open(paths, [&](const Session::Videos&) { opened = true; });
        waitFor([&] { return opened && page.model().data() && canvas().shownFrame() >= 0; });
        settle();
    }

    /// Long enough for a busy computer; a test that passes never waits it out.
    void waitFor(const std::function<bool()>& condition) {
        if (!QTest::qWaitFor(condition, 60'000)) {
            throw Error("Timed out after: " + message + '\n' + text());
        }
    }
    /// Until all is computed and drawn.
    void settle() {
        QCoreApplication::processEvents();
        waitFor([this] {
            return !page.model().busy() && !session().jobs().busy() &&
                   std::ranges::none_of(page.findChildren<MeasureView*>(), &MeasureView::busy);
        });
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
    }

    void press(const QString& button) {
        test::press(page, button);
        settle();
    }
    void unfold(const QString& control) {
        QWidget* section = &child<QWidget>(page, control);
        while (qobject_cast<FoldSection*>(section) == nullptr) {
            section = section->parentWidget();
        }
        section->findChild<QAbstractButton*>({}, Qt::FindDirectChildrenOnly)->click();
        settle();
    }
    void choose(const QString& name, const QString& entry) {
        auto& box = child<QComboBox>(page, name);
        PUGMARK_CHECK(box.isVisible() && box.findText(entry) >= 0);
        box.setCurrentText(entry);
        Q_EMIT box.activated(box.currentIndex());
        Q_EMIT box.textActivated(entry);
        settle();
    }
    void type(const QString& name, const QString& typed) {
        auto& field = child<QWidget>(page, name);
        PUGMARK_CHECK(field.isVisible() && field.isEnabled());
        QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&field, typed);
        QTest::keyClick(&field, Qt::Key_Return);
        settle();
    }
    QPoint onCanvas(QPointF point) { return canvas().toScreen().map(point).toPoint(); }
    /// In pixels of the picture.
    void drag(QPointF from, QPointF to) {
        QTest::mousePress(&canvas(), Qt::LeftButton, {}, onCanvas(from));
        QMouseEvent move(QEvent::MouseMove, onCanvas(to), onCanvas(to), Qt::NoButton, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&canvas(), &move);
        QTest::mouseRelease(&canvas(), Qt::LeftButton, {}, onCanvas(to));
        settle();
    }
    void clickFigure(const QString& name, double x, double y) {
        const auto& view = child<FigureView>(page, name);
        QTest::mouseClick(view.plotArea(), Qt::LeftButton, {}, view.positionOf(x, y).toPoint());
        settle();
    }
    void answer(const QString& name) {
        answerFileDialog(page, files.path(name));
        settle();
    }
    void undo() {
        PUGMARK_CHECK(session().document().undo());
        settle();
    }

    ScratchStore files;
    QString message; ///< The last one.
    Workbench bench;
    BehaviorWorkspace page{bench};
};

} // namespace pugmark::test
