#pragma once

#include <QByteArray>
#include <QRandomGenerator>

namespace pugmark::fuzz {

/// Changes a few bytes, words or stretches.
QByteArray mutated(QByteArray bytes, QRandomGenerator& random);

/// Changes an HDF5 file's values, texts, shapes or links through the library, so that it stays valid HDF5.
void mutateHdf5(const QString& path, QRandomGenerator& random);

} // namespace pugmark::fuzz
