#include "core/inference/outline.h"

namespace pugmark {

Outline::Outline(const Sighting& sighting) {
    for (const int index : sighting.firm) {
        m_places[index] = {sighting.pose[index].x, sighting.pose[index].y};
    }
}

Outline Outline::after(const Sighting& sighting) const {
    Outline next(sighting);
    // The rigid motion that best takes the old places of the firm points to their new ones.
    std::complex<double> from;
    std::complex<double> to;
    std::complex<double> turn;
    double shared = 0;
    for (const auto& [index, place] : next.m_places) {
        if (const auto old = m_places.find(index); old != m_places.end()) {
            from += old->second;
            to += place;
            turn += std::conj(old->second) * place;
            ++shared;
        }
    }
    if (shared >= 2) {
        turn = std::polar(1.0, std::arg(turn - std::conj(from) * to / shared));
        for (const auto& [index, place] : m_places) {
            next.m_places.try_emplace(index, (place - from / shared) * turn + to / shared);
        }
    }
    return next;
}

Box Outline::extent() const {
    Pose points;
    std::vector<int> all;
    for (const auto& [index, place] : m_places) {
        all.push_back(static_cast<int>(points.size()));
        points.push_back({static_cast<float>(place.real()), static_cast<float>(place.imag()), 1});
    }
    return boundingBox(points, all, 0).value_or(Box{});
}

} // namespace pugmark
