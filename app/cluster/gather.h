#pragma once

#include "app/cluster/study_state.h"

namespace pugmark {

struct GatherSummary {
    StudyState state;
    QString videos{};       ///< The table with a row for every video, finished or not.
    QString html{};         ///< The report on the finished ones; empty if there is none.
    QString table{};        ///< Its table of measures.
    QStringList problems{}; ///< Why the report lacks videos.
};

/// Writes what the study has so far into the folder "summary" among its results. Needs no Slurm. Throws Error.
GatherSummary gatherStudy(const QString& folder, const JobControl& control);

} // namespace pugmark
