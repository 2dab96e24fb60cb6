#pragma once

#include "core/analysis/series.h"
#include "core/base/job_control.h"

namespace pugmark {

/// A column's name that R and Prism take as it is: the parts joined by "_", with "per" for "/", "percent" for "%" and
/// "_" for whatever else is no letter or digit. Empty parts are left out.
QString columnName(const QStringList& parts);

/// One animal's series, all over the same frames. Each is named by its column, without the unit.
struct AnimalSeries {
    QString animal;
    std::vector<Series> series;
};

/// Writes CSV with a row for each animal and frame: `animal`, `frame`, `time_s` if the rate is known, and the series.
/// All animals have the same columns. Throws Error, also on a stop.
void writeFrameTable(const QString& path, std::span<const AnimalSeries> animals, const Units& units,
                     const JobControl& control = {});

/// Throws Error if `output` is the file `input`, as results never replace what they were made from.
void refuseToReplace(const QString& input, const QString& output);
/// Whether a file holds predicted poses, or labels if those count. A broken pose file does, so that it is neither
/// passed over nor replaced; any other table, such as one of groups, does not.
bool mayHoldPoses(const QString& path, bool labelsToo);
/// Throws Error if `output` is a project, or a file of poses or labels.
void refuseToReplacePoses(const QString& output);

} // namespace pugmark
