#pragma once

// A table with a row for each point: frame, time, animal, point, x, y, confidence, and for pictures also image.

#include "core/formats/csv_writer.h"
#include "core/formats/write.h"

namespace pugmark {

/// Whether this is what peekText() gives for such a file.
bool startsAsTidyCsv(const QString& start);

/// Rows and columns may be in any order. Throws Error.
Tracks readTidyCsv(const QString& path, const JobControl& control);

/// It is used like DlcCsvWriter. `tracks` and `options` must outlive it.
class TidyCsvWriter {
public:
    TidyCsvWriter(const QString& path, const TrackSource& tracks, const TrackWriteOptions& options);

    void append(std::int64_t frame, const QString& rowName, std::span<const Pose> poses);
    void finish() { m_csv.finish(); }

private:
    const TrackSource& m_tracks;
    const TrackWriteOptions& m_options;
    CsvWriter m_csv;
};

} // namespace pugmark
