#include "app/multiview/fit_mesh_job.h"
#include "core/body/body_folder.h"
#include "tests/body/fit_trials.h"
#include "tests/body/made_files.h"
#include "tests/support/test.h"

#include <QDir>

namespace pugmark {

class RealBodiesTest : public QObject {
    Q_OBJECT

    static ViewFiles mouseFiles(const QString& calibration) {
        ViewFiles files{test::realDataPath("tracks/mouse-4cam/" + calibration)};
        for (const char* camera : {"back", "mid", "side", "top"}) {
            files.poses << test::realDataPath(QString("tracks/mouse-4cam/%1.analysis.h5").arg(camera));
        }
        return files;
    }

    const QDir m_pigFolder{test::realDataPath("tracks/pig-model")};
    BodyModel m_pig;

private Q_SLOTS:
    void initTestCase() {
        PUGMARK_NEED_REAL_DATA();
        m_pig = readBodyModel(m_pigFolder.path());
    }

    void pigMatchesItsReference() {
        BodyPose pose = m_pig.restPose();
        pose.rotations[0] = asVec(vectorFromRotation(rotationFromVector({0, 0, 0.5}) * rotationFromVector({0, 0.1, 0}) *
                                                     rotationFromVector({-0.2, 0, 0})));
        pose.rotations[2] = {0, 0, 0.2};
        pose.rotations[7] = {0, 0.4, 0};
        pose.rotations[56] = {0, -0.3, 0};
        pose.scale = 1.1;
        pose.translation = {0.2, -0.1, 0.25};
        const QByteArrayList rows =
            readFile(m_pigFolder.filePath("reference_keypoints.csv"), 1 << 20).trimmed().split('\n');
        QCOMPARE(rows.size(), 20);
        for (const QByteArray& row : rows.mid(1)) {
            const QByteArrayList cells = row.trimmed().split(',');
            const auto at = [&](int x) {
                return cv::Vec3d(cells[x].toDouble(), cells[x + 1].toDouble(), cells[x + 2].toDouble());
            };
            const int point = m_pig.skeleton.indexOf(cells[0]);
            QVERIFY2(cv::norm(posedKeypoints(m_pig, m_pig.restPose()).at(point) - at(1)) < 2e-6, row);
            QVERIFY2(cv::norm(posedKeypoints(m_pig, pose).at(point) - at(4)) < 2e-6, row);
        }
        QCOMPARE(m_pig.tailJoints, (std::vector{46, 47, 48, 49, 50, 51, 52, 53}));
        QCOMPARE(std::ranges::count(m_pig.mesh.parts, BodyPart::Head), 2972 + 2 * 467);
    }

    void pigOpensAsPublished() {
        const QTemporaryDir folder;
        for (const QString& name : m_pigFolder.entryList({"*.txt"})) {
            QVERIFY(QFile::link(m_pigFolder.absoluteFilePath(name), folder.filePath(name)));
        }
        const BodyModel published = readBodyModel(folder.path());
        QVERIFY(published.name == "PIG" && published.skeleton == m_pig.skeleton);
        QVERIFY(posedKeypoints(published, published.restPose()) == posedKeypoints(m_pig, m_pig.restPose()));
    }

    void syntheticPigsAreFitted() {
        test::SyntheticScene scene(m_pig, {.seed = 204, .resolution = 0.5});
        const BodyFitSettings settings{.animals = 4, .floor = FloorPlane()};
        test::TrialScores ten;
        test::TrialScores three;
        test::TrialScores unmasked;
        test::SceneTrial withTen(scene, m_pig, ten, 10, true, settings);
        test::SceneTrial withThree(scene, m_pig, three, 3, true, settings);
        test::SceneTrial withoutMasks(scene, m_pig, unmasked, 3, false, settings);
        for (int index = 0; index < 16; ++index) {
            const test::SceneFrame frame = scene.next();
            for (test::SceneTrial* trial : {&withTen, &withThree, &withoutMasks}) {
                trial->step(frame);
            }
        }
        QCOMPARE(ten.swaps + three.swaps, 0);
        QVERIFY(ten.fitted() == 1 && three.fitted() > 0.95);
        QVERIFY(ten.error() < 0.05 && three.error() < 0.08);
        QVERIFY2(three.error() < three.plainError() / 2,
                 qPrintable(QString::number(three.error() / three.plainError())));
        QVERIFY(three.overlap() > unmasked.overlap());
    }

    void mouseFitsACameraLeftOut() {
        const test::LeftOutErrors errors = test::leftOutErrors(loadViews(mouseFiles("calibration.toml")), 3);
        QVERIFY(errors.fitted.size() > 1500);
        QVERIFY(middleValue(errors.fitted) < 1.1 * middleValue(errors.triangulated));
    }

    void wrongCameraIsLeftOut() {
        const QTemporaryDir folder;
        const FitMeshSummary summary =
            fitMesh({.files = mouseFiles("calibration_side_wrong.toml"), .out = folder.filePath("mouse.csv")});
        QCOMPARE(summary.leftOut, QStringList{"side"});
        QCOMPARE(summary.fit.framesFitted.at(0), 120);
        QVERIFY((summary.fit.tracks.pose(0, 0)[0].position - Eigen::Vector3d(95.302, 7.915, 546.028)).norm() < 6);
    }
};

PUGMARK_TEST(RealBodiesTest)

} // namespace pugmark

#include "real_bodies_test.moc"
