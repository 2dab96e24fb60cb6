#include "core/formats/dlc_layout.h"

#include "core/base/error.h"

namespace pugmark {

UniqueKeypoints::UniqueKeypoints(const Skeleton& skeleton, const QStringList& individuals)
    : m_size(skeleton.size()),
      m_single(individuals.endsWith(QStringLiteral("single")) ? static_cast<int>(individuals.size()) - 1 : 0),
      m_firstOfSingle(m_size) {}

void UniqueKeypoints::note(int individual, int keypoint, bool placed) {
    if (individual != m_single) {
        m_lastOfOthers = std::max(m_lastOfOthers, keypoint);
        m_lastPlacedByOthers = std::max(m_lastPlacedByOthers, placed ? keypoint : 0);
    } else if (placed) {
        m_firstOfSingle = std::min(m_firstOfSingle, keypoint);
    }
}

int UniqueKeypoints::count() const {
    const bool apart = possible() && m_firstOfSingle > m_lastPlacedByOthers;
    return apart ? m_size - std::min(m_firstOfSingle, m_lastOfOthers + 1) : 0;
}

DlcLayout::DlcLayout(const QString& scorer, const Skeleton& skeleton, const QStringList& individuals,
                     const DlcWriterOptions& options)
    : m_levels{"scorer", "individuals", "bodyparts", "coords"}, m_keypointCount(skeleton.size()),
      m_individualCount(static_cast<int>(individuals.size())), m_options(options) {
    PUGMARK_CHECK(skeleton.size() > 0 && !individuals.isEmpty());
    PUGMARK_CHECK(!options.singleAnimalLayout || individuals.size() == 1);
    QStringList coordinates{"x", "y"};
    if (options.likelihoods) {
        coordinates << "likelihood";
    }
    for (int individual = 0; individual < m_individualCount; ++individual) {
        for (int keypoint = 0; keypoint < m_keypointCount; ++keypoint) {
            for (const QString& coordinate : hasColumns(individual, keypoint) ? coordinates : QStringList()) {
                m_columns.push_back({scorer.isEmpty() ? "unknown" : scorer, individuals[individual],
                                     skeleton.keypoints[keypoint], coordinate});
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

bool DlcLayout::hasColumns(int individual, int keypoint) const {
    const int unique = m_options.uniqueKeypoints;
    return unique == 0 || (individual == m_individualCount - 1) == (keypoint >= m_keypointCount - unique);
}

std::span<const float> DlcLayout::nextRow(std::int64_t frame, const QString& rowName, std::span<const Pose> poses) {
    const bool named = !rowName.isEmpty();
    PUGMARK_CHECK(frame > m_lastFrame && m_namedRows.value_or(named) == named);
    m_lastFrame = frame;
    m_namedRows = named;
    m_row.clear();
    PUGMARK_CHECK(std::ssize(poses) == m_individualCount);
    for (int individual = 0; individual < m_individualCount; ++individual) {
        PUGMARK_CHECK(std::ssize(poses[individual]) == m_keypointCount);
        for (int keypoint = 0; keypoint < m_keypointCount; ++keypoint) {
            if (!hasColumns(individual, keypoint)) {
                continue;
            }
            const Keypoint& given = poses[individual][keypoint];
            const Keypoint point = std::isfinite(given.x) && std::isfinite(given.y) ? given : Keypoint{};
            m_row.insert(m_row.end(), {point.x, point.y});
            if (m_options.likelihoods) {
                m_row.push_back(std::isfinite(point.confidence) ? point.confidence : kMissing);
            }
        }
    }
    return m_row;
}

} // namespace pugmark
