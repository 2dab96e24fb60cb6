// triangulation_bench CALIBRATION REPEATS POSES...: the microseconds that one point takes on one thread, with every
// point of the files used, and the recording repeated so many times.

#include "app/multiview/view_files.h"

#include <QCoreApplication>

#include <chrono>
#include <cstdio>

int main(int argc, char** argv) {
    using namespace pugmark;
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    ViewSet set = loadViews({words.value(1), words.mid(3)});
    for (CameraView& view : set.views) {
        Tracks longer(set.skeleton, view.tracks.individuals().mid(0, 1));
        for (std::int64_t frame = 0; frame < set.endFrame * words.value(2).toInt(); ++frame) {
            const std::span<const Keypoint> pose = view.tracks.pose(frame % set.endFrame, 0);
            longer.append(std::vector<Pose>{{pose.begin(), pose.end()}});
        }
        view.tracks = std::move(longer);
    }
    set.findCommonFrames();

    std::chrono::duration<double, std::micro> best = std::chrono::hours(1);
    for (int run = 0; run < 5; ++run) {
        const auto start = std::chrono::steady_clock::now();
        const Tracks3d tracks = triangulateViews(set, {.minConfidence = 0});
        best = std::min<decltype(best)>(best, std::chrono::steady_clock::now() - start);
    }
    std::puts(qPrintable(QString::number(best.count() / static_cast<double>(set.endFrame * set.skeleton.size()))));
}
