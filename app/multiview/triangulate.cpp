#include "app/multiview/triangulate.h"

#include "app/study/frame_table.h"
#include "core/base/error.h"
#include "core/body/view_matching.h"
#include "core/multiview/anipose_files.h"
#include "core/multiview/quantile.h"

#include <QFileInfo>

namespace pugmark {
namespace {

/// Gives every view the same individuals in the same order, going by their names.
void alignIndividuals(ViewSet& set) {
    QStringList names;
    for (const CameraView& view : set.views) {
        names += view.tracks.individuals();
    }
    const QStringList all = names;
    names.removeDuplicates();
    names.removeIf([&](const QString& name) { return all.count(name) < 2; });
    if (names.isEmpty()) {
        throw Error(Text::tr("No two cameras have an individual of the same name. Let the animals be matched by "
                             "geometry instead."));
    }
    for (CameraView& view : set.views) {
        Tracks aligned(set.skeleton, names, view.tracks.firstFrame());
        aligned.reserve(view.tracks.frameCount());
        std::vector<Pose> poses(names.size(), Pose(set.skeleton.size()));
        for (std::int64_t frame = view.tracks.firstFrame(); frame < view.tracks.endFrame(); ++frame) {
            for (int own = 0; own < view.tracks.individualCount(); ++own) {
                if (const qsizetype place = names.indexOf(view.tracks.individuals()[own]); place >= 0) {
                    std::ranges::copy(view.tracks.pose(frame, own), poses[place].begin());
                }
            }
            aligned.append(poses);
        }
        view.tracks = std::move(aligned);
    }
}

void countPoints(TriangulateSummary& summary) {
    std::vector<float> errors;
    for (std::int64_t frame = summary.tracks.firstFrame(); frame < summary.tracks.endFrame(); ++frame) {
        for (int individual = 0; individual < summary.tracks.individualCount(); ++individual) {
            for (const Keypoint3d& point : summary.tracks.pose(frame, individual)) {
                if (point.present()) {
                    errors.push_back(point.error);
                }
            }
        }
    }
    summary.points = std::ssize(errors);
    summary.medianError = lowerQuantile(std::move(errors));
}

/// For when no single camera is to blame.
void warnOfGeneralMisfit(const TriangulateSummary& summary, const JobControl& control) {
    for (int index = 0; index < summary.views.rig.size(); ++index) {
        const CameraAgreement& agreement = summary.cameras[index];
        const RigCamera& camera = summary.views.rig.cameras[index];
        if (agreement.disagrees) {
            continue;
        }
        if (agreement.points == 0) {
            control.warn(Text::tr("Camera %1 adds next to no points. Check its pose file, its offset and the least "
                                  "confidence.")
                             .arg(camera.name));
        } else if (agreement.error > std::max(10.0, 0.01 * std::hypot(camera.width, camera.height))) {
            control.warn(Text::tr("The points of camera %1 lie a median %2 pixels from the 3D points. Check that the "
                                  "calibration is of this recording, the offsets, and which file has which camera.")
                             .arg(camera.name, QString::number(agreement.error, 'f', 0)));
        }
    }
}

} // namespace

TriangulationOptions withoutDisagreeingCameras(const ViewSet& views, TriangulationOptions options, bool keepAll,
                                               const JobControl& control) {
    const std::vector<CameraAgreement> cameras = checkAgreement(views, options);
    for (std::size_t index = 0; index < cameras.size(); ++index) {
        if (!cameras[index].disagrees) {
            continue;
        }
        const QString finding = keepAll ? Text::tr("Camera %1 disagrees with the others.")
                                        : Text::tr("Camera %1 disagrees with the others, and is left out.");
        control.warn(finding.arg(cameras[index].camera) + ' ' +
                     Text::tr("Check its calibration, its offset, and that the pose file is this camera's."));
        options.ignoredCameras |= keepAll ? 0 : std::uint64_t{1} << index;
    }
    return options;
}

void checkTracks3dOutput(const QString& out, const ViewFiles& files) {
    for (const QString& input : files.paths()) {
        refuseToReplace(input, out);
    }
    if (QFileInfo(out).isFile() && QFileInfo(out).size() > 0 && !isTracks3dFile(out)) {
        throw Error(out, Text::tr("holds something other than 3D points, which would be lost. Choose another name for "
                                  "the output."));
    }
}

TriangulateSummary triangulate(const TriangulateOptions& options, const JobControl& control) {
    checkTracks3dOutput(options.out, options.files);
    return triangulate(loadViews(options.files, control), options, control);
}

TriangulateSummary triangulate(ViewSet views, const TriangulateOptions& options, const JobControl& control) {
    checkTracks3dOutput(options.out, options.files);
    const TriangulationOptions used =
        withoutDisagreeingCameras(views, options.triangulation, options.keepAllCameras, control);
    if (views.individualCount() > 1 && options.trustIdentities) {
        alignIndividuals(views);
    } else if (views.individualCount() > 1) {
        views = matchAcrossViews(views, options.animals, used, control);
    }

    TriangulateSummary summary{.views = std::move(views)};
    summary.tracks = triangulateViews(summary.views, used, control);
    summary.cameras = checkAgreement(summary.views, used);
    for (std::size_t index = 0; index < summary.cameras.size(); ++index) {
        if (((used.ignoredCameras & ~options.triangulation.ignoredCameras) >> index & 1) != 0) {
            summary.cameras[index].disagrees = true; // Matching may have left it no points to disagree with.
            summary.leftOut << summary.cameras[index].camera;
        }
    }
    countPoints(summary);
    if (summary.points == 0) {
        throw Error(Text::tr("No point is seen by %1 cameras that agree, with a confidence of %2 or more. Lower those "
                             "limits, or check that the calibration is of this recording.")
                        .arg(QString::number(used.minCameras), QString::number(used.minConfidence)));
    }
    warnOfGeneralMisfit(summary, control);
    if (!options.out.isEmpty()) {
        writeTracks3d(options.out, summary.tracks);
    }
    return summary;
}

} // namespace pugmark
