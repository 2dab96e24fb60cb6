#include "core/formats/csv_writer.h"
#include "core/multiview/calibration.h"
#include "core/multiview/camera_pose.h"
#include "core/multiview/number_table.h"

namespace pugmark {
namespace {

constexpr std::size_t kMostScenePoints = 10'000;
/// A careful click is nearer than this to its point, in pixels.
constexpr double kPoorClick = 8;

struct ScenePlacement {
    RigCamera camera;
    std::vector<double> errors;

    double rms() const { return errors.empty() ? std::numeric_limits<double>::infinity() : rootMeanSquare(errors); }
};

/// Without errors if there is none.
ScenePlacement placeByPoints(const RigCamera& lens, const std::vector<ScenePoint>& points) {
    std::vector<Eigen::Vector3d> places;
    std::vector<Eigen::Vector2d> pixels;
    for (const ScenePoint& point : points) {
        places.push_back(point.world);
        pixels.push_back(point.pixel);
    }
    const std::optional<Eigen::Isometry3d> pose = poseFromPoints(lens, places, pixels);
    if (!pose) {
        return {};
    }
    ScenePlacement placement{withPose(lens, *pose)};
    for (const ScenePoint& point : points) {
        placement.errors.push_back((placement.camera.project(point.world) - point.pixel).norm());
    }
    return placement;
}

/// Leaves out one point, with a warning, if the rest then fit far better and are enough to show it.
ScenePlacement placeDespiteOneSlip(const RigCamera& lens, const std::vector<ScenePoint>& points,
                                   const JobControl& control) {
    ScenePlacement all = placeByPoints(lens, points);
    if (points.size() < 6 || points.size() > 200 || all.rms() < kPoorClick / 4) {
        return all;
    }
    ScenePlacement best;
    std::size_t slip = 0;
    for (std::size_t index = 0; index < points.size(); ++index) {
        std::vector<ScenePoint> rest = points;
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(index));
        ScenePlacement placement = placeByPoints(lens, rest);
        if (placement.rms() < best.rms()) {
            best = std::move(placement);
            slip = index;
        }
    }
    const ScenePoint& point = points[slip];
    const double miss = (best.camera.project(point.world) - point.pixel).norm();
    if (!(4 * best.rms() < all.rms() && best.rms() < kPoorClick && miss > 2 * kPoorClick)) {
        return all;
    }
    control.warn(Text::tr("Camera %1: point %2 is %3 pixels from where the others put it, and was left out. Check its "
                          "click and its coordinates.")
                     .arg(point.camera, point.name.isEmpty() ? QString::number(slip + 1) : point.name,
                          QString::number(miss, 'f', 0)));
    return best;
}

RigCamera lensOfCamera(const Rig& lenses, const QString& name) {
    const int index = lenses.size() == 1 ? 0 : lenses.indexOf(name);
    if (index < 0) {
        throw Error(Text::tr("The scene points name the camera \"%1\", but there are lenses only for %2. Rename it.")
                        .arg(name, lenses.names().join(", ")));
    }
    RigCamera lens = lenses.cameras[index];
    lens.name = name;
    return lens;
}

} // namespace

Calibration calibrateFromScene(const Rig& lenses, const std::vector<ScenePoint>& points, const JobControl& control) {
    QStringList names;
    std::ranges::transform(points, std::back_inserter(names), &ScenePoint::camera);
    names.removeDuplicates();
    if (names.isEmpty() || names.size() > kMaxRigCameras) {
        throw Error(Text::tr("Give scene points for 1 to %1 cameras.").arg(kMaxRigCameras));
    }

    Calibration result;
    std::vector<double> errors;
    for (const QString& name : names) {
        std::vector<ScenePoint> own;
        std::ranges::copy_if(points, std::back_inserter(own),
                             [&](const ScenePoint& point) { return point.camera == name; });
        if (own.size() < 4) {
            throw Error(Text::tr("Camera %1 has %2 scene points. Give it four at least, and better eight.")
                            .arg(name, QString::number(own.size())));
        }
        const ScenePlacement placement = placeDespiteOneSlip(lensOfCamera(lenses, name), own, control);
        if (placement.errors.empty()) {
            throw Error(Text::tr("No place of camera %1 fits its scene points. They must not lie along one line, and "
                                 "each click must belong to its coordinates.")
                            .arg(name));
        }
        const bool poor = placement.rms() > kPoorClick;
        if (poor) {
            control.warn(Text::tr("Camera %1 misses its scene points by %2 pixels. Check the clicks and the lens, and "
                                  "that x, y and z are right-handed.")
                             .arg(name, QString::number(placement.rms(), 'f', 1)));
        }
        result.rig.cameras.push_back(placement.camera);
        result.fits.push_back({name, 1, static_cast<int>(placement.errors.size()), placement.rms(), poor});
        errors.insert(errors.end(), placement.errors.begin(), placement.errors.end());
    }
    for (const QString& name : lenses.names()) {
        if (lenses.size() > 1 && !names.contains(name)) {
            control.warn(Text::tr("Camera %1 has no scene points, and is left out.").arg(name));
        }
    }
    result.rms = rootMeanSquare(errors);
    return result;
}

std::vector<ScenePoint> readScenePoints(const QString& path, const JobControl& control) {
    const QStringList needed{"camera", "x", "y", "z", "u", "v"};
    const auto isHeader = [&](const QStringList& cells) {
        return std::ranges::all_of(needed,
                                   [&](const QString& name) { return cells.contains(name, Qt::CaseInsensitive); });
    };
    NumberTable table(path, isHeader, Text::tr("the columns camera, x, y, z, u and v"), control);
    const auto number = [&](const char* name) { return table.number(table.column(name)); };
    std::vector<ScenePoint> points;
    while (table.next()) {
        ScenePoint point{table.text(table.column("camera")),
                         table.text(table.column("point")),
                         {number("x"), number("y"), number("z")},
                         {number("u"), number("v")}};
        if (point.pixel.array().isNaN().all()) {
            continue; // This camera does not see the point.
        }
        if (point.camera.isEmpty() || point.world.hasNaN() || point.pixel.hasNaN()) {
            table.fail(Text::tr("one of camera, x, y, z, u and v is empty. Fill it in, or remove the row."));
        }
        if (points.size() == kMostScenePoints) {
            table.fail(Text::tr("there are more than %1 points. Remove some.").arg(kMostScenePoints));
        }
        points.push_back(std::move(point));
    }
    if (points.empty()) {
        throw Error(path, Text::tr("has no points. Add a row for each point in each camera."));
    }
    return points;
}

void writeScenePoints(const QString& path, const std::vector<ScenePoint>& points) {
    CsvWriter csv(path);
    for (const char* name : {"camera", "point", "x", "y", "z", "u", "v"}) {
        csv.addText(name);
    }
    csv.endRow();
    for (const ScenePoint& point : points) {
        csv.addText(point.camera);
        csv.addText(point.name);
        for (const double value :
             {point.world.x(), point.world.y(), point.world.z(), point.pixel.x(), point.pixel.y()}) {
            csv.addFixed(value, 6);
        }
        csv.endRow();
    }
    csv.finish();
}

} // namespace pugmark
