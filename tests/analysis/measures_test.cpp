#include "core/analysis/behavior_settings.h"
#include "core/analysis/measure_figures.h"
#include "core/pose/vocabularies.h"
#include "tests/analysis/checks.h"
#include "tests/analysis/made_walk.h"

#include <QJsonDocument>

namespace pugmark {

/// Kinematics, zones, jitter, body parts and settings, on cases that can be worked out on paper.
class MeasuresTest : public QObject {
    Q_OBJECT

    static constexpr double kNo = kNoValue;
    const Units m_units{.fps = 10, .pixelsPerUnit = 5};

    static PointPath at(double x, double y) { return {0, {x}, {y}}; }
    static QString settingsProblem(const QByteArray& json) {
        return test::errorOf([&] { behaviorSettingsFromJson(QJsonDocument::fromJson(json).object(), "my.json"); });
    }

private Q_SLOTS:
    void nothingIsTravelledAcrossAGap() {
        const PointPath path{7, {0, 3, 6, kNo, 500, 503}, {0, 4, 8, kNo, 0, 4}};
        const Series speed = speedOf(path, m_units);
        QCOMPARE(speed.unit, "cm/s");
        QCOMPARE(speed.at(8), 10.0);
        QVERIFY(std::isnan(speed.at(7)) && std::isnan(speed.at(10)) && std::isnan(speed.at(11)));
        const Measure distance = totalDistance(path, m_units);
        QCOMPARE(distance.value, 3.0);
        QCOMPARE(distance.coverage, 0.6);
        QCOMPARE(distanceTravelled(path, m_units).at(12), 3.0);
        QCOMPARE(speedOf(path, {}).unit, "px/frame");
        QVERIFY(std::isnan(totalDistance({0, {kNo, kNo}, {kNo, kNo}}, m_units).value));
    }

    void anglesAreAsSeenOnTheScreen() {
        QCOMPARE(headingOf(at(0, 10), at(0, 0)).at(0), 90.0);
        QCOMPARE(jointAngle(at(5, 0), at(0, 0), at(-3, 3)).at(0), 135.0);
        QVERIFY(std::isnan(jointAngle(at(0, 0), at(0, 0), at(1, 1)).at(0)));
        QCOMPARE(turningRate({.values = {175, -175}}, m_units).at(1), 100.0);
    }

    void occupancyHoldsTheTimeSeenInside() {
        const Occupancy map = occupancyOf({0, {1, 2, 19, kNo, 50}, {1, 2, 9, kNo, 5}}, m_units, {0, 0, 20, 10}, 2);
        QCOMPARE(map.cells, (std::vector{0.2, 0.1}));
        QCOMPARE(map.coverage, 0.6);
    }

    void aGapDoesNotEndAVisit() {
        const Zone square{.corners = {{10, 0}, {20, 0}, {20, 10}, {10, 10}}};
        const PointPath path{50, {0, 5, 12, kNo, 15, 18, 30, 20}, {5, 5, 5, kNo, 5, 5, 5, 5}};
        const ZoneMeasures zone = measureZone(path, square, m_units);
        QCOMPARE(zone.entries.value, 2.0);
        QCOMPARE(zone.time.value, 0.4);
        QCOMPARE(zone.latency.value, 0.2);
        QCOMPARE(zone.share.value, 400.0 / 7);
        QCOMPARE(zone.time.coverage, 7.0 / 8);
        const Zone far{.shape = Zone::Shape::Circle, .centre = {100, 100}, .radius = 5};
        QCOMPARE(measureZone(path, far, m_units).time.value, 0.0);
        QVERIFY(std::isnan(measureZone(path, far, m_units).latency.value));
        QCOMPARE(far.distanceTo({100, 108}), 3.0);
        const Zone ell{.corners = {{0, 0}, {10, 0}, {10, 4}, {4, 4}, {4, 10}, {0, 10}}};
        QVERIFY(ell.contains({2, 8}) && !ell.contains({8, 8}));
    }

    void steadyTravelIsNoJitter() {
        const auto poseAt = [](std::int64_t index) {
            const auto x = static_cast<float>(3 * index);
            return index == 8 ? Pose(2) : Pose{{x, 0, 0.9F}, {x + (index == 3 ? 8.0F : 0.0F), 10, 0.05F}};
        };
        const Tracks tracks = test::madeTracks({"a", "b"}, 11, poseAt);
        const Jitter jitter = jitterOf(tracks, 0);
        QCOMPARE(jitter.perFrame.at(1), 0.0);
        QCOMPARE(jitter.perFrame.at(3), 2.0);
        QVERIFY(std::isnan(jitter.perFrame.at(8)) && std::isnan(jitter.perFrame.at(9)));
        QCOMPARE(jitter.mean.value, 0.5);
        QCOMPARE(jitter.mean.coverage, 0.8);
        QCOMPARE(jitter.perKeypoint[1].value, 1.0);
        QCOMPARE(keypointJitter(tracks, 0, 1).at(4), 4.0);
        QCOMPARE(droppedKeypoints(tracks, 0).perFrame.total().value, 10.0);
        QCOMPARE(droppedKeypoints(tracks, 0, kTopDownDropLimit).perFrame.total().value, 0.0);
        QCOMPARE(seriesFigure(jitter.perFrame, m_units).framesPerUnit, 10.0);
    }

    void theHullPassesOverInnerAndMissingPoints() {
        const auto poseAt = [](std::int64_t index) {
            return index == 0 ? Pose{{0, 0}, {4, 3}, {2, 1}, {4, 0}, {0, 3}, {}} : Pose{{0, 0}, {4, 3}, {}, {}, {}, {}};
        };
        const Series hull = hullArea(test::madeTracks({"a", "b", "c", "d", "e", "f"}, 2, poseAt), 0);
        QCOMPARE(hull.at(0), 12.0);
        QVERIFY(std::isnan(hull.at(1)));
    }

    void bodyPartsAreFoundByName() {
        const Skeleton skeleton{{"Snout", "earl", "Right Ear", "TailBase", "Offfrontfoot"}};
        const BodyRoles roles = findBodyRoles(skeleton);
        QCOMPARE(roles[BodyRole::LeftEar], 1);
        QCOMPARE(roles[BodyRole::RightEar], 2);
        QCOMPARE(roles[BodyRole::RightFore], 4);
        QCOMPARE(roles.position, (std::vector{0, 3}));
        QCOMPARE(findBodyRoles(skeleton, {{"centre", "earl"}}).position, std::vector{1});
        QCOMPARE(suggestedGait(quadrupedSkeleton()).limbs,
                 (QStringList{"front_left_paw", "front_right_paw", "back_left_paw", "back_right_paw"}));
        QCOMPARE(suggestedGait(quadrupedSkeleton()).reference, "back_base");
        QVERIFY(suggestedGait(topViewMouseSkeleton()).limbs.isEmpty());
    }

    void settingsSurviveJson() {
        BehaviorSettings settings{
            .fps = 25,
            .scale = {{1, 2}, {31, 42}, 10, "mm"},
            .filters = {.smoothing = Smoothing::Kalman},
            .roles = {{"nose", "tip"}},
            .arena = {.name = "box", .corners = {{0, 0}, {9, 0}, {9, 9}}},
            .zones = {{.name = "cup", .shape = Zone::Shape::Circle, .centre = {3, 4}, .radius = 2}},
            .angles = {{"a", "b", "c"}},
            .group = "control",
            .animalGroups = {{"animal1", "treated"}},
            .gait = {{"paw"}, "hip", GaitMethod::Paper, GaitDirection::Left, 0.5}};
        settings.gait.removeEvent("animal1", "paw", GaitEvent::Lift, 12);
        QVERIFY(behaviorSettingsFromJson(behaviorSettingsToJson(settings), {}) == settings);
        QVERIFY(behaviorSettingsFromJson({}, {}) == BehaviorSettings());
        QCOMPARE(settings.units(30), (Units{25, 5, "mm"}));
    }

    void badSettingsNameTheirKey() {
        PUGMARK_CONTAINS(settingsProblem(R"({"filters": {"max_gap": "3"}})"), "my.json: \"filters.max_gap\"");
        PUGMARK_CONTAINS(settingsProblem(R"({"zones": [{"radius": 3}]})"), "zones[0]");
        PUGMARK_CONTAINS(settingsProblem(R"({"fsp": 30})"), "no setting \"fsp\"");
        PUGMARK_CONTAINS(settingsProblem(R"({"version": 2})"), "newer");
    }
};

PUGMARK_TEST(MeasuresTest)

} // namespace pugmark

#include "measures_test.moc"
