#include "core/formats/read.h"
#include "core/proofing/carry.h"
#include "core/proofing/suggest_frames.h"
#include "core/proofing/swaps.h"
#include "tests/support/made_video.h"
#include "tests/support/test.h"

#include <opencv2/imgproc.hpp>

using namespace pugmark;

namespace {

std::vector<std::int64_t> framesOf(const std::vector<FrameSuggestion>& suggestions) {
    std::vector<std::int64_t> frames;
    std::ranges::transform(suggestions, std::back_inserter(frames), &FrameSuggestion::frame);
    return frames;
}

using Frames = std::vector<std::int64_t>;

} // namespace

class ProofingTest : public QObject {
    Q_OBJECT

    /// Two animals that walk side by side from frame 100 to 399, after `spoil` has had its way with each frame.
    static Tracks walkers(const std::function<void(int, std::vector<Pose>&)>& spoil) {
        Tracks tracks({{"nose", "tail"}, {{0, 1}}}, defaultIndividuals(2), 100);
        for (int frame = 100; frame < 400; ++frame) {
            const auto x = static_cast<float>(3 * frame);
            std::vector<Pose> poses{{{x, 0, 1}, {x - 40, 0, 1}}, {{x, 60, 1}, {x - 40, 60, 1}}};
            spoil(frame, poses);
            tracks.append(poses);
        }
        return tracks;
    }

private Q_SLOTS:
    void uniformSuggestionsAvoidWhatIsDone() {
        QCOMPARE(framesOf(suggestUniform(100, {.count = 4})), (Frames{12, 37, 62, 87}));
        QCOMPARE(framesOf(suggestUniform(6, {10, {0, 1, 4, 99}})), (Frames{2, 3, 5}));
        QVERIFY(suggestUniform(1, {10, {0}}).empty());
    }

    void appearanceFindsEachScene() {
        const auto sceneOf = [](std::int64_t frame) { return frame < 90 ? 0 : (frame < 95 ? 1 : 2); };
        const auto draw = [&](int frame) {
            cv::Mat picture(64, 96, CV_8UC3, cv::Scalar::all(100 + 40 * (frame % 2)));
            cv::circle(picture, {16 + 32 * sceneOf(frame), 32}, 12, cv::Scalar::all(0), cv::FILLED);
            return frame == 7 ? cv::Mat() : picture;
        };
        test::MadeVideo video(100, draw);
        Frames scenes = framesOf(suggestByAppearance(video, {.count = 3}, {}));
        std::ranges::transform(scenes, scenes.begin(), sceneOf);
        QCOMPARE(scenes, (Frames{0, 1, 2}));
        test::MadeVideo single(1, draw);
        QCOMPARE(framesOf(suggestByAppearance(single, {}, {})), Frames{0});
    }

    void worstFramesComeWithTheirReasons() {
        const Tracks tracks = walkers([](int frame, std::vector<Pose>& poses) {
            poses[0][0].confidence = frame == 150 ? 0.2F : (frame == 151 ? 0.3F : 1);
            poses[1][0].y += frame == 220 ? 15 : 0;
            poses[1][1].x -= std::max(30.0F - static_cast<float>(std::abs(frame - 300)), 0.0F);
        });
        const std::vector<FrameSuggestion> worst = suggestWorst(tracks, {.count = 3}, {});
        QCOMPARE(framesOf(worst), (Frames{150, 220, 300}));
        QCOMPARE((QStringList{worst[0].reason, worst[1].reason, worst[2].reason}),
                 (QStringList{"Low confidence: 0.60", "Jump: nose", "Odd length: nose to tail"}));
        QCOMPARE(suggestWorst(tracks, {1, {149}}, {}).at(0).frame, 220);
        QVERIFY(suggestWorst(walkers([](int, std::vector<Pose>&) {}), {}, {}).empty());
    }

    void swapsAreFoundAcrossGapsToo() {
        const Tracks tracks = walkers([](int frame, std::vector<Pose>& poses) {
            if (frame >= 200 && frame < 300) {
                std::swap(poses[0], poses[1]);
            }
            if (frame >= 295 && frame < 305) {
                poses.assign(2, Pose(2));
            }
        });
        const std::vector<SwapCandidate> swaps = findSwaps(tracks, 10, {});
        QCOMPARE(swaps.size(), 2U);
        QCOMPARE(swaps[0].frame, 200);
        QCOMPARE(swaps[1].frame, 305);
        QCOMPARE_GT(swaps[1].suspicion, 0.5F);
    }

    void pointsFollowThePictureUntilItChanges() {
        cv::Mat texture(200, 300, CV_8UC3);
        cv::randu(texture, 0, 255);
        cv::GaussianBlur(texture, texture, {}, 1.5);
        test::MadeVideo video(20, [&](int frame) {
            return frame < 9 ? texture(cv::Rect(3 * frame, 2 * frame, 160, 120)).clone()
                             : cv::Mat(120, 160, CV_8UC3, cv::Scalar::all(128));
        });
        const std::vector<Pose> carried = carryForward(video, 2, {{80.25F, 70}, {}, {-50, 10}}, 15, {});
        QCOMPARE(carried.size(), 6U);
        QCOMPARE_LT(std::hypot(carried[5][0].x - 62.25F, carried[5][0].y - 58), 0.2F);
        QCOMPARE_LT(carried[5][0].confidence, carried[0][0].confidence);
        QVERIFY(!carried[0][1].present() && !carried[0][2].present());
        QVERIFY(carryForward(video, 19, {{80, 70}}, 15, {}).empty());
    }
};

class FlyPairTest : public QObject {
    Q_OBJECT

    /// The frames in which both flies are predicted, and their thoraxes fit the proofread ones the other way round than
    /// in the last such frame.
    static Frames realSwaps(const Tracks& predicted, const Tracks& proofread) {
        const auto apart = [&](std::int64_t frame, int guess, int truth) {
            const Keypoint& one = predicted.pose(frame, guess)[predicted.skeleton().indexOf("thorax")];
            const Keypoint& other = proofread.pose(frame, truth)[proofread.skeleton().indexOf("thorax")];
            return std::hypot(one.x - other.x, one.y - other.y);
        };
        Frames swaps;
        std::optional<bool> wasCrossed;
        for (std::int64_t frame = predicted.firstFrame(); frame < predicted.endFrame(); ++frame) {
            const float gain = apart(frame, 0, 0) + apart(frame, 1, 1) - apart(frame, 0, 1) - apart(frame, 1, 0);
            if (!std::isnan(gain) && std::exchange(wasCrossed, gain > 0) == (gain <= 0)) {
                swaps.push_back(frame);
            }
        }
        return swaps;
    }

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }

    void theListFindsMostRealSwaps() {
        const Tracks predicted = readTracks(test::realDataPath("tracks/fly-pair/clip.predictions.slp"));
        const Tracks proofread = readTracks(test::realDataPath("tracks/fly-pair/clip.slp"));
        const Frames real = realSwaps(predicted, proofread);
        const std::vector<SwapCandidate> listed = findSwaps(predicted, 100, {});
        const auto foundWithin = [&](int reach) {
            return std::ranges::count_if(real, [&](std::int64_t frame) {
                return std::ranges::any_of(listed,
                                           [&](const auto& one) { return std::abs(one.frame - frame) <= reach; });
            });
        };
        qInfo() << real.size() << "real swaps;" << listed.size() << "listed; found exactly:" << foundWithin(0)
                << "within 2 frames:" << foundWithin(2) << "within 5:" << foundWithin(5);
        QCOMPARE_GT(2 * foundWithin(2), std::ssize(real));
        QVERIFY(findSwaps(proofread, 100, {}).empty());
    }
};

PUGMARK_TEST(FlyPairTest)
PUGMARK_TEST(ProofingTest)
#include "proofing_test.moc"
