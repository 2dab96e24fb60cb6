#pragma once

#include "app/multiview/triangulate.h"
#include "app/window/space/space_edits.h"

namespace pugmark {

/// The key of a point of `tracks`, which are `camera`'s.
CorrectedPoint correctedPointOf(const QString& camera, const Tracks& tracks, std::int64_t frame, int individual,
                                int point);

/// The views with a person's offsets, and with their points, fully confident, in place of the model's.
ViewSet correctedViews(ViewSet set, const RecordingEdits& edits);

/// Triangulates corrected views so that no corrected point is outvoted: one that was corrected in two cameras comes
/// from those alone, and otherwise from that camera and the others that agree best with it. Writes nothing. Throws
/// Error.
TriangulateSummary triangulateCorrected(const ViewSet& set, const RecordingEdits& edits, int animals,
                                        const JobControl& control = {});

} // namespace pugmark
