#include "core/inference/whole_frame.h"

#include "core/base/error.h"
#include "core/inference/models.h"
#include "core/inference/scale_search.h"

#include <algorithm>

namespace pugmark {
namespace {

/// A confidence of exactly 0 is kept for bridged points.
constexpr float kUnseenConfidence = 1e-6F;

class CropsOfFrameNetwork final : public PoseNetwork {
public:
    explicit CropsOfFrameNetwork(std::shared_ptr<FrameNetwork> network) : m_network(std::move(network)) {}

    const PoseSpec& spec() const override { return m_network->spec(); }
    int preferredBatch() const override { return 1; }

    std::vector<CropPose> estimate(std::span<const cv::Mat> crops, bool keepHeatmaps) override {
        std::vector<CropPose> poses;
        for (const cv::Mat& crop : crops) {
            poses.push_back(estimateOne(crop, keepHeatmaps));
        }
        return poses;
    }

private:
    CropPose estimateOne(const cv::Mat& crop, bool keepHeatmaps) const {
        constexpr int kMostAnimalsInCrop = 3;
        FrameSight sight = m_network->look(crop, kMostAnimalsInCrop, keepHeatmaps);
        // Alone in its crop, an animal also gets the points that are too weak to be joined to it.
        const bool partial =
            sight.animals.size() == 1 && !std::ranges::all_of(sight.animals[0].pose, &Keypoint::present);
        if (partial || (sight.animals.empty() && !m_network->habits().followsBoxes)) {
            sight = m_network->look(crop, 1, keepHeatmaps);
        }
        const cv::Point2f middle = cv::Point2f(cv::Point(crop.cols, crop.rows)) / 2;
        if (sight.animals.empty()) {
            sight.animals.push_back({Pose(spec().skeleton.size()), Box::around(middle.x, middle.y, 0, 0)});
        }
        const auto offCentre = [&](const FrameAnimal& animal) { return cv::norm(animal.centre() - middle); };
        return {completedPose(std::ranges::min(sight.animals, {}, offCentre)), sight.heatmaps};
    }

    std::shared_ptr<FrameNetwork> m_network;
};

class BoxesOfFrameNetwork final : public Detector {
public:
    explicit BoxesOfFrameNetwork(std::shared_ptr<FrameNetwork> network) : m_network(std::move(network)) {}

    std::vector<Detection> detect(const cv::Mat& frame) override {
        constexpr int kMostBoxes = 32;
        std::vector<Detection> boxes;
        for (const FrameAnimal& animal : lookAtFrame(*m_network, frame, kMostBoxes).animals) {
            boxes.push_back({animal.box, animal.score});
        }
        return boxes;
    }
    int cost() const override { return 4; }

private:
    std::shared_ptr<FrameNetwork> m_network;
};

} // namespace

std::unique_ptr<PoseNetwork> asPoseNetwork(std::shared_ptr<FrameNetwork> network) {
    return std::make_unique<CropsOfFrameNetwork>(std::move(network));
}

Pose completedPose(const FrameAnimal& animal) {
    Pose pose = animal.pose;
    std::ranges::replace_if(pose, std::not_fn(&Keypoint::present),
                            Keypoint{animal.box.centerX(), animal.box.centerY(), kUnseenConfidence});
    return pose;
}

void useWholeFrame(Models& models, std::unique_ptr<FrameNetwork> network, const ModelOptions& options) {
    if (!options.detector.isEmpty()) {
        throw Error(Text::tr("%1 looks at the whole frame and uses no detector, but %2 was chosen as one. Leave the "
                             "choice of the detector out.")
                        .arg(models.name, options.detector));
    }
    models.wholeFrame = std::move(network);
    models.pose = asPoseNetwork(models.wholeFrame);
    models.detector = std::make_unique<BoxesOfFrameNetwork>(models.wholeFrame);
    models.detectorName.clear();
    models.detectorPath.clear();
}

} // namespace pugmark
