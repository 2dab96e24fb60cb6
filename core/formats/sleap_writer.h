#pragma once

// Writing SLEAP's .slp files. They appear only when whole. Everything here throws Error.

#include "core/formats/write.h"

#include <memory>

namespace pugmark {

class SleapTables;

void writeSleapLabels(const LabelSet& labels, const QString& path, const JobControl& control);

/// Writes predictions. It is used like DlcCsvWriter.
class SleapTrackWriter {
public:
    SleapTrackWriter(const QString& path, const TrackSource& tracks, const QString& video);
    ~SleapTrackWriter();

    void append(std::int64_t frame, const QString& rowName, std::span<const Pose> poses);
    void finish();

private:
    std::unique_ptr<SleapTables> m_tables;
    std::int64_t m_firstNumber; ///< SLEAP numbers pictures by their place in the list.
};

} // namespace pugmark
