#pragma once

#include "core/inference/crops.h"

namespace pugmark {

struct Models;

/// Below this quality, a crop holds no animal.
inline constexpr float kLeastQuality = 0.2F;

/// An animal that the pose network saw in one frame.
struct Sighting {
    /// `framed` is the box that was cropped.
    Sighting(Pose seen, const Box& framed, const Framing& framing);

    Pose pose;
    Box crop;
    /// The mean of the better half of the anchors' confidences; the rest may be hidden without the animal being lost.
    float quality = 0;
    std::vector<int> firm; ///< Those anchors that are not far less confident than that.
    Box body;              ///< Round them.

    cv::Point2f centre() const { return centreOf(body); }
};

/// Whether two crops found one and the same animal: their confident points nearly coincide.
bool sameAnimal(const Sighting& first, const Sighting& second);

/// At most `count` different animals in a frame, best first, with no help from other frames.
std::vector<Sighting> findAnimals(const cv::Mat& frame, Detector& detector, PoseNetwork& network, int count);
/// The same by whichever kind of network `models` holds. A point that a whole-frame network could not join to an animal
/// lies in its middle, with next to no confidence.
std::vector<Sighting> findAnimals(const cv::Mat& frame, Models& models, int count);

} // namespace pugmark
