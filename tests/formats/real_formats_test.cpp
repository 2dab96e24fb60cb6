#include "core/pose/vocabularies.h"
#include "tests/formats/scratch.h"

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

    void tellsOtherFilesApart() {
        QCOMPARE(fileKind(realDataPath("images/openfield/videos/m3v1mp4.mp4")), FileKind::Neither);
        PUGMARK_CONTAINS(errorOf([] { tracksOf("tracks/formats/sleap_single.analysis.h5"); }), "no DeepLabCut table");
    }
};

PUGMARK_TEST(RealFormatsTest)

} // namespace pugmark::test

#include "real_formats_test.moc"
