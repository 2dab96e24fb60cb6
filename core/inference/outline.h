#pragma once

#include "core/inference/sightings.h"
#include "core/inference/snapshot.h"

#include <complex>
#include <map>

namespace pugmark {

/// Where an animal's points are believed to be, including those that are not seen just now.
///
/// A point weakens near the edge of a crop. If the next crop were framed without it, it would be cut off for good, and
/// its neighbour would be next. So a point that was firm once moves and turns with the others until it is seen again.
class Outline {
public:
    Outline() = default;
    explicit Outline(const Sighting& sighting);

    Outline after(const Sighting& sighting) const;
    Box extent() const;

    void transfer(Snapshot& snapshot) { snapshot(m_places); }

private:
    /// By keypoint. As complex numbers, a turn is a product.
    std::map<int, std::complex<double>> m_places;
};

} // namespace pugmark
