#include "core/ethogram/learning.h"

#include "core/base/error.h"
#include "core/ethogram/windows.h"
#include "core/nn/embedding.h"
#include "core/nn/sequence.h"

#include <random>

namespace pugmark {
namespace {

constexpr int kWindowsInBatch = 256;
/// Each window's features are shifted by up to so many deviations, as another animal or camera would shift them.
constexpr float kFeatureShift = 0.75F;
/// CEBRA's usual distance in frames between a reference and its positive.
constexpr int kTimeOffset = 10;

struct LabelledPlace {
    int animal = 0;
    int label = 0;
    std::int64_t index = 0;
};

/// Draws frames so that a class's share is the square root of its own: rare behaviours are learnt, but not so eagerly
/// that they are seen everywhere.
class FrameDraw {
public:
    FrameDraw(const TrainingSet& set, const FrameChoice& chosen, std::uint64_t seed)
        : m_classes(set.blank.behaviors.size() + 1), m_random(seed) {
        for (int animal = 0; animal < std::ssize(set.animals); ++animal) {
            const std::vector<int>& labels = set.animals[animal].labels;
            for (std::int64_t index = 0; index < std::ssize(labels); ++index) {
                if (labels[index] != kUnlabelled && chosen(set.animals[animal], index)) {
                    m_classes[labels[index]].push_back({animal, labels[index], index});
                    ++m_frames;
                }
            }
        }
        // Scores that are meant to cover every frame leave a few between bouts.
        if (set.blank.behaviors.size() > 1 && std::ssize(m_classes.back()) * 200 < m_frames) {
            m_frames -= std::ssize(m_classes.back());
            m_classes.back().clear();
        }
        if (std::ranges::count_if(m_classes, [](const auto& frames) { return !frames.empty(); }) < 2) {
            throw Error(Text::tr("There is too little to learn from: it takes frames with a behaviour and frames "
                                 "without it. Score more, in more than one place."));
        }
        std::vector<double> shares;
        for (const std::vector<LabelledPlace>& frames : m_classes) {
            shares.push_back(std::sqrt(frames.size()));
        }
        m_shares = {shares.begin(), shares.end()};
    }

    const std::vector<std::vector<LabelledPlace>>& classes() const { return m_classes; }
    std::int64_t frames() const { return m_frames; }
    LabelledPlace ofClass(int label) { return m_classes[label][m_random() % m_classes[label].size()]; }
    LabelledPlace any() { return ofClass(m_shares(m_random)); }

    /// Adds one random shift for each of `width` features to all of `rows`.
    void shift(std::span<float> rows, int width) {
        m_shifts.resize(width);
        std::uint64_t bits = 0;
        for (int column = 0; column < width; ++column) {
            bits = column % 8 == 0 ? m_random() : bits >> 8;
            m_shifts[column] = kFeatureShift * (static_cast<float>(bits & 255) / 127.5F - 1);
        }
        for (std::size_t first = 0; first < rows.size(); first += width) {
            std::ranges::transform(m_shifts, rows.subspan(first, width), &rows[first], std::plus());
        }
    }

private:
    std::vector<std::vector<LabelledPlace>> m_classes;
    std::int64_t m_frames = 0;
    std::mt19937_64 m_random;
    std::discrete_distribution<int> m_shares;
    std::vector<float> m_shifts;
};

/// Half of the positives follow their reference in time, and half share its behaviour.
std::optional<Weights> learnEmbedding(const TrainingSet& set, const Standardiser& standardiser, FrameDraw& draw,
                                      const ClassifierOptions& options, const JobControl& control) {
    std::vector<FeatureTable> tables;
    for (const LabelledFrames& animal : set.animals) {
        tables.push_back(standardisedTable(animal.features, standardiser));
    }
    const EmbeddingOptions& settings = *options.embedding;
    const int width = tables.front().width();
    const auto fill = [&](int step, ContrastBatch& batch) {
        control.progress(Text::tr("Learning the embedding"), step, settings.steps);
        std::vector<LabelledPlace> places(3 * static_cast<std::size_t>(settings.batch));
        std::ranges::generate(places, [&] { return draw.any(); });
        for (int index = 0; index < settings.batch; ++index) {
            const auto [animal, label, at] = places[index];
            places[settings.batch + index] =
                index % 2 == 0 ? draw.ofClass(label) : LabelledPlace{animal, label, at + kTimeOffset};
        }
        batch.clear();
        for (const LabelledPlace& place : places) {
            appendRows(tables[place.animal], place.index - kEmbeddingFramesBefore, kEmbeddingFrames, batch);
            draw.shift(std::span(batch).last(static_cast<std::size_t>(kEmbeddingFrames) * width), width);
        }
        return !control.stopRequested();
    };
    return trainEmbeddingNetwork(width, settings.steps, settings.learningRate, options.seed, fill);
}

std::optional<Weights> learnNetwork(const TrainingSet& set, const Classifier& classifier, FrameDraw& draw,
                                    const ClassifierOptions& options, const JobControl& control) {
    std::vector<WindowReader> windows;
    int width = 0;
    for (const LabelledFrames& animal : set.animals) {
        const FeatureTable rows = networkRows(classifier, animal.features);
        width = rows.width();
        windows.emplace_back(rows, windowStretches(classifier, animal.fps));
    }
    const auto size = static_cast<std::size_t>(windows.front().size());
    const int steps =
        options.steps > 0 ? options.steps : static_cast<int>(std::clamp<std::int64_t>(draw.frames() / 400, 150, 1500));
    const auto fill = [&](int step, SequenceBatch& batch) {
        control.progress(Text::tr("Training the classifier"), step, steps);
        batch.inputs.resize(kWindowsInBatch * size);
        batch.labels.clear();
        for (std::size_t row = 0; row < kWindowsInBatch; ++row) {
            const LabelledPlace place = draw.any();
            const std::span<float> inputs = std::span(batch.inputs).subspan(row * size, size);
            windows[place.animal].read(place.index, inputs.data());
            draw.shift(inputs, width);
            batch.labels.push_back(place.label);
        }
        return !control.stopRequested();
    };
    return trainSequenceNetwork({windows.front().size(), classCount(classifier)}, steps, options.seed, fill);
}

} // namespace

std::optional<Classifier> learnClassifier(const TrainingSet& set, const FrameChoice& chosen,
                                          const ClassifierOptions& options, const JobControl& control) {
    if (const auto& embedding = options.embedding;
        embedding && (embedding->steps < 1 || embedding->batch < 2 || !(embedding->learningRate > 0))) {
        throw Error(Text::tr("The embedding needs a step, a batch of 2 and a learning rate above 0, at least."));
    }
    FrameDraw draw(set, chosen, options.seed);
    Classifier classifier = set.blank;
    classifier.hasNone = !draw.classes().back().empty();
    classifier.trainingFrames = draw.frames();
    std::vector<std::span<const float>> rows;
    for (const std::vector<LabelledPlace>& frames : draw.classes()) {
        for (const LabelledPlace& place : frames) {
            rows.push_back(set.animals[place.animal].features.row(place.index));
        }
    }
    const Standardiser standardiser = Standardiser::of(rows, static_cast<int>(classifier.featureNames.size()));
    storeStandardiser(classifier, standardiser);
    if (classifier.embedded) {
        std::optional<Weights> embedding = learnEmbedding(set, standardiser, draw, options, control);
        if (!embedding) {
            return std::nullopt;
        }
        classifier.weights.merge(*embedding);
    }
    std::optional<Weights> network = learnNetwork(set, classifier, draw, options, control);
    if (!network) {
        return std::nullopt;
    }
    classifier.weights.merge(*network);
    return classifier;
}

} // namespace pugmark
