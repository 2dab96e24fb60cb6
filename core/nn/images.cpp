#include "core/nn/images.h"

#include "core/base/error.h"

namespace pugmark::nn {

Tensor toBatch(std::span<const cv::Mat> pictures, at::Device device) {
    const cv::Size size = pictures.front().size();
    const Tensor bytes = at::empty({std::ssize(pictures), size.height, size.width, 3}, at::kByte);
    auto* next = bytes.data_ptr<std::uint8_t>();
    for (const cv::Mat& picture : pictures) {
        PUGMARK_CHECK(picture.type() == CV_8UC3 && picture.size() == size);
        picture.copyTo(cv::Mat(size, CV_8UC3, next));
        next += picture.total() * 3;
    }
    return bytes.to(device).permute({0, 3, 1, 2}).to(at::kFloat).div_(255);
}

Tensor standardise(const Tensor& batch) {
    constexpr std::array mean{0.485, 0.456, 0.406};
    constexpr std::array deviation{0.229, 0.224, 0.225};
    for (int channel = 0; channel < 3; ++channel) {
        batch.select(1, channel).sub_(mean[channel]).div_(deviation[channel]);
    }
    return batch;
}

Tensor networkInput(std::span<const cv::Mat> pictures, const Placement& placement, Normalisation normalisation) {
    const Tensor batch = toBatch(pictures, placement.device);
    if (normalisation == Normalisation::ImageNet) {
        standardise(batch);
    } else if (normalisation == Normalisation::None) {
        batch.mul_(255);
    }
    return batch.to(placement.type);
}

Tensor toHost(const Tensor& tensor) {
    return tensor.to(at::kCPU, at::kFloat).contiguous();
}

} // namespace pugmark::nn
