// Times jitter, gait and the filters on a made walk at two lengths, and prints the ratio. `measures_bench N` takes N
// and 10 N frames instead.

#include "core/analysis/filters.h"
#include "core/analysis/gait.h"
#include "core/analysis/jitter.h"
#include "tests/analysis/made_walk.h"

#include <cstdio>
#include <ctime>

namespace {

using namespace pugmark;

/// A walk on a treadmill, with 27 points as SuperAnimal's mouse has, a little noise and a gap now and then.
Tracks longWalk(std::int64_t frames) {
    const Tracks walk = test::Walk{.strides = static_cast<double>(frames) / 40, .treadmill = true, .noise = 1}.tracks();
    QStringList names = walk.skeleton().keypoints;
    while (names.size() < 27) {
        names << "point" + QString::number(names.size());
    }
    return test::madeTracks(names, walk.frameCount(), [&](std::int64_t index) {
        Pose pose(names.size());
        for (int point = 0; point < names.size() && index % 1000 < 980; ++point) {
            const int copy = point / 3;
            pose[point] = walk.pose(index, 0)[point % 3];
            pose[point].x += static_cast<float>(copy * 7);
        }
        return pose;
    });
}

} // namespace

int main(int argc, char** argv) {
    const std::int64_t frames = argc > 1 ? std::max(1000, QString(argv[1]).toInt()) : 100'000;
    const auto gait = [](GaitMethod method) {
        return [method](const Tracks& tracks) {
            analyseGait(tracks, 0, {{"left_hind_paw", "right_hind_paw"}, "hip", method}, {.fps = 24});
        };
    };
    const std::vector<std::pair<const char*, std::function<void(const Tracks&)>>> jobs{
        {"jitter", [](const Tracks& tracks) { jitterOf(tracks, 0); }},
        {"hull area", [](const Tracks& tracks) { hullArea(tracks, 0); }},
        {"dropped points", [](const Tracks& tracks) { droppedKeypoints(tracks, 0); }},
        {"gait, two limbs", gait(GaitMethod::Automatic)},
        {"gait, paper's", gait(GaitMethod::Paper)},
        {"default filters", [](const Tracks& tracks) { filterTracks(tracks, FilterSettings::recommended(), 24); }}};
    const std::array walks{longWalk(frames), longWalk(10 * frames)};
    std::printf("%-16s %10lld %10lld %6s (processor seconds, best of 3)\n", "frames",
                static_cast<long long>(walks[0].frameCount()), static_cast<long long>(walks[1].frameCount()), "ratio");
    for (const auto& [name, job] : jobs) {
        std::array seconds{1e9, 1e9};
        for (int run = 0; run < 6; ++run) {
            const std::clock_t start = std::clock();
            job(walks.at(run % 2));
            seconds.at(run % 2) =
                std::min(seconds.at(run % 2), static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        }
        std::printf("%-16s %10.3f %10.3f %6.1f\n", name, seconds[0], seconds[1], seconds[1] / seconds[0]);
    }
}
