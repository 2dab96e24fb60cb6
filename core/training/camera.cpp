#include "core/training/camera.h"

#include "core/training/paint.h"
#include "core/training/picture.h"

#include <opencv2/imgproc.hpp>

namespace pugmark {
namespace {

void varyColour(cv::Mat& picture, Random& random) {
    const bool grey = random.chance(0.5F);
    const float saturation = grey ? 0 : random.uniform(0.3F, 1.3F);
    cv::Matx33f mixing = cv::Matx33f::eye() * saturation + cv::Matx33f::all((1 - saturation) / 3);
    if (!grey || random.chance(0.2F)) {
        mixing =
            cv::Matx33f::diag({1 + random.normal(0.1F), 1 + random.normal(0.06F), 1 + random.normal(0.1F)}) * mixing;
    }
    cv::transform(picture, picture, mixing);
}

struct Tones {
    float gain = 1;
    float gamma = 1;
    float black = 0;
    bool negative = false;
};

void applyTones(cv::Mat& picture, const Tones& tones) {
    cv::Mat table(1, 256, CV_8U);
    for (int level = 0; level < 256; ++level) {
        const float tone =
            tones.black + (255 - tones.black) * std::pow(tones.gain * static_cast<float>(level) / 255, tones.gamma);
        table.at<std::uint8_t>(level) = cv::saturate_cast<std::uint8_t>(tones.negative ? 255 - tone : tone);
    }
    cv::LUT(picture, table, picture);
}

void varyTones(cv::Mat& picture, Random& random) {
    // Half of the pictures are exposed anew, so that a dim recording also teaches about bright ones.
    const float mean = std::max(brightnessOf(cv::mean(picture)), 10.0F);
    const float gain =
        random.chance(0.5F) ? std::clamp(random.uniform(60, 230) / mean, 0.4F, 3.0F) : random.logUniform(0.75F, 1.3F);
    const float gamma = random.logUniform(0.65F, 1.6F);
    const float black = random.chance(0.4F) ? random.uniform(-25, 50) : 0;
    applyTones(picture, {gain, gamma, black, random.chance(0.1F)});
}

void varySharpness(cv::Mat& picture, Random& random) {
    const float kind = random.uniform(0, 1);
    if (kind < 0.2F) {
        cv::GaussianBlur(picture, picture, {}, random.uniform(0.4F, 1.3F));
    } else if (kind < 0.32F) {
        cv::Mat streak = cv::Mat::zeros(7, 7, CV_32F);
        const cv::Point half = direction(random.angle()) * random.uniform(1, 3);
        cv::line(streak, cv::Point(3, 3) - half, cv::Point(3, 3) + half, 1);
        cv::filter2D(picture, picture, -1, streak / cv::sum(streak)[0]);
    } else if (kind < 0.42F) {
        const cv::Size size = picture.size();
        const int coarse = cvRound(random.uniform(0.4F, 0.8F) * static_cast<float>(size.width));
        cv::resize(picture, picture, {coarse, coarse}, 0, 0, cv::INTER_AREA);
        cv::resize(picture, picture, size);
    } else if (kind < 0.55F) {
        cv::Mat soft;
        cv::GaussianBlur(picture, soft, {}, 1);
        const float amount = random.uniform(0.3F, 1);
        cv::addWeighted(picture, 1 + amount, soft, -amount, 0, picture);
    }
}

} // namespace

void varyCamera(cv::Mat& picture, Random& random) {
    varyColour(picture, random);
    varyTones(picture, random);
    varySharpness(picture, random);
    const cv::Mat light =
        random.noise(picture.size(), cv::Size2f(picture.size()) * 0.4F) * random.uniform(0, 0.12F) + 1;
    const float grain = random.uniform(1, 2);
    shade(picture, light, random.noise(picture.size(), {grain, grain}) * random.logUniform(0.4F, 7));
}

void varyLight(cv::Mat& picture, Random& random) {
    const float gain = random.logUniform(0.75F, 1.3F);
    applyTones(picture, {.gain = gain, .gamma = random.logUniform(0.75F, 1.3F)});
    if (random.chance(0.4F)) {
        varySharpness(picture, random);
    }
    const cv::Mat light = random.noise(picture.size(), cv::Size2f(picture.size()) * 0.4F) * random.uniform(0, 0.1F) + 1;
    shade(picture, light, random.noise(picture.size(), {1.5F, 1.5F}) * random.logUniform(0.4F, 5));
}

} // namespace pugmark
