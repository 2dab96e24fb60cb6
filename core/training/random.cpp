#include "core/training/random.h"

#include <opencv2/imgproc.hpp>

namespace pugmark {

cv::Mat Random::noise(cv::Size size, cv::Size2f grain) {
    cv::Mat field(cvCeil(static_cast<float>(size.height) / grain.height),
                  cvCeil(static_cast<float>(size.width) / grain.width), CV_32F);
    m_generator.fill(field, cv::RNG::NORMAL, 0, 1);
    cv::resize(field, field, size, 0, 0, cv::INTER_CUBIC);
    return field;
}

} // namespace pugmark
