#include "app/multiview/calibrate.h"
#include "app/multiview/triangulate.h"
#include "core/formats/hdf5_handle.h"
#include "core/multiview/anipose_files.h"
#include "core/multiview/quantile.h"
#include "tests/multiview/made_rig.h"
#include "tests/multiview/matlab_file.h"
#include "tests/support/test.h"

#include <QTemporaryDir>
#include <zip.h>

namespace pugmark::test {
namespace {

QString mouseFile(const QString& name) {
    return realDataPath("tracks/mouse-4cam/" + name);
}

std::vector<double> mouseArray(const QString& file, const char* name) {
    const hdf5::Handle source = hdf5::openFile(mouseFile(file));
    const hdf5::Handle array(H5Dopen2(source, name, H5P_DEFAULT));
    std::vector<double> values(H5Sget_simple_extent_npoints(hdf5::Handle(H5Dget_space(array))));
    hdf5::checked(H5Dread(array, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data()));
    return values;
}

TriangulateOptions mouseOptions(const QString& calibration,
                                const QStringList& cameras = {"top", "back", "side", "mid"}) {
    TriangulateOptions options{.files = {calibration}};
    for (const QString& camera : cameras) {
        options.files.poses << mouseFile(camera + ".analysis.h5");
    }
    return options;
}

/// The median over all 1,800 points, of which a missing one counts as far.
double distanceFromAuthors(const Tracks3d& tracks) {
    const std::vector<double> theirs = mouseArray("points3d.h5", "tracks");
    std::vector<double> distances;
    for (int index = 0; index < 1800; ++index) {
        const Keypoint3d& point = tracks.pose(index / 15, 0)[index % 15];
        distances.push_back(point.present() ? (point.position - Eigen::Vector3d(&theirs.at(3 * index))).norm() : 1e9);
    }
    return lowerQuantile(distances);
}

Rig dannceRig(const MatlabValue& file) {
    Rig rig;
    for (const MatlabValue& given : file["params"].parts) {
        const std::vector<double>& k = given["RDistort"].numbers;
        const std::vector<double>& p = given["TDistort"].numbers;
        rig.cameras.push_back({.name = QString::number(rig.size()),
                               .matrix = Eigen::Matrix3d(given["K"].numbers.data()).transpose(),
                               .distortion = {k.at(0), k.at(1), p.at(0), p.at(1), k.at(2)},
                               .rotation = Eigen::Matrix3d(given["r"].numbers.data()).transpose(),
                               .translation = Eigen::Vector3d(given["t"].numbers.data())});
    }
    return rig;
}

void unzipInto(const QString& archive, const QTemporaryDir& folder) {
    const std::unique_ptr<zip_t, decltype(&zip_discard)> zip(zip_open(qPrintable(archive), ZIP_RDONLY, nullptr),
                                                             zip_discard);
    zip_stat_t entry;
    for (zip_uint64_t index = 0; zip && zip_stat_index(zip.get(), index, 0, &entry) == 0; ++index) {
        QByteArray bytes(static_cast<qsizetype>(entry.size), 0);
        zip_file_t* file = zip_fopen_index(zip.get(), index, 0);
        zip_fread(file, bytes.data(), entry.size);
        zip_fclose(file);
        writeFile(folder.filePath(entry.name), bytes);
    }
}

} // namespace

class RealRigsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }

    void dannceIsRecoveredExactly() {
        for (const auto& [mouse, expected] : {std::pair{"mouse1", 1715}, {"mouse2", 1967}}) {
            const MatlabValue file =
                readMatlabFile(realDataPath(QString("tracks/dannce-6cam/%1_label3d_dannce.mat").arg(mouse)));
            const Rig rig = dannceRig(file);
            const std::vector<MatlabValue>& labels = file["labelData"].parts;
            const MatlabValue& truth = labels.at(0)["data_3d"];
            std::vector<double> errors;
            for (int index = 0; index < truth.rows * 22; ++index) {
                const auto [row, point] = std::div(index, 22);
                const Eigen::Vector3d position(truth.at(row, 3 * point), truth.at(row, 3 * point + 1),
                                               truth.at(row, 3 * point + 2));
                if (position.hasNaN()) {
                    continue;
                }
                std::vector<PointView> views;
                for (int camera = 0; camera < 6; ++camera) {
                    const MatlabValue& seen = labels[camera]["data_2d"];
                    views.push_back({camera, {seen.at(row, 2 * point), seen.at(row, 2 * point + 1)}});
                }
                errors.push_back((triangulatePoint(rig, views).point.position - position).norm());
                PUGMARK_UNDER(errors.back(), 1e-6);
            }
            QCOMPARE(std::ssize(errors), expected);
            qInfo("%s: largest error %.2g mm", mouse, std::ranges::max(errors));
        }
    }

    void theMouseIsNearItsAuthorsResult() {
        TriangulateOptions options = mouseOptions(mouseFile("calibration.toml"));
        options.files.videos = {mouseFile("top.mp4"), mouseFile("side.mp4")};
        RigWarnings warnings;
        const TriangulateSummary summary = triangulate(options, warnings.control);
        QCOMPARE(warnings.text, "");
        QCOMPARE(summary.views.fps, 30.0);
        qInfo("%d points, a median %.2f mm from the authors'", static_cast<int>(summary.points),
              distanceFromAuthors(summary.tracks));
        PUGMARK_UNDER(distanceFromAuthors(summary.tracks), 2.5);
    }

    void onlyTheWrongCameraIsNamed() {
        for (const QString absent : {"none", "top", "back", "mid", "side"}) {
            QStringList cameras{"top", "back", "side", "mid"};
            cameras.removeAll(absent);
            QCOMPARE(triangulate(mouseOptions(mouseFile("calibration.toml"), cameras)).leftOut, QStringList());
        }
        const TriangulateSummary wrong = triangulate(mouseOptions(mouseFile("calibration_side_wrong.toml")));
        QCOMPARE(wrong.leftOut, QStringList{"side"});
        qInfo("without the wrong camera: a median %.2f mm", distanceFromAuthors(wrong.tracks));
        PUGMARK_UNDER(distanceFromAuthors(wrong.tracks), 5);
    }

    void theStereoBoardGivesThePublishedLenses() {
        const QTemporaryDir folder;
        unzipInto(realDataPath("tracks/stereo-board/stereo_example.zip"), folder);
        const Calibration result =
            calibrate({.inputs = {folder.path()}, .board = {.columns = 9, .rows = 6, .square = 30}});
        QCOMPARE(result.rig.names(), QStringList({"left", "right"}));
        const std::array<Eigen::Array2d, 2> published{{{533.00, 533.15}, {536.98, 536.57}}};
        for (std::size_t camera = 0; camera < 2; ++camera) {
            const Eigen::Array2d focal = result.rig.cameras[camera].matrix.diagonal().head<2>();
            qInfo("fx %.2f, fy %.2f, RMS %.3f px in %d views", focal.x(), focal.y(), result.fits[camera].rms,
                  result.fits[camera].views);
            PUGMARK_UNDER((focal / published[camera] - 1).abs().maxCoeff(), 0.005);
            PUGMARK_UNDER(result.fits[camera].rms, 0.3);
        }
        PUGMARK_UNDER(std::abs(result.rig.cameras[1].center().norm() - 99.8), 0.5);
    }

    void theMousesBoardCornersGiveACalibration() {
        const std::vector<double> found = mouseArray("calibration.metadata.h5", "detected_corners");
        std::vector<CameraBoards> cameras;
        const double* pixel = found.data();
        for (const char* name : {"back", "mid", "side", "top"}) {
            cameras.push_back({name, 1280, 1024});
            for (int moment = 0; moment < 21; ++moment) {
                BoardView& view = cameras.back().views.emplace_back(BoardView{moment});
                for (int corner = 0; corner < 70; ++corner, pixel += 2) {
                    if (!std::isnan(*pixel)) {
                        view.corners.push_back(corner);
                        view.pixels.emplace_back(pixel);
                    }
                }
            }
        }
        RigWarnings warnings;
        const Calibration result =
            calibrateFromBoards(cameras, readBoard(mouseFile("board.toml")), LensModel::Standard, warnings.control);
        const QTemporaryDir folder;
        writeRig(folder.filePath("own.toml"), result.rig);
        const double own = triangulate(mouseOptions(folder.filePath("own.toml"))).medianError;
        const double theirs = triangulate(mouseOptions(mouseFile("calibration.toml"))).medianError;
        qInfo("board RMS %.2f px; the mouse's median error %.2f px, with the authors' file %.2f px", result.rms, own,
              theirs);
        QCOMPARE(warnings.text, "");
        PUGMARK_UNDER(result.rms, 1);
        PUGMARK_UNDER(own, 1.2 * theirs);
    }
};

PUGMARK_TEST(RealRigsTest)

} // namespace pugmark::test

#include "real_rigs_test.moc"
