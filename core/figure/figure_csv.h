#pragma once

#include "core/figure/figure.h"

namespace pugmark {

/// Writes all the numbers of a figure, never thinned, under one header row that gives the units:
/// - series on the same x: a row for each x (with its frame on a time axis), a column for each series;
/// - other series: a row for each point, with its series' name;
/// - bars: a row for each category; a grid: the matrix, with its labels or cell centres; rows: one for each interval.
/// Series that lie over bars, a grid or rows are left out. A missing value is an empty cell, and
/// names stay text in a spreadsheet. The file appears whole or not at all. Throws Error.
void writeFigureCsv(const Figure& figure, const QString& path);

} // namespace pugmark
