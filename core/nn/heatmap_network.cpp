#include "core/nn/heatmap_network.h"

#include "core/base/error.h"
#include "core/nn/images.h"
#include "core/nn/network_config.h"

namespace pugmark::nn {
namespace {

/// Moves a point from the centre of its cell by the offsets of that cell.
void refinePeak(Keypoint& point, const at::TensorAccessor<float, 3>& offsets, std::int64_t keypoint,
                const MapDecoding& decoding) {
    const auto column = static_cast<std::int64_t>(point.x / decoding.stride);
    const auto row = static_cast<std::int64_t>(point.y / decoding.stride);
    const float alongX = offsets[2 * keypoint][row][column] * decoding.offsetScale;
    const float alongY = offsets[2 * keypoint + 1][row][column] * decoding.offsetScale;
    if (std::isfinite(alongX + alongY)) {
        point.x += alongX;
        point.y += alongY;
    }
}

/// Averages a pose with that of the mirror image of its crop, which is `width` wide, weighing each point by its
/// confidence.
void mergeMirrored(Pose& pose, const Pose& mirrored, const std::vector<int>& partners, float width) {
    for (std::size_t index = 0; index < pose.size(); ++index) {
        Keypoint& point = pose[index];
        const Keypoint& other = mirrored[partners[index]];
        const float sum = point.confidence + other.confidence;
        point = {std::lerp(point.x, width - other.x, other.confidence / sum),
                 std::lerp(point.y, other.y, other.confidence / sum), sum / 2};
    }
}

} // namespace

std::vector<CropPose> decodeMaps(const HeadMaps& maps, const MapDecoding& decoding, bool keepHeatmaps) {
    const Tensor scores = toHost(decoding.sigmoid ? maps.heatmaps.sigmoid() : maps.heatmaps);
    const bool refine = decoding.offsetScale != 0 && maps.offsets.defined();
    const Tensor offsets = refine ? maps.offsets.to(at::kCPU, at::kFloat) : Tensor();
    const std::vector<int> shape(scores.sizes().begin() + 1, scores.sizes().end());
    std::vector<CropPose> results;
    for (std::int64_t picture = 0; picture < scores.size(0); ++picture) {
        const cv::Mat view(shape, CV_32F, scores[picture].data_ptr<float>());
        CropPose& result = results.emplace_back();
        for (int index = 0; index < shape[0]; ++index) {
            Keypoint& point =
                result.pose.emplace_back(findPeak({view.ptr<float>(index), view.total(1)}, shape[2], decoding.stride,
                                                  refine ? PeakRule::Cell : decoding.rule));
            if (refine) {
                refinePeak(point, offsets.accessor<float, 4>()[picture], index, decoding);
            }
        }
        if (keepHeatmaps) {
            result.heatmaps = view.clone();
        }
    }
    return results;
}

HeatmapNetwork::HeatmapNetwork(PoseSpec spec, const Placement& placement, const MapDecoding& decoding)
    : m_spec(std::move(spec)), m_placement(placement), m_decoding(decoding),
      m_batch(placement.device.is_cpu() ? 4 : 32) {}

HeadMaps HeatmapNetwork::headMaps(const Tensor& images) const {
    const Tensor maps = heatmaps(images);
    const int keypoints = m_spec.skeleton.size();
    return maps.size(1) == keypoints ? HeadMaps{maps} : HeadMaps{maps.slice(1, 0, keypoints), maps.slice(1, keypoints)};
}

std::vector<CropPose> HeatmapNetwork::estimateBatch(std::span<const cv::Mat> crops, bool keepHeatmaps) const {
    const Tensor images =
        networkInput(crops, m_placement, m_spec.network ? m_spec.network->normalisation : Normalisation::ImageNet);
    HeadMaps maps = headMaps(images);
    const auto width = static_cast<float>(images.size(3));
    const auto columns = static_cast<float>(maps.heatmaps.size(3));
    MapDecoding decoding = m_decoding;
    decoding.stride = decoding.stride > 0 ? decoding.stride : width / columns;
    if (!m_spec.flipTest) {
        return decodeMaps(maps, decoding, keepHeatmaps);
    }
    const HeadMaps mirrored = headMaps(images.flip(3));
    std::vector<int> order = m_spec.skeleton.mirrorOrder();
    if (!maps.offsets.defined() && columns * decoding.stride == width) {
        const Tensor partners = at::from_blob(order.data(), {std::ssize(order)}, at::kInt).to(images.device());
        maps.heatmaps = maps.heatmaps.add(mirrored.heatmaps.flip(3).index_select(1, partners)).div_(2);
        return decodeMaps(maps, decoding, keepHeatmaps);
    }
    // These cells do not fall on those of the mirror image, or each has offsets of its own, so poses are averaged.
    std::vector<CropPose> results = decodeMaps(maps, decoding, keepHeatmaps);
    const std::vector<CropPose> others = decodeMaps(mirrored, decoding, false);
    for (std::size_t crop = 0; crop < results.size(); ++crop) {
        mergeMirrored(results[crop].pose, others[crop].pose, order, width);
    }
    return results;
}

std::vector<CropPose> HeatmapNetwork::estimate(std::span<const cv::Mat> crops, bool keepHeatmaps) {
    const c10::InferenceMode inference;
    std::vector<CropPose> results;
    while (results.size() < crops.size()) {
        const int count = std::min(m_batch, static_cast<int>(crops.size() - results.size()));
        try {
            std::ranges::move(estimateBatch(crops.subspan(results.size(), count), keepHeatmaps),
                              std::back_inserter(results));
        } catch (const c10::OutOfMemoryError&) {
            if (count == 1) {
                throw Error(Text::tr("The GPU has too little free memory for even one animal. Close other programs "
                                     "that use it, or choose the device cpu."));
            }
            m_batch = count / 2;
        }
    }
    return results;
}

} // namespace pugmark::nn
