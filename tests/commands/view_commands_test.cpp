#include "app/commands/parser.h"
#include "core/formats/write.h"
#include "core/multiview/anipose_files.h"
#include "core/multiview/calibration.h"
#include "tests/multiview/made_rig.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace pugmark {

/// The commands for several cameras, called within this process.
class ViewCommandsTest : public QObject {
    Q_OBJECT

    static QJsonValue run(const Command& command, const QStringList& words) {
        return command.run(parseArguments(command.parameters, words), {}).json;
    }
    static QString usageErrorOf(const Command& command, const QString& words) {
        try {
            run(command, words.split(' '));
        } catch (const UsageError& error) {
            return error.message();
        }
        return {};
    }

private Q_SLOTS:
    void fromScenePointsTo3dPoints() {
        const QTemporaryDir folder;
        const Rig rig = test::ringOfCameras(3);
        const QString calibration = folder.filePath("calibration.toml");
        const QString out = folder.filePath("3d.csv");
        QStringList words;
        std::vector<ScenePoint> points;
        for (const RigCamera& camera : rig.cameras) {
            for (int frame = 0; frame < 60; frame += 10) {
                points.push_back(
                    {camera.name, {}, test::walkerPoint(frame, 0), camera.project(test::walkerPoint(frame, 0))});
            }
            words << folder.filePath(camera.name + "_pugmark.csv");
            const Tracks tracks = test::walkersSeenBy(camera, 20, camera.name == "cam2" ? 5 : 0);
            writeTracks(TrackSource::of(tracks), TrackFormat::DlcCsv, words.back());
        }
        writeRig(folder.filePath("lenses.toml"), rig);
        writeScenePoints(folder.filePath("points.csv"), points);

        const QJsonValue fit = run(calibrateCommand(), {"--lenses", folder.filePath("lenses.toml"), "--points",
                                                        folder.filePath("points.csv"), "--out", calibration});
        PUGMARK_UNDER(fit["rms"].toDouble(1), 1e-3);
        QCOMPARE(run(infoCommand(), {calibration})["cameras"], QJsonArray({"cam1", "cam2", "cam3"}));

        words << "--calibration" << calibration << "--out" << out;
        QCOMPARE(run(triangulateCommand(), words)["disagreeing_cameras"], QJsonArray{"cam2"});
        const QJsonValue result = run(triangulateCommand(), words << "--offset"
                                                                  << "cam2=5");
        QCOMPARE(result["disagreeing_cameras"], QJsonArray());
        QCOMPARE(result["points"], 60);
        PUGMARK_UNDER((readTracks3d(out).pose(7, 0)[1].position - test::walkerPoint(7, 1)).norm(), 1e-2);

        const QJsonValue info = run(infoCommand(), {out});
        QCOMPARE(info["kind"], "poses3d");
        QCOMPARE(info["frames"], 20);
        QCOMPARE(info["keypoints"], QJsonArray({"nose", "ear", "tail"}));
    }

    void wrongUsageIsExplained() {
        PUGMARK_CONTAINS(usageErrorOf(calibrateCommand(), "--out c.toml"), "Give either");
        PUGMARK_CONTAINS(usageErrorOf(calibrateCommand(), "a --out c.toml"), "Describe the board");
        PUGMARK_CONTAINS(usageErrorOf(calibrateCommand(), "a --out c.toml --chessboard 9x6"), "needs --square");
        PUGMARK_CONTAINS(usageErrorOf(calibrateCommand(), "a --out c.toml --charuco 12x12 --square 1"), "72 markers");
        PUGMARK_CONTAINS(usageErrorOf(triangulateCommand(), "a b --calibration c --out d.h5"), "ends in .csv");
        PUGMARK_CONTAINS(usageErrorOf(triangulateCommand(), "a b --calibration c --out d.csv --offset 5"), "side=5");
    }
};

PUGMARK_TEST(ViewCommandsTest)

} // namespace pugmark

#include "view_commands_test.moc"
