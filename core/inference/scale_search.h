#pragma once

// A whole-frame network knows animals of one size. The SuperAnimal paper's spatial-pyramid search shows it a frame at
// several heights, so that it also finds larger and smaller ones.

#include "core/nn/whole_frame/frame_network.h"

#include <QStringList>

namespace pugmark {

struct ScaleSearch {
    enum class Mode {
        Off,
        Pyramid, ///< Every frame at every height.
        Best,    ///< Every frame at the one height at which the network is surest of a few of them.
    };
    static constexpr int kLeastHeight = 32;
    static constexpr int kMostHeight = 2160;
    static constexpr int kMostHeights = 32;

    Mode mode = Mode::Off;
    std::vector<int> heights{200, 250, 300, 350, 400, 450, 500, 550}; ///< In pixels; the paper's.
    float leastConfidence = 0.3F;                                     ///< Of the points that count in a pyramid.
    float leastSimilarity = 0.98F;                                    ///< To their median; see mergeScales().

    /// Throws an Error that names the setting that is out of range.
    void check() const;
};

/// "off", "pyramid" and "best", in the order of ScaleSearch::Mode.
QStringList scaleModeNames();
QString scaleModeName(ScaleSearch::Mode mode);

/// "200,300,400", and back; also "200:600:50", which stops before 600. Rising, and each once. None for other text, or
/// past ScaleSearch's limits.
QString heightsText(std::span<const int> heights);
std::optional<std::vector<int>> parseHeights(const QString& text);

/// Shows the network a frame at `height` pixels, or if that is 0, at its own scale. All is in the frame's pixels.
/// Throws Error if the picture would be too large for memory.
FrameSight lookAtFrame(FrameNetwork& network, const cv::Mat& frame, int animals, int height = 0,
                       bool keepHeatmaps = false);

/// One list of animals from what each height saw. The animals are those of the surest height. For each keypoint,
/// places are left out if their confidence is below the search's or below half of the best, and then if they are
/// unlike the median of the rest; what remains gives the median. If nothing does, the surest place stands.
///
/// Similarity is the cosine of the angle between two places, as seen from one animal's size above the median: 0.98 is
/// a fifth of that size apart, wherever in the picture they lie.
std::vector<FrameAnimal> mergeScales(std::span<const std::vector<FrameAnimal>> scales, const ScaleSearch& search);

/// The sum of the scores, by which heights are compared.
float totalScore(std::span<const FrameAnimal> animals);

} // namespace pugmark
