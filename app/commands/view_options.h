#pragma once

// What the commands for several cameras have in common.

#include "app/commands/command.h"
#include "app/multiview/view_files.h"

namespace pugmark {

/// --offset.
Parameter offsetParameter();
/// Throws UsageError.
QMap<QString, std::int64_t> offsetsFrom(const Arguments& arguments);

/// POSES, --calibration, --out, --videos, --offset, --animals, --min-confidence and --keep-all-cameras.
std::vector<Parameter> viewParameters();
ViewFiles viewFilesFrom(const Arguments& arguments);
/// 0 if --animals was not given.
int animalCountFrom(const Arguments& arguments);
/// With --min-confidence, and --min-cameras and --outlier-pixels if the command has them.
TriangulationOptions triangulationFrom(const Arguments& arguments);
/// What --out names. Throws UsageError unless it ends in `suffix`.
QString outputEndingIn(const Arguments& arguments, const QString& suffix);

} // namespace pugmark
