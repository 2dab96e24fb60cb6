#pragma once

// Which camera a file belongs to, from its name.

#include <QStringList>

#include <utility>

namespace pugmark {

/// The camera and the path of "CAMERA=PATH". No camera for a path alone, even one with "=" in it.
std::pair<QString, QString> splitCameraAndPath(const QString& input);

/// The camera whose name is in the file's name or else in that of a folder above it; -1 if none is, or if several fit
/// equally well.
int cameraOfFile(const QString& path, const QStringList& cameras);

/// For each camera, its file among `files` (without any "CAMERA="), or an empty text. Throws Error for a file that fits
/// no camera or several, and for two files of one camera.
QStringList filesByCamera(const QStringList& files, const QStringList& cameras);

/// A name for the camera of each path: the part of their names, or else of their folders' names, that tells them
/// apart. Empty if nothing does.
QStringList distinguishingNames(const QStringList& paths);

} // namespace pugmark
