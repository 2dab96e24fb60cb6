#pragma once

#include "core/base/job_control.h"
#include "core/multiview/triangulation.h"
#include "core/pose/tracks.h"

namespace pugmark {

/// What one camera saw of a recording.
struct CameraView {
    Tracks tracks;     ///< Frames as in its video. No frames if only the video was given.
    QString posesPath; ///< May be empty.
    QString videoPath; ///< May be empty.
    /// The frame of this camera that shows frame 0 of the common clock: 5 for a camera that started 5 frames early.
    std::int64_t offset = 0;
    double fps = 0; ///< 0 if unknown.

    /// Empty where the camera has no such frame or individual.
    std::span<const Keypoint> pose(std::int64_t commonFrame, int individual) const {
        const bool held = tracks.contains(commonFrame + offset) && individual < tracks.individualCount();
        return held ? tracks.pose(commonFrame + offset, individual) : std::span<const Keypoint>();
    }
};

/// One recording through several cameras. `views[c]` belongs to `rig.cameras[c]`, and all tracks have `skeleton`. The
/// individuals of one view need not be those of another, in order or in number.
struct ViewSet {
    Rig rig;
    std::vector<CameraView> views;
    Skeleton skeleton;
    /// Of the common clock: from the first to the last frame for which two cameras have poses.
    std::int64_t firstFrame = 0;
    std::int64_t endFrame = 0;
    double fps = 0; ///< 0 if unknown.

    /// The most individuals that any view has.
    int individualCount() const;
    /// Sets firstFrame and endFrame from the views' tracks and offsets.
    void findCommonFrames();
};

/// Triangulates individual i of every view with individual i of the others, so several animals must have been matched
/// across the views first. Throws Error when stopped.
Tracks3d triangulateViews(const ViewSet& set, const TriangulationOptions& options = {}, const JobControl& control = {});

/// How well one camera agrees with the others.
struct CameraAgreement {
    QString camera;
    std::int64_t points = 0; ///< How many were compared.
    /// The median distance in pixels of its points from the projections of the triangulated ones; NaN for none.
    double error = kMissing3d;
    /// The others agree with each other, and much better than with this one: its calibration, its offset or its file
    /// is wrong. It takes three cameras to tell.
    bool disagrees = false;
};

/// One for each camera, from a sample of the frames. For `error`, individuals pair up as in triangulateViews();
/// `disagrees` holds whatever their order.
std::vector<CameraAgreement> checkAgreement(const ViewSet& set, const TriangulationOptions& options = {});

} // namespace pugmark
