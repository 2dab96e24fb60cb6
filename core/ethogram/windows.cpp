#include "core/ethogram/windows.h"

#include "core/base/error.h"
#include "core/ethogram/motion.h"
#include "core/nn/embedding.h"
#include "core/nn/sequence.h"

namespace pugmark {
namespace {

constexpr std::int64_t kHalfWindow = 15;
constexpr std::int64_t kFramesAtOnce = 2048;
/// Probabilities are averaged over twice this time, which keeps bouts from flickering.
constexpr double kSmoothingSeconds = 0.2;

} // namespace

std::vector<Bout> windowStretches(const Classifier& classifier, double fps) {
    std::vector<Bout> stretches;
    if (classifier.features.set == FeatureSet::Sturman) {
        for (std::int64_t offset = -kHalfWindow; offset <= kHalfWindow; ++offset) {
            stretches.push_back({offset, offset + 1});
        }
    } else {
        const std::int64_t near = std::max<std::int64_t>(framesOfSeconds(2, classifier.fps), 2 * kHalfWindow);
        stretches = {{-kHalfWindow, -8},
                     {-8, -2},
                     {-2, 3},
                     {3, 9},
                     {9, kHalfWindow + 1},
                     {-near, -kHalfWindow},
                     {kHalfWindow + 1, near + 1},
                     {-3 * near, 3 * near + 1}};
    }
    const auto rescaled = [&](std::int64_t edge) -> std::int64_t {
        return std::llround(std::floor((static_cast<double>(edge) - 0.5) * fps / classifier.fps + 1));
    };
    for (Bout& stretch : stretches) {
        stretch = {rescaled(stretch.start), rescaled(stretch.end)};
    }
    return stretches;
}

WindowReader::WindowReader(const FeatureTable& table, std::vector<Bout> stretches)
    : m_width(table.width()), m_frames(table.frameCount()), m_stretches(std::move(stretches)) {
    std::vector<double> sums(m_width);
    m_withinBlock.resize((m_frames + 1) * m_width);
    for (std::int64_t at = 0; at <= m_frames; ++at) {
        if (at % kBlock == 0) {
            m_beforeBlock.insert(m_beforeBlock.end(), sums.begin(), sums.end());
        }
        const double* before = &m_beforeBlock[at / kBlock * m_width];
        for (int column = 0; column < m_width; ++column) {
            m_withinBlock[at * m_width + column] = static_cast<float>(sums[column] - before[column]);
            sums[column] += at < m_frames ? table.values[at * m_width + column] : 0;
        }
    }
}

void WindowReader::read(std::int64_t index, float* means) const {
    const int width = m_width;
    for (const Bout& stretch : m_stretches) {
        const std::int64_t first = std::clamp<std::int64_t>(index + stretch.start, 0, m_frames - 1);
        const std::int64_t end = std::clamp<std::int64_t>(index + stretch.end, first + 1, m_frames);
        const float share = 1 / static_cast<float>(end - first);
        const float* low = &m_withinBlock[first * width];
        const float* high = &m_withinBlock[end * width];
        const double* lowBlock = &m_beforeBlock[first / kBlock * width];
        const double* highBlock = &m_beforeBlock[end / kBlock * width];
        for (int column = 0; column < width; ++column) {
            means[column] =
                (static_cast<float>(highBlock[column] - lowBlock[column]) + high[column] - low[column]) * share;
        }
        means += width;
    }
}

FeatureTable classifierFeatures(const Classifier& classifier, const TrackedRecording& recording, int individual) {
    FeatureTable table =
        computeFeatures(recording, classifier.wholeGroup ? kWholeGroup : individual, classifier.features);
    if (classifier.features.set != FeatureSet::Sturman) {
        return table;
    }
    std::vector<std::span<const float>> rows;
    for (std::int64_t at = 0; at < table.frameCount(); ++at) {
        rows.push_back(table.row(at));
    }
    const Standardiser own = Standardiser::of(rows, table.width());
    for (int column = 0; column < table.width(); ++column) {
        for (std::int64_t at = 0; !table.names[column].startsWith('P') && at < table.frameCount(); ++at) {
            float& value = table.values[at * table.width() + column];
            value = (value - own.means[column]) * own.scales[column];
        }
    }
    return table;
}

FeatureTable standardisedTable(const FeatureTable& table, const Standardiser& standardiser) {
    FeatureTable result{table.names, table.firstFrame, std::vector<float>(table.values.size())};
    for (std::int64_t at = 0; at < table.frameCount(); ++at) {
        standardiser.apply(table.row(at), &result.values[at * table.width()]);
    }
    return result;
}

Standardiser standardiserOf(const Classifier& classifier) {
    const auto valuesOf = [&](const char* name) {
        const auto found = classifier.weights.find(name);
        if (found == classifier.weights.end() || std::ssize(found->second.values) != classifier.featureNames.size()) {
            throw Error(Text::tr("%1 does not fit the features").arg(name));
        }
        return found->second.values;
    };
    return {valuesOf("features.mean"), valuesOf("features.scale")};
}

void storeStandardiser(Classifier& classifier, const Standardiser& standardiser) {
    classifier.weights["features.mean"] = {{std::ssize(standardiser.means)}, standardiser.means};
    classifier.weights["features.scale"] = {{std::ssize(standardiser.scales)}, standardiser.scales};
}

void appendRows(const FeatureTable& table, std::int64_t first, std::int64_t count, std::vector<float>& rows) {
    const std::int64_t last = table.frameCount() - 1;
    for (std::int64_t at = first; at < first + count; ++at) {
        const std::span<const float> row = table.row(std::clamp<std::int64_t>(at, 0, last));
        rows.insert(rows.end(), row.begin(), row.end());
    }
}

FeatureTable networkRows(const Classifier& classifier, const FeatureTable& features) {
    FeatureTable standardised = standardisedTable(features, standardiserOf(classifier));
    if (!classifier.embedded) {
        return standardised;
    }
    const EmbeddingNetwork network = loadEmbeddingNetwork(classifier.weights, features.width());
    FeatureTable embedded{.firstFrame = features.firstFrame};
    for (int column = 1; column <= kEmbeddingSize; ++column) {
        embedded.names.append(QStringLiteral("cebra_%1").arg(column));
    }
    for (std::int64_t first = 0; first < features.frameCount(); first += kFramesAtOnce) {
        std::vector<float> rows;
        appendRows(standardised, first - kEmbeddingFramesBefore,
                   std::min(kFramesAtOnce, features.frameCount() - first) + kEmbeddingFrames - 1, rows);
        // At this length the columns vary about as much as standardised ones do.
        for (const float value : network.embed(rows)) {
            embedded.values.push_back(value * std::sqrt(float{kEmbeddingSize}));
        }
    }
    return embedded;
}

int classCount(const Classifier& classifier) {
    return static_cast<int>(classifier.behaviors.size()) + (classifier.hasNone ? 1 : 0);
}

std::vector<int> classesOfFrames(const Classifier& classifier, const FeatureTable& features, double fps,
                                 const JobControl& control) {
    const std::int64_t frames = features.frameCount();
    const WindowReader windows(networkRows(classifier, features), windowStretches(classifier, fps));
    const SequenceNetwork network = loadSequenceNetwork(classifier.weights, {windows.size(), classCount(classifier)});
    FeatureTable probabilities{QStringList(classCount(classifier))};
    std::vector<float> inputs;
    for (std::int64_t first = 0; first < frames; first += kFramesAtOnce) {
        control.progress(Text::tr("Classifying frames"), first, frames);
        if (control.stopRequested()) {
            return {};
        }
        const std::int64_t count = std::min(kFramesAtOnce, frames - first);
        inputs.resize(count * windows.size());
        for (std::int64_t at = 0; at < count; ++at) {
            windows.read(first + at, &inputs[at * windows.size()]);
        }
        std::ranges::copy(network(inputs), std::back_inserter(probabilities.values));
    }
    const int reach = framesOfSeconds(kSmoothingSeconds, fps);
    const WindowReader smoothed(probabilities, {{-reach, reach + 1}});
    std::vector<float> mean(smoothed.size());
    std::vector<int> classes(frames);
    for (std::int64_t at = 0; at < frames; ++at) {
        smoothed.read(at, mean.data());
        classes[at] = static_cast<int>(std::ranges::max_element(mean) - mean.begin());
    }
    return classes;
}

void addClassRows(Ethogram& ethogram, const Classifier& classifier, std::span<const int> classes,
                  std::int64_t firstFrame, const QString& subject, const Bouts& unknown) {
    std::vector<std::uint8_t> flags(classes.size());
    for (int behavior = 0; behavior < classifier.behaviors.size(); ++behavior) {
        std::ranges::transform(classes, flags.begin(), [&](int found) { return found == behavior; });
        ethogram.rows.push_back({classifier.behaviors[behavior],
                                 subject,
                                 {},
                                 subtractBouts(boutsOfFlags(flags, firstFrame), unknown),
                                 unknown});
    }
}

Ethogram classifierEthogram(const Classifier& classifier, const TrackedRecording& recording) {
    return {.recording = recording.name,
            .rater = classifier.name,
            .source = EthogramSource::Classifier,
            .fps = recording.fps(),
            .span = Bout{recording.tracks->firstFrame(), recording.tracks->endFrame()}};
}

} // namespace pugmark
