#include "core/ethogram/postures.h"
#include "core/pose/vocabularies.h"
#include "tests/ethogram/made_animals.h"
#include "tests/support/test.h"

namespace pugmark {

class FeaturesTest : public QObject {
    Q_OBJECT

    static double valueOf(const FeatureTable& table, const QString& name, int index) {
        return table.row(index)[table.names.indexOf(name)];
    }
    static test::Stance walking(int frame) { return {{5.0 * frame, 0}}; }
    /// Three clouds, of 120, 90 and 60 frames in stays of 30, and 30 empty frames at the end.
    static FeatureTable clouds() {
        FeatureTable table{{"a", "b", "c", "d", "e", "f"}, 1000};
        std::mt19937 random(1);
        std::normal_distribution<float> noise;
        for (const int cloud : {0, 1, 2, 0, 1, 2, 0, 1, 0, -1}) {
            for (int value = 0; value < 30 * 6; ++value) {
                table.values.push_back(cloud < 0 ? kMissing : noise(random) + (value % 3 == cloud ? 12.0F : 0.0F));
            }
        }
        return table;
    }

private Q_SLOTS:
    void sturmanFromSuperAnimalsPoints() {
        const QMap<QString, QPointF> places{
            {"nose", {10, 0}},     {"head_midpoint", {9, 0}}, {"neck", {7, 0}},          {"left_ear", {8, -1}},
            {"right_ear", {8, 1}}, {"mouse_center", {4, 0}},  {"left_midside", {4, -2}}, {"right_midside", {4, 3}},
            {"left_hip", {2, 0}},  {"right_hip", {0, 1}},     {"tail_base", {0, 0}},     {"tail3", {-5, 0}},
            {"tail_end", {-5, 6}}};
        Tracks tracks(topViewMouseSkeleton(), {"animal0"});
        Pose pose;
        for (const QString& name : tracks.skeleton().keypoints) {
            const QPointF place = places.value(name, {99, 99});
            pose.push_back({static_cast<float>(place.x()), static_cast<float>(place.y()), 0.8F});
        }
        tracks.append({&pose, 1});
        TrackedRecording recording{.tracks = std::make_shared<const Tracks>(tracks)};
        QVERIFY(std::isnan(computeFeatures(recording, 0, {FeatureSet::Sturman}).values.back()));
        recording.settings.arena.corners = {{-9, -9}, {9.5, -9}, {9.5, 9}, {-9, 9}};
        const float right = M_PI / 2;
        QCOMPARE(computeFeatures(recording, 0, {FeatureSet::Sturman}).values,
                 (std::vector<float>{1, 2, 3, 3, 2, 4, 1, 2, 5, 6, right, right, 0, 0, 0, 0, 1, 9, 14, 2, 0, 1}));
    }

    void sturmanNamesAMissingPoint() {
        PUGMARK_CONTAINS(
            test::errorOf([] { computeFeatures(test::madeRecording({walking}, 5), 0, {FeatureSet::Sturman}); }),
            "bcl (or left_midside)");
    }

    void generalFeaturesAreInBodyLengthsAndSeconds() {
        for (const QStringList& points : {test::kMadePoints, QStringList{"p1", "p2", "p3", "p4", "p5"}}) {
            const FeatureTable table = computeFeatures(test::madeRecording({walking}, 40, points), 0, {});
            QVERIFY(std::abs(valueOf(table, "speed_body", 20) - std::log(0.02 + 1.5)) < 0.01);
            QVERIFY(std::abs(valueOf(table, "speed_forwards", 20) - std::asinh(1.5 / 0.2)) < 0.01);
            QVERIFY(std::abs(valueOf(table, "length_body", 20)) < 0.01);
        }
    }

    void aGroupIsTheSameWhoeverIsFirst() {
        const test::Script other = [](int) { return test::Stance{{400, 0}}; };
        const FeatureOptions options{.social = true};
        const FeatureTable first = computeFeatures(test::madeRecording({walking, other}, 40), kWholeGroup, options);
        const FeatureTable second = computeFeatures(test::madeRecording({other, walking}, 40), kWholeGroup, options);
        for (const FeatureTable* table : {&first, &second}) {
            QVERIFY(std::abs(valueOf(*table, "nose_to_tail_least", 20) - std::log(0.1 + 2)) < 0.01);
            QVERIFY(std::abs(valueOf(*table, "nose_to_tail_greatest", 20) - std::log(0.1 + 4)) < 0.01);
            QVERIFY(valueOf(*table, "facing_other_greatest", 20) > 0.99);
        }
    }

    void oddTracksHaveFeatures() {
        const test::Script lost = [](int) { return test::Stance{{kNoValue, kNoValue}}; };
        for (const FeatureSet set : {FeatureSet::General, FeatureSet::Posture}) {
            QCOMPARE(computeFeatures(test::madeRecording({walking}, 0), 0, {set}).frameCount(), 0);
            QCOMPARE(computeFeatures(test::madeRecording({walking}, 1, {"dot"}), 0, {set}).frameCount(), 1);
            QVERIFY(std::isnan(computeFeatures(test::madeRecording({lost, walking}, 9), 0, {set, {}, true}).values[0]));
        }
    }

    void posturesAreFoundAndNamed() {
        const FeatureTable table = clouds();
        const PostureOptions options{.bandwidth = 0.08, .mapFrames = 200};
        const PostureMap map = *discoverPostures({&table, 1}, options);
        QCOMPARE(map.regions.size(), 3U);
        QCOMPARE(map.regions[0].frames, 120);
        QCOMPARE(map.regions[2].examples.size(), 2U);
        QVERIFY(map.regions[2].examples[0].bout == (Bout{1060, 1090}) ||
                map.regions[2].examples[0].bout == (Bout{1150, 1180}));
        QCOMPARE(map.regionAt(map.regions[1].peak[0], map.regions[1].peak[1]), 1);
        QCOMPARE(map.regionAt(-1, 0.5), -1);
        const std::vector<BehaviorRow> rows = postureRows(map, 0, {"", "up", "up"}, "a", 3);
        QCOMPARE(rows, (std::vector<BehaviorRow>{
                           {"up", "a", {}, {{1030, 1090}, {1120, 1180}, {1210, 1240}}, {{1270, 1300}}}}));
        QCOMPARE(discoverPostures({&table, 1}, options)->density, map.density);
    }

    void posturesRefuseWhatCannotBeMapped() {
        const auto errorOf = [](const FeatureTable& table, const PostureOptions& options = {}) {
            return test::errorOf([&] { discoverPostures({&table, 1}, options); });
        };
        PUGMARK_CONTAINS(errorOf({{"a"}, 0, {1, 2, 3}}), "at least 30 frames");
        PUGMARK_CONTAINS(errorOf({{"a"}, 0, std::vector<float>(50, 1)}), "never changes");
        PUGMARK_CONTAINS(errorOf(clouds(), {.bandwidth = 0}), "bandwidth");
        const FeatureTable table = clouds();
        QVERIFY(!discoverPostures({&table, 1}, {}, {.shouldStop = [] { return true; }}));
    }

    void flatteningKeepsCloudsApart() {
        const FeatureTable table = clouds();
        const FeatureTable flat = flattenFeatures({&table, 1}).front();
        const auto distance = [&](int a, int b) {
            return std::hypot(flat.row(a)[0] - flat.row(b)[0], flat.row(a)[1] - flat.row(b)[1]);
        };
        QVERIFY(distance(0, 30) > 3 * distance(0, 90) && distance(30, 60) > 3 * distance(60, 150));
        QVERIFY(std::isnan(flat.values.back()));
    }
};

PUGMARK_TEST(FeaturesTest)

} // namespace pugmark

#include "features_test.moc"
