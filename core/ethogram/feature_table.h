#pragma once

#include <QStringList>

#include <cstdint>
#include <span>
#include <vector>

namespace pugmark {

/// Numbers that describe each of some consecutive frames. NaN is missing.
struct FeatureTable {
    QStringList names; ///< Of the columns; never translated.
    std::int64_t firstFrame = 0;
    std::vector<float> values; ///< Frame after frame.

    int width() const { return static_cast<int>(names.size()); }
    std::int64_t frameCount() const { return names.isEmpty() ? 0 : std::ssize(values) / width(); }
    /// `index` counts from firstFrame.
    std::span<const float> row(std::int64_t index) const {
        return std::span(values).subspan(static_cast<std::size_t>(index * width()), static_cast<std::size_t>(width()));
    }
};

/// A row for each frame. Throws Error.
void writeFeatureTable(const QString& path, const FeatureTable& table);

} // namespace pugmark
