#include "core/nn/whole_frame/frame_heatmaps.h"

#include "core/base/error.h"
#include "core/nn/heatmap_model.h"
#include "core/nn/images.h"
#include "core/nn/whole_frame/field_model.h"

namespace pugmark::nn {
namespace {

constexpr int kLeastFrameSide = 32;

cv::Mat mapsOfFirst(const Tensor& batch) {
    const Tensor host = toHost(batch[0]);
    const std::vector<int> shape(host.sizes().begin(), host.sizes().end());
    return cv::Mat(shape, CV_32F, host.data_ptr<float>()).clone();
}

/// What the two kinds of head share: the way from a picture to the backbone, and from the maps back.
class MappingFrameNetwork : public FrameNetwork {
public:
    const PoseSpec& spec() const final { return m_spec; }
    FrameHabits habits() const final { return m_habits; }

    FrameSight look(const cv::Mat& picture, int animals, bool keepHeatmaps) final {
        const NetworkConfig& config = *m_spec.network;
        const auto lacking = [](int side, int multiple) {
            return (std::max(side, kLeastFrameSide) + multiple - 1) / multiple * multiple - side;
        };
        cv::Mat padded;
        cv::copyMakeBorder(picture, padded, 0, lacking(picture.rows, config.padMultiple.height), 0,
                           lacking(picture.cols, config.padMultiple.width),
                           cv::BORDER_REFLECT_101 | cv::BORDER_ISOLATED);
        const c10::InferenceMode inference;
        FrameSight sight = read(networkInput({&padded, 1}, m_placement, config.normalisation), animals);
        sight.mapped = {cv::Point2f(), cv::Size2f(cv::Size(sight.heatmaps.size[2], sight.heatmaps.size[1])) * stride()};
        if (!keepHeatmaps) {
            sight.heatmaps.release();
        }
        return sight;
    }

protected:
    MappingFrameNetwork(PoseSpec spec, const Placement& placement, bool oneAnimal)
        : m_spec(std::move(spec)), m_placement(placement), m_habits{.oneAnimal = oneAnimal} {
        const Setting inference = m_spec.network->settings["data.inference"];
        if (inference["resize"].kind() == Setting::Kind::Mapping) {
            inference["resize"].refuse(Text::tr("is not followed. Remove it, and give its height as --heights."));
        }
        m_habits.longSide = inference["longest_max_size"].integer(0, 4096, 0);
    }

    /// The animals and the heatmaps.
    virtual FrameSight read(const Tensor& image, int animals) const = 0;
    virtual float stride() const = 0;

private:
    PoseSpec m_spec;
    Placement m_placement;
    FrameHabits m_habits;
};

class OneAnimalNetwork final : public MappingFrameNetwork {
public:
    OneAnimalNetwork(Parameters& parameters, const PoseSpec& spec, bool exact)
        : MappingFrameNetwork(spec, parameters.placement(), true),
          m_model(parameters, *spec.network, spec.skeleton.size()), m_decoding(decodingOf(*spec.network, exact)) {
        m_decoding.stride = spec.network->mapStride();
    }

private:
    FrameSight read(const Tensor& image, int /*animals*/) const override {
        CropPose seen = std::move(decodeMaps(m_model(image), m_decoding, true).front());
        return {{frameAnimalOf(std::move(seen.pose))}, seen.heatmaps};
    }
    float stride() const override { return m_decoding.stride; }

    HeatmapModel m_model;
    MapDecoding m_decoding;
};

class AssemblingNetwork final : public MappingFrameNetwork {
public:
    AssemblingNetwork(Parameters& parameters, const PoseSpec& spec)
        : MappingFrameNetwork(spec, parameters.placement(), false), m_shape(*spec.network, spec.skeleton.size()),
          m_model(parameters, *spec.network, m_shape) {}

private:
    FrameSight read(const Tensor& image, int animals) const override {
        const FieldMaps raw = m_model(image);
        const PartMaps maps{mapsOfFirst(spec().network->head.sigmoid ? raw.heatmaps.sigmoid() : raw.heatmaps),
                            mapsOfFirst(raw.offsets), mapsOfFirst(raw.fields), m_shape.stride};
        return {assembleAnimals(maps, m_shape.rules, animals), maps.heatmaps};
    }
    float stride() const override { return m_shape.stride; }

    FieldHeadShape m_shape;
    FieldModel m_model;
};

} // namespace
} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<FrameNetwork> makeFrameHeatmapNetwork(Weights weights, const QString& path, const PoseSpec& spec,
                                                      const Runtime& runtime, bool exact) {
    PUGMARK_CHECK(spec.network != nullptr);
    std::erase_if(weights, [](const auto& entry) {
        return entry.first.starts_with("heads.identity.") || entry.first.starts_with("heads.unique_bodypart.");
    });
    const NetworkConfig& config = *spec.network;
    nn::Parameters parameters(std::move(weights), path, config.backbone.name + " + " + config.head.type, runtime);
    if (config.head.type == "DLCRNetHead") {
        return std::make_unique<nn::AssemblingNetwork>(parameters, spec);
    }
    return std::make_unique<nn::OneAnimalNetwork>(parameters, spec, exact);
}

} // namespace pugmark
