#pragma once

// The names of files, animals and points, as other tools give them and need them.

#include "core/pose/skeleton.h"

#include <QDir>
#include <QHash>

namespace pugmark {

/// Hands out names of which no two are alike.
class DistinctNames {
public:
    explicit DistinctNames(Qt::CaseSensitivity sensitivity) : m_sensitivity(sensitivity) {}

    /// `stem` and `ending`, with "_2", "_3"... between them if need be.
    QString take(const QString& stem, const QString& ending = {});

private:
    Qt::CaseSensitivity m_sensitivity;
    QHash<QString, int> m_uses;
};

/// The names of a file's animals, trimmed and made distinct. An empty one becomes "animal" and its place.
QStringList distinctIndividuals(const QStringList& names);

/// `name` as one part of a path on any system; `fallback` if nothing is left of it.
QString safeFileName(const QString& name, const QString& fallback);

/// Leaves the absolute paths of other systems as they are.
QString absoluteMediaPath(const QString& path);

/// Finds a file by its path on any system, or by ever shorter ends of that path under `folder`. If it is nowhere, this
/// is where it was expected.
QString locateMoved(const QDir& folder, QString path);

/// Does nothing unless these are two points of the skeleton that have no partner yet.
void addMirrorPair(Skeleton& skeleton, int left, int right);

} // namespace pugmark
