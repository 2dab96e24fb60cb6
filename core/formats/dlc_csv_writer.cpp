#include "core/formats/dlc_csv_writer.h"

namespace pugmark {

DlcCsvWriter::DlcCsvWriter(const QString& path, const QString& scorer, const Skeleton& skeleton,
                           const QStringList& individuals, const DlcWriterOptions& options)
    : m_layout(scorer, skeleton, individuals, options), m_csv(path) {
    for (qsizetype level = 0; level < m_layout.levels().size(); ++level) {
        m_csv.addText(m_layout.levels()[level]);
        for (const QStringList& column : m_layout.columns()) {
            m_csv.addText(column[level]);
        }
        m_csv.endRow();
    }
}

void DlcCsvWriter::append(std::int64_t frame, const QString& rowName, std::span<const Pose> poses) {
    const std::span values = m_layout.nextRow(frame, rowName, poses);
    if (rowName.isEmpty()) {
        m_csv.addInteger(frame);
    } else {
        m_csv.addText(rowName);
    }
    for (const float value : values) {
        m_csv.addNumber(value);
    }
    m_csv.endRow();
}

void DlcCsvWriter::finish() {
    m_csv.finish();
}

} // namespace pugmark
