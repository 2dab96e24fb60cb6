#include "app/multiview/triangulate.h"
#include "core/base/atomic_file.h"
#include "core/formats/write.h"
#include "core/multiview/anipose_files.h"
#include "tests/multiview/made_rig.h"
#include "tests/support/test.h"

#include <QFile>
#include <QTemporaryDir>

namespace pugmark::test {

class TriangulateJobTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const Rig m_rig = ringOfCameras(4);
    TriangulateOptions m_options;

    void save(int camera, const Tracks& tracks) {
        writeTracks(TrackSource::of(tracks), TrackFormat::DlcCsv, m_options.files.poses[camera]);
    }

    /// Of the written file's points from a walker's.
    double worstError(int individual = 0, int animal = 0) const {
        const Tracks3d tracks = readTracks3d(m_options.out);
        double worst = 0;
        for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
            for (int keypoint = 0; keypoint < tracks.skeleton().size(); ++keypoint) {
                const Keypoint3d& point = tracks.pose(frame, individual)[keypoint];
                const Eigen::Vector3d truth = walkerPoint(frame, keypoint, animal);
                worst = std::max(worst, point.present() ? (point.position - truth).norm() : 1e9);
            }
        }
        return worst;
    }

private Q_SLOTS:
    void init() {
        m_options = {.files = {m_folder.filePath("rig.toml")}, .out = m_folder.filePath("3d.csv")};
        QFile::remove(m_options.out);
        writeRig(m_options.files.calibration, m_rig);
        for (int camera = 0; camera < m_rig.size(); ++camera) {
            m_options.files.poses << m_folder.filePath("mouse1_" + m_rig.cameras[camera].name + ".csv");
            save(camera, walkersSeenBy(m_rig.cameras[camera], 30));
        }
    }

    void filesInAnyOrderGiveThePoints() {
        std::ranges::reverse(m_options.files.poses);
        RigWarnings warnings;
        QCOMPARE(triangulate(m_options, warnings.control).points, 90);
        QCOMPARE(warnings.text, "");
        PUGMARK_UNDER(worstError(), 1e-3);
        QVERIFY(
            readFile(m_options.out, 1 << 20).startsWith("nose_x,nose_y,nose_z,nose_error,nose_ncams,nose_score,ear_x"));
    }

    void anEarlyCameraIsLeftOutUntilItHasAnOffset() {
        save(2, walkersSeenBy(m_rig.cameras[2], 36, 6));
        RigWarnings warnings;
        QCOMPARE(triangulate(m_options, warnings.control).leftOut, QStringList{"cam3"});
        PUGMARK_CONTAINS(warnings.text, "differ in length (frames: cam1 30, cam2 30, cam3 36, cam4 30)");
        PUGMARK_CONTAINS(warnings.text, "Camera cam3 disagrees with the others, and is left out");
        PUGMARK_UNDER(worstError(), 1e-3);

        m_options.files.offsets["cam3"] = 6;
        warnings.text.clear();
        QCOMPARE(triangulate(m_options, warnings.control).tracks.pose(29, 0)[0].cameras, 4);
        QCOMPARE(warnings.text, "");
        PUGMARK_UNDER(worstError(), 1e-3);
    }

    void unequalRatesAreReported() {
        RigWarnings warnings;
        warnIfOutOfStep({{"a", 900, 30}, {"b", 900, 30.001}, {"c", 900, 0}}, warnings.control);
        QCOMPARE(warnings.text, "");
        warnIfOutOfStep({{"a", 900, 30}, {"b", 900, 29.97}}, warnings.control);
        PUGMARK_CONTAINS(warnings.text, "frame rate (a 30, b 29.97)");
    }

    void keypointsPairUpByName() {
        const Tracks usual = walkersSeenBy(m_rig.cameras[1], 30);
        Tracks other({{"tail", "whisker", "nose"}}, {"a"});
        for (int frame = 0; frame < 30; ++frame) {
            other.append(std::vector<Pose>{{usual.pose(frame, 0)[2], {1, 1, 1}, usual.pose(frame, 0)[0]}});
        }
        save(1, other);
        RigWarnings warnings;
        const Tracks3d tracks = triangulate(m_options, warnings.control).tracks;
        PUGMARK_CONTAINS(warnings.text, "left out: whisker");
        QCOMPARE(tracks.pose(0, 0)[1].cameras, 3);
        QCOMPARE(tracks.pose(0, 0)[2].cameras, 4);
        PUGMARK_UNDER(worstError(), 1e-3);
    }

    void severalAnimalsAreMatchedByNameOrGeometry() {
        const auto saveAll = [&](bool swapped) {
            for (int camera = 0; camera < m_rig.size(); ++camera) {
                Tracks tracks = walkersSeenBy(m_rig.cameras[camera], 30, 0, {camera % 2, 1 - camera % 2});
                if (swapped) {
                    tracks.swapFrom(5 * camera, 0, 1);
                }
                save(camera, tracks);
            }
        };
        saveAll(false);
        m_options.trustIdentities = true;
        QCOMPARE(triangulate(m_options).tracks.individuals(), QStringList({"a", "b"}));
        PUGMARK_UNDER(std::max(worstError(0, 0), worstError(1, 1)), 1e-3);

        saveAll(true);
        m_options.trustIdentities = false;
        triangulate(m_options);
        PUGMARK_UNDER(std::min(worstError(0, 0) + worstError(1, 1), worstError(0, 1) + worstError(1, 0)), 1e-2);
    }

    void refusesWhatCannotWork() {
        const auto refusal = [&](const std::function<void(TriangulateOptions&)>& change) {
            TriangulateOptions options = m_options;
            change(options);
            return errorOf([&] { triangulate(options); });
        };
        PUGMARK_CONTAINS(refusal([](auto& options) { options.out = options.files.poses[0]; }), "is an input");
        PUGMARK_CONTAINS(refusal([](auto& options) { options.out = options.files.poses.takeLast(); }), "would be lost");
        PUGMARK_CONTAINS(refusal([](auto& options) { options.files.poses.resize(1); }), "two cameras or more");
        PUGMARK_CONTAINS(refusal([](auto& options) { options.files.offsets["top"] = 1; }), "no such camera");
        PUGMARK_CONTAINS(refusal([](auto& options) { options.triangulation.minConfidence = 1; }), "No point is seen");
        PUGMARK_CONTAINS(refusal([](auto& options) {
                             options.files.poses.resize(2);
                             options.files.offsets["cam1"] = 30;
                         }),
                         "same frame");
        PUGMARK_CONTAINS(errorOf([&] { triangulate(m_options, {.shouldStop = [] { return true; }}); }), "Stopped");
        QVERIFY(!QFile::exists(m_options.out));
    }
};

PUGMARK_TEST(TriangulateJobTest)

} // namespace pugmark::test

#include "triangulate_job_test.moc"
