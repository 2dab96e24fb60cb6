#pragma once

#include "core/inference/models.h"

namespace pugmark {

/// Tells a file, or a folder's images, from others by content, wherever it moves: a digest of its size and of 4 MB
/// spread evenly over it (16 kB of each image, and its name). Empty if it cannot be read.
QString fingerprintOf(const QString& path);

/// The same for the files of a pose model and its detector. Empty if they came from no file.
QString fingerprintOf(const Models& models);
QString modelFingerprint(const QString& modelPath, const QString& detectorPath);

/// 16 hexadecimal digits, for a file name.
QString shortDigest(const QByteArray& content);

} // namespace pugmark
