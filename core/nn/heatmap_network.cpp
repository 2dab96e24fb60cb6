#include "core/nn/heatmap_network.h"

#include "core/base/error.h"
#include "core/nn/images.h"

namespace pugmark::nn {

HeatmapNetwork::HeatmapNetwork(PoseSpec spec, const Placement& placement, PeakRule rule)
    : m_spec(std::move(spec)), m_placement(placement), m_rule(rule), m_batch(placement.device.is_cpu() ? 4 : 32) {}

Tensor HeatmapNetwork::testedHeatmaps(const Tensor& images) const {
    Tensor maps = heatmaps(images);
    if (!m_spec.flipTest) {
        return maps;
    }
    std::vector<int> order = m_spec.skeleton.mirrorOrder();
    const Tensor partners = at::from_blob(order.data(), {std::ssize(order)}, at::kInt).to(maps.device());
    return maps.add(heatmaps(images.flip(3)).flip(3).index_select(1, partners)).div_(2);
}

std::vector<CropPose> HeatmapNetwork::estimate(std::span<const cv::Mat> crops, bool keepHeatmaps) {
    const c10::InferenceMode inference;
    std::vector<CropPose> results;
    while (results.size() < crops.size()) {
        const int count = std::min(m_batch, static_cast<int>(crops.size() - results.size()));
        Tensor maps;
        try {
            maps = toHost(testedHeatmaps(networkInput(crops.subspan(results.size(), count), m_placement)));
        } catch (const c10::OutOfMemoryError&) {
            if (count == 1) {
                throw Error(Text::tr("The GPU has too little free memory for even one animal. Close other programs "
                                     "that use it, or choose the device cpu."));
            }
            m_batch = count / 2;
            continue;
        }
        const int keypoints = m_spec.skeleton.size();
        const auto side = static_cast<int>(maps.size(2));
        const float stride = static_cast<float>(m_spec.framing.inputSize) / static_cast<float>(side);
        for (int crop = 0; crop < count; ++crop) {
            const cv::Mat view(std::vector{keypoints, side, side}, CV_32F, maps[crop].data_ptr<float>());
            CropPose& result = results.emplace_back();
            for (int point = 0; point < keypoints; ++point) {
                result.pose.push_back(findPeak({view.ptr<float>(point), view.total(1)}, side, stride, m_rule));
            }
            if (keepHeatmaps) {
                result.heatmaps = view.clone();
            }
        }
    }
    return results;
}

} // namespace pugmark::nn
