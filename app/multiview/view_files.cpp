#include "app/multiview/view_files.h"

#include "app/study/recordings.h"
#include "core/base/error.h"
#include "core/formats/read.h"
#include "core/multiview/anipose_files.h"
#include "core/video/video_reader.h"

#include <QFileInfo>

#include <algorithm>

namespace pugmark {
namespace {

/// Every point that two views have, in the order of the first to have it, with the links between those.
Skeleton sharedSkeleton(const std::vector<CameraView>& views, const JobControl& control) {
    Skeleton shared;
    QStringList lone;
    for (const CameraView& view : views) {
        for (const QString& name : view.tracks.skeleton().keypoints) {
            const auto has = [&](const CameraView& other) { return other.tracks.skeleton().indexOf(name) >= 0; };
            (std::ranges::count_if(views, has) >= 2 ? shared.keypoints : lone) << name;
        }
    }
    shared.keypoints.removeDuplicates();
    if (shared.keypoints.isEmpty()) {
        throw Error(views.back().posesPath, Text::tr("shares no keypoint's name with %1. Analyse all videos with one "
                                                     "model, or with models that name their points alike.")
                                                .arg(views.front().posesPath));
    }
    if (!lone.isEmpty()) {
        control.warn(Text::tr("Only one camera has these keypoints, so they are left out: %1.").arg(lone.join(", ")));
    }
    const Skeleton& first = views.front().tracks.skeleton();
    for (const auto pairs : {&Skeleton::links, &Skeleton::mirrorPairs}) {
        for (const auto& [one, other] : first.*pairs) {
            const std::pair pair{shared.indexOf(first.keypoints[one]), shared.indexOf(first.keypoints[other])};
            if (pair.first >= 0 && pair.second >= 0) {
                (shared.*pairs).push_back(pair);
            }
        }
    }
    return shared;
}

Tracks tracksInSkeleton(const Tracks& tracks, const Skeleton& skeleton) {
    std::vector<int> sources;
    for (const QString& name : skeleton.keypoints) {
        sources.push_back(tracks.skeleton().indexOf(name));
    }
    Tracks result(skeleton, tracks.individuals(), tracks.firstFrame());
    result.scorer = tracks.scorer;
    result.rowNames = tracks.rowNames;
    result.reserve(tracks.frameCount());
    std::vector<Pose> poses(tracks.individualCount(), Pose(sources.size()));
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
        for (int individual = 0; individual < tracks.individualCount(); ++individual) {
            const std::span<const Keypoint> pose = tracks.pose(frame, individual);
            std::ranges::transform(sources, poses[individual].begin(),
                                   [&](int source) { return source < 0 ? Keypoint() : pose[source]; });
        }
        result.append(poses);
    }
    return result;
}

CameraView loadOneView(const RigCamera& camera, const QString& poses, const QString& video, const JobControl& control) {
    if (isTracks3dFile(poses)) {
        throw Error(poses, Text::tr("holds 3D points. Give each camera's 2D poses."));
    }
    if (hasVideoSuffix(poses)) {
        throw Error(poses, Text::tr("is a video. Analyze it first, and give its pose file."));
    }
    CameraView view{readTracks(poses, control), poses, video};
    if (video.isEmpty()) {
        view.fps = findRecordings({poses}).front().videoFps;
        return view;
    }
    const VideoInfo info = VideoReader::open(video, control)->info();
    view.fps = info.fps;
    if (camera.width > 0 && (info.width != camera.width || info.height != camera.height)) {
        control.warn(Text::tr("%1: its pictures are %2 x %3, but camera %4 was calibrated on %5 x %6. Calibrate at the "
                              "size and crop of the recording.")
                         .arg(video, QString::number(info.width), QString::number(info.height), camera.name,
                              QString::number(camera.width), QString::number(camera.height)));
    }
    if (view.tracks.endFrame() > info.frames) {
        control.warn(Text::tr("%1: it has poses for more frames than the %2 of %3. Check that they belong together.")
                         .arg(poses, QString::number(info.frames), video));
    }
    return view;
}

} // namespace

QStringList ViewFiles::paths() const {
    QStringList all{calibration};
    for (const QString& input : poses + videos) {
        all << splitCameraAndPath(input).second;
    }
    return all;
}

void checkOffsets(const QMap<QString, std::int64_t>& offsets, const QStringList& cameras) {
    for (const QString& camera : offsets.keys()) {
        if (!cameras.contains(camera)) {
            throw Error(Text::tr("There is an offset for \"%1\", but no such camera. Choose one of %2.")
                            .arg(camera, cameras.join(", ")));
        }
    }
}

void warnIfOutOfStep(const std::vector<CameraClock>& clocks, const JobControl& control) {
    QStringList lengths;
    QStringList rates;
    double slowest = std::numeric_limits<double>::infinity();
    double fastest = 0;
    for (const CameraClock& clock : clocks) {
        lengths << clock.camera + ' ' + QString::number(clock.frames);
        if (clock.fps > 0) {
            rates << clock.camera + ' ' + QString::number(clock.fps, 'g', 6);
            slowest = std::min(slowest, clock.fps);
            fastest = std::max(fastest, clock.fps);
        }
    }
    const auto [shortest, longest] = std::ranges::minmax(clocks, {}, &CameraClock::frames);
    if (shortest.frames != longest.frames) {
        control.warn(Text::tr("The cameras differ in length (frames: %1). Frames of one number are taken to show one "
                              "moment; if a camera started early or late, give it an offset.")
                         .arg(lengths.join(", ")));
    }
    // Rates that are measured from timestamps always differ a little.
    if ((fastest / slowest - 1) * static_cast<double>(std::max<std::int64_t>(longest.frames, 100)) > 0.5) {
        control.warn(Text::tr("The cameras differ in frame rate (%1), so frames of one number drift apart. Convert the "
                              "videos to one rate first.")
                         .arg(rates.join(", ")));
    }
}

ViewSet loadViews(const ViewFiles& files, const JobControl& control) {
    const Rig rig = readRig(files.calibration, control);
    for (const QString& path : files.paths()) {
        if (!QFileInfo::exists(path)) {
            throw Error(path, Text::tr("there is no such file. Check the name."));
        }
    }
    checkOffsets(files.offsets, rig.names());
    const QStringList poses = filesByCamera(files.poses, rig.names());
    const QStringList videos = filesByCamera(files.videos, rig.names());
    if (files.poses.size() < 2) {
        throw Error(Text::tr("3D needs the poses of two cameras or more. Give a file for each of %1.")
                        .arg(rig.names().join(", ")));
    }

    ViewSet set;
    std::vector<CameraClock> clocks;
    for (int index = 0; index < rig.size(); ++index) {
        const RigCamera& camera = rig.cameras[index];
        if (poses[index].isEmpty()) {
            control.warn(Text::tr("Camera %1 has no pose file, and is left out.").arg(camera.name));
            continue;
        }
        control.progress(Text::tr("Reading poses"), set.rig.size(), files.poses.size());
        if (control.stopRequested()) {
            throw Error(Text::tr("Stopped."));
        }
        CameraView view = loadOneView(camera, poses[index], videos[index], control);
        view.offset = files.offsets.value(camera.name);
        set.fps = set.fps > 0 ? set.fps : view.fps;
        clocks.push_back({camera.name, view.tracks.endFrame() - view.offset, view.fps});
        set.rig.cameras.push_back(camera);
        set.views.push_back(std::move(view));
    }
    set.skeleton = sharedSkeleton(set.views, control);
    for (CameraView& view : set.views) {
        if (view.tracks.skeleton() != set.skeleton) {
            view.tracks = tracksInSkeleton(view.tracks, set.skeleton);
        }
    }
    set.findCommonFrames();
    if (set.firstFrame == set.endFrame) {
        throw Error(Text::tr("No two cameras have poses for the same frame. Check the offsets, and that the files are "
                             "of one recording."));
    }
    warnIfOutOfStep(clocks, control);
    return set;
}

} // namespace pugmark
