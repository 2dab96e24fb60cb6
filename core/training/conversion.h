#pragma once

#include "core/pose/skeleton.h"

#include <QMap>

namespace pugmark {

/// From a label's name to a model's keypoint. An empty keypoint leaves the label out, and "+NAME" asks for a new
/// keypoint of that name.
using NameTable = QMap<QString, QString>;

inline constexpr QChar kNewKeypointMark = u'+';

/// Whether the keypoints begin with those of SuperAnimal-TopViewMouse.
bool isTopViewMouse(const Skeleton& skeleton);

/// In lower case, with letters and digits only.
QString plainName(const QString& name);

/// The keypoint that has this name, whatever its case and punctuation, or a common synonym of it; else -1.
int findByName(const QString& name, const Skeleton& model);

/// For each point of `labels`, the index of the model's keypoint that it stands for, or -1. `table` decides first; else
/// names match whatever their case and punctuation, and through common synonyms such as "snout". Throws Error, naming
/// `path`, if the table names no keypoint of the model, if two labels meet in one, or if fewer than two match.
std::vector<int> convertNames(const Skeleton& labels, const Skeleton& model, const NameTable& table,
                              const QString& path);

/// Reads entries of the form LABEL=KEYPOINT. Throws Error.
NameTable parseNameTable(const QStringList& entries);

} // namespace pugmark
