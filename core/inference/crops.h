#pragma once

#include "core/nn/networks.h"

namespace pugmark {

/// An animal to look at: a box in an 8-bit RGB frame.
struct CropRequest {
    cv::Mat frame;
    Box box;
};

inline cv::Point2f centreOf(const Box& box) {
    return {box.centerX(), box.centerY()};
}

/// The one length of a box that decides the size of its crop: its width once it is grown to the crop's shape, or with
/// context its diagonal.
float framedSize(const Box& box, const Framing& framing);
/// The box of the crop's shape about a point, with that framedSize().
Box framedBox(cv::Point2f centre, float size, const Framing& framing);

/// The pixels that a box's crop shows; they may overhang the frame. As in DeepLabCut, each edge is rounded by itself,
/// halves to even, so the two sides can differ by a pixel.
cv::Rect cropWindow(const Box& box, const Framing& framing);

/// Crops each box, with black beyond the frame, and runs the network. The poses are in their frames' pixels.
std::vector<CropPose> estimatePoses(PoseNetwork& network, std::span<const CropRequest> requests,
                                    bool keepHeatmaps = false);

} // namespace pugmark
