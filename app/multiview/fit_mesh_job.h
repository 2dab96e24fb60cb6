#pragma once

#include "app/multiview/view_files.h"
#include "core/body/recording_fit.h"

namespace pugmark {

struct FitMeshOptions {
    ViewFiles files;
    QString out;     ///< The 3D table, Anipose CSV. The fitted poses go beside it, to bodyFitPath(out).
    QString body;    ///< A body model's folder. Empty: a simple body is generated from the skeleton.
    int animals = 0; ///< 0 for the most that a file has.
    TriangulationOptions triangulation; ///< Which points are used, and how a fit's start is found.
    /// At most one for each camera, named as pose files are: a folder of mask images, or a COCO file.
    QStringList masks;
    /// A camera with a video and no masks gets silhouettes from what differs from its background.
    bool subtractBackground = false;
    /// Pictures of the empty scene, named likewise. Without one, a camera's background is its video's median.
    QStringList backgrounds;
    std::optional<FloorPlane> floor;
    bool boneLengths = false;    ///< Lets bones stretch, as a mouse's body does. A generated body's always do.
    bool keepAllCameras = false; ///< Uses a camera that disagrees with the rest, instead of leaving it out.
    std::int64_t firstFrame = 0; ///< Of the common clock.
    std::int64_t endFrame = -1;  ///< -1 for the recording's end.
    QString objFolder;           ///< If not empty, an OBJ file for each frame goes there.
};

struct FitMeshSummary {
    QString bodyFile; ///< For readBodyFit().
    RecordingFit fit;
    QStringList leftOut; ///< The cameras that disagree and were not used.
};

/// Matches the animals across the cameras, fits the body to each, and writes. Throws Error, also if stopped.
FitMeshSummary fitMesh(const FitMeshOptions& options, const JobControl& control = {});

/// The same for views that are loaded already, and perhaps corrected. Of `options.files`, only the paths count, which
/// are never written over.
FitMeshSummary fitMesh(ViewSet views, const FitMeshOptions& options, const JobControl& control = {});

} // namespace pugmark
