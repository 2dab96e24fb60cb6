#include "core/inference/track_video.h"
#include "tests/support/made_video.h"
#include "tests/support/test.h"

#include <opencv2/imgproc.hpp>

using namespace pugmark;

/// An animal is a white disc, with a point at its left edge and one in its middle.
static cv::Mat drawDiscs(const std::vector<cv::Point>& centres, int radius = 10) {
    cv::Mat frame = cv::Mat::zeros(240, 320, CV_8UC3);
    for (const cv::Point centre : centres) {
        cv::circle(frame, centre, radius, cv::Scalar::all(255), cv::FILLED);
    }
    return frame;
}

/// A stand-in that lists discs from the top down.
class DiscNetwork final : public FrameNetwork {
public:
    FrameHabits ways;
    bool seesEdges = true;
    /// It is unsure and far off about a disc that is not nearly 20 pixels wide.
    bool knowsOneSize = false;
    std::vector<cv::Size> shown;

    const PoseSpec& spec() const override { return m_spec; }
    FrameHabits habits() const override { return ways; }

    FrameSight look(const cv::Mat& picture, int animals, bool /*keepHeatmaps*/) override {
        shown.push_back(picture.size());
        cv::Mat red;
        cv::extractChannel(picture, red, 0);
        std::vector<std::vector<cv::Point>> outlines;
        cv::findContours(red > 127, outlines, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_NONE);
        FrameSight sight;
        for (const std::vector<cv::Point>& outline : outlines) {
            const cv::Rect2f disc = cv::boundingRect(outline);
            const Box box{disc.x, disc.y, disc.width, disc.height};
            const bool strange = knowsOneSize && std::abs(box.width - 20) > 5;
            const float score = strange ? 0.25F : 0.9F;
            const float y = box.centerY() + (strange ? box.height : 0);
            sight.animals.push_back(
                {{seesEdges ? Keypoint{box.x, y, score} : Keypoint(), {box.centerX(), y, score}}, box, score});
        }
        std::ranges::sort(sight.animals, {}, [](const FrameAnimal& animal) { return animal.box.y; });
        sight.animals.resize(std::min<std::size_t>(sight.animals.size(), animals));
        return sight;
    }

private:
    PoseSpec m_spec{{{"edge", "middle"}}};
};

class WholeFrameFinderTest : public QObject {
    Q_OBJECT

    Models m_models;
    DiscNetwork* m_network = nullptr;
    std::vector<FrameResult> m_results;

    TrackSummary run(VideoReader& video, const TrackOptions& options, const JobControl& control = {}) {
        return trackVideo(
            video, m_models, options, [this](const FrameResult& result) { m_results.push_back(result); }, control);
    }
    float errorAt(int frame, int slot, cv::Point truth) const {
        const Keypoint& middle = m_results.at(frame).poses.at(slot).at(1);
        return std::hypot(middle.x - 0.5F - static_cast<float>(truth.x), middle.y - 0.5F - static_cast<float>(truth.y));
    }
    static cv::Point falling(int frame) { return {100 + frame, 30 + 4 * frame}; }
    static cv::Point rising(int frame) { return {200 - frame, 200 - 4 * frame}; }
    static FrameAnimal animalAt(float x, float confidence) {
        return {{{x, 50, confidence}}, {x, 0, 60, 80}, confidence};
    }

private Q_SLOTS:
    void init() {
        auto network = std::make_unique<DiscNetwork>();
        m_network = network.get();
        useWholeFrame(m_models, std::move(network), {});
        m_results.clear();
    }

    void animalsKeepTheirSlotsThoughTheirOrderChanges() {
        test::MadeVideo video(38, [](int frame) { return drawDiscs({falling(frame), rising(frame)}); });
        run(video, {.animals = 2, .crop = cv::Rect(40, 10, 240, 220)});
        for (int frame = 0; frame < 38; ++frame) {
            QCOMPARE_LE(errorAt(frame, 0, falling(frame)), 0.1F);
            QCOMPARE_LE(errorAt(frame, 1, rising(frame)), 0.1F);
        }
        QCOMPARE(m_network->shown.back(), cv::Size(240, 220));
    }

    void anAnimalWithAMissingPointIsCountedAndBridged() {
        m_network->seesEdges = false;
        test::MadeVideo video(20,
                              [](int frame) { return frame / 3 == 4 ? drawDiscs({}) : drawDiscs({falling(frame)}); });
        const TrackSummary summary = run(video, {});
        QCOMPARE(summary.framesWithAnimal, 17);
        QCOMPARE(summary.bridgedPoses, 3);
        QVERIFY(m_results[13].poses[0][1].bridged());
        QVERIFY(std::isnan(m_results[13].poses[0][0].confidence));
        QCOMPARE_LE(errorAt(13, 0, falling(13)), 1.5F);
    }

    void theDoubledBoxComesBeforeTheWholeFrame() {
        m_network->ways = {.longSide = 320, .followsBoxes = true};
        const auto place = [](int frame) { return frame < 10 ? falling(frame) : rising(frame); }; // It jumps.
        test::MadeVideo video(20, [&](int frame) { return drawDiscs({place(frame)}); });
        run(video, {});
        QCOMPARE(std::ranges::count(m_network->shown, cv::Size(320, 240)), 2);
        for (int frame = 0; frame < 20; ++frame) {
            QCOMPARE_LE(errorAt(frame, 0, place(frame)), 1.0F);
        }
    }

    void aNetworkThatFailsInBoxesIsSoonLeftToWholeFrames() {
        m_network->ways = {.longSide = 320, .followsBoxes = true};
        m_network->knowsOneSize = true;
        test::MadeVideo video(30, [](int frame) { return drawDiscs({falling(frame)}); });
        run(video, {});
        QCOMPARE(m_network->shown.size(), 33U);
        QCOMPARE_LE(errorAt(29, 0, falling(29)), 0.1F);
    }

    void aScaleSearchFindsAnimalsOfAnotherSize() {
        m_network->knowsOneSize = true;
        test::MadeVideo video(6, [](int frame) { return drawDiscs({rising(frame)}, 30); });
        run(video, {});
        QCOMPARE_GT(errorAt(0, 0, rising(0)), 50);
        ScaleSearch search{ScaleSearch::Mode::Pyramid, {40, 75, 90, 160, 240, 480}};
        run(video, {.scales = search});
        QCOMPARE_LE(errorAt(6, 0, rising(0)), 2);
        search.mode = ScaleSearch::Mode::Best;
        QCOMPARE(run(video, {.scales = search}).bestHeight, 75);
        QCOMPARE_LE(errorAt(12, 0, rising(0)), 2);
    }

    void aPyramidDropsUnsureAndUnlikePlaces() {
        const std::vector<std::vector<FrameAnimal>> scales{{animalAt(100, 0.8F)}, {animalAt(102, 0.7F)},
                                                           {animalAt(106, 0.9F)}, {animalAt(300, 0.8F)},
                                                           {animalAt(104, 0.2F)}, {}};
        QCOMPARE(mergeScales(scales, {}).at(0).pose[0].x, 102.0F);
        QCOMPARE(mergeScales(scales, {.leastSimilarity = 0}).at(0).pose[0].x, 104.0F);
        QCOMPARE(mergeScales(scales, {.leastConfidence = 0.95F}).at(0).pose[0].x, 106.0F);

        const std::vector<std::vector<FrameAnimal>> pairs{{animalAt(100, 0.9F), animalAt(300, 0.8F)},
                                                          {animalAt(304, 0.8F), animalAt(102, 0.7F)}};
        QCOMPARE(mergeScales(pairs, {}).at(0).pose[0].x, 101.0F);
        QCOMPARE(mergeScales(pairs, {}).at(1).pose[0].x, 302.0F);
    }

    void aResumedRunGivesTheSameRows() {
        m_network->ways = {.longSide = 320, .followsBoxes = true};
        test::MadeVideo video(30, [](int frame) { return drawDiscs({falling(frame), rising(frame)}); });
        TrackOptions options{.animals = 2, .scales = {ScaleSearch::Mode::Best, {4 * 60, 2 * 60}}};
        run(video, options);
        const std::vector<FrameResult> unbroken = std::exchange(m_results, {});
        QByteArray state;
        options.checkpoints.save = [&](const QByteArray& saved) { state = saved; };
        QVERIFY(run(video, options, {.shouldStop = [this] { return m_results.size() >= 25; }}).stopped);
        options.checkpoints.resumeFrom = state;
        m_network->shown.clear();
        QCOMPARE(run(video, options).bestHeight, 240);
        QCOMPARE(m_network->shown.size(), 10U); // Two boxes a frame, and no new search.
        for (int frame = 0; frame < 30; ++frame) {
            for (int slot = 0; slot < 2; ++slot) {
                QCOMPARE(m_results.at(frame).poses[slot][1].x, unbroken[frame].poses[slot][1].x);
            }
        }
    }

    void heightsAreListsOrRanges() {
        QCOMPARE(parseHeights("200:600:50"), ScaleSearch().heights);
        QCOMPARE(heightsText(parseHeights("480, 100:300:100,200").value()), "100,200,480");
        for (const char* text : {"", "31", "2161", "300:200:10", "200:600:0", "100:900:1", "200,,300", "2e2"}) {
            QVERIFY2(!parseHeights(text), text);
        }
    }

    void aHugePictureIsRefused() {
        const cv::Mat wide(10, 1000, CV_8UC3);
        PUGMARK_CONTAINS(test::errorOf([&] { lookAtFrame(*m_network, wide, 1, 2000); }), "200000 by 2000 pixels");
    }
};

PUGMARK_TEST(WholeFrameFinderTest)
#include "finder_test.moc"
