#include "core/ethogram/postures.h"

#include "core/base/error.h"
#include "core/ethogram/standardiser.h"
#include "core/ethogram/tsne.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace pugmark {
namespace {

constexpr int kGrid = PostureMap::kGridSize;
constexpr int kFewestPostures = 30;
constexpr int kMostMapFrames = 30'000;
constexpr float kNoPlace = std::numeric_limits<float>::quiet_NaN();

using FeatureRows = std::vector<std::span<const float>>;

void checkPostureOptions(const PostureOptions& options) {
    const auto check = [](const QString& name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw Error(Text::tr("%1 must be from %2 to %3.").arg(name).arg(least).arg(most));
        }
    };
    check(Text::tr("The number of components"), options.components, 2, 1000);
    check(Text::tr("The perplexity"), options.perplexity, 2, 500);
    check(Text::tr("The bandwidth"), options.bandwidth, 0.01, 0.25);
    check(Text::tr("The number of frames on the map"), options.mapFrames, kFewestPostures, kMostMapFrames);
    check(Text::tr("The number of examples"), options.examples, 0, 1000);
}

std::int64_t valuesIn(std::span<const float> row) {
    return std::ranges::count_if(row, [](float value) { return std::isfinite(value); });
}

/// The rows of each table that have most of the values that its fullest has; the others are empty.
std::vector<FeatureRows> usableRows(std::span<const FeatureTable> tables) {
    std::vector<FeatureRows> usable;
    for (const FeatureTable& table : tables) {
        if (table.names != tables.front().names) {
            throw Error(Text::tr("The recordings have different keypoints. Map those of one skeleton together."));
        }
        std::int64_t most = 0;
        for (std::int64_t at = 0; at < table.frameCount(); ++at) {
            most = std::max(most, valuesIn(table.row(at)));
        }
        FeatureRows& rows = usable.emplace_back(table.frameCount());
        for (std::int64_t at = 0; at < table.frameCount(); ++at) {
            rows[at] = 2 * valuesIn(table.row(at)) > most ? table.row(at) : std::span<const float>();
        }
    }
    return usable;
}

/// One row from each of `limit` equal stretches. Taking it at random keeps clear of a rhythm in the data.
FeatureRows spreadSample(const std::vector<FeatureRows>& tables, std::size_t limit, std::uint64_t seed) {
    FeatureRows all;
    for (const FeatureRows& rows : tables) {
        std::ranges::copy_if(rows, std::back_inserter(all), [](const auto& row) { return !row.empty(); });
    }
    if (all.size() <= limit) {
        return all;
    }
    cv::RNG random(seed);
    FeatureRows sample;
    for (std::size_t index = 0; index < limit; ++index) {
        const std::size_t first = index * all.size() / limit;
        sample.push_back(all[first + random.next() % ((index + 1) * all.size() / limit - first)]);
    }
    return sample;
}

/// Standardising and PCA.
class PrincipalAxes {
public:
    PrincipalAxes(const FeatureRows& sample, int components)
        : m_standardiser(Standardiser::of(sample, static_cast<int>(sample.front().size()))) {
        const cv::Mat1f data = standardised(sample);
        m_pca(data, cv::noArray(), cv::PCA::DATA_AS_ROW, std::min(components, data.cols));
        const double total = cv::norm(data, cv::NORM_L2SQR) / data.rows - cv::norm(m_pca.mean, cv::NORM_L2SQR);
        m_explained = total > 1e-9 ? std::min(cv::sum(m_pca.eigenvalues)[0] / total, 1.0) : 0;
    }

    /// An empty row counts as the mean.
    cv::Mat1f project(std::span<const std::span<const float>> rows) const { return m_pca.project(standardised(rows)); }
    double explained() const { return m_explained; }

private:
    cv::Mat1f standardised(std::span<const std::span<const float>> rows) const {
        cv::Mat1f data(static_cast<int>(rows.size()), static_cast<int>(m_standardiser.means.size()), 0.0F);
        for (int row = 0; row < data.rows; ++row) {
            m_standardiser.apply(rows[row], data[row]);
        }
        return data;
    }

    Standardiser m_standardiser;
    cv::PCA m_pca;
    double m_explained = 0;
};

constexpr std::size_t kRowsAtOnce = 4096;

std::span<const std::span<const float>> rowsFrom(const FeatureRows& rows, std::size_t first) {
    return std::span(rows).subspan(first, std::min(kRowsAtOnce, rows.size() - first));
}

/// Puts each row where its nearest landmark lies. None if stopped.
std::optional<PosturePlaces> placeRows(const FeatureRows& rows, const PrincipalAxes& axes, const cv::Mat1f& landmarks,
                                       const cv::Mat1f& layout, const JobControl& control) {
    PosturePlaces places;
    for (std::size_t first = 0; first < rows.size(); first += kRowsAtOnce) {
        control.progress(Text::tr("Placing the frames"), static_cast<std::int64_t>(first), std::ssize(rows));
        if (control.stopRequested()) {
            return std::nullopt;
        }
        cv::Mat1f distances;
        cv::Mat1i nearest;
        cv::batchDistance(axes.project(rowsFrom(rows, first)), landmarks, distances, CV_32F, nearest, cv::NORM_L2SQR,
                          1);
        for (int row = 0; row < nearest.rows; ++row) {
            const float* place = layout[nearest(row, 0)];
            places.points.push_back(rows[first + row].empty() ? std::array{kNoPlace, kNoPlace}
                                                              : std::array{place[0], place[1]});
        }
    }
    return places;
}

/// -1 off the map.
int gridCell(double x, double y) {
    const bool inside = x >= 0 && x < 1 && y >= 0 && y < 1;
    return inside ? static_cast<int>(y * kGrid) * kGrid + static_cast<int>(x * kGrid) : -1;
}

/// The watershed of the inverted density: the peak that each cell reaches by steepest ascent.
std::vector<int> peaksOfCells(const std::vector<float>& density) {
    std::vector<int> order(density.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int cell) { return density[cell]; });
    std::vector<int> peaks(density.size(), -1);
    for (const int cell : order) {
        peaks[cell] = cell;
        double steepest = -1;
        for (int y = std::max(cell / kGrid - 1, 0); y <= std::min(cell / kGrid + 1, kGrid - 1); ++y) {
            for (int x = std::max(cell % kGrid - 1, 0); x <= std::min(cell % kGrid + 1, kGrid - 1); ++x) {
                const int next = y * kGrid + x;
                if (next == cell || peaks[next] < 0) {
                    continue;
                }
                const double slope = (density[next] - density[cell]) / std::hypot(x - cell % kGrid, y - cell / kGrid);
                if (slope > steepest) {
                    steepest = slope;
                    peaks[cell] = peaks[next];
                }
            }
        }
    }
    return peaks;
}

void divideIntoRegions(PostureMap& map, double bandwidth) {
    constexpr float kNextToNothing = 0.01F;
    std::vector<std::int64_t> counts(std::size_t{kGrid} * kGrid);
    for (const PosturePlaces& places : map.places) {
        for (const auto& [x, y] : places.points) {
            if (const int cell = gridCell(x, y); cell >= 0) {
                ++counts[cell];
            }
        }
    }
    map.density.assign(counts.begin(), counts.end());
    cv::Mat1f density(kGrid, kGrid, map.density.data());
    cv::GaussianBlur(density.clone(), density, {}, bandwidth * kGrid, 0, cv::BORDER_CONSTANT);
    cv::normalize(density, density, 1, 0, cv::NORM_INF);

    const std::vector<int> peaks = peaksOfCells(map.density);
    std::vector<std::int64_t> frames(counts.size());
    std::vector<int> tops;
    for (int cell = 0; cell < std::ssize(counts); ++cell) {
        if (counts[cell] > 0 && frames[peaks[cell]] == 0) {
            tops.push_back(peaks[cell]);
        }
        frames[peaks[cell]] += counts[cell];
    }
    std::ranges::stable_sort(tops, std::greater(), [&](int top) { return frames[top]; });
    std::vector<int> regionOfPeak(counts.size(), -1);
    for (const int top : tops) {
        regionOfPeak[top] = static_cast<int>(map.regions.size());
        const auto centre = [](int index) { return (static_cast<float>(index) + 0.5F) / kGrid; };
        map.regions.push_back({{centre(top % kGrid), centre(top / kGrid)}, frames[top]});
    }
    for (std::size_t cell = 0; cell < counts.size(); ++cell) {
        map.cells.push_back(counts[cell] > 0 || map.density[cell] >= kNextToNothing ? regionOfPeak[peaks[cell]] : -1);
    }
    for (PosturePlaces& places : map.places) {
        for (const auto& [x, y] : places.points) {
            places.regions.push_back(map.regionAt(x, y));
        }
    }
}

/// The best stays are long and lie near the peak: they are ranked by the density summed over their frames.
void chooseExamples(PostureMap& map, int count) {
    std::vector<std::vector<std::pair<double, PostureExample>>> stays(map.regions.size());
    for (int table = 0; table < std::ssize(map.places); ++table) {
        const PosturePlaces& places = map.places[table];
        float highest = 0;
        for (std::int64_t at = 0; at < std::ssize(places.regions); ++at) {
            const int region = places.regions[at];
            const std::int64_t frame = places.firstFrame + at;
            if (region < 0) {
                continue;
            }
            if (at == 0 || places.regions[at - 1] != region) {
                stays[region].push_back({0, {table, frame, {frame, frame}}});
                highest = 0;
            }
            auto& [merit, stay] = stays[region].back();
            const float density = map.density[gridCell(places.points[at][0], places.points[at][1])];
            merit += density;
            stay.bout.end = frame + 1;
            stay.frame = density > highest ? frame : stay.frame;
            highest = std::max(highest, density);
        }
    }
    for (std::size_t region = 0; region < stays.size(); ++region) {
        std::ranges::stable_sort(stays[region], std::greater(), [](const auto& stay) { return stay.first; });
        for (int rank = 0; rank < count && rank < std::ssize(stays[region]); ++rank) {
            map.regions[region].examples.push_back(stays[region][rank].second);
        }
    }
}

} // namespace

int PostureMap::regionAt(double x, double y) const {
    const int cell = gridCell(x, y);
    return cell >= 0 && cell < std::ssize(cells) ? cells[cell] : -1;
}

std::optional<PostureMap> discoverPostures(std::span<const FeatureTable> tables, const PostureOptions& options,
                                           const JobControl& control) {
    checkPostureOptions(options);
    const std::vector<FeatureRows> rows = usableRows(tables);
    const FeatureRows sample = spreadSample(rows, options.mapFrames, options.seed);
    if (sample.size() < kFewestPostures) {
        throw Error(Text::tr("A posture map needs at least %1 frames in which the animal is seen, and there are %2.")
                        .arg(kFewestPostures)
                        .arg(sample.size()));
    }
    const PrincipalAxes axes(sample, options.components);
    if (axes.explained() == 0) {
        throw Error(Text::tr("The posture never changes, so there is nothing to map."));
    }
    const cv::Mat1f landmarks = axes.project(sample);
    const cv::Mat1f layout =
        tsne(landmarks, std::min(options.perplexity, (landmarks.rows - 1) / 6.0), options.seed, control);
    if (layout.empty()) {
        return std::nullopt;
    }
    for (int axis = 0; axis < 2; ++axis) {
        cv::normalize(layout.col(axis), layout.col(axis), 0.05, 0.95, cv::NORM_MINMAX);
    }
    PostureMap map{.explainedVariance = axes.explained()};
    for (std::size_t table = 0; table < tables.size(); ++table) {
        std::optional<PosturePlaces> places = placeRows(rows[table], axes, landmarks, layout, control);
        if (!places) {
            return std::nullopt;
        }
        places->firstFrame = tables[table].firstFrame;
        map.places.push_back(std::move(*places));
    }
    divideIntoRegions(map, options.bandwidth);
    chooseExamples(map, options.examples);
    return map;
}

std::vector<FeatureTable> flattenFeatures(std::span<const FeatureTable> tables) {
    const std::vector<FeatureRows> rows = usableRows(tables);
    const FeatureRows sample = spreadSample(rows, kMostMapFrames, 1);
    const auto axes = sample.size() < 2 ? std::nullopt : std::make_optional<PrincipalAxes>(sample, 2);
    std::vector<FeatureTable> flat;
    for (std::size_t table = 0; table < tables.size(); ++table) {
        flat.push_back({{"x", "y"}, tables[table].firstFrame, std::vector(2 * rows[table].size(), kNoPlace)});
        for (std::size_t first = 0; axes && first < rows[table].size(); first += kRowsAtOnce) {
            const cv::Mat1f projected = axes->project(rowsFrom(rows[table], first));
            for (int row = 0; row < projected.rows; ++row) {
                if (!rows[table][first + row].empty()) {
                    std::copy_n(projected[row], projected.cols, &flat.back().values[2 * (first + row)]);
                }
            }
        }
    }
    return flat;
}

std::vector<BehaviorRow> postureRows(const PostureMap& map, int table, const QStringList& names, const QString& subject,
                                     std::int64_t minFrames) {
    const PosturePlaces& places = map.places.at(table);
    const auto boutsWhere = [&](const auto& wanted) {
        std::vector<std::uint8_t> flags(places.regions.size());
        std::ranges::transform(places.regions, flags.begin(), wanted);
        return boutsOfFlags(flags, places.firstFrame);
    };
    const Bouts unplaced = boutsWhere([](int region) { return region < 0; });
    QStringList distinct = names;
    distinct.removeAll(QString());
    distinct.removeDuplicates();
    std::vector<BehaviorRow> rows;
    for (const QString& name : distinct) {
        const Bouts stays = boutsWhere([&](int region) { return names.value(region) == name; });
        const Bouts bouts = smoothBouts(stays, minFrames - 1, minFrames);
        rows.push_back({name, subject, {}, bouts, subtractBouts(unplaced, bouts)});
    }
    return rows;
}

} // namespace pugmark
