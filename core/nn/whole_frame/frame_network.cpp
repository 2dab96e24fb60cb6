#include "core/nn/whole_frame/frame_network.h"

#include <algorithm>
#include <numeric>

namespace pugmark {

FrameAnimal frameAnimalOf(Pose pose) {
    std::vector<int> present;
    std::vector<float> confidences(pose.size());
    for (int index = 0; index < std::ssize(pose); ++index) {
        if (pose[index].present()) {
            present.push_back(index);
            confidences[index] = pose[index].confidence;
        }
    }
    std::ranges::sort(confidences, std::greater{});
    confidences.resize((confidences.size() + 1) / 2);
    const float score = std::reduce(confidences.begin(), confidences.end()) / static_cast<float>(confidences.size());
    // A point that is barely seen may lie anywhere in the picture.
    const Box box = boundingBox(pose, present, score / 4).value();
    return {std::move(pose), box, score};
}

} // namespace pugmark
