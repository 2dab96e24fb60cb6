#pragma once

#include "app/window/session/results.h"

#include <vector>

namespace pugmark {

/// What the user dropped or opened, sorted by kind. Paths are absolute.
struct OpenPlan {
    struct Video {
        QString path;
        std::optional<ResultInfo> result;
        QString project; ///< One that has the video; empty if none was found.
    };
    struct PoseFile {
        ResultInfo info;
        QString video;   ///< Empty if it was not found.
        QString project; ///< As for a video.
    };
    std::vector<Video> videos; ///< Or folders of images. Not opened yet, so they may still prove to be neither.
    std::vector<PoseFile> poseFiles;
    QStringList projects;
    QStringList labelSets; ///< Other tools' label files and folders.
    QStringList models;
    QString cameraFolder; ///< A folder with a calibration, or the folder of `calibration`.
    QString calibration;  ///< A calibration file that was given itself.
    QStringList problems; ///< A message for each path that is of no use.
};

/// Reads the disk. `openVideos` are candidates for a pose file's video, and `resultFolder` is as in findResult().
OpenPlan planOpening(const QStringList& paths, QStringList openVideos, const QString& resultFolder);

/// The calibration files in `folder` and in its subfolder "calibration", with calibration.toml first. Reads the disk.
QStringList calibrationsIn(const QString& folder);

/// Draws the synthetic sample into the user's data folder unless it is there, and returns its path; empty if it was
/// stopped. Throws Error.
QString prepareSample(const JobControl& control);

} // namespace pugmark
