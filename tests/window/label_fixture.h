#pragma once

#include "core/formats/write.h"
#include "core/video/video_writer.h"
#include "tests/window/dialogs.h"
#include "tests/window/window_fixture.h"
#include "widgets/label_canvas.h"

#include <QAction>
#include <QApplication>

namespace pugmark::test {

/// Works the Label workspace with the mouse and the keyboard. Places are in pixels of the picture.
class LabelFixture : public WindowFixture {
public:
    ProjectDocument& document() { return session().document(); }
    LabelCanvas& picture() { return child<LabelCanvas>(window()); }
    bool shows(std::int64_t frame) { return picture().isVisible() && picture().shownFrame() == frame; }
    std::vector<LabelPoint> points(std::int64_t frame, int individual = 0) {
        return document().points(session().current()->id, frame, individual);
    }
    /// Whether the stored point is there, as nearly as a pixel of the screen allows.
    bool isAt(std::int64_t frame, int point, QPointF place, double within = 0.5) {
        const LabelPoint stored = points(frame).at(point);
        return stored.placed() && QLineF(placeOf(stored), place).length() <= within;
    }

    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(window().focusWidget(), key, modifiers);
    }
    void click(QPointF place, Qt::MouseButton button = Qt::LeftButton) {
        QCoreApplication::processEvents(); // A message may have moved the picture.
        QTest::mouseClick(&picture(), button, {}, onScreen(place));
    }
    void drag(QPointF from, QPointF to) {
        QCoreApplication::processEvents();
        QTest::mousePress(&picture(), Qt::LeftButton, {}, onScreen(from));
        QTest::mouseMove(&picture(), onScreen((from + to) / 2));
        QTest::mouseMove(&picture(), onScreen(to));
        QTest::mouseRelease(&picture(), Qt::LeftButton, {}, onScreen(to));
    }
    void choose(const char* menuEntry) { window().findChild<QAction*>(menuEntry)->trigger(); }
    void answerDialog(const QString& path) { answerFileDialog(window(), path); }
    /// From the empty state of the Label workspace.
    void namePoints(const QStringList& names) {
        press("useOwnPoints");
        for (const QString& name : names) {
            QTest::keyClicks(window().focusWidget(), name);
            key(Qt::Key_Return);
        }
        press("tab:points");
    }

    /// 200 by 150, with a patterned square of 40 pixels whose middle is at (60 + 2 * frame, 70).
    QString writeMovingSquare(const QString& name, int frames) {
        cv::Mat pattern(40, 40, CV_8UC3);
        for (int y = 0; y < pattern.rows; ++y) {
            for (int x = 0; x < pattern.cols; ++x) {
                const double grey = 140 + 55 * std::sin(y / 2.0) + 55 * std::sin(x / 2.5);
                pattern.at<cv::Vec3b>(y, x) = cv::Vec3b::all(static_cast<uchar>(grey));
            }
        }
        VideoWriter writer(files.path(name), 200, 150, 25);
        for (int frame = 0; frame < frames; ++frame) {
            cv::Mat image = cv::Mat::zeros(150, 200, CV_8UC3);
            pattern.copyTo(image(cv::Rect(40 + 2 * frame, 50, 40, 40)));
            writer.write(image);
        }
        writer.finish();
        return files.path(name);
    }

    /// Two animals that walk along y = 40 and y = 110, and take each other's names at `swapAt`.
    QString writeSwappedPair(const QString& name, int frames, int swapAt) {
        Tracks tracks(Skeleton{{"nose", "tail"}, {{0, 1}}}, {"left", "right"});
        tracks.scorer = "someone";
        for (int frame = 0; frame < frames; ++frame) {
            const auto at = [x = 40.0F + static_cast<float>(frame)](float y) {
                return Pose{{x + 30, y, 0.9F}, {x, y, 0.9F}};
            };
            tracks.append(frame < swapAt ? std::vector{at(40), at(110)} : std::vector{at(110), at(40)});
        }
        writeTracks(TrackSource::of(tracks), TrackFormat::DlcCsv, files.path(name));
        return files.path(name);
    }

private:
    QPoint onScreen(QPointF place) { return picture().toScreen().map(place).toPoint(); }
};

} // namespace pugmark::test
