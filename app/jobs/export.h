#pragma once

#include "core/formats/write.h"

#include <opencv2/core/mat.hpp>

namespace pugmark {

/// writeLabels() with the pictures: files are copied and frames of videos extracted where the format needs them. A
/// picture that cannot be had is warned of, and its labels are written all the same. Throws Error, also if stopped.
void exportLabels(const LabelSet& labels, LabelFormat format, const QString& path, const JobControl& control);

struct TrackExport {
    TrackFormat format = TrackFormat::DlcCsv;
    QString path;
    QString video{}; ///< May be empty. A .slp file refers to it, and a tidy CSV takes its times from it.
    double fps = 0;  ///< If above 0, a tidy CSV takes its times from this instead.
    bool singleAnimalLayout = false;
};

/// Throws Error, also if stopped, and rather than replace a file with labels.
void exportTracks(const TrackSource& tracks, const TrackExport& request, const JobControl& control);

/// The 8-bit RGB picture of an image whose `packagedAs` is set. Throws Error.
cv::Mat readPackagedPicture(const LabelledImage& image);

} // namespace pugmark
