#pragma once

// Anipose's calibration.toml and its table of 3D points. All throw Error; `control` gets warnings only.

#include "core/base/job_control.h"
#include "core/multiview/rig.h"
#include "core/multiview/tracks3d.h"

namespace pugmark {

Rig readRig(const QString& path, const JobControl& control = {});
/// `error` is the calibration's error in pixels, kept as metadata unless it is NaN.
void writeRig(const QString& path, const Rig& rig, double error = kMissing3d);

/// Whether the file starts as a table of 3D points does. Quick on any file.
bool isTracks3dFile(const QString& path);
/// One animal without a name is "animal0". The skeleton has no links.
Tracks3d readTracks3d(const QString& path, const JobControl& control = {});
/// Columns are named `<point>_x` for one animal and `<individual>:<point>_x` for several.
void writeTracks3d(const QString& path, const Tracks3d& tracks);

} // namespace pugmark
