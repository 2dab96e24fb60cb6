#include "core/proofing/suggest_frames.h"

#include "core/base/error.h"
#include "core/proofing/suggestion_reasons.h"
#include "core/video/video_reader.h"

#include <opencv2/imgproc.hpp>

#include <map>

namespace pugmark {
namespace {

constexpr int kMostThumbnails = 600;

/// One row of numbers. Taking the mean away keeps a flickering lamp from making clusters of its own.
cv::Mat appearanceOf(const cv::Mat& picture) {
    cv::Mat small;
    cv::resize(picture, small, {32, 32}, 0, 0, cv::INTER_AREA);
    cv::cvtColor(small, small, cv::COLOR_RGB2GRAY);
    small.convertTo(small, CV_32F, 1, -cv::mean(small)[0]);
    return small.reshape(1, 1);
}

} // namespace

std::vector<FrameSuggestion> suggestUniform(std::int64_t frames, const SuggestOptions& options) {
    // Spacing the frames that are left, not all of them, gives a second request new ones.
    const auto firstSkipped = options.skip.lower_bound(0);
    const std::int64_t open = frames - std::distance(firstSkipped, options.skip.lower_bound(frames));
    const std::int64_t count = std::min<std::int64_t>(options.count, open);
    std::vector<FrameSuggestion> suggestions;
    auto skipped = firstSkipped;
    std::int64_t passed = 0;
    for (std::int64_t index = 0; index < count; ++index) {
        const std::int64_t rank = (2 * index + 1) * open / (2 * count);
        for (; skipped != options.skip.end() && *skipped <= rank + passed; ++skipped) {
            ++passed;
        }
        suggestions.push_back({rank + passed, kEvenlySpacedReason});
    }
    return suggestions;
}

std::vector<FrameSuggestion> suggestByAppearance(VideoReader& video, const SuggestOptions& options,
                                                 const JobControl& control) {
    const std::vector<FrameSuggestion> sample = suggestUniform(video.info().frames, {kMostThumbnails, options.skip});
    std::vector<std::int64_t> frames;
    cv::Mat looks;
    for (std::int64_t index = 0; index < std::ssize(sample); ++index) {
        if (control.stopRequested()) {
            return {};
        }
        control.progress(Text::tr("Comparing frames"), index, std::ssize(sample));
        if (const cv::Mat picture = video.read(sample[index].frame); !picture.empty()) {
            frames.push_back(sample[index].frame);
            looks.push_back(appearanceOf(picture));
        }
    }
    const int clusters = std::min(options.count, looks.rows);
    if (clusters <= 0) {
        return {};
    }
    // With a single row, OpenCV would take each of its numbers for a sample.
    std::vector<int> membership{0};
    cv::Mat centres = looks.row(0).clone();
    if (looks.rows > 1) {
        cv::setRNGSeed(1);
        cv::kmeans(looks, clusters, membership, {cv::TermCriteria::COUNT + cv::TermCriteria::EPS, 30, 1}, 2,
                   cv::KMEANS_PP_CENTERS, centres);
    }
    std::map<int, std::pair<double, std::int64_t>> typical;
    for (int row = 0; row < looks.rows; ++row) {
        const std::pair member{cv::norm(looks.row(row), centres.row(membership[row])), frames[row]};
        auto& best = typical.try_emplace(membership[row], member).first->second;
        best = std::min(best, member);
    }
    std::vector<FrameSuggestion> suggestions;
    suggestions.reserve(typical.size());
    for (const auto& [cluster, best] : typical) {
        suggestions.push_back({best.second, kDifferentLookReason});
    }
    std::ranges::sort(suggestions, {}, &FrameSuggestion::frame);
    return suggestions;
}

} // namespace pugmark
