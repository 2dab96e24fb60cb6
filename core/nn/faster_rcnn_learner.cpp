#include "core/nn/faster_rcnn_net.h"
#include "core/nn/images.h"
#include "core/nn/network_learner.h"
#include "core/nn/superanimal.h"
#include "core/nn/superanimal_learners.h"

namespace pugmark::nn {
namespace {

/// Which of a picture's candidate boxes a head learns from.
struct SamplingRule {
    float animalOverlap;     ///< From here on a candidate is that animal's. So are those that fit an animal best.
    float backgroundOverlap; ///< Below this with every animal, it is background.
    std::size_t count;
    std::size_t maxAnimals;
    float shiftWeight;
    float sizeWeight;
};

/// The usual overlaps and shares. The counts, usually 256 and 512, are what a CPU can afford.
constexpr SamplingRule kAnchorRule{0.7F, 0.3F, 128, 64, 1, 1};
constexpr SamplingRule kRegionRule{0.5F, 0.5F, 64, 16, kRegionShiftWeight, kRegionSizeWeight};
constexpr int kTrainingProposals = 300;
constexpr int kNearMissesPerAnimal = 16;

/// The sampled candidates, the animals' first.
struct Lesson {
    std::vector<int> indices;
    std::vector<float> deltas; ///< Four for each that is an animal's.
};

Lesson sampleLesson(std::span<const Box> candidates, std::span<const Box> animals, const SamplingRule& rule,
                    std::mt19937_64& random) {
    std::vector<float> bestFit(animals.size(), std::numeric_limits<float>::min());
    for (const Box& candidate : candidates) {
        for (std::size_t animal = 0; animal < animals.size(); ++animal) {
            bestFit[animal] = std::max(bestFit[animal], overlap(candidate, animals[animal]));
        }
    }
    std::vector<std::pair<int, std::size_t>> matches;
    std::vector<int> background;
    for (int index = 0; index < std::ssize(candidates); ++index) {
        float most = 0;
        std::size_t nearest = 0;
        bool fitsBest = false;
        for (std::size_t animal = 0; animal < animals.size(); ++animal) {
            const float fit = overlap(candidates[index], animals[animal]);
            fitsBest = fitsBest || fit >= bestFit[animal] * 0.9999F;
            nearest = fit > most ? animal : nearest;
            most = std::max(most, fit);
        }
        if (fitsBest || most >= rule.animalOverlap) {
            matches.emplace_back(index, nearest);
        } else if (most < rule.backgroundOverlap) {
            background.push_back(index);
        }
    }

    Lesson lesson;
    std::ranges::shuffle(matches, random);
    matches.resize(std::min(matches.size(), rule.maxAnimals));
    for (const auto& [index, animal] : matches) {
        lesson.indices.push_back(index);
        std::ranges::copy(deltasBetween(candidates[index], animals[animal], rule.shiftWeight, rule.sizeWeight),
                          std::back_inserter(lesson.deltas));
    }
    std::sample(background.begin(), background.end(), std::back_inserter(lesson.indices), rule.count - matches.size(),
                random);
    return lesson;
}

/// Cross-entropy for all boxes, and a smooth L1 loss on the deltas of the animals'.
Tensor lessonLoss(const FasterRcnnNet::Verdicts& verdicts, const Lesson& lesson) {
    constexpr double kBend = 1.0 / 9;
    const std::int64_t animals = std::ssize(lesson.deltas) / 4;
    std::vector<float> signs(animals, 1);
    signs.resize(lesson.indices.size(), -1);
    const at::Device device = verdicts.logits.device();
    const Tensor entropy = at::log_sigmoid(verdicts.logits.mul(toDevice(signs, device))).neg();
    const Tensor error = verdicts.deltas.slice(0, 0, animals).flatten().sub(toDevice(lesson.deltas, device)).abs();
    const Tensor small = error.clamp_max(kBend);
    return entropy.sum().add(small.square().div(2 * kBend).add(error).sub(small).sum()).div(std::ssize(signs));
}

/// The animals' own boxes and some near them, so that the box head can learn before the proposals are any good.
void addAnimalRegions(std::vector<Box>& regions, std::span<const Box> animals, std::mt19937_64& random) {
    std::uniform_real_distribution<float> shift(-0.25F, 0.25F);
    for (const Box& animal : animals) {
        regions.push_back(animal);
        for (int miss = 0; miss < kNearMissesPerAnimal; ++miss) {
            const std::array by{shift(random), shift(random), shift(random), shift(random)};
            regions.push_back(Box::around(animal.centerX() + by[0] * animal.width,
                                          animal.centerY() + by[1] * animal.height, animal.width * std::exp(2 * by[2]),
                                          animal.height * std::exp(2 * by[3])));
        }
    }
}

Tensor fasterRcnnLoss(const FasterRcnnNet& net, const Example& example, std::uint64_t seed) {
    // Sampling depends on the picture and not on earlier steps, so that a resumed run goes on as it would have.
    std::mt19937_64 random(seed + static_cast<std::uint64_t>(cv::norm(example.picture, cv::NORM_L2SQR)));
    const Box picture{0, 0, static_cast<float>(example.picture.cols), static_cast<float>(example.picture.rows)};
    std::vector<Box> animals = example.boxes;
    std::erase_if(animals, [&](const Box& box) { return !(intersectionArea(box, picture) >= 1); });

    const FasterRcnnNet::Features features = net.look(example.picture, example.picture.size());
    const Lesson anchorLesson = sampleLesson(net.anchors(features), animals, kAnchorRule, random);
    Tensor loss = lessonLoss(net.judgeAnchors(features, anchorLesson.indices), anchorLesson);

    std::vector<Box> regions = net.propose(features, kTrainingProposals);
    addAnimalRegions(regions, animals, random);
    const Lesson regionLesson = sampleLesson(regions, animals, kRegionRule, random);
    if (regionLesson.indices.empty()) {
        return loss;
    }
    std::vector<Box> sampled;
    for (const int index : regionLesson.indices) {
        sampled.push_back(regions[index]);
    }
    return loss.add(lessonLoss(net.judgeRegions(features, sampled), regionLesson));
}

} // namespace
} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<Learner> makeFasterRcnnLearner(Weights start, const QString& path, const Runtime& runtime,
                                               std::uint64_t seed) {
    const bool mobile = identifyArchitecture(start, path) == Architecture::FasterRcnnMobileNet;
    nn::Parameters parameters(std::move(start), path, nn::FasterRcnnNet::title(mobile),
                              {runtime.device, Precision::Float32});
    parameters.tune([](const std::string& name) { return !name.starts_with("model.backbone."); }, true);
    parameters.takeCounters();
    nn::BatchLoss loss = [net = nn::FasterRcnnNet(parameters, mobile), seed](std::span<const Example> batch,
                                                                             const nn::Placement& placement) {
        nn::Tensor sum = at::zeros({}, placement.device);
        for (const Example& example : batch) {
            sum = sum.add(nn::fasterRcnnLoss(net, example, seed));
        }
        return sum.div(std::ssize(batch));
    };
    return nn::makeLearner(std::move(parameters), std::move(loss), {.maxGradientNorm = 10});
}

} // namespace pugmark
