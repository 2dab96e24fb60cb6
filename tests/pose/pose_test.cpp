#include "core/pose/assignment.h"
#include "core/pose/tracks.h"
#include "core/pose/vocabularies.h"
#include "tests/support/test.h"

#include <numeric>
#include <random>

using namespace pugmark;

class PoseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void assignmentEqualsExhaustiveSearch() {
        std::mt19937 random(1);
        for (int trial = 0; trial < 100; ++trial) {
            std::vector<std::vector<double>> cost(1 + random() % 4, std::vector<double>(5));
            for (std::vector<double>& row : cost) {
                std::ranges::generate(row, [&] { return random() % 50; });
            }
            const auto total = [&](const std::vector<int>& columns) {
                double sum = 0;
                for (std::size_t row = 0; row < cost.size(); ++row) {
                    sum += cost[row].at(columns[row]);
                }
                return sum;
            };
            std::vector<int> order{0, 1, 2, 3, 4};
            double least = total(order);
            while (std::ranges::next_permutation(order).found) {
                least = std::min(least, total(order));
            }
            QCOMPARE(total(assign(cost, 1000)), least);
        }
    }

    void assignmentLeavesDearPairsOut() {
        QCOMPARE(assign({{1, 9}, {2, 9}, {kMissing, 8}}, 5), (std::vector{0, -1, -1}));
        QCOMPARE(assign({{}, {}}, 5), (std::vector{-1, -1}));
    }

    void overlappingBoxesAreSuppressed() {
        const std::vector<Detection> found{{{0, 0, 10, 10}, 0.5F}, {{1, 0, 10, 10}, 0.9F}, {{30, 0, 10, 10}, 0.7F}};
        QCOMPARE(overlap(found[0].box, found[1].box), 90.0F / 110);
        QCOMPARE(suppressOverlaps(found, 0.5F, 10), (std::vector{1, 2}));
        QCOMPARE(suppressOverlaps(found, 0.9F, 2), (std::vector{1, 2}));
    }

    void vocabulariesPairTheirSides() {
        const Skeleton& mouse = topViewMouseSkeleton();
        QCOMPARE(mouse.size(), 27);
        QCOMPARE(quadrupedSkeleton().size(), 39);
        QCOMPARE(mouse.mirrorPairs.size(), 6U);
        QCOMPARE(mouse.mirrorOrder()[mouse.indexOf("right_hip")], mouse.indexOf("left_hip"));
        QCOMPARE(mouse.mirrorOrder()[mouse.indexOf("nose")], mouse.indexOf("nose"));
        QVERIFY(skeletonFor(mouse.keypoints) == mouse);
        QVERIFY(skeletonFor({"nose", "tail"}).links.empty());
    }

    void tracksKeepTheVideosFrameNumbers() {
        Tracks tracks({{"nose"}}, defaultIndividuals(2), 40);
        tracks.append(std::vector<Pose>{{{1, 2, 0.5F}}, Pose(1)});
        tracks.append(std::vector<Pose>{Pose(1), {{3, 4, 0}}});
        QCOMPARE(tracks.endFrame(), 42);
        QCOMPARE(tracks.pose(40, 0)[0].y, 2.0F);
        QVERIFY(!tracks.pose(40, 0)[0].bridged());
        QVERIFY(!tracks.pose(40, 1)[0].present());
        QVERIFY(tracks.pose(41, 1)[0].bridged());
        tracks.swapFrom(41, 0, 1);
        QVERIFY(tracks.pose(40, 0)[0].present() && tracks.pose(41, 0)[0].bridged());
    }
};

PUGMARK_TEST(PoseTest)
#include "pose_test.moc"
