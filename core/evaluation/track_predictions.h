#pragma once

#include "core/evaluation/predictions.h"
#include "core/pose/tracks.h"

namespace pugmark {

/// Which of the labels' recordings (see recordingOf()) a pose file is about. `video` names it by path, file name or
/// stem. If that is empty, it is the one whose stem starts the pose file's name, or else the only one, unless frame
/// numbers would have to be taken from its pictures' names. Throws an Error that lists the choices.
QString recordingOfPoses(const LabelSet& labels, const Tracks& tracks, const QString& posesPath, const QString& video);

/// The animals of `tracks` on each image of `recording`, for Predictions::images. Rows with names go by the picture's
/// file name, and the others by the frame: that of a video, or the number in a name such as img0042.png.
std::vector<std::optional<std::vector<Pose>>> posesOnLabels(const LabelSet& labels, const Tracks& tracks,
                                                            const QString& recording);

} // namespace pugmark
