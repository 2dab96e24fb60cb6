#include "core/training/augmenter.h"
#include "core/training/lesson.h"
#include "tests/support/test.h"

#include <opencv2/imgproc.hpp>

#include <set>

using namespace pugmark;

class LessonTest : public QObject {
    Q_OBJECT

    const PoseSpec m_spec{{{"left", "right", "tail"}, {}, {{0, 1}}},
                          {.inputSize = 64, .context = 1.6F, .anchors = {0, 1, 2}}};

    /// A red, a green and a blue dot, with the tail pointing along `angle`.
    Photo dots(float angle, const QString& video = {}) const {
        cv::Mat picture = cv::Mat::zeros(200, 200, CV_8UC3);
        const Points points =
            Affine::turning(angle, 1, 1)
                .taking({}, {100, 100})(
                    {{-20, 10, Visibility::Visible}, {-20, -10, Visibility::Visible}, {30, 0, Visibility::Visible}},
                    {});
        for (int index = 0; index < 3; ++index) {
            cv::Scalar colour;
            colour[index] = 255;
            cv::circle(picture, placeOf(points[index]), 5, colour, cv::FILLED);
        }
        Photo photo = Photo::from(picture, {points}, false, m_spec.framing);
        photo.video = video;
        return photo;
    }

    Source sourceOf(const QStringList& videos) const {
        Source source;
        for (const QString& video : videos) {
            source.photos.push_back(dots(0, video));
        }
        return source;
    }

private Q_SLOTS:
    void labelsFollowTheirPixelsAndChangeSidesInMirrors() {
        const std::vector sources{sourceOf({"a"})};
        Augmenter augmenter(m_spec, sources, {.overhead = true, .mirrors = true}, 0);
        int mirrored = 0;
        for (int round = 0; round < 200; ++round) {
            const Example example = augmenter.forPose();
            const auto colourAt = [&](int index) {
                cv::Mat patch;
                cv::getRectSubPix(example.picture, {1, 1}, placeOf(example.points[index]) - cv::Point2f(0.5F, 0.5F),
                                  patch);
                const auto pixel = patch.at<cv::Vec3b>(0);
                return pixel[0] > 80 ? 0 : pixel[1] > 80 ? 1 : pixel[2] > 80 ? 2 : -1;
            };
            QCOMPARE(colourAt(2), 2);
            QCOMPARE((std::set{colourAt(0), colourAt(1)}), (std::set{0, 1}));
            mirrored += colourAt(0);
            const cv::Point2f tail = placeOf(example.points[2]);
            QCOMPARE_GT((placeOf(example.points[0]) - tail).cross(placeOf(example.points[1]) - tail), 0);
        }
        QVERIFY2(mirrored > 40 && mirrored < 80, QByteArray::number(mirrored)); // Half of the 60% that are turned.
    }

    void fromTheSideSomeAnimalsAreCutByTheFrameAndLoseThosePoints() {
        const PoseSpec spec{{{"a", "b", "c", "d", "e"}},
                            {.inputSize = 64, .context = 1.6F, .anchors = {0, 1, 2, 3, 4}}};
        Points points;
        for (int index = 0; index < 5; ++index) {
            points.push_back({160 + 20 * static_cast<float>(index), 200, Visibility::Visible});
        }
        std::vector<Source> sources(1);
        sources[0].photos = {
            Photo::from(cv::Mat(400, 400, CV_8UC3, cv::Scalar::all(200)), {points}, false, spec.framing)};
        const auto cutAnimals = [&](Symmetry symmetry) {
            Augmenter augmenter(spec, sources, symmetry, 0);
            int cut = 0;
            for (int round = 0; round < 60; ++round) {
                const Example example = augmenter.forPose();
                const bool black = cv::countNonZero(example.picture.reshape(1) < 40) > 0;
                cut += black && !std::ranges::all_of(example.points, &LabelPoint::placed) ? 1 : 0;
            }
            return cut;
        };
        QCOMPARE_GT(cutAnimals({}), 3);
        QCOMPARE(cutAnimals({.overhead = true}), 0);
    }

    void theViewIsToldFromHeadings() {
        const auto allWays = [&](std::initializer_list<float> angles) {
            std::vector<Source> sources(1);
            for (const float angle : angles) {
                sources[0].photos.push_back(dots(angle));
            }
            return headAllWays(sources);
        };
        QVERIFY(!allWays({0, 0.2F, 3.1F, 3.3F, -0.1F}));
        QVERIFY(allWays({0, 1, 2, 3, 4.5F}));
    }

    void wholeVideosAreHeldOutWhereThereAreSeveral() {
        for (const int seed : {0, 1, 2, 3}) {
            std::vector sources{sourceOf({"a", "a", "a", "a", "b", "b", "c", "c", "c", "c"})};
            const std::vector<Photo> held = holdOut(sources, 0.1F, seed, {});
            QCOMPARE(held.size(), 2U);
            QCOMPARE(std::ranges::count(held, QString("b"), &Photo::video), 2);
            QCOMPARE(sources[0].photos.size(), 8U);
        }
        std::vector one{sourceOf(QStringList(10, "a"))};
        QCOMPARE(holdOut(one, 0, 0, {}).size(), 0U);
        QCOMPARE(holdOut(one, 0.3F, 0, {}).size(), 3U);
    }

    void theBestCheckpointIsKeptUnlessALaterOneIsAsGood() {
        LessonState state;
        const auto check = [&](float error) {
            state.losses.push_back(1);
            state.weights["mark"].values = {error};
            state.judge({error, 0.5F});
            return state.kept().at("mark").values[0];
        };
        QCOMPARE(check(6), 6);
        QCOMPARE(check(3), 3);
        QCOMPARE(check(3.4F), 3.4F);
        QCOMPARE(check(3.8F), 3.4F);
        QCOMPARE(state.bestStep, 3);
    }
};

PUGMARK_TEST(LessonTest)
#include "lesson_test.moc"
