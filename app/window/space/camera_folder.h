#pragma once

#include "core/multiview/board.h"
#include "core/multiview/rig.h"

// What a folder of several cameras' files holds. All of it reads the disk.
namespace pugmark {

struct CameraFiles {
    QString name;
    QString video; ///< Empty if there is none.
    QString poses; ///< Likewise.
};

/// What the cameras filmed at one time.
struct CameraRecording {
    QString name; ///< What is left of its files' names without the camera's, which may be nothing.
    std::vector<CameraFiles> cameras;
};

struct CameraFolder {
    QString path;
    QString results;          ///< Where the window writes. It may not exist yet.
    QStringList calibrations; ///< All that were found.
    QString calibration;      ///< The one in use; empty if there is none.
    Rig rig;                  ///< Without cameras if there is none, or it cannot be read.
    QString problem;          ///< Why it cannot.
    /// At least one. Each has an entry for every camera, in the rig's order if there is a rig.
    std::vector<CameraRecording> recordings;
    QStringList boardInputs; ///< Videos and pictures that are named as a calibration's.
    std::optional<CalibrationBoard> board;
};

/// pugmark-results in the folder or, if that cannot be written, a folder among the user's documents. Throws Error.
QString cameraResultFolder(const QString& folder, const JobControl& control);

/// Looks two subfolders deep, as Anipose and SLEAP keep their files there. A file belongs to the camera whose name is
/// in its own or its folder's. Of several pose files the newest counts. An empty `calibration` stands for the first
/// that is found; without any, the cameras are named by what tells the videos apart. Throws Error.
CameraFolder scanCameraFolder(const QString& path, const QString& results, const QString& calibration,
                              const JobControl& control = {});

/// The videos in a folder and its subfolders, or else the pictures.
QStringList boardInputsIn(const QString& folder);

} // namespace pugmark
