// Times rules, features and posture maps on a made pair of animals at two lengths, and prints the ratio.

#include "core/ethogram/postures.h"
#include "core/ethogram/rules.h"
#include "tests/ethogram/made_animals.h"

#include <cstdio>
#include <ctime>

int main() {
    using namespace pugmark;
    const auto wandering = [](double pace) -> test::Script {
        return [pace](int frame) {
            const double way = pace * (frame + 60 * std::sin(frame / 60.0));
            return test::Stance{
                {300 * std::sin(way), 300 * std::cos(0.7 * way)}, way, 1 + 0.2 * std::sin(frame / 37.0)};
        };
    };
    const std::vector<std::pair<const char*, std::function<void(const TrackedRecording&)>>> jobs{
        {"rules", [](const TrackedRecording& recording) { applyRules(recording, defaultRules()); }},
        {"features", [](const TrackedRecording& recording) { computeFeatures(recording, 0, {.social = true}); }},
        {"posture map", [](const TrackedRecording& recording) {
             const FeatureTable table = computeFeatures(recording, 0, {FeatureSet::Posture});
             discoverPostures({&table, 1}, {});
         }}};
    const std::array recordings{test::madeRecording({wandering(0.01), wandering(0.013)}, 100'000),
                                test::madeRecording({wandering(0.01), wandering(0.013)}, 1'000'000)};
    std::printf("%-12s %10s %10s %6s (processor seconds)\n", "frames", "100,000", "1,000,000", "ratio");
    for (const auto& [name, job] : jobs) {
        std::vector<double> seconds;
        for (const TrackedRecording& recording : recordings) {
            const std::clock_t start = std::clock();
            job(recording);
            seconds.push_back(static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        }
        std::printf("%-12s %10.2f %10.2f %6.1f\n", name, seconds[0], seconds[1], seconds[1] / seconds[0]);
    }
}
