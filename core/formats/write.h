#pragma once

#include "core/base/job_control.h"
#include "core/pose/labels.h"
#include "core/pose/tracks.h"

namespace pugmark {

enum class LabelFormat {
    DlcProject, ///< A new folder with config.yaml and `labeled-data`.
    Coco,       ///< A JSON file, with a new folder of pictures beside it.
    Sleap,      ///< A .slp file, which refers to the pictures and videos where they are.
};

enum class TrackFormat { DlcCsv, DlcHdf5, Sleap, TidyCsv };

struct PictureSize {
    int width = 0;
    int height = 0;
};

/// Stores an image's picture as the file `target`, whose folder exists, and returns its size. Returns 0 x 0, without
/// making the file, if the picture cannot be had. Frames of videos are asked for as PNG.
using PictureSaver = std::function<PictureSize(const LabelledImage& image, const QString& target)>;

/// Writes all of it or nothing. A file is replaced; a folder that holds anything never is. Without `savePicture`, only
/// the labels are written. Throws Error, also if stopped.
void writeLabels(const LabelSet& labels, LabelFormat format, const QString& path, const PictureSaver& savePicture = {},
                 const JobControl& control = {});

/// Consecutive frames of poses that need not be in memory at once.
struct TrackSource {
    QString scorer;
    Skeleton skeleton;
    QStringList individuals;
    std::int64_t firstFrame = 0;
    std::int64_t endFrame = 0;
    QStringList rowNames; ///< For a folder of images, each frame's file name; empty for a video.
    /// Fills in one pose for each individual; they come in the right sizes. Frames are asked for in rising order.
    std::function<void(std::int64_t frame, std::vector<Pose>& poses)> read;
    int uniqueKeypoints = 0; ///< See DlcWriterOptions. of() finds them.

    /// `tracks` must outlive the source.
    static TrackSource of(const Tracks& tracks);
};

struct TrackWriteOptions {
    bool singleAnimalLayout = false; ///< DeepLabCut: no `individuals` level. Only for one animal.
    QString video{};                 ///< SLEAP: the video, or folder of images, that the poses belong to.
    /// Tidy CSV: a frame's time, NaN if it has none. Without it, the times are left empty.
    std::function<double(std::int64_t frame)> seconds{};
};

/// Replaces `path`, whole or not at all. Throws Error, also if stopped.
void writeTracks(const TrackSource& tracks, TrackFormat format, const QString& path,
                 const TrackWriteOptions& options = {}, const JobControl& control = {});

} // namespace pugmark
