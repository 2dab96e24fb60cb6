#include "core/formats/timestamps_writer.h"

namespace pugmark {

TimestampsWriter::TimestampsWriter(const QString& path) : m_csv(path) {
    m_csv.addText("frame");
    m_csv.addText("seconds");
    m_csv.endRow();
}

void TimestampsWriter::append(std::int64_t frame, double seconds) {
    constexpr int kDecimals = 6;
    m_csv.addInteger(frame);
    m_csv.addFixed(seconds, kDecimals);
    m_csv.endRow();
}

void TimestampsWriter::finish() {
    m_csv.finish();
}

} // namespace pugmark
