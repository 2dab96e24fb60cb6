#pragma once

#include "core/formats/csv_writer.h"

namespace pugmark {

/// Streams a CSV file with the columns `frame` and `seconds`. It appears only on finish(). Throws Error.
class TimestampsWriter {
public:
    explicit TimestampsWriter(const QString& path);

    /// Seconds are written to the microsecond; NaN gives an empty cell.
    void append(std::int64_t frame, double seconds);
    void finish();

private:
    CsvWriter m_csv;
};

} // namespace pugmark
