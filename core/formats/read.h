#pragma once

#include "core/base/job_control.h"
#include "core/pose/labels.h"
#include "core/pose/tracks.h"

namespace pugmark {

enum class FileKind {
    Tracks,  ///< For readTracks().
    Labels,  ///< For readLabels().
    Neither, ///< Perhaps a video.
};

/// Tells by content what a file or folder holds; quick on videos of any size. A file that is recognisably a pose
/// table but too broken to tell which kind throws the Error that reading it would.
FileKind fileKind(const QString& path);

/// Reads a DeepLabCut table, CSV or HDF5. A single-animal table gets the individual "animal0". Frames that the file
/// skips are missing poses. `control` gets warnings only. Throws Error.
Tracks readTracks(const QString& path, const JobControl& control = {});

/// Reads a DeepLabCut project (its folder or config.yaml), a DeepLabCut or Lightning Pose label table (CSV or HDF5),
/// a YOLO-pose data set (its folder or data.yaml) or COCO keypoints. Images need not exist, except for YOLO, whose
/// coordinates are fractions of their size. `control` gets warnings only. Throws Error.
LabelSet readLabels(const QString& path, const JobControl& control = {});

} // namespace pugmark
