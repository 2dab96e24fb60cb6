#pragma once

#include "core/formats/dlc_table.h"
#include "core/formats/track_assembly.h"
#include "core/pose/labels.h"

namespace pugmark {

/// Whether the table, of which this reads a row, has named rows and no likelihoods.
bool holdsLabels(DlcTable& table);

/// Read the table to its end. The skeleton has every individual's points: those that one has no columns for are
/// missing in tracks and Visibility::Undefined in labels. `control` gets warnings only. Throw Error.
Tracks tracksFrom(DlcTable& table, const JobControl& control);
LabelSet labelsFrom(DlcTable& table, const JobControl& control);

} // namespace pugmark
