#pragma once

#include "app/study/recordings.h"
#include "core/ethogram/rules.h"

namespace pugmark {

struct ReportOptions {
    /// From findRecordings(), which takes a project's file.
    std::vector<RecordingSource> recordings;
    /// Recordings that are in memory already, as in a window without a project. They follow the others.
    std::vector<TrackedRecording> loaded;
    /// None takes each project's own rules, and defaultRules() for the rest.
    std::optional<RuleSet> rules;
    QString html;  ///< The report to write.
    QString table; ///< The CSV table to write; empty for the report's name with ".csv".
    QString title; ///< Empty for "Behavior report".
};

struct ReportSummary {
    QString html;
    QString table;
    int videos = 0;
    int rows = 0;
    /// Why a recording could not be measured, for each such one. The report names them, and holds the rest.
    QStringList problems;
};

/// Measures one recording at a time, and writes each file whole or not at all. Throws Error if nothing could be
/// measured, if an output would replace a pose file or a project, and on a stop.
ReportSummary writeReport(const ReportOptions& options, const JobControl& control = {});

} // namespace pugmark
