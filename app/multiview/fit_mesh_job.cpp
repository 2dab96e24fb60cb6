#include "app/multiview/fit_mesh_job.h"

#include "app/multiview/triangulate.h"
#include "app/study/frame_table.h"
#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/body/body_folder.h"
#include "core/body/generated_body.h"
#include "core/body/view_matching.h"
#include "core/formats/pictures.h"
#include "core/multiview/anipose_files.h"

#include <QFileInfo>

namespace pugmark {
namespace {

/// Before the long work, so that it is not in vain.
void checkMeshOutputs(const FitMeshOptions& options) {
    if (options.out.isEmpty()) {
        throw Error(Text::tr("Name a file for the 3D points."));
    }
    checkTracks3dOutput(options.out, options.files);
    const QString bodyFile = bodyFitPath(options.out);
    for (const QString& input : options.files.paths()) {
        refuseToReplace(input, bodyFile);
    }
    if (QFileInfo::exists(bodyFile) && !isBodyFitFile(bodyFile)) {
        throw Error(bodyFile, Text::tr("holds something other than fitted bodies, which would be lost. Choose another "
                                       "name for the output."));
    }
    const AtomicFile writable(bodyFile);
    if (!options.objFolder.isEmpty()) {
        const AtomicFolder free(options.objFolder);
        if (QFileInfo(options.out).absoluteFilePath().startsWith(free.target() + u'/')) {
            throw Error(options.objFolder, Text::tr("is for the meshes alone. Put the 3D points outside it."));
        }
    }
}

void keepFittedFrames(ViewSet& views, const FitMeshOptions& options) {
    const std::int64_t first = std::max(views.firstFrame, options.firstFrame);
    const std::int64_t end = options.endFrame < 0 ? views.endFrame : std::min(views.endFrame, options.endFrame);
    if (first >= end) {
        throw Error(Text::tr("None of the chosen frames has poses in two cameras. Choose among %1 to %2.")
                        .arg(views.firstFrame)
                        .arg(views.endFrame - 1));
    }
    views.firstFrame = first;
    views.endFrame = end;
}

void checkKeypointNames(const BodyModel& model, const QString& folder, const Skeleton& skeleton,
                        const JobControl& control) {
    const std::vector<int> order = keypointsByName(model, skeleton);
    QStringList unused = skeleton.keypoints;
    for (const int point : order) {
        unused.removeAll(skeleton.keypoints.value(point));
    }
    if (skeleton.size() - unused.size() < 3) {
        throw Error(folder, Text::tr("shares fewer than three keypoints with the poses. It has %1; they have %2. Give "
                                     "their names in its keypoint_map.csv, or fit without a body model.")
                                .arg(model.skeleton.keypoints.join(", "), skeleton.keypoints.join(", ")));
    }
    if (!unused.isEmpty()) {
        control.warn(Text::tr("The body has no place for these keypoints, so they are not used: %1. Add them to its "
                              "keypoint_map.csv.")
                         .arg(unused.join(", ")));
    }
}

void checkAboveFloor(const Tracks3d& tracks, const FloorPlane& floor) {
    std::vector<double> heights;
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); frame += tracks.frameCount() / 500 + 1) {
        for (int individual = 0; individual < tracks.individualCount(); ++individual) {
            for (const Keypoint3d& point : tracks.pose(frame, individual)) {
                heights.push_back(floor.height(point.position));
            }
        }
    }
    if (const double height = middleValue(std::move(heights)); height < 0) {
        throw Error(Text::tr("Most keypoints lie under the floor that was given, by a median of %1. Check its numbers "
                             "and their signs, or fit without a floor.")
                        .arg(-height));
    }
}

std::vector<std::unique_ptr<SilhouetteSource>> openSilhouettes(const ViewSet& views, const FitMeshOptions& options,
                                                               const JobControl& control) {
    const QStringList masks = filesByCamera(options.masks, views.rig.names());
    const QStringList backgrounds = filesByCamera(options.backgrounds, views.rig.names());
    std::vector<std::unique_ptr<SilhouetteSource>> sources(views.views.size());
    for (int index = 0; index < views.rig.size(); ++index) {
        const RigCamera& camera = views.rig.cameras[index];
        const cv::Size size(camera.width, camera.height);
        const QString& video = views.views[index].videoPath;
        if (!masks[index].isEmpty()) {
            sources[index] = QFileInfo(masks[index]).isDir() ? openMaskImages(masks[index], size, control)
                                                             : openCocoMasks(masks[index], size, control);
        } else if (!backgrounds[index].isEmpty() && video.isEmpty()) {
            throw Error(backgrounds[index],
                        Text::tr("has no video to be subtracted from. Give that of camera %1 too.").arg(camera.name));
        } else if (!backgrounds[index].isEmpty() || (options.subtractBackground && !video.isEmpty())) {
            sources[index] = openBackgroundSubtraction(video, backgrounds[index], size, control);
        }
    }
    const auto hasVideo = [](const CameraView& view) { return !view.videoPath.isEmpty(); };
    if (options.subtractBackground && std::ranges::none_of(views.views, hasVideo)) {
        throw Error(Text::tr("Subtracting the background needs the cameras' videos. Give them too."));
    }
    return sources;
}

void warnOfWeakFit(const FitMeshSummary& summary, std::span<const std::unique_ptr<SilhouetteSource>> silhouettes,
                   const JobControl& control) {
    const RecordingFit& fit = summary.fit;
    for (int animal = 0; animal < fit.bodies.individualCount(); ++animal) {
        if (2 * fit.framesFitted[animal] < fit.bodies.frameCount()) {
            control.warn(Text::tr("%1 was found in only %2 of %3 frames. If there are fewer animals, say how many.")
                             .arg(fit.bodies.individuals()[animal], QString::number(fit.framesFitted[animal]),
                                  QString::number(fit.bodies.frameCount())));
        }
    }
    for (std::size_t index = 0; index < fit.views.size(); ++index) {
        const ViewFit& view = fit.views[index];
        if (std::isnan(view.error) && !summary.leftOut.contains(view.camera)) {
            control.warn(Text::tr("No pose of camera %1 matched an animal. Check its pose file, its offset and its "
                                  "calibration.")
                             .arg(view.camera));
        } else if (silhouettes[index] && !(view.overlap >= kLeastSilhouetteOverlap)) {
            control.warn(Text::tr("The silhouettes of camera %1 hardly overlap the bodies, so they did little. Check "
                                  "their frame numbers. An animal that keeps still passes for background, unless a "
                                  "picture of the empty scene is given.")
                             .arg(view.camera));
        }
    }
}

} // namespace

FitMeshSummary fitMesh(const FitMeshOptions& options, const JobControl& control) {
    checkMeshOutputs(options);
    return fitMesh(loadViews(options.files, control), options, control);
}

FitMeshSummary fitMesh(ViewSet views, const FitMeshOptions& options, const JobControl& control) {
    checkMeshOutputs(options);
    keepFittedFrames(views, options);
    const bool generated = options.body.isEmpty();
    BodyModel model;
    if (!generated) {
        model = readBodyModel(options.body, control);
        checkKeypointNames(model, options.body, views.skeleton, control);
    }
    std::vector<std::unique_ptr<SilhouetteSource>> silhouettes = openSilhouettes(views, options, control);
    const BodyFitSettings settings{
        .animals = options.animals > 0 ? options.animals : views.individualCount(),
        .triangulation = withoutDisagreeingCameras(views, options.triangulation, options.keepAllCameras, control),
        .floor = options.floor,
        .boneLengths = options.boneLengths || generated,
        .spreads = generated ? kGeneratedBodySpreads : FitSpreads()};
    FitMeshSummary summary{.bodyFile = bodyFitPath(options.out)};
    for (int camera = 0; camera < views.rig.size(); ++camera) {
        if ((settings.triangulation.ignoredCameras >> camera & 1) != 0) {
            summary.leftOut << views.rig.cameras[camera].name;
            silhouettes[camera].reset();
        }
    }
    if (generated || options.floor) {
        const Tracks3d plain =
            triangulateViews(matchAcrossViews(views, settings.animals, settings.triangulation, control),
                             settings.triangulation, control);
        if (options.floor) {
            checkAboveFloor(plain, *options.floor);
        }
        if (generated) {
            model = generatedBody(plain, options.floor ? std::optional(options.floor->up) : std::nullopt, control);
        }
    }
    summary.fit = fitRecording(views, model, settings, silhouettes, control);
    if (std::ranges::max(summary.fit.framesFitted) == 0) {
        throw Error(Text::tr("No animal is seen by two cameras that agree. Check that the calibration is of this "
                             "recording, the offsets, and the least confidence."));
    }
    warnOfWeakFit(summary, silhouettes, control);
    writeBodyFit(summary.bodyFile, summary.fit.bodies);
    writeTracks3d(options.out, summary.fit.tracks);
    if (!options.objFolder.isEmpty()) {
        writeObjSequence(options.objFolder, summary.fit.bodies, control);
    }
    return summary;
}

} // namespace pugmark
