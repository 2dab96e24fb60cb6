#include "core/multiview/epipolar.h"
#include "tests/multiview/made_rig.h"
#include "tests/support/test.h"

#include <opencv2/calib3d.hpp>

namespace pugmark::test {
namespace {

std::vector<PointView> viewsOfPoint(const Rig& rig, const Eigen::Vector3d& point) {
    std::vector<PointView> views;
    for (int camera = 0; camera < rig.size(); ++camera) {
        views.push_back({camera, rig.cameras[camera].project(point)});
    }
    return views;
}

std::vector<RigCamera> everyKindOfLens() {
    std::vector<RigCamera> cameras = ringOfCameras(3).cameras;
    cameras[1].distortion = {-0.2, 0.05, 0.002, 0.001, 0.01, 0.1, -0.02, 0.03};
    cameras[2].distortion = {0.05, -0.01, 0.004, -0.001};
    cameras[2].fisheye = true;
    return cameras;
}

ViewSet walkerViews(int cameras, const std::vector<int>& animals = {0}) {
    ViewSet set{.rig = ringOfCameras(cameras), .skeleton = threePoints()};
    for (const RigCamera& camera : set.rig.cameras) {
        set.views.push_back({walkersSeenBy(camera, 30, 0, animals)});
    }
    set.findCommonFrames();
    return set;
}

QStringList disagreeingIn(const ViewSet& set) {
    QStringList names;
    for (const CameraAgreement& camera : checkAgreement(set)) {
        if (camera.disagrees) {
            names << camera.camera;
        }
    }
    return names;
}

} // namespace

class RigGeometryTest : public QObject {
    Q_OBJECT

    const Eigen::Vector3d m_point{170, -120, 60};

private Q_SLOTS:
    void projectsAsOpenCvDoes() {
        for (const RigCamera& camera : everyKindOfLens()) {
            const cv::Matx33d matrix = cv::Matx33d(camera.matrix.data()).t();
            const cv::Vec3d turn(vectorFromRotation(camera.rotation).data());
            const cv::Vec3d shift(camera.translation.data());
            const std::vector<cv::Point3d> points{{m_point.x(), m_point.y(), m_point.z()}};
            std::vector<cv::Point2d> pixels;
            if (camera.fisheye) {
                cv::fisheye::projectPoints(points, pixels, turn, shift, matrix, cv::Vec4d(camera.distortion.data()));
            } else {
                cv::projectPoints(points, turn, shift, matrix, cv::Vec<double, 8>(camera.distortion.data()), pixels);
            }
            PUGMARK_UNDER((camera.project(m_point) - Eigen::Vector2d(pixels[0].x, pixels[0].y)).norm(), 1e-9);
        }
    }

    void jacobianAndInverseHoldWithSkew() {
        for (RigCamera camera : everyKindOfLens()) {
            camera.matrix(0, 1) = -6;
            Eigen::Matrix<double, 2, 3> jacobian;
            const Eigen::Vector2d pixel = camera.project(m_point, &jacobian);
            for (int axis = 0; axis < 3; ++axis) {
                const Eigen::Vector3d step = 1e-3 * Eigen::Vector3d::Unit(axis);
                const Eigen::Vector2d slope = (camera.project(m_point + step) - camera.project(m_point - step)) / 2e-3;
                PUGMARK_UNDER((jacobian.col(axis) - slope).norm(), 1e-7);
            }
            PUGMARK_UNDER((camera.ray(pixel) - (m_point - camera.center()).normalized()).norm(), 1e-11);
        }
    }

    void nothingIsDrawnFromBehindOrBeyondTheFold() {
        RigCamera camera = cameraLookingAt({0, 0, 0}, {0, 0, 1}, {0, -1, 0}, 770, 1280, 1024);
        camera.distortion = {-0.285};
        QVERIFY(camera.visiblePixel({0.9, 0, 1}));
        QVERIFY(!camera.visiblePixel({0, 0, -1}));
        QVERIFY(camera.project({1.8, 0, 1}).x() < 1280);
        QVERIFY(!camera.visiblePixel({1.8, 0, 1}));
        PUGMARK_UNDER(std::abs(camera.undistort({0, 0}).norm() - 1.08), 0.02); // The corner is out of the lens's reach.
    }

    void epipolarLinesPassThroughThePoint() {
        const Rig rig = ringOfCameras(3);
        const RigCamera& from = rig.cameras[0];
        const RigCamera& to = rig.cameras[1];
        const Eigen::Vector2d there = to.project(m_point);
        const std::vector<Eigen::Vector2d> curve = epipolarCurve(from, from.project(m_point), to);
        QVERIFY(curve.size() > 20);
        const EpipolarPair pair(from, to);
        const Eigen::Vector2d seen = from.undistort(from.project(m_point));
        double nearest = 1e9;
        for (const Eigen::Vector2d& pixel : curve) {
            PUGMARK_UNDER(pair.distance(seen, to.undistort(pixel)), 1e-6);
            nearest = std::min(nearest, (pixel - there).norm());
        }
        PUGMARK_UNDER(nearest, 15);
        QVERIFY(pair.distance(seen, to.undistort(there + Eigen::Vector2d(0, 30))) > 10);
        QVERIFY(std::isnan(EpipolarPair(from, from).distance(seen, seen)));
        QVERIFY(epipolarCurve(from, there, from).empty());
    }

    void exactViewsGiveTheExactPoint() {
        for (const int count : {2, 3, 10, kMaxRigCameras}) {
            const Rig rig = ringOfCameras(count);
            const std::vector<PointView> views = viewsOfPoint(rig, m_point);
            PUGMARK_UNDER((*triangulateLinear(rig, views) - m_point).norm(), 1e-8);
            const Keypoint3d point = triangulatePoint(rig, views).point;
            PUGMARK_UNDER((point.position - m_point).norm(), 1e-8);
            QCOMPARE(point.cameras, count);
        }
    }

    void noisyViewsGiveTheLeastWeightedDistance() {
        const Rig rig = ringOfCameras(4);
        std::vector<PointView> views = viewsOfPoint(rig, m_point);
        PixelNoise noise(4);
        for (PointView& view : views) {
            view.pixel += noise();
            view.weight = 1 - 0.2 * view.camera;
        }
        const auto cost = [&](const Eigen::Vector3d& position) {
            double sum = 0;
            for (const PointView& view : views) {
                sum += view.weight * (rig.cameras[view.camera].project(position) - view.pixel).squaredNorm();
            }
            return sum;
        };
        const Keypoint3d best = triangulatePoint(rig, views).point;
        QCOMPARE(best.score, 0.4F);
        QVERIFY(cost(best.position) < cost(*triangulateLinear(rig, views)));
        for (int side = 0; side < 6; ++side) {
            QVERIFY(cost(best.position) <
                    cost(best.position + (side < 3 ? 0.02 : -0.02) * Eigen::Vector3d::Unit(side % 3)));
        }
    }

    void wrongViewsAreLeftOut() {
        for (const int count : {3, 4, 10}) {
            const Rig rig = ringOfCameras(count);
            std::vector<PointView> views = viewsOfPoint(rig, m_point);
            const int wrong = count / 3;
            for (int camera = 0; camera < wrong; ++camera) {
                views[camera].pixel += Eigen::Vector2d(150, -60 * camera);
            }
            const TriangulatedPoint result = triangulatePoint(rig, views);
            PUGMARK_UNDER((result.point.position - m_point).norm(), 1e-6);
            QCOMPARE(result.used, (std::uint64_t{1} << count) - (std::uint64_t{1} << wrong));
            QVERIFY((triangulatePoint(rig, views, {.outlierPixels = 0}).point.position - m_point).norm() > 5);
            QVERIFY(!triangulatePoint(rig, views, {.minCameras = count}).point.present());
        }
    }

    void hopelessPointsAreMissing() {
        Rig rig = ringOfCameras(2);
        QVERIFY(!triangulatePoint(rig, viewsOfPoint(rig, {0, 0, 3000})).point.present()); // Behind both.
        QVERIFY(!triangulatePoint(rig, std::vector<PointView>{{0, {5, 5}}}).point.present());
        QVERIFY(!triangulatePoint(rig, std::vector<PointView>{{0, {1e30, 5}}, {1, {kMissing3d, 5}}}).point.present());
        rig.cameras[1] = rig.cameras[0];
        QVERIFY(!triangulatePoint(rig, viewsOfPoint(rig, m_point)).point.present());

        QVERIFY(!usableView(0, {1, 2, 0.1F}, {}));
        QVERIFY(!usableView(0, {1, 2, 0}, {.minConfidence = 0}));
        QVERIFY(!usableView(1, {1, 2, 1}, {.ignoredCameras = 2}));
        QCOMPARE(usableView(0, {1, 2, kMissing}, {})->weight, 1.0);
    }

    void aCameraThatMovedIsNamed() {
        for (const int count : {3, 4, 8}) {
            // Of three cameras, one that slides along its epipolar lines with a second cannot be told from the third.
            const Eigen::Matrix3d knock = rotationFromVector({0.05, count == 3 ? 0 : 0.05, 0});
            ViewSet set = walkerViews(count);
            QCOMPARE(disagreeingIn(set), QStringList());
            set.rig.cameras[1].rotation = knock * set.rig.cameras[1].rotation;
            set.rig.cameras[1].translation = knock * set.rig.cameras[1].translation;
            QCOMPARE(disagreeingIn(set), QStringList{"cam2"});
        }
    }

    void swappedIdentitiesAreNoDisagreement() {
        ViewSet set = walkerViews(4, {0, 1});
        set.views[2].tracks.swapFrom(0, 0, 1);
        QCOMPARE(disagreeingIn(set), QStringList());
        set.views[3].offset = 6;
        QCOMPARE(disagreeingIn(set), QStringList{"cam4"});
    }
};

PUGMARK_TEST(RigGeometryTest)

} // namespace pugmark::test

#include "geometry_test.moc"
