#include "core/body/body_fit.h"
#include "core/body/body_folder.h"
#include "core/body/body_names.h"
#include "core/body/generated_body.h"
#include "core/body/kinematics.h"
#include "core/body/model_defaults.h"
#include "tests/body/made_files.h"
#include "tests/support/test.h"

#include <QDir>

#include <numbers>

namespace pugmark {

class BodyFilesTest : public QObject {
    Q_OBJECT

    BodyFit madeFit() const {
        BodyPose pose = m_model.restPose();
        pose.translation = {1, 2, 3};
        pose.scale = 1.5;
        pose.rotations[3] = {0.25, 0, -0.5};
        pose.boneLengths.assign(m_model.joints.size(), 1.125);
        BodyFit fit(m_model, {"Åsa", "b"}, 7);
        fit.append(std::array{pose, m_model.restPose()});
        fit.append(std::array{BodyPose(), pose});
        return fit;
    }

    const BodyModel m_model = test::madeQuadruped();

private Q_SLOTS:
    void skinFollowsItsJoints() {
        BodyModel arm{.mesh = {{{2, 0, 0}, {2, 0, 0}}, {}, {{{1, 1}}, {{0, 0.5}, {1, 0.5}}}},
                      .joints = {{0, 0, 0}, {1, 0, 0}},
                      .parents = {-1, 0}};
        BodyPose pose{{0, 0, 5}, 2, {{0, 0, 0}, {0, 0, std::numbers::pi / 2}}, {1, 3}};
        const std::vector<cv::Vec3f> vertices = posedVertices(arm, arm.mesh, pose);
        QVERIFY(cv::norm(vertices[0] - cv::Vec3f(6, 2, 5)) < 1e-6);
        QVERIFY(cv::norm(vertices[1] - cv::Vec3f(5, 1, 5)) < 1e-6);
        QVERIFY(posedVertices(arm, arm.mesh, {}).empty());
    }

    void namesTellPartsAndSides() {
        QCOMPARE(bodyPartNamed("Tail_0"), BodyPart::Tail);
        QCOMPARE(bodyPartNamed("tail_base"), BodyPart::Trunk);
        QCOMPARE(bodyPartNamed("L_EAR"), BodyPart::Head);
        QCOMPARE(bodyPartNamed("forearm"), BodyPart::Limb);
        QCOMPARE(bodyPartNamed("rear"), BodyPart::Trunk);
        QCOMPARE(bodySideNamed("Ear_L") + bodySideNamed("left_paw") + bodySideNamed("EarL"), 3);
        QCOMPARE(bodySideNamed("R_F_LEG"), -1);
        QCOMPARE(bodySideNamed("tail"), 0);
    }

    void generatedBodyHasLimbsAndTail() {
        const auto point = [&](const char* name) { return m_model.skeleton.indexOf(name); };
        for (const auto& [parent, child] :
             {std::pair{"withers", "left_elbow"}, {"right_knee", "right_foot"}, {"head", "nose"}}) {
            QCOMPARE(std::ranges::count(m_model.skeleton.links, std::pair(point(parent), point(child))), 1);
        }
        QCOMPARE(m_model.tailJoints.size(), 3U);
        QCOMPARE(m_model.tailJoints.back(), m_model.sites[point("tail_tip")].index);
        double volume = 0;
        for (const cv::Vec3i& face : m_model.mesh.faces) {
            const std::vector<cv::Vec3f>& vertices = m_model.mesh.vertices;
            volume += vertices[face[0]].dot(vertices[face[1]].cross(vertices[face[2]]));
        }
        QVERIFY(volume > 0); // The faces look outwards.
    }

    void bodyIsGeneratedFromARecording() {
        const std::vector<cv::Vec3d> rest = posedKeypoints(m_model, m_model.restPose());
        Tracks3d tracks(m_model.skeleton, {"a"}, 0, 12);
        test::HeardWarnings warnings;
        PUGMARK_CONTAINS(test::errorOf([&] { generatedBody(tracks); }), "three keypoints");
        for (int frame = 0; frame < 12; ++frame) {
            const Eigen::Matrix3d turn = rotationFromVector({0.3 * frame, 1, -0.2 * frame});
            for (int point = 0; point < 14; ++point) {
                const double wrong = frame == 3 && point == 2 ? 500 : 0;
                if (point != frame) {
                    tracks.pose(frame, 0)[point].position =
                        turn * asEigen(100 * rest[point] + cv::Vec3d(frame, wrong, 9));
                }
            }
        }
        const BodyModel body = generatedBody(tracks, {}, warnings.control);
        PUGMARK_CONTAINS(warnings.text, "right_foot");
        const std::vector<cv::Vec3d> made = posedKeypoints(body, body.restPose());
        QCOMPARE(made.size(), 14U);
        for (int point = 0; point < 14; ++point) {
            QVERIFY(std::abs(cv::norm(made[point] - made[0]) - 100 * cv::norm(rest[point] - rest[0])) < 0.5);
        }
        QVERIFY(made[0][0] > 30 && made[body.skeleton.indexOf("left_paw")][2] < -15); // Nose ahead, paws down.
    }

    void coarseMeshKeepsTheShape() {
        BodyMesh sheet;
        for (int at = 0; at < 3600; ++at) {
            sheet.vertices.push_back(cv::Vec3i(at % 60, at / 60, 0));
            if (at % 60 < 59 && at < 3540) {
                sheet.faces.insert(sheet.faces.end(), {{at, at + 1, at + 61}, {at, at + 61, at + 60}});
            }
        }
        sheet.weights.assign(3600, {{0, 1}});
        sheet.parts.resize(3600);
        const BodyMesh coarse = coarsened(sheet);
        double area = 0;
        for (const cv::Vec3i& face : coarse.faces) {
            const cv::Vec3f corner = coarse.vertices[face[0]];
            area += (coarse.vertices[face[1]] - corner).cross(coarse.vertices[face[2]] - corner)[2] / 2;
        }
        QVERIFY(coarse.vertices.size() <= 700 && area > 0.9 * 59 * 59);
    }

    void folderIsReadAsPeopleSaveIt() {
        const QTemporaryDir folder;
        const QString files = folder.filePath("full_txt_files");
        test::writeBodyFolder(files, m_model);
        const QByteArray joints = readFile(files + "/t_pose_joints.txt", 1 << 20);
        writeFile(files + "/anchors.csv", "Pose;Joint;X;Y;Z\r\ncurled;3;0;0,5;0\r\n");
        for (const QByteArray& saved :
             {joints, "\xEF\xBB\xBF# x y z\r\n" + QByteArray(joints).replace(' ', ", ").replace('\n', "\r\n"),
              QByteArray(joints).replace(' ', '\t').replace('.', ',')}) {
            writeFile(files + "/t_pose_joints.txt", saved);
            const BodyModel read = readBodyModel(folder.path());
            QCOMPARE(read.skeleton.keypoints, m_model.skeleton.keypoints);
            QVERIFY(cv::norm(read.joints, m_model.joints) < 1e-5 && read.mesh.faces == m_model.mesh.faces);
            QVERIFY(read.anchors.back().name == "curled" && read.anchors.back().rotations[3][1] == 0.5);
        }
    }

    void badFolderIsNamed_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* file, const QByteArray& content, const char* message) {
            QTest::newRow(message) << QString(file) << content << QString(message);
        };
        row("vertices.txt", "1 2 3\n1 2\n", "line 2: has 2 values");
        row("vertices.txt", "1 2 nan\n", "not a usable number");
        row("vertices.txt", "\n", "holds no numbers");
        row("faces_vert.txt", "0 1 99999\n", "99999 is not one of the vertices");
        row("parents.txt", "-1\n0\n", "has 2 rows");
        row("parents.txt", "-1\n" + QByteArray("1\n").repeated(28), "line 2: 1 is not one of the earlier joints");
        row("skinning_weights.txt", "0 0 1\n", "vertex 1 add up to 0");
        row("keypoint_map.csv", "name,index\n", "name, kind, index");
        row("keypoint_map.csv", "name,kind,index\na,bone,1\n", "vertex or joint");
        row("keypoint_map.csv", "name,kind,index\na,joint,29\n", "from 0 to 28");
        row("keypoint_map.csv", "name,kind,index\na,joint,1\na,joint,2\n", "listed twice");
        row("keypoint_map.csv", "name,kind,index\na,joint,1\n", "three keypoints");
        row("anchors.csv", "pose,joint,x,y,z\na,1,90,0,0\n", "from -3.15 to 3.15");
    }
    void badFolderIsNamed() {
        QFETCH(QString, file);
        QFETCH(QByteArray, content);
        QFETCH(QString, message);
        const QTemporaryDir folder;
        test::writeBodyFolder(folder.path(), m_model);
        writeFile(folder.filePath(file), content);
        const QString error = test::errorOf([&] { readBodyModel(folder.path()); });
        PUGMARK_CONTAINS(error, file);
        PUGMARK_CONTAINS(error, message);
    }

    void storedFitReadsBack() {
        const QTemporaryDir folder;
        const QString path = bodyFitPath(folder.filePath("run.csv"));
        const BodyFit fit = madeFit();
        writeBodyFit(path, fit);
        const BodyFit read = readBodyFit(folder.filePath("run_body.h5"));
        QVERIFY(read.individuals() == fit.individuals() && read.firstFrame() == 7 && read.endFrame() == 9);
        QVERIFY(read.model().skeleton == m_model.skeleton && read.model().tailJoints == m_model.tailJoints);
        QVERIFY(read.model().coarse.parts == m_model.coarse.parts);
        QVERIFY(!read.pose(8, 0).present() && !read.pose(9, 1).present());
        QCOMPARE(read.pose(8, 1).boneLengths[2], 1.125);
        QVERIFY(posedVertices(read.model(), read.model().mesh, read.pose(8, 1)) ==
                posedVertices(m_model, m_model.mesh, fit.pose(7, 0)));

        QByteArray bytes = readFile(path, 1 << 24);
        const float stretch = 1.125F;
        const qsizetype stored = bytes.indexOf(QByteArray(reinterpret_cast<const char*>(&stretch), 4).repeated(4));
        for (const QByteArray& damaged : {bytes.left(bytes.size() / 2), QByteArray(bytes).replace(stored, 1, "!")}) {
            writeFile(path, damaged);
            PUGMARK_CONTAINS(test::errorOf([&] { readBodyFit(path); }), "is damaged");
        }
    }

    void objSequenceHasAnObjectForEachAnimal() {
        const QTemporaryDir folder;
        const QString meshes = folder.filePath("meshes");
        PUGMARK_CONTAINS(
            test::errorOf([&] { writeObjSequence(meshes, madeFit(), {.shouldStop = [] { return true; }}); }), "meshes");
        QVERIFY(QDir(folder.path()).isEmpty());
        writeObjSequence(meshes, madeFit());
        const QByteArray both = readFile(meshes + "/frame000007.obj", 1 << 24);
        const int vertices = static_cast<int>(m_model.mesh.vertices.size());
        QCOMPARE(both.count("\nv "), 2 * vertices);
        const cv::Vec3i face = m_model.mesh.faces.back() + cv::Vec3i::all(vertices + 1);
        QVERIFY(both.endsWith(QString("f %1 %2 %3\n").arg(face[0]).arg(face[1]).arg(face[2]).toUtf8()));
        QCOMPARE(readFile(meshes + "/frame000008.obj", 1 << 24).count("\no "), 1);
        QVERIFY(!test::errorOf([&] { writeObjSequence(meshes, madeFit()); }).isEmpty());
    }
};

PUGMARK_TEST(BodyFilesTest)

} // namespace pugmark

#include "body_files_test.moc"
