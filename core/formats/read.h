#pragma once

#include "core/base/job_control.h"
#include "core/pose/labels.h"
#include "core/pose/tracks.h"

namespace pugmark {

enum class FileKind {
    Tracks,  ///< For readTracks().
    Labels,  ///< For readLabels(). A .slp file may have predictions as well.
    Neither, ///< Perhaps a video.
};

/// Tells by content what a file or folder holds; quick on videos of any size. A file that is recognisably a pose
/// table but too broken to tell which kind throws the Error that reading it would.
FileKind fileKind(const QString& path);

/// Reads a DeepLabCut table (CSV or HDF5), SuperAnimal's JSON, a SLEAP .slp or analysis file, or a tidy CSV file.
/// Animals without a name are "animal0"... Frames that the file skips are missing poses. Of a .slp file, this is the
/// first video, with human poses in place of the predictions that they correct. `control` gets warnings only. Throws
/// Error.
Tracks readTracks(const QString& path, const JobControl& control = {});

struct VideoTracks {
    QString video; ///< Where it is, or was expected; empty if the file does not say.
    Tracks tracks;
};

/// Whether the human poses in a .slp file count among its tracks.
enum class HumanPoses { LeftOut, Included };

/// As readTracks(), for each video that has poses; none for a file of nothing but labels.
std::vector<VideoTracks> readPredictions(const QString& path, const JobControl& control = {},
                                         HumanPoses human = HumanPoses::LeftOut);

/// Reads a DeepLabCut project (its folder or config.yaml), a DeepLabCut or Lightning Pose label table (CSV or HDF5),
/// a YOLO-pose data set (its folder or data.yaml), COCO keypoints or the human labels of a .slp file. Images need not
/// exist, except for YOLO, whose coordinates are fractions of their size. `control` gets warnings only. Throws Error.
LabelSet readLabels(const QString& path, const JobControl& control = {});

} // namespace pugmark
