#include "core/pose/vocabularies.h"
#include "core/training/floors.h"
#include "core/training/sample_video.h"
#include "core/training/scenes.h"
#include "tests/support/test.h"

#include <opencv2/imgproc.hpp>

using namespace pugmark;

class ScenesTest : public QObject {
    Q_OBJECT

    static int indexOf(const QString& name) { return topViewMouseSkeleton().indexOf(name); }
    static PoseSpec spec() {
        return {topViewMouseSkeleton(),
                {128, 2.6F, {indexOf("nose"), indexOf("left_ear"), indexOf("right_ear"), indexOf("tail_base")}}};
    }

    /// One drawn mouse, whose eyes this set does not define.
    static std::vector<Source> sources() {
        SampleFilm::Frame frame = SampleFilm(1).frame(20);
        frame.animals[0][indexOf("left_eye")] =
            frame.animals[0][indexOf("right_eye")] = {.visibility = Visibility::Undefined};
        return {{.photos = {Photo::from(frame.picture, frame.animals, true, spec().framing)}}};
    }

private Q_SLOTS:
    void picturesAndPointsMoveTogether() {
        cv::Mat picture = cv::Mat::zeros(301, 403, CV_8U);
        cv::circle(picture, {250, 90}, 12, 255, cv::FILLED);
        const Pyramid pyramid(picture);
        for (const float scale : {0.2F, 0.5F, 1.0F, 2.0F}) {
            const Affine map = Affine::turning(1, scale, -scale).taking({250.5F, 90.5F}, {40.25F, 61});
            const cv::Moments mass = cv::moments(pyramid.warp(map, {100, 100}, cv::BORDER_CONSTANT));
            QCOMPARE_LT(std::hypot(mass.m10 / mass.m00 + 0.5 - 40.25, mass.m01 / mass.m00 + 0.5 - 61), 0.1);
        }
    }

    void leftStaysLeftAndUndefinedStaysUndefined() {
        const std::vector<Source> data = sources();
        SceneMaker scenes(spec(), data, {}, 1);
        int masked = 0;
        int vacant = 0;
        for (int round = 0; round < 200; ++round) {
            const Example example = scenes.forPose();
            QCOMPARE(example.picture.size(), cv::Size(128, 128));
            if (std::ranges::none_of(example.points, &LabelPoint::placed)) {
                ++vacant;
                continue;
            }
            const auto place = [&](const char* name) { return placeOf(example.points[indexOf(name)]); };
            // With y pointing down, the animal's left is a quarter turn back from its heading.
            QCOMPARE_LT((place("nose") - place("neck")).cross(place("left_ear") - place("right_ear")), 0);
            QCOMPARE_LT(cv::norm(place("mouse_center") - cv::Point2f(64, 64)), 32);
            masked += example.points[indexOf("left_eye")].visibility == Visibility::Undefined ? 1 : 0;
        }
        QVERIFY(masked > 80 && masked < 170);
        QVERIFY(vacant > 8 && vacant < 40);
    }

    void oneSeedGivesOneSequence() {
        const std::vector<Source> data = sources();
        const auto first = [&](int seed) { return SceneMaker(spec(), data, {}, seed).forDetector().picture; };
        QCOMPARE(cv::norm(first(1), first(1)), 0);
        QCOMPARE_GT(cv::norm(first(1), first(2)), 0);
    }

    void aMouseIsLiftedOnlyFromAFloorThatIsUnlikeIt() {
        SampleFilm::Frame frame = SampleFilm(1).frame(20);
        const std::optional<Cutout> cutout = cutOut(frame.picture, frame.animals[0], spec().framing.anchors);
        QVERIFY(cutout.has_value());
        const auto cover = [&](const char* name) {
            return cutout->mask.at<std::uint8_t>(placeOf(cutout->points[indexOf(name)]));
        };
        QCOMPARE(cover("mouse_center"), 255);
        QCOMPARE(cover("tail1"), 0);
        frame.picture = cv::min(frame.picture, cv::Mat(frame.picture.size(), CV_8UC3, cv::Scalar::all(45)));
        QVERIFY(!cutOut(frame.picture, frame.animals[0], spec().framing.anchors));
    }

    void floorsLoseTheirAnimals() {
        const SampleFilm film(1);
        const SampleFilm::Frame frame = film.frame(20);
        const cv::Point middle = placeOf(frame.animals[0][indexOf("mouse_center")]);
        Random random(1);
        const Box body = bodyBox(frame.animals[0], spec().framing.anchors);
        QCOMPARE_LT(frame.picture.at<cv::Vec3b>(middle)[1], 60);
        QCOMPARE_GT(withoutAnimals(frame.picture, {&body, 1}, random).at<cv::Vec3b>(middle)[1], 120);
        const std::vector frames{frame.picture, film.frame(90).picture, film.frame(160).picture};
        QCOMPARE_GT(medianOf(frames).at<cv::Vec3b>(middle)[1], 120);
    }
};

PUGMARK_TEST(ScenesTest)
#include "scenes_test.moc"
