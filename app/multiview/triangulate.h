#pragma once

#include "app/multiview/view_files.h"

namespace pugmark {

struct TriangulateOptions {
    ViewFiles files;
    QString out; ///< Anipose CSV; empty to write nothing.
    TriangulationOptions triangulation;
    /// How many animals there are; 0 for the most that a file has.
    int animals = 0;
    /// Takes individuals of one name to be one animal, instead of matching them across the views by geometry.
    bool trustIdentities = false;
    /// Uses a camera that disagrees with the rest, instead of leaving it out.
    bool keepAllCameras = false;
};

struct TriangulateSummary {
    /// With every camera that has poses, and individual i of each view being individual i of `tracks`.
    ViewSet views;
    Tracks3d tracks;
    std::vector<CameraAgreement> cameras; ///< One for each view.
    QStringList leftOut;                  ///< The cameras that disagree and were not used.
    std::int64_t points = 0;              ///< How many are present in `tracks`.
    double medianError = kMissing3d;      ///< Of those, in pixels.
};

/// Warns of each camera that disagrees with the rest, and gives the options under which it is left out, unless
/// `keepAll` is set.
TriangulationOptions withoutDisagreeingCameras(const ViewSet& views, TriangulationOptions options, bool keepAll,
                                               const JobControl& control);

/// Throws Error if writing 3D points to `out` would replace one of `files`, or anything but earlier 3D points.
void checkTracks3dOutput(const QString& out, const ViewFiles& files);

/// Loads the views, matches several animals across them, checks the cameras, triangulates and writes. Throws Error,
/// also when stopped.
TriangulateSummary triangulate(const TriangulateOptions& options, const JobControl& control = {});

/// The same for views that are loaded already, and perhaps corrected. Of `options.files`, only the paths count, which
/// are never written over.
TriangulateSummary triangulate(ViewSet views, const TriangulateOptions& options, const JobControl& control = {});

} // namespace pugmark
