#include "core/nn/whole_frame/yolo_pose.h"

#include "core/nn/images.h"
#include "core/nn/whole_frame/yolo_layers.h"

namespace pugmark::nn {
namespace {

// Ultralytics' own settings for prediction.
constexpr float kYoloLeastScore = 0.25F;
constexpr float kYoloMostOverlap = 0.7F;
constexpr int kYoloPadding = 114;
constexpr int kYoloCoarsestStride = 32;
/// Each side of a box is the mean of a distribution over so many distances.
constexpr int kYoloDistances = 16;

/// One of the head's three small networks for one stride.
class YoloBranch {
public:
    /// An output depends on the cells within this distance.
    static constexpr int kReach = 2;

    YoloBranch(YoloLayers& layers, const std::string& name, int channels, int outputs) {
        m_layers.push_back(layers.unit(name + ".0", channels, 3));
        m_layers.push_back(layers.unit(name + ".1", channels, 3));
        m_layers.emplace_back(layers.parameters(), name + ".2", "", ConvShape{channels, outputs});
    }

    /// float32 [rows, columns, outputs] on the CPU.
    Tensor operator()(Tensor maps) const {
        for (const Conv& layer : m_layers) {
            maps = layer(maps);
        }
        return toHost(maps[0].permute({1, 2, 0}));
    }

private:
    std::vector<Conv> m_layers;
};

struct YoloLevel {
    YoloBranch scores, boxes, points;
    float stride;
};

/// The part of the maps that a branch must see to give `cells` as it would from the whole. Its sides come in few
/// lengths, because the kernels are set up anew for each.
cv::Rect windowFor(const std::vector<cv::Point>& cells, cv::Size whole) {
    constexpr int kGrain = 8;
    const cv::Rect tight = cv::boundingRect(cells);
    const auto span = [](int start, int length, int limit) {
        const int size = std::min((length + 2 * YoloBranch::kReach + kGrain - 1) / kGrain * kGrain, limit);
        return std::pair(std::clamp(start - YoloBranch::kReach, 0, limit - size), size);
    };
    const auto [left, width] = span(tight.x, tight.width, whole.width);
    const auto [top, height] = span(tight.y, tight.height, whole.height);
    return {left, top, width, height};
}

float meanDistance(const float* logits) {
    const float highest = *std::max_element(logits, logits + kYoloDistances);
    float total = 0;
    float weighted = 0;
    for (int distance = 0; distance < kYoloDistances; ++distance) {
        const float weight = std::exp(logits[distance] - highest);
        total += weight;
        weighted += weight * static_cast<float>(distance);
    }
    return weighted / total;
}

class YoloPose final : public FrameNetwork {
public:
    YoloPose(YoloLayers& layers, const YoloDescription& description)
        : m_spec{description.skeleton, {.inputSize = description.pictureSize, .context = 2}},
          m_valuesPerPoint(description.valuesPerPoint), m_placement(layers.parameters().placement()), m_trunk(layers) {
        const std::string head = "model.22.";
        for (int level = 0; level < 3; ++level) {
            const std::string number = std::to_string(level);
            const int channels = m_trunk.channels()[level];
            const int classes = layers.width(head + "cv3." + number + ".2");
            m_levels.push_back({{layers, head + "cv3." + number, channels, classes},
                                {layers, head + "cv2." + number, channels, 4 * kYoloDistances},
                                {layers, head + "cv4." + number, channels, m_spec.skeleton.size() * m_valuesPerPoint},
                                static_cast<float>(8 << level)});
        }
        layers.parameters().take(head + "dfl.conv.weight", {1, kYoloDistances, 1, 1}); // Always 0, 1, 2...
        layers.parameters().checkAllUsed();
    }

    const PoseSpec& spec() const override { return m_spec; }
    FrameHabits habits() const override { return {.longSide = m_spec.framing.inputSize, .followsBoxes = true}; }

    FrameSight look(const cv::Mat& picture, int animals, bool /*keepHeatmaps*/) override {
        const auto lacking = [](int side) {
            return (kYoloCoarsestStride - side % kYoloCoarsestStride) % kYoloCoarsestStride;
        };
        const cv::Point spare(lacking(picture.cols), lacking(picture.rows));
        const cv::Point corner(spare.x / 2, spare.y / 2);
        cv::Mat padded;
        cv::copyMakeBorder(picture, padded, corner.y, spare.y - corner.y, corner.x, spare.x - corner.x,
                           cv::BORDER_CONSTANT | cv::BORDER_ISOLATED, cv::Scalar::all(kYoloPadding));

        const c10::InferenceMode inference;
        const std::array<Tensor, 3> maps = m_trunk(toBatch({&padded, 1}, m_placement.device).to(m_placement.type));
        std::vector<FrameAnimal> candidates;
        for (std::size_t level = 0; level < maps.size(); ++level) {
            addCandidates(m_levels[level], maps[level], candidates);
        }
        std::vector<Detection> boxes;
        for (const FrameAnimal& candidate : candidates) {
            boxes.push_back({candidate.box, candidate.score});
        }
        FrameSight sight;
        for (const int index : suppressOverlaps(boxes, kYoloMostOverlap, animals)) {
            sight.animals.push_back(withinPicture(std::move(candidates[index]), {corner, picture.size()}));
        }
        return sight;
    }

private:
    /// Boxes and points are computed only about the cells that see an animal.
    void addCandidates(const YoloLevel& level, const Tensor& maps, std::vector<FrameAnimal>& candidates) const {
        const Tensor best = level.scores(maps).amax(2).sigmoid();
        const cv::Mat scores(static_cast<int>(best.size(0)), static_cast<int>(best.size(1)), CV_32F,
                             best.data_ptr<float>());
        std::vector<cv::Point> cells;
        cv::findNonZero(scores > kYoloLeastScore, cells);
        if (cells.empty()) {
            return;
        }
        const cv::Rect window = windowFor(cells, scores.size());
        const Tensor near = maps.narrow(2, window.y, window.height)
                                .narrow(3, window.x, window.width)
                                .contiguous(at::MemoryFormat::ChannelsLast);
        const Tensor boxes = level.boxes(near);
        const Tensor points = level.points(near);
        for (const cv::Point cell : cells) {
            const auto valuesAt = [&](const Tensor& values) {
                return values.accessor<float, 3>()[cell.y - window.y][cell.x - window.x].data();
            };
            FrameAnimal animal =
                animalAt(cell, level.stride, scores.at<float>(cell), valuesAt(boxes), valuesAt(points));
            if (std::isfinite(animal.box.area()) && std::ranges::all_of(animal.pose, &Keypoint::present)) {
                candidates.push_back(std::move(animal));
            }
        }
    }

    FrameAnimal animalAt(cv::Point2f cell, float stride, float score, const float* box, const float* points) const {
        std::array<float, 4> sides{}; // Left, top, right, bottom.
        for (float& side : sides) {
            side = meanDistance(box) * stride;
            box += kYoloDistances;
        }
        FrameAnimal animal{.box = {(cell.x + 0.5F) * stride - sides[0], (cell.y + 0.5F) * stride - sides[1],
                                   sides[0] + sides[2], sides[1] + sides[3]},
                           .score = score};
        for (int point = 0; point < m_spec.skeleton.size(); ++point, points += m_valuesPerPoint) {
            const float confidence = m_valuesPerPoint > 2 ? 1 / (1 + std::exp(-points[2])) : score;
            animal.pose.push_back(
                {(cell.x + 2 * points[0]) * stride, (cell.y + 2 * points[1]) * stride, std::fmax(confidence, 1e-6F)});
        }
        return animal;
    }

    /// In the pixels of the picture, which lies at `place` in the padded one, and clipped to it.
    static FrameAnimal withinPicture(FrameAnimal animal, const cv::Rect& place) {
        const cv::Rect2f picture = place;
        const auto alongX = [&](float x) { return std::clamp(x - picture.x, 0.0F, picture.width); };
        const auto alongY = [&](float y) { return std::clamp(y - picture.y, 0.0F, picture.height); };
        for (Keypoint& point : animal.pose) {
            point = {alongX(point.x), alongY(point.y), point.confidence};
        }
        const Box box = animal.box;
        animal.box = {alongX(box.x), alongY(box.y), alongX(box.right()) - alongX(box.x),
                      alongY(box.bottom()) - alongY(box.y)};
        return animal;
    }

    PoseSpec m_spec;
    int m_valuesPerPoint;
    Placement m_placement;
    YoloTrunk m_trunk;
    std::vector<YoloLevel> m_levels;
};

} // namespace
} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<FrameNetwork> makeYoloPose(Weights weights, const QString& path, const YoloDescription& description,
                                           const Runtime& runtime) {
    nn::YoloLayers layers(std::move(weights), path, runtime);
    return std::make_unique<nn::YoloPose>(layers, description);
}

} // namespace pugmark
