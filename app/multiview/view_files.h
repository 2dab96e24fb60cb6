#pragma once

#include "app/multiview/camera_names.h"
#include "core/multiview/views.h"

#include <QMap>

namespace pugmark {

/// The files of one recording. A path may be given as "CAMERA=PATH"; otherwise its camera is found in its name.
struct ViewFiles {
    QString calibration;                 ///< Anipose TOML.
    QStringList poses;                   ///< In any format that readTracks() knows; for two cameras or more.
    QStringList videos;                  ///< Optional. They give the frame rate, and are checked against the rig.
    QMap<QString, std::int64_t> offsets; ///< CameraView::offset by camera name.

    /// The paths of all files, for refusing to write over them.
    QStringList paths() const;
};

/// Reads and checks the files. The set's rig holds only the cameras that have poses, in the calibration's order, and
/// its skeleton every point that two of them have. Warns of unequal lengths, frame rates and picture sizes. Throws
/// Error.
ViewSet loadViews(const ViewFiles& files, const JobControl& control = {});

/// Throws Error if an offset is for none of `cameras`.
void checkOffsets(const QMap<QString, std::int64_t>& offsets, const QStringList& cameras);

struct CameraClock {
    QString camera;
    std::int64_t frames = 0; ///< Up to its last, on the common clock.
    double fps = 0;          ///< 0 if unknown.
};

/// Warns if the cameras end at different frames, or run at different rates.
void warnIfOutOfStep(const std::vector<CameraClock>& clocks, const JobControl& control);

} // namespace pugmark
