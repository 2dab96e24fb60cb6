#include "app/commands/parser.h"
#include "app/multiview/fit_mesh_job.h"
#include "core/body/kinematics.h"
#include "core/formats/write.h"
#include "core/multiview/anipose_files.h"
#include "core/video/video_writer.h"
#include "tests/body/made_files.h"
#include "tests/support/test.h"

#include <QDir>
#include <QJsonArray>

namespace pugmark {

class FitMeshTest : public QObject {
    Q_OBJECT

    QJsonValue run(const QString& options) {
        const Command command = fitMeshCommand();
        const QString line = "cam0.csv cam1.csv cam2.csv cam3.csv --calibration rig.toml " + options;
        m_warnings.text.clear();
        return command.run(parseArguments(command.parameters, line.split(' ')), m_warnings.control).json;
    }
    QString errorOf(const QString& options) {
        return test::errorOf([&] { run(options); });
    }
    /// Of the animal that is fitted worse.
    double missInLastFrame(const QString& table) const {
        const Tracks3d tracks = readTracks3d(table);
        double worst = 0;
        for (const PointSet& truth : m_frames.back().keypoints) {
            double least = std::numeric_limits<double>::infinity();
            for (int animal = 0; animal < tracks.individualCount(); ++animal) {
                least = std::fmin(least, gapBetween(positionsOf(tracks.pose(7, animal)), truth));
            }
            worst = std::max(worst, least);
        }
        return worst;
    }

    QTemporaryDir m_folder;
    test::HeardWarnings m_warnings;
    std::vector<test::SceneFrame> m_frames;

private Q_SLOTS:
    void initTestCase() {
        QDir::setCurrent(m_folder.path());
        const BodyModel model = test::madeQuadruped();
        test::writeBodyFolder("quadruped", model);
        test::SyntheticScene scene(model, {.animals = 2, .seed = 203, .resolution = 0.4});
        m_frames = test::framesOfScene(scene, 8);
        const ViewSet set = test::viewsOfScene(scene.rig(), 4, model.skeleton, 3, m_frames);
        writeRig("rig.toml", set.rig);
        for (int camera = 0; camera < 4; ++camera) {
            writeTracks(TrackSource::of(set.views[camera].tracks), TrackFormat::DlcCsv,
                        QString("cam%1.csv").arg(camera));
        }
        for (int frame = 0; frame < 8; ++frame) {
            cv::Mat picture = cv::Mat::zeros(set.rig.cameras[1].height, set.rig.cameras[1].width, CV_8UC3);
            writeImage("cam1_empty.png", picture);
            for (const Silhouette& animal : m_frames[frame].exactSilhouettes[1]) {
                picture(cv::Rect(animal.corner, animal.mask.size())).setTo(cv::Scalar::all(255), animal.mask);
            }
            writeImage(QString("cam1_masks/%1.png").arg(frame), picture);
        }
    }
    void cleanupTestCase() { QDir::setCurrent(QDir::tempPath()); }

    void writesPointsBodiesAndMeshes() {
        const QJsonValue result =
            run("--out pair.csv --animals 2 --body quadruped --floor z --masks cam1_masks --frames 2: --obj meshes");
        QCOMPARE(result["frames_fitted"].toArray(), QJsonArray({6, 6}));
        QVERIFY(result["cameras"][1]["overlap"].toDouble() > 0.6 && result["cameras"][0]["overlap"].isNull());
        QCOMPARE(m_warnings.text, "");
        QVERIFY(missInLastFrame("pair.csv") < 0.03);
        const BodyFit bodies = readBodyFit(result["bodies"].toString());
        const Eigen::Vector3d nose = asEigen(posedKeypoints(bodies.model(), bodies.pose(4, 1))[0]);
        QVERIFY((nose - readTracks3d("pair.csv").pose(4, 1)[0].position).norm() < 1e-4);
        QCOMPARE(QDir("meshes").entryList(QDir::Files).size(), 6);
    }

    void needsNoBodyModel() {
        const QJsonValue result = run("--out own.csv --videos cam1_masks --backgrounds cam1_empty.png");
        QCOMPARE(result["body"].toString(), "generated");
        QVERIFY(result["cameras"][1]["overlap"].toDouble() > 0.3);
        QCOMPARE(m_warnings.text.count("was found in only"), 1); // The files have a third animal, of false detections.
        QVERIFY(missInLastFrame("own.csv") < 0.03);
    }

    void mistakesAreExplained() {
        PUGMARK_CONTAINS(errorOf("--out cam2.csv"), "cam2.csv");
        writeFile("notes_body.h5", "notes");
        PUGMARK_CONTAINS(errorOf("--out notes.csv"), "would be lost");
        PUGMARK_CONTAINS(errorOf("--out no.csv --obj quadruped"), "quadruped");
        PUGMARK_CONTAINS(errorOf("--out no.csv --floor 0,0,0,1"), "--floor takes");
        PUGMARK_CONTAINS(errorOf("--out no.csv --floor 0,0,-1,0"), "under the floor");
        PUGMARK_CONTAINS(errorOf("--out no.csv --frames 50:"), "0 to 7");
        PUGMARK_CONTAINS(errorOf("--out no.csv --subtract-background"), "videos");
        PUGMARK_CONTAINS(errorOf("--out no.csv --body cam1_masks"), "vertices.txt");
        PUGMARK_CONTAINS(errorOf("--out no.csv --body quadruped --min-confidence 1"), "No animal");
        test::writeBodyFolder("other", test::madeQuadruped());
        writeFile("other/keypoint_map.csv", "name,kind,index\nNOSE,joint,0\nfin,joint,2\ngill,joint,4\n");
        PUGMARK_CONTAINS(errorOf("--out no.csv --body other"), "fewer than three keypoints");
        QVERIFY(QDir().entryList({"no.*", "no_*"}).isEmpty());
    }
};

PUGMARK_TEST(FitMeshTest)

} // namespace pugmark

#include "fit_mesh_test.moc"
