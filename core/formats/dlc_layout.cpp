#include "core/formats/dlc_layout.h"

#include "core/base/error.h"

namespace pugmark {

DlcLayout::DlcLayout(const QString& scorer, const Skeleton& skeleton, const QStringList& individuals,
                     const DlcWriterOptions& options)
    : m_levels{"scorer", "individuals", "bodyparts", "coords"}, m_keypointCount(skeleton.size()) {
    PUGMARK_CHECK(skeleton.size() > 0 && !individuals.isEmpty());
    PUGMARK_CHECK(!options.singleAnimalLayout || individuals.size() == 1);
    for (const QString& individual : individuals) {
        for (const QString& keypoint : skeleton.keypoints) {
            for (const char* coordinate : {"x", "y", "likelihood"}) {
                m_columns.push_back({scorer.isEmpty() ? "unknown" : scorer, individual, keypoint, coordinate});
            }
        }
    }
    if (options.singleAnimalLayout) {
        m_levels.removeAt(1);
        for (QStringList& column : m_columns) {
            column.removeAt(1);
        }
    }
}

std::span<const float> DlcLayout::nextRow(std::int64_t frame, const QString& rowName, std::span<const Pose> poses) {
    const bool named = !rowName.isEmpty();
    PUGMARK_CHECK(frame > m_lastFrame && m_namedRows.value_or(named) == named);
    m_lastFrame = frame;
    m_namedRows = named;
    m_row.clear();
    for (const Pose& pose : poses) {
        PUGMARK_CHECK(std::ssize(pose) == m_keypointCount);
        for (const Keypoint& given : pose) {
            const Keypoint point = std::isfinite(given.x) && std::isfinite(given.y) ? given : Keypoint{};
            m_row.insert(m_row.end(),
                         {point.x, point.y, std::isfinite(point.confidence) ? point.confidence : kMissing});
        }
    }
    PUGMARK_CHECK(m_row.size() == m_columns.size());
    return m_row;
}

} // namespace pugmark
