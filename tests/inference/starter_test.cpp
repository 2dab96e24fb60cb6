#include "core/formats/read.h"
#include "core/inference/sightings.h"
#include "core/training/evaluate.h"
#include "core/training/sample_video.h"
#include "tests/inference/dots.h"
#include "tests/support/test.h"

#include <QDir>

using namespace pugmark;

namespace {

const QString& starterFolder() {
    static const QString folder = test::sourcePath("resources/models/starter-mouse");
    return folder;
}

Tracks trackWithStarter(VideoReader& video, int animals) {
    Models models = loadModels({.model = starterFolder()});
    Tracks tracks(models.skeleton(), defaultIndividuals(animals));
    trackVideo(video, models, {.animals = animals}, [&](const FrameResult& result) { tracks.append(result.poses); },
               {});
    return tracks;
}

/// A missing point is infinitely wrong.
template <typename Point>
double pointError(const Keypoint& found, const Point& truth) {
    return found.present() ? std::hypot(found.x - truth.x, found.y - truth.y) : HUGE_VAL;
}

} // namespace

class StarterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void isSmallEnoughToBundle() {
        qint64 bytes = 0;
        for (const QFileInfo& file : QDir(starterFolder()).entryInfoList(QDir::Files)) {
            bytes += file.size();
        }
        QCOMPARE_GT(bytes, 1'000'000);
        QCOMPARE_LE(bytes, 12'000'000);
    }

    void followsThreeDrawnMiceOfThreeCoats() {
        const SampleFilm film(3);
        test::MadeVideo video(60, [&](int frame) { return film.frame(frame).picture; });
        const Tracks tracks = trackWithStarter(video, 3);
        const auto poseError = [&](int frame, int slot, int animal) {
            const std::vector<LabelPoint> truth = film.frame(frame).animals[animal];
            std::vector<double> errors;
            std::ranges::transform(tracks.pose(frame, slot), truth, std::back_inserter(errors), pointError<LabelPoint>);
            return ErrorStatistics::of(errors).mean;
        };
        for (int animal = 0; animal < 3; ++animal) {
            const int slot = std::ranges::min({0, 1, 2}, {}, [&](int one) { return poseError(0, one, animal); });
            for (int frame = 0; frame < 60; frame += 5) {
                QCOMPARE_LT(poseError(frame, slot, animal), 6);
            }
        }
    }

    void findsNothingInAnEmptyPictureOfAnySize() {
        Models models = loadModels({.model = starterFolder()});
        for (const cv::Size size : {cv::Size(640, 480), cv::Size(1, 1), cv::Size(900, 3)}) {
            const cv::Mat empty(size, CV_8UC3, cv::Scalar::all(170));
            QVERIFY(findAnimals(empty, *models.detector, *models.pose, 2).empty());
        }
    }
};

/// On recordings that the bundled model has never seen.
class StarterOnRealDataTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }

    void scoresOnOpenfieldsLabelsAsDocumented() {
        Models models = loadModels({.model = starterFolder()});
        const Evaluation result = evaluate(test::realDataPath("images/openfield"), models, {}, {});
        QCOMPARE(result.missed, 0);
        QCOMPARE(result.all.points, 4 * 116);
        QCOMPARE_LE(result.all.mean, 9.3);
        QEXPECT_FAIL("", "The ears keep the bundled model from its target; see docs/measurements.md.", Continue);
        QCOMPARE_LE(result.all.mean, 8);
    }

    void agreesWithDeepLabCutOnOpenfieldsVideo() {
        const QDir folder(test::realDataPath("images/openfield/videos"));
        const Tracks reference = readTracks(folder.filePath(folder.entryList({"m3v1mp4*.h5"}).value(0)), {});
        const Tracks tracks = trackWithStarter(*VideoReader::open(folder.filePath("m3v1mp4.mp4")), 1);
        QCOMPARE(tracks.frameCount(), 2330);
        for (const auto& [ours, theirs] : {std::pair{"nose", "snout"}, std::pair{"tail_base", "tailbase"}}) {
            std::vector<double> errors;
            for (int frame = 0; frame < tracks.frameCount(); ++frame) {
                errors.push_back(pointError(tracks.pose(frame, 0)[tracks.skeleton().indexOf(ours)],
                                            reference.pose(frame, 0)[reference.skeleton().indexOf(theirs)]));
            }
            const double median = ErrorStatistics::of(errors).median;
            qInfo("%s: median %.2f px", ours, median);
            QCOMPARE_LE(median, 8);
        }
    }
};

PUGMARK_TEST(StarterTest)
PUGMARK_TEST(StarterOnRealDataTest)
#include "starter_test.moc"
