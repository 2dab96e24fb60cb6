#pragma once

#include "core/body/body_fit.h"
#include "core/body/fit_settings.h"
#include "core/body/silhouettes.h"
#include "core/multiview/views.h"

namespace pugmark {

/// How well the fitted bodies explain one camera.
struct ViewFit {
    QString camera;
    double error = kMissing3d; ///< The median distance in pixels of its keypoints from the fitted ones.
    /// The mean intersection over union of bodies and silhouettes, in a sample of the frames; NaN without any.
    double overlap = kMissing3d;
};

struct RecordingFit {
    BodyFit bodies;
    Tracks3d tracks; ///< The bodies' keypoints.
    std::vector<ViewFit> views;
    std::vector<std::int64_t> framesFitted; ///< For each animal.
    int recoveries = 0;                     ///< How often an animal was lost and found again.
};

/// For each of the model's keypoints, the one of `skeleton` with its name, whatever the case and punctuation; or -1.
std::vector<int> keypointsByName(const BodyModel& model, const Skeleton& skeleton);

/// Follows the animals through the set's common frames, whose individuals count as unordered detections.
/// `silhouettes` is empty or has an entry for each camera, which may be null. Throws Error, also if stopped.
RecordingFit fitRecording(const ViewSet& set, const BodyModel& model, const BodyFitSettings& settings,
                          std::span<const std::unique_ptr<SilhouetteSource>> silhouettes = {},
                          const JobControl& control = {});

} // namespace pugmark
