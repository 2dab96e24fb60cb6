#include "core/evaluation/oks.h"

#include "core/evaluation/predictions.h"

#include <algorithm>
#include <array>
#include <bitset>

namespace pugmark {
namespace {

constexpr int kOksLevels = 10;
constexpr int kRecallSteps = 100;
constexpr std::size_t kMostGuesses = 20;

struct JudgedGuess {
    double score = 0;
    std::bitset<kOksLevels> right{};
};

/// At each level, the guesses take in turn the most similar truth that is still free; of equals, the last.
void judgeGuesses(const OksPicture& picture, std::span<const double> sigmas, std::vector<JudgedGuess>& judged) {
    std::vector<OksGuess> guesses = picture.guesses;
    std::ranges::stable_sort(guesses, std::greater{}, &OksGuess::score);
    guesses.resize(std::min(guesses.size(), kMostGuesses));
    std::vector<std::bitset<kOksLevels>> taken(picture.truths.size());
    for (const OksGuess& guess : guesses) {
        std::vector<double> similarities;
        for (const OksTruth& truth : picture.truths) {
            similarities.push_back(keypointSimilarity(truth, guess.pose, sigmas));
        }
        judged.push_back({guess.score});
        for (int level = 0; level < kOksLevels; ++level) {
            double least = 0.5 + level * ((0.95 - 0.5) / (kOksLevels - 1));
            std::optional<std::size_t> best;
            for (std::size_t truth = 0; truth < similarities.size(); ++truth) {
                if (!taken[truth][level] && similarities[truth] >= least) {
                    least = similarities[truth];
                    best = truth;
                }
            }
            if (best) {
                taken[*best].set(level);
                judged.back().right.set(level);
            }
        }
    }
}

/// The precision at each right guess, going down the ranks.
std::vector<double> precisionAtHits(std::span<const JudgedGuess> ranked, int level) {
    std::vector<double> precisions;
    for (std::size_t rank = 0; rank < ranked.size(); ++rank) {
        if (ranked[rank].right[level]) {
            precisions.push_back(static_cast<double>(precisions.size() + 1) / static_cast<double>(rank + 1));
        }
    }
    return precisions;
}

/// The mean, over the recalls 0, 0.01 ... 1, of the best precision at that recall or more.
double averagePrecision(std::span<const double> precisions, double truths) {
    double sum = 0;
    double best = 0;
    std::size_t hits = precisions.size();
    for (int step = kRecallSteps; step >= 0; --step) {
        // The product, not step / 100: their last bits differ, and decide where a recall lies exactly on a step.
        const double recall = step * (1.0 / kRecallSteps);
        for (; hits > 0 && static_cast<double>(hits) / truths >= recall; --hits) {
            best = std::max(best, precisions[hits - 1]);
        }
        sum += best;
    }
    return sum / (kRecallSteps + 1);
}

} // namespace

double keypointSimilarity(const OksTruth& truth, const Pose& pose, std::span<const double> sigmas) {
    const double area = truth.area + std::numeric_limits<double>::epsilon();
    double sum = 0;
    int placed = 0;
    for (std::size_t point = 0; point < truth.points.size(); ++point) {
        if (truth.points[point].placed()) {
            const double scaled = distanceBetween(truth.points[point], pose[point]) / (2 * sigmas[point]);
            sum += pose[point].present() ? std::exp(-scaled * scaled / (2 * area)) : 0;
            ++placed;
        }
    }
    return sum / placed;
}

OksScores scoreOks(std::span<const OksPicture> pictures, std::span<const double> sigmas) {
    std::vector<JudgedGuess> ranked;
    double truths = 0;
    for (const OksPicture& picture : pictures) {
        judgeGuesses(picture, sigmas, ranked);
        truths += static_cast<double>(picture.truths.size());
    }
    if (truths == 0) {
        return {};
    }
    std::ranges::stable_sort(ranked, std::greater{}, &JudgedGuess::score);
    std::array<double, kOksLevels> averages{};
    double precision = 0;
    double recall = 0;
    for (int level = 0; level < kOksLevels; ++level) {
        const std::vector<double> precisions = precisionAtHits(ranked, level);
        averages[level] = averagePrecision(precisions, truths);
        precision += averages[level];
        recall += static_cast<double>(precisions.size()) / truths;
    }
    return {precision / kOksLevels, averages[0], averages[5], recall / kOksLevels};
}

} // namespace pugmark
