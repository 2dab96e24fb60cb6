#include "core/inference/track.h"

#include "core/inference/crops.h"

#include <algorithm>

namespace pugmark {
namespace {

/// Room round the points even where the detector left none, so that a tail cut by the edge draws the crop after it.
constexpr float kLeastMargin = 1.15F;
constexpr float kMostMargin = 2;
/// Of the detector's size. A mouse that curls up or stretches out stays within these.
constexpr float kLeastSize = 0.6F;
constexpr float kMostSize = 1.7F;
/// In one frame.
constexpr float kFastestShrinking = 0.97F;
constexpr float kFastestGrowth = 1.1F;
/// How far from its animal a crop may lie, in sizes of the animal.
constexpr float kFramingTolerance = 0.12F;
constexpr float kSmallestAnimal = 4;

float distanceBetween(cv::Point2f first, cv::Point2f second) {
    return std::hypot(first.x - second.x, first.y - second.y);
}

} // namespace

Track::Track(const Sighting& detected, const Framing& framing)
    : m_framing(framing), m_outline(detected), m_centre(centreOf(detected.crop)) {
    confirm(detected);
}

Box Track::cropBox(int ahead) const {
    return framedBox(m_centre.ahead(ahead), m_size, m_framing);
}

cv::Point2f Track::aim(const Sighting& sighting) const {
    return centreOf(m_outline.after(sighting).extent()) + m_offset;
}

float Track::surprise(const Sighting& sighting) const {
    return distanceBetween(aim(sighting), m_centre.ahead(1)) / m_size;
}

bool Track::wellFramed(const Sighting& sighting) const {
    return distanceBetween(aim(sighting), centreOf(sighting.crop)) <= kFramingTolerance * m_size;
}

int Track::foresight() const {
    constexpr float kFarthest = 8;
    if (m_missed > 0) {
        return 1;
    }
    // The filter accounts for about half of the way that the animal will go.
    const float speed = std::max(distanceBetween(m_centre.velocity(), {}), 1e-3F);
    return static_cast<int>(std::clamp(2 * kFramingTolerance * m_size / speed, 1.0F, kFarthest));
}

void Track::follow(const Sighting& sighting) {
    m_centre.predict();
    m_centre.correct(aim(sighting));
    m_offset *= 0.98F;
    m_outline = m_outline.after(sighting);

    const float wanted = m_margin * framedSize(m_outline.extent(), m_framing);
    const float allowed = std::clamp(wanted, kLeastSize * m_detectedSize, kMostSize * m_detectedSize);
    m_size = std::clamp(allowed, kFastestShrinking * m_size, kFastestGrowth * m_size);

    m_doubtful = allowed != wanted || sighting.quality < 0.6F * m_usualQuality;
    m_usualQuality += 0.02F * (sighting.quality - m_usualQuality);
    m_missed = 0;
}

void Track::miss() {
    m_centre.predict();
    ++m_missed;
}

void Track::confirm(const Sighting& detected) {
    m_outline = Outline(detected);
    m_size = m_detectedSize = std::max(framedSize(detected.crop, m_framing), kSmallestAnimal);
    if (m_framing.anchors.empty()) {
        const float own = std::max(framedSize(detected.body, m_framing), 1.0F);
        m_margin = std::clamp(m_size / own, kLeastMargin, kMostMargin);
        m_offset = centreOf(detected.crop) - detected.centre();
    }
    if (distanceBetween(aim(detected), m_centre.position()) > kFramingTolerance * m_size) {
        m_centre = MotionFilter(aim(detected));
    }
    m_usualQuality = detected.quality;
    m_missed = 0;
    m_doubtful = false;
}

} // namespace pugmark
