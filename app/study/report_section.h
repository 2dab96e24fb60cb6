#pragma once

#include "app/study/recordings.h"
#include "app/study/study_table.h"
#include "core/ethogram/rules.h"

namespace pugmark {

/// One recording's part of a report.
struct ReportSection {
    QString html; ///< Its settings, and each animal's tables and figures.
    std::vector<std::pair<StudyTable::Row, std::vector<MeasureSet>>> rows;
};

/// `source` says where the poses came from, and holds their scored bouts. Throws Error, also on a stop.
ReportSection reportSection(const TrackedRecording& recording, const RecordingSource& source, const RuleSet& rules,
                            const JobControl& control);

} // namespace pugmark
