#include "core/body/silhouettes.h"
#include "core/video/video_writer.h"
#include "tests/body/made_files.h"
#include "tests/support/test.h"

namespace pugmark {

class SilhouettesTest : public QObject {
    Q_OBJECT

    static cv::Rect boxOf(const Silhouette& silhouette) { return {silhouette.corner, silhouette.mask.size()}; }
    static cv::Mat pictureWith(const cv::Rect& box, const cv::Scalar& colour, int ground = 0) {
        cv::Mat picture(40, 60, CV_8UC3, cv::Scalar::all(ground));
        picture(box).setTo(colour);
        return picture;
    }
    std::unique_ptr<SilhouetteSource> coco(const QByteArray& segmentation, cv::Size size = {}) const {
        QByteArray json = "{'images': [{'id': 9, 'file_name': 'take2/img0005.png', 'width': 60, 'height': 40}], "
                          "'annotations': [{'image_id': 9, 'segmentation': " +
                          segmentation + "}]}";
        writeFile(m_folder.filePath("masks.json"), json.replace("'", "\""));
        return openCocoMasks(m_folder.filePath("masks.json"), size);
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void eachColourIsASilhouette() {
        cv::Mat picture = pictureWith({5, 6, 10, 8}, cv::Scalar::all(1));
        picture({15, 6, 4, 20}).setTo(cv::Scalar(0, 0, 200));
        writeImage(m_folder.filePath("masks/cam2_0001.png"), picture);
        writeImage(m_folder.filePath("masks/cam2_0002.png"), pictureWith({0, 0, 1, 1}, {}));
        test::HeardWarnings warnings;
        const auto masks = openMaskImages(m_folder.filePath("masks"), {60, 40}, warnings.control);
        PUGMARK_CONTAINS(warnings.text, "count from 0");
        const std::vector<Silhouette> read = masks->read(1);
        QCOMPARE(read.size(), 2U);
        QVERIFY(boxOf(read[0]) == cv::Rect(5, 6, 10, 8) && boxOf(read[1]) == cv::Rect(15, 6, 4, 20));
        QVERIFY(masks->read(0).empty() && masks->read(2).empty());
        PUGMARK_CONTAINS(test::errorOf([&] {
                             openMaskImages(m_folder.filePath("masks"), {120, 80})->read(1);
                         }),
                         "60 x 40");
    }

    void cocoHasThreeForms() {
        // From pycocotools' encode().
        const QByteArray text = "e<n0:00000?UO<" + QByteArray(69, '0') + "f5Q1WN";
        const Silhouette packed = coco("{'size': [40, 60], 'counts': '" + text + "'}")->read(5).at(0);
        QVERIFY(boxOf(packed) == cv::Rect(10, 2, 46, 36));
        QCOMPARE(cv::countNonZero(packed.mask), 264);
        QCOMPARE(cv::countNonZero(packed.mask.row(21 - 2)), 41);

        const Silhouette listed = coco("{'size': [40, 60], 'counts': [83, 5, 35, 5, 2272]}")->read(5).at(0);
        QVERIFY(boxOf(listed) == cv::Rect(2, 3, 2, 5));

        const Silhouette drawn =
            coco("[[10.5, 5.5, 29.5, 5.5, 29.5, 14.5, 10.5, 14.5], [12, 7, 20, 7, 20, 12]]")->read(5).at(0);
        QVERIFY(boxOf(drawn) == cv::Rect(10, 5, 20, 10));
        QCOMPARE(cv::countNonZero(drawn.mask), 200);
    }

    void badCocoIsRefused() {
        for (const char* segmentation :
             {"{'size': [40, 60], 'counts': [83, 5]}", "{'size': [60, 40], 'counts': [2400]}",
              "{'size': [40, 60], 'counts': [-5, 2405]}", "{'size': [40, 60], 'counts': 'ooooooooooooooooo'}",
              "[[1, 2, 3]]", "[[1, 2, 3, 4, 5, 1e30]]", "7"}) {
            PUGMARK_CONTAINS(test::errorOf([&] { coco(segmentation); }), "annotation 1");
        }
        PUGMARK_CONTAINS(test::errorOf([&] { coco("[]"); }), "no segmentations");
        PUGMARK_CONTAINS(test::errorOf([&] { coco("[]", {640, 480}); }), "640 x 480");
    }

    void whatMovesIsForeground() {
        for (int frame = 0; frame < 5; ++frame) {
            writeImage(m_folder.filePath(QString("video/%1.png").arg(frame)),
                       pictureWith({4 + 10 * frame, 9, 9, 12}, cv::Scalar::all(30), 150));
        }
        const QString video = m_folder.filePath("video");
        const auto moving = openBackgroundSubtraction(video, {}, {60, 40});
        const cv::Rect found = boxOf(moving->read(2).at(0));
        QVERIFY((found & cv::Rect(24, 9, 9, 12)).area() == 108 && found.area() <= 11 * 14);
        QVERIFY(moving->read(5).empty());
        QVERIFY(openBackgroundSubtraction(video, video + "/2.png", {})->read(2).empty());
    }
};

PUGMARK_TEST(SilhouettesTest)

} // namespace pugmark

#include "silhouettes_test.moc"
