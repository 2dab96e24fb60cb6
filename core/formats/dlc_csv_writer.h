#pragma once

#include "core/formats/csv_writer.h"
#include "core/formats/dlc_layout.h"

namespace pugmark {

/// Streams predictions into a CSV file of DeepLabCut's layout. The file appears only on finish(); a writer that is
/// destroyed before then leaves nothing behind. Every member throws Error when writing fails.
class DlcCsvWriter {
public:
    DlcCsvWriter(const QString& path, const QString& scorer, const Skeleton& skeleton, const QStringList& individuals,
                 const DlcWriterOptions& options = {});

    /// Adds a row, with one pose for each individual. It is indexed by `rowName`, or by `frame` if that is empty.
    /// Frames must rise, and either all rows have a name or none has.
    void append(std::int64_t frame, const QString& rowName, std::span<const Pose> poses);
    void finish();

private:
    DlcLayout m_layout;
    CsvWriter m_csv;
};

} // namespace pugmark
