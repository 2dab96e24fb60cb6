#pragma once

#include "core/nn/networks.h"

namespace pugmark {

/// An animal that a whole-frame network found, in the pixels of the picture that it was shown.
struct FrameAnimal {
    Pose pose; ///< Points that could not be joined to it are missing; the others have a confidence above 0.
    Box box;
    float score = 0; ///< Above 0 and at most 1.

    cv::Point2f centre() const { return {box.centerX(), box.centerY()}; }
};

struct FrameSight {
    std::vector<FrameAnimal> animals; ///< Best first.
    cv::Mat heatmaps{};               ///< float32 [keypoints, height, width]; on request, if the network has any.
    cv::Rect2f mapped{};              ///< The pixels that those cover. It may overhang the picture.
};

/// An animal with the box of its present points, of which there must be one. Its score is the mean of the better half
/// of its confidences.
FrameAnimal frameAnimalOf(Pose pose);

/// How a whole-frame network wants to see a frame.
struct FrameHabits {
    /// If not 0, frames are resized so that their longer side has this many pixels; else by Framing::frameScale.
    int longSide = 0;
    bool oneAnimal = false; ///< It gives one pose, however many animals there are.
    /// It is run as STPoseNet runs it: once an animal is found, it is looked for in its doubled box.
    bool followsBoxes = false;
};

/// A network that finds animals and their keypoints in one pass over a picture, with no detector.
class FrameNetwork {
public:
    virtual ~FrameNetwork() = default;
    /// The framing is that of its training crops, and of the crops that it gets where it stands in for a PoseNetwork.
    virtual const PoseSpec& spec() const = 0;
    virtual FrameHabits habits() const = 0;
    /// At most `animals` in an 8-bit RGB picture of any size, which is taken as it is: lookAtFrame() resizes.
    virtual FrameSight look(const cv::Mat& picture, int animals, bool keepHeatmaps) = 0;
};

} // namespace pugmark
