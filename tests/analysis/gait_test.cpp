#include "core/analysis/measure_figures.h"
#include "tests/analysis/checks.h"
#include "tests/analysis/made_walk.h"

namespace pugmark {

class GaitTest : public QObject {
    Q_OBJECT

    using Frames = std::vector<std::int64_t>;
    const GaitSettings m_settings{{"left_hind_paw", "right_hind_paw"}, "hip"};

    Gait gaitOf(const Tracks& tracks, const Units& units = {}) const {
        return analyseGait(tracks, 0, m_settings, units);
    }

private Q_SLOTS:
    void eventsAndStridesAreFound_data() {
        QTest::addColumn<double>("period");
        QTest::addColumn<bool>("treadmill");
        QTest::addColumn<int>("direction");
        QTest::addColumn<double>("noise");
        for (const double period : {10, 30, 70, 300}) {
            for (const bool treadmill : {false, true}) {
                for (const int direction : {1, -1}) {
                    for (const double noise : {0, 2}) {
                        QTest::addRow("%g frames, belt %d, way %d, noise %g", period, treadmill, direction, noise)
                            << period << treadmill << direction << noise;
                    }
                }
            }
        }
    }
    void eventsAndStridesAreFound() {
        QFETCH(double, period);
        QFETCH(bool, treadmill);
        QFETCH(int, direction);
        QFETCH(double, noise);
        const test::Walk walk{
            .period = period, .direction = direction, .treadmill = treadmill, .noise = noise, .firstFrame = 1000};
        const Gait gait = gaitOf(walk.tracks());
        QCOMPARE(gait.direction, direction);
        QCOMPARE(gait.treadmill, treadmill);
        const double tolerance = std::max(1.0, period * (noise > 0 ? 0.05 : 0.01));
        PUGMARK_SAME_EVENTS(gait.limbs[0].contacts, walk.events(0), tolerance);
        PUGMARK_SAME_EVENTS(gait.limbs[0].lifts, walk.events(walk.duty), tolerance);
        PUGMARK_NEAR(gait.period, period, tolerance);
        PUGMARK_NEAR(gait.limbs[0].strideLength.value, walk.stride, noise > 0 ? 5 : 1);
        PUGMARK_NEAR(gait.limbs[0].dutyFactor.value, walk.duty, 0.04);
        PUGMARK_NEAR(gait.limbs[1].phase.value, 0.5, 0.02);
    }

    void measuresHaveTheirUnits() {
        const Units units{.fps = 80, .pixelsPerUnit = 10};
        const Gait gait = gaitOf(test::Walk().tracks(), units);
        const LimbGait& limb = gait.limbs[0];
        QCOMPARE(limb.strides.size(), 9U);
        QCOMPARE(limb.strideTime.value, 0.5);
        QCOMPARE(limb.stanceTime.value, 0.3);
        QCOMPARE(limb.swingTime.value, 0.2);
        QCOMPARE(limb.cadence.value, 2.0);
        PUGMARK_NEAR(limb.speed.value, 20, 0.01);
        QCOMPARE(limb.speed.unit, "cm/s");
        QCOMPARE(limb.speed.coverage, 1.0);
        QCOMPARE(limb.phase.value, 0.0);
        QCOMPARE(limb.stances.front(), (Stretch{28, 52}));
        QCOMPARE(limb.swings.front(), (Stretch{12, 28}));
        PUGMARK_NEAR(gait.pairs.at(0).stanceSymmetry.value, 0, 1e-9);
        const StrideCurve reach = strideCurve(limb.reach, limb.strides);
        QCOMPARE(reach.mean.size(), 101U);
        PUGMARK_NEAR(reach.mean[0], 3, 0.01);
        PUGMARK_NEAR(reach.mean[60], -3, 0.01);
        PUGMARK_NEAR(strideCurve(limb.height, limb.strides).mean[80], -4.8, 0.01);
        QCOMPARE(footfallFigure(gait, units).rows.at(0).intervals.at(0).start, 0.35);
        QCOMPARE(gaitEventsFigure(limb, units).series.at(1).frames, limb.contacts);
        QCOMPARE(strideFigure(gait).series.size(), 2U);
    }

    void aLimpShowsInTheSymmetry() {
        const Tracks lame = test::Walk{.duty = 0.4}.tracks();
        const Gait gait =
            gaitOf(test::changedTracks(test::Walk().tracks(), [&](std::int64_t frame, int which, Keypoint& point) {
                point = which == 2 ? lame.pose(frame, 0)[2] : point;
            }));
        PUGMARK_NEAR(gait.pairs.at(0).stanceSymmetry.value, 40, 1e-6);
        PUGMARK_NEAR(gait.pairs.at(0).swingSymmetry.value, -40, 1e-6);
        PUGMARK_NEAR(gait.pairs.at(0).lengthSymmetry.value, 0, 0.1);
    }

    void aRunnerOnABeltIsNotTakenToGoBackwards() {
        const test::Walk run{.duty = 0.35, .stride = 200, .direction = -1, .treadmill = true, .noise = 0.5};
        const Gait gait = gaitOf(run.tracks());
        QCOMPARE(gait.direction, -1);
        PUGMARK_SAME_EVENTS(gait.limbs[0].contacts, run.events(0), 1);
    }

    void theUserCanGiveTheDirection() {
        const test::Walk walk{.treadmill = true};
        GaitSettings settings = m_settings;
        settings.direction = GaitDirection::Left;
        PUGMARK_SAME_EVENTS(analyseGait(walk.tracks(), 0, settings, {}).limbs[0].contacts, walk.events(walk.duty), 0);
    }

    void thePaceMayChange() {
        for (const bool treadmill : {false, true}) {
            const test::Walk walk{.strides = 15, .treadmill = treadmill, .noise = 0.7, .clock = [](std::int64_t index) {
                                      return static_cast<double>(index) / 60 +
                                             std::pow(static_cast<double>(index), 2) / 36'000;
                                  }};
            const Gait gait = gaitOf(walk.tracks());
            PUGMARK_SAME_EVENTS(gait.limbs[0].contacts, walk.events(0), 2);
            QCOMPARE(gait.limbs[0].strides.size(), walk.events(0).size() - 1);
        }
    }

    void aPauseIsNoStride() {
        // It stands from frame 189, just after a contact, to frame 789.
        const test::Walk walk{.strides = 25, .noise = 0.7, .clock = [](std::int64_t index) {
                                  return static_cast<double>(index - std::clamp<std::int64_t>(index - 189, 0, 600)) /
                                         40;
                              }};
        const LimbGait limb = gaitOf(walk.tracks()).limbs[0];
        PUGMARK_SAME_EVENTS(limb.contacts, walk.events(0), 2);
        QCOMPARE(limb.strides.size(), walk.events(0).size() - 2);
        PUGMARK_NEAR(limb.strideTime.value, 40, 0.5);
    }

    void aSecondShortStepCounts() {
        // While the animal waits, the paw that has just landed steps on by 25 px, between frames 300 and 308.
        const test::Walk walk{.strides = 15, .clock = [](std::int64_t index) {
                                  return static_cast<double>(index - std::clamp<std::int64_t>(index - 269, 0, 40)) / 40;
                              }};
        const Tracks tracks = test::changedTracks(walk.tracks(), [](std::int64_t frame, int which, Keypoint& point) {
            point.x += which == 1 ? 25 * std::clamp(static_cast<float>(frame - 300) / 8, 0.0F, 1.0F) : 0;
        });
        QCOMPARE(test::eventsMatched({268, 308}, gaitOf(tracks).limbs[0].contacts, 1), 2);
    }

    void anAnimalMayTurnRound() {
        const Tracks out = test::Walk{.strides = 6}.tracks();
        const Tracks back = test::Walk{.strides = 4, .direction = -1}.tracks();
        const Gait gait = gaitOf(test::madeTracks(out.skeleton().keypoints, 400, [&](std::int64_t index) {
            const auto seen = index < 240 ? out.pose(index, 0) : back.pose(index - 240, 0);
            Pose pose(seen.begin(), seen.end());
            for (Keypoint& point : pose) {
                point.x += index < 240 ? 0 : 660;
            }
            return pose;
        }));
        QCOMPARE(gait.direction, 1);
        PUGMARK_SAME_EVENTS(gait.limbs[0].contacts, (Frames{28, 68, 108, 148, 188, 228, 268, 308, 348, 388}), 1);
        QCOMPARE(gait.limbs[0].strides.size(), 8U);
        PUGMARK_NEAR(gait.limbs[0].strideLength.value, 100, 1);
    }

    void nothingIsInventedAtAGap() {
        const test::Walk walk{.noise = 0.7};
        const Tracks whole = walk.tracks();
        for (std::int64_t begin = 150; begin < 190; ++begin) {
            const LimbGait limb =
                gaitOf(test::changedTracks(whole, [&](std::int64_t frame, int which, Keypoint& point) {
                    if (which == 1 && frame >= begin && frame < begin + 25) {
                        point = begin % 2 == 0 ? Keypoint() : Keypoint{5, 5, 0.02F};
                    }
                })).limbs[0];
            QCOMPARE(test::eventsMatched(limb.contacts, walk.events(0), 2), std::ssize(limb.contacts));
            QCOMPARE(test::eventsMatched(limb.lifts, walk.events(walk.duty), 2), std::ssize(limb.lifts));
            QVERIFY(limb.contacts.size() >= 9);
            QCOMPARE(limb.reach.coverage(), 375.0 / 400);
            for (const Stride& stride : limb.strides) {
                QVERIFY(stride.nextContact < begin || stride.contact >= begin + 25);
            }
        }
    }

    void dropoutsAndConfidentStraysChangeLittle() {
        for (const bool treadmill : {false, true}) {
            const test::Walk walk{.treadmill = treadmill, .noise = 0.7};
            test::Noise random(7);
            const Gait gait = gaitOf(test::changedTracks(walk.tracks(), [&](std::int64_t, int, Keypoint& point) {
                const double luck = random.uniform();
                point = luck < 0.1 ? Keypoint() : luck < 0.13 ? Keypoint{point.x + 400, 0, 0.95F} : point;
            }));
            PUGMARK_SAME_EVENTS(gait.limbs[0].contacts, walk.events(0), 2);
        }
    }

    void aStandingAnimalHasNoStrides_data() {
        QTest::addColumn<double>("noise");
        QTest::addColumn<double>("memory");
        QTest::addColumn<double>("sway");
        QTest::addColumn<double>("flips");
        QTest::newRow("still") << 0.0 << 0.0 << 0.0 << 0.0;
        QTest::newRow("jitter") << 1.0 << 0.0 << 0.0 << 0.0;
        QTest::newRow("strong jitter") << 6.0 << 0.0 << 0.0 << 0.0;
        QTest::newRow("wandering points") << 2.0 << 0.9 << 0.0 << 0.0;
        QTest::newRow("swaying") << 0.5 << 0.0 << 15.0 << 0.0;
        QTest::newRow("paws mistaken for each other") << 0.5 << 0.0 << 0.0 << 0.05;
    }
    void aStandingAnimalHasNoStrides() {
        QFETCH(double, noise);
        QFETCH(double, memory);
        QFETCH(double, sway);
        QFETCH(double, flips);
        for (unsigned seed = 1; seed <= 20; ++seed) {
            test::Noise random(seed);
            std::array<double, 3> errors{};
            bool flipped = false;
            const Tracks still = test::Walk{.strides = 3.0 * seed, .clock = [](std::int64_t) { return 0.2; }}.tracks();
            const Gait gait = gaitOf(test::changedTracks(still, [&](std::int64_t frame, int which, Keypoint& point) {
                flipped ^= which == 0 && random.uniform() < flips;
                point = still.pose(frame, 0)[flipped && which > 0 ? 3 - which : which];
                errors.at(which) = memory * errors.at(which) + std::sqrt(1 - memory * memory) * noise * random.normal();
                point.x += static_cast<float>(errors.at(which) +
                                              (which == 0 ? sway * std::sin(static_cast<double>(frame) / 8) : 0));
            }));
            for (const LimbGait& limb : gait.limbs) {
                QVERIFY2(limb.contacts.empty() && limb.lifts.empty(), qPrintable(QString::number(seed)));
                QVERIFY(std::isnan(limb.strideLength.value) && std::isnan(limb.cadence.value));
            }
            QVERIFY(std::isnan(gait.period));
        }
    }

    void correctionsReachTheMeasures() {
        const Tracks tracks = test::Walk{.firstFrame = 100}.tracks();
        GaitSettings settings = m_settings;
        settings.removeEvent({}, "left_hind_paw", GaitEvent::Lift, 152);
        settings.addEvent({}, "left_hind_paw", GaitEvent::Lift, 143);
        settings.removeEvent("animal0", "left_hind_paw", GaitEvent::Contact, 288);
        settings.addEvent("another", "left_hind_paw", GaitEvent::Contact, 140);
        settings.addEvent({}, "left_hind_paw", GaitEvent::Contact, 9000);
        const LimbGait limb = analyseGait(tracks, 0, settings, {}).limbs[0];
        QCOMPARE(limb.contacts, (Frames{128, 168, 208, 248, 328, 368, 408, 448, 488}));
        QCOMPARE(limb.strides.size(), 7U);
        QCOMPARE(limb.stanceTime.value, (6 * 24 + 15) / 7.0);
        settings.addEvent({}, "left_hind_paw", GaitEvent::Lift, 152);
        settings.removeEvent({}, "left_hind_paw", GaitEvent::Lift, 143);
        QCOMPARE(settings.corrections.size(), 3U);
    }

    void thePapersMethodGoesEitherWay() {
        GaitSettings settings = m_settings;
        settings.method = GaitMethod::Paper;
        for (const bool treadmill : {false, true}) {
            const test::Walk walk{.period = 70, .strides = 5, .direction = -1, .treadmill = treadmill};
            const LimbGait limb = analyseGait(walk.tracks(), 0, settings, {.fps = 24}).limbs[0];
            PUGMARK_SAME_EVENTS(limb.contacts, (Frames{119, 189, 259}), 1);
            PUGMARK_NEAR(limb.strideLength.value, 100, 0.5);
        }
        PUGMARK_CONTAINS(test::errorOf([&] { analyseGait(test::Walk().tracks(), 0, settings, {}); }), "frame rate");
    }

    void tooLittleIsNoFailure() {
        GaitSettings settings = m_settings;
        for (const GaitMethod method : {GaitMethod::Automatic, GaitMethod::Paper}) {
            settings.method = method;
            for (int frames = 0; frames < 12; ++frames) {
                const Tracks tracks = test::Walk{.period = 8, .strides = frames / 8.0}.tracks();
                QVERIFY(analyseGait(tracks, 0, settings, {.fps = 24}).limbs[0].strides.empty());
            }
            const Tracks unseen =
                test::changedTracks(test::Walk().tracks(), [](auto, int, Keypoint& point) { point = {}; });
            QCOMPARE(analyseGait(unseen, 0, settings, {.fps = 24}).limbs[1].strideTime.coverage, 0.0);
        }
    }

    void wrongPointsAreNamed() {
        const Tracks tracks = test::Walk().tracks();
        PUGMARK_CONTAINS(test::errorOf([&] { analyseGait(tracks, 0, {{"paw"}, "hip"}, {}); }), "left_hind_paw");
        PUGMARK_CONTAINS(test::errorOf([&] { analyseGait(tracks, 0, {{"hip"}, "hip"}, {}); }), "both");
    }
};

PUGMARK_TEST(GaitTest)

} // namespace pugmark

#include "gait_test.moc"
