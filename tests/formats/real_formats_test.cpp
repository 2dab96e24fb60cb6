#include "core/pose/vocabularies.h"
#include "tests/formats/scratch.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace pugmark::test {

/// The expected counts are those of the data's own index.
class RealFormatsTest : public QObject {
    Q_OBJECT

    static Tracks tracksOf(const QString& name) { return readTracks(realDataPath(name)); }
    static std::int64_t placedPoints(const LabelSet& labels) {
        std::int64_t count = 0;
        for (const LabelledImage& image : labels.images) {
            for (const LabelledAnimal& animal : image.animals) {
                count += std::ranges::count_if(animal.points, &LabelPoint::placed);
            }
        }
        return count;
    }

    /// The number of points that `counts` says yes to.
    static int pointsWhere(const Tracks& tracks, const std::function<bool(const Keypoint&)>& counts) {
        int count = 0;
        for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
            for (int individual = 0; individual < tracks.individualCount(); ++individual) {
                count += static_cast<int>(std::ranges::count_if(tracks.pose(frame, individual), counts));
            }
        }
        return count;
    }
    static Keypoint pointOf(const Tracks& tracks, int frame, const char* individual, const char* keypoint) {
        return tracks.pose(
            frame, static_cast<int>(tracks.individuals().indexOf(individual)))[tracks.skeleton().indexOf(keypoint)];
    }
    static double gap(const Keypoint& a, const Keypoint& b) { return std::hypot(a.x - b.x, a.y - b.y); }

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }

    void readsLabelSets_data() {
        QTest::addColumn<int>("images");
        QTest::addColumn<int>("keypoints");
        QTest::addColumn<bool>("picturesPresent");
        QTest::newRow("images/openfield") << 116 << 4 << true;
        QTest::newRow("images/squeakpose") << 115 << 6 << true;
        QTest::newRow("images/sussex-homecage") << 74 << 9 << true;
        QTest::newRow("images/sussex-wheel") << 60 << 13 << true;
        QTest::newRow("images/dlc-golden-mouse") << 20 << 27 << true;
        QTest::newRow("images/dlc-openfield-tom") << 20 << 4 << true;
        QTest::newRow("images/mirror-mouse") << 90 << 17 << true;
        QTest::newRow("images/superanimal-topview-samples/supertopview_test.json") << 8 << 27 << true;
        QTest::newRow("images/mmpose-quadrupeds/ap10k/test_ap10k.json") << 2 << 17 << true;
        QTest::newRow("images/mmpose-quadrupeds/horse10/test_horse10.json") << 3 << 22 << true;
        QTest::newRow("images/mmpose-quadrupeds/animalpose/test_animalpose.json") << 2 << 20 << true;
        QTest::newRow("images/mmpose-quadrupeds/atrw/test_atrw.json") << 2 << 15 << true;
        QTest::newRow("images/video-horse-walk/BrownHorseinShadow_gt.h5") << 308 << 22 << false;
        QTest::newRow("tracks/horse-gait/CollectedData_Byron.h5") << 341 << 22 << false;
        QTest::newRow("tracks/formats/coco_irodent_train.json") << 357 << 20 << false;
        QTest::newRow("tracks/fly-pair/clip.slp") << 1500 << 13 << false;
    }

    void readsLabelSets() {
        const QString path = realDataPath(QTest::currentDataTag());
        QCOMPARE(fileKind(path), FileKind::Labels);
        Scratch scratch;
        const LabelSet labels = readLabels(path, scratch.control());
        QTEST(static_cast<int>(labels.images.size()), "images");
        QTEST(labels.skeleton.size(), "keypoints");
        QTEST(std::ranges::all_of(labels.images, [](const auto& image) { return QFile::exists(image.path); }),
              "picturesPresent");
        QCOMPARE(scratch.warnings, ""); // So each project's CSV and HDF5 files agree.
    }

    void readsTheKnownLabels() {
        const auto labelsOf = [](const char* name) { return readLabels(realDataPath(name)); };
        QCOMPARE(placedPoints(labelsOf("images/squeakpose")), 115 * 6);
        QCOMPARE(placedPoints(labelsOf("tracks/formats/coco_irodent_train.json")), 3284);
        QCOMPARE(labelsOf("images/dlc-golden-mouse").skeleton.mirrorPairs, topViewMouseSkeleton().mirrorPairs);
        const auto hasAnimal = [](const LabelledImage& image) { return !image.animals.empty(); };
        QCOMPARE(std::ranges::count_if(labelsOf("images/sussex-homecage").images, hasAnimal), 64);
        QCOMPARE(std::ranges::count_if(labelsOf("images/video-horse-walk/BrownHorseinShadow_gt.h5").images, hasAnimal),
                 289);
    }

    void readsTracks_data() {
        QTest::addColumn<int>("frames");
        QTest::addColumn<int>("individuals");
        QTest::addColumn<int>("keypoints");
        QTest::newRow("tracks/formats/dlc_single_table.h5") << 2330 << 1 << 4;
        QTest::newRow("tracks/formats/dlc_multi_table.h5") << 180 << 4 << 5;
        QTest::newRow("tracks/formats/dlc_single.h5") << 100 << 1 << 14;
        QTest::newRow("tracks/formats/dlc_single.csv") << 97 << 1 << 14;
        QTest::newRow("tracks/formats/dlc_multi.h5") << 100 << 2 << 14;
        QTest::newRow("tracks/formats/dlc_multi.csv") << 97 << 2 << 14;
        QTest::newRow("tracks/oft-rearing/8_01_A_190507134142DeepCut_resnet50_Blockcourse1May9shuffle1_1030000.csv")
            << 1998 << 1 << 18;
        QTest::newRow("images/video-mabe-3mice/EGS8X2MN4SSUGFWAV976.h5") << 1800 << 3 << 12;
        QTest::newRow("images/video-superanimal-maushaus/dummy_maushaus_superanimal_topviewmouse_hrnetw32.h5")
            << 5 << 1 << 27;
        QTest::newRow("images/video-sleap-2mice/mice.tracked.slp") << 1410 << 3 << 15; // 46 poses have no track.
        QTest::newRow("tracks/fly-pair/clip.predictions.slp") << 1500 << 2 << 2;
        QTest::newRow("tracks/formats/sleap_single.slp") << 101 << 1 << 14;
        QTest::newRow("tracks/formats/sleap_single.analysis.h5") << 101 << 1 << 14;
        QTest::newRow("tracks/formats/sleap_multi.analysis.h5") << 3000 << 2 << 13;
        for (const char* camera : {"back", "mid", "side", "top"}) {
            QTest::addRow("tracks/mouse-4cam/%s.analysis.h5", camera) << 120 << 1 << 15;
        }
        QTest::newRow("tracks/horse-gait/Brownhorseoutofshadow.mp4.json") << 341 << 1 << 39;
        QTest::newRow("images/superanimal-topview-samples/trimouse/pred_result_img0771.png.json") << 1 << 3 << 27;
        QTest::newRow("tracks/mouse-pair-boris/e3v813a-20210610T122332-122642DLC_dlcrnetms5_pilot_studySep24shuffle1_"
                      "100000_el_filtered.csv")
            << 5700 << 2 << 7;
    }

    void readsTracks() {
        QCOMPARE(fileKind(realDataPath(QTest::currentDataTag())), FileKind::Tracks);
        const Tracks tracks = tracksOf(QTest::currentDataTag());
        QTEST(static_cast<int>(tracks.frameCount()), "frames");
        QTEST(tracks.individualCount(), "individuals");
        QTEST(tracks.skeleton().size(), "keypoints");
    }

    void readsTheKnownPoints() {
        const Keypoint snout = tracksOf("tracks/formats/dlc_single_table.h5").pose(0, 0)[0];
        QVERIFY(std::hypot(snout.x - 77.2978, snout.y - 88.8756) < 1e-4);
        QVERIFY(!tracksOf("tracks/formats/dlc_multi.csv").pose(0, 0)[1].present());

        const QString stem = "images/openfield/videos/m3v1mp4DLC_resnet50_openfieldOct30shuffle1_100000";
        const Tracks csv = tracksOf(stem + ".csv");
        const Tracks hdf5 = tracksOf(stem + ".h5");
        QCOMPARE(csv.frameCount(), 2330);
        QCOMPARE(hdf5.frameCount(), 2330);
        const auto near = [](const Keypoint& a, const Keypoint& b) { // The CSV file has three decimals.
            return std::hypot(a.x - b.x, a.y - b.y, a.confidence - b.confidence) < 1e-3;
        };
        for (int frame = 0; frame < 2330; ++frame) {
            QVERIFY(std::ranges::equal(csv.pose(frame, 0), hdf5.pose(frame, 0), near));
        }
    }

    void everyPoseAndLabelFileOpens() {
        const QRegularExpression poseFile(
            R"(\.(slp|h5|csv\.gz)$|(DLC_|DeepCut_|CollectedData|dlc_|_tracking)[^/]*\.csv$|)"
            R"((pred_result_|test|coco_|_before|_after|\.mp4)[^/]*\.json$)");
        int opened = 0;
        for (QDirIterator file(realDataPath({}), QDir::Files, QDirIterator::Subdirectories); file.hasNext();) {
            const QString path = file.next();
            if (!path.contains(poseFile) || path.endsWith(u"/points3d.h5") || path.endsWith(u".metadata.h5")) {
                continue;
            }
            ++opened;
            if (fileKind(path) == FileKind::Labels) {
                QVERIFY2(placedPoints(readLabels(path)) > 0, qPrintable(path));
                continue;
            }
            const Tracks tracks = readTracks(path);
            QVERIFY2(pointsWhere(tracks, &Keypoint::present) > 0, qPrintable(path));
            if (path.contains(u"/rat-social/")) {
                QCOMPARE(tracks.skeleton().keypoints, QStringList({"top", "body", "tail", "tail-m", "tail-e"}));
                QVERIFY(tracks.individualCount() == 2 && tracks.frameCount() >= 12000);
            } else if (path.contains(u"/mouse-beam-gait/")) {
                QCOMPARE(tracks.skeleton().size(), 15);
            } else if (path.contains(u"/oft-rearing/")) {
                QVERIFY(tracks.skeleton().size() == 18 && tracks.frameCount() == 1998);
            } else if (path.contains(u"/freezing/")) {
                QCOMPARE(tracks.frameCount(), path.contains(u"demo1") ? 6000 : 3600);
            }
        }
        qInfo("%d files", opened);
        QVERIFY(opened >= 80);
    }

    void readsSuperAnimalScores_data() {
        QTest::addColumn<int>("framesWithAnimal");
        QTest::addColumn<int>("under5Percent");
        QTest::addColumn<int>("under10Percent");
        QTest::newRow("dog_before") << 638 << 386 << 1104;
        QTest::newRow("dog_after") << 638 << 192 << 412;
        QTest::newRow("elk_before") << 266 << 0 << 0;
        QTest::newRow("elk_after") << 266 << 0 << 0;
        QTest::newRow("horse_before") << 152 << 194 << 461;
        QTest::newRow("horse_after") << 152 << 115 << 233;
    }

    void readsSuperAnimalScores() {
        const Tracks tracks = tracksOf(QStringLiteral("tracks/sa-jitter/%1.json").arg(QTest::currentDataTag()));
        QCOMPARE(tracks.skeleton(), quadrupedSkeleton());
        Tracks first(tracks.skeleton(), {"first"});
        for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
            first.append(std::vector<Pose>{Pose(tracks.pose(frame, 0).begin(), tracks.pose(frame, 0).end())});
        }
        QTEST(pointsWhere(first, &Keypoint::present) / 39, "framesWithAnimal");
        QTEST(pointsWhere(first, [](const Keypoint& point) { return point.confidence < 0.05; }), "under5Percent");
        QTEST(pointsWhere(first, [](const Keypoint& point) { return point.confidence < 0.1; }), "under10Percent");
    }

    void readsTheKnownSleapPoints() {
        for (const char* name : {"tracks/formats/sleap_single.slp", "tracks/formats/sleap_single.analysis.h5"}) {
            QVERIFY(gap(pointOf(tracksOf(name), 0, "track_0", "Nose"), {319.1417F, 277.0074F}) < 1e-3);
        }
        QCOMPARE(spelt(tracksOf("tracks/formats/sleap_single.slp")),
                 spelt(tracksOf("tracks/formats/sleap_single.analysis.h5")));
        const auto missing = [](const Keypoint& point) { return !point.present(); };
        QCOMPARE(2 * pointsWhere(tracksOf("tracks/formats/sleap_multi.analysis.h5"), missing), 3052);
        // Of the birds' 4 x 5 points, 7 have no columns.
        QCOMPARE(3 * (pointsWhere(tracksOf("tracks/formats/dlc_multi_table.h5"), missing) - 180 * 7), 516);
    }

    void readsTheFlies() {
        const LabelSet labels = readLabels(realDataPath("tracks/fly-pair/clip.slp"));
        QCOMPARE(QFileInfo(labels.images.front().video), QFileInfo(realDataPath("tracks/fly-pair/clip.mp4")));
        QVERIFY(std::ranges::all_of(labels.images, [](const auto& image) { return image.animals.size() == 2; }));
        const Tracks truth = tracksOf("tracks/fly-pair/clip.slp");
        const Tracks predicted = tracksOf("tracks/fly-pair/clip.predictions.slp");
        QCOMPARE(gap(pointOf(truth, 0, "female", "thorax"), {396.25F, 422.75F}), 0);
        QCOMPARE(gap(pointOf(truth, 0, "male", "thorax"), {301.75F, 457.75F}), 0);
        double path = 0;
        double error = 0;
        int compared = 0;
        for (int frame = 0; frame < 1500; ++frame) {
            path += gap(pointOf(truth, frame, "female", "thorax"),
                        pointOf(truth, std::max(0, frame - 1), "female", "thorax"));
            for (const char* fly : {"female", "male"}) {
                for (const char* part : {"head", "thorax"}) {
                    const double distance = gap(pointOf(truth, frame, fly, part), pointOf(predicted, frame, fly, part));
                    error += std::isnan(distance) ? 0 : distance;
                    compared += std::isnan(distance) ? 0 : 1;
                }
            }
        }
        QVERIFY(std::abs(path - 833.74) < 0.01);
        QCOMPARE(compared, 5754);
        QVERIFY(std::abs(error / compared - 22.30) < 0.01);
    }

    void tellsOtherFilesApart() {
        QCOMPARE(fileKind(realDataPath("images/openfield/videos/m3v1mp4.mp4")), FileKind::Neither);
        PUGMARK_CONTAINS(errorOf([] { tracksOf("tracks/mouse-4cam/points3d.h5"); }), "no DeepLabCut table");
    }
};

PUGMARK_TEST(RealFormatsTest)

} // namespace pugmark::test

#include "real_formats_test.moc"
