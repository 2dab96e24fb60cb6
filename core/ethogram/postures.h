#pragma once

#include "core/base/job_control.h"
#include "core/ethogram/ethogram.h"
#include "core/ethogram/feature_table.h"

#include <array>

namespace pugmark {

/// The defaults are MAMMAL's.
struct PostureOptions {
    int components = 16;     ///< Kept by the PCA.
    double perplexity = 80;  ///< Of t-SNE; lowered for few frames.
    double bandwidth = 0.03; ///< Of the density, as a share of the map's width. Wider gives fewer regions.
    /// t-SNE places at most so many frames, evenly spread. Each other frame goes where its nearest one of them lies.
    int mapFrames = 3000;
    int examples = 8; ///< For each region.
    std::uint64_t seed = 1;
};

/// Where the frames of one table lie.
struct PosturePlaces {
    std::int64_t firstFrame = 0;
    /// For each frame, x and y within [0.05, 0.95]. NaN for a frame that lacks most of its features.
    std::vector<std::array<float, 2>> points;
    std::vector<int> regions; ///< For each frame, an index into PostureMap::regions, or -1.
};

struct PostureExample {
    int table = 0;          ///< An index into the tables given.
    std::int64_t frame = 0; ///< The most typical frame.
    Bout bout;              ///< The stay in the region round that frame.
};

struct PostureRegion {
    std::array<float, 2> peak{};
    std::int64_t frames = 0;
    std::vector<PostureExample> examples; ///< From separate stays, the best first.
};

struct PostureMap {
    static constexpr int kGridSize = 128;

    std::vector<float> density;         ///< kGridSize rows (y) of kGridSize cells (x) over [0, 1], at most 1.
    std::vector<int> cells;             ///< The region of each cell, or -1 where there is next to nothing.
    std::vector<PostureRegion> regions; ///< The fullest first.
    std::vector<PosturePlaces> places;  ///< One for each table.
    double explainedVariance = 0;       ///< By the PCA, from 0 to 1.

    /// -1 outside every region.
    int regionAt(double x, double y) const;
};

/// Maps the frames of any tables with the same columns, such as one for each animal and video: standardising, PCA,
/// t-SNE, a Gaussian density and its watershed. Beyond `mapFrames` the cost is linear. The same input gives the same
/// map. None if stopped. Throws Error for bad options, or fewer than 30 usable frames.
std::optional<PostureMap> discoverPostures(std::span<const FeatureTable> tables, const PostureOptions& options,
                                           const JobControl& control = {});

/// For a plot of many columns: their first two principal components, as the columns "x" and "y". The tables share
/// the axes.
std::vector<FeatureTable> flattenFeatures(std::span<const FeatureTable> tables);

/// Turns regions into behaviours of `subject`: a row for each different name in `names`, which has an entry for each
/// region, empty for those that are not wanted. Gaps and stays shorter than `minFrames` are closed and dropped.
std::vector<BehaviorRow> postureRows(const PostureMap& map, int table, const QStringList& names, const QString& subject,
                                     std::int64_t minFrames);

} // namespace pugmark
