#include "core/formats/sleap_analysis.h"

#include "core/base/error.h"
#include "core/formats/hdf5_column.h"
#include "core/formats/names.h"
#include "core/formats/sleap_file.h"
#include "core/formats/track_assembly.h"

#include <array>
#include <numeric>

namespace pugmark {
namespace {

/// An array over frames, tracks, nodes and perhaps x and y, however it is stored.
class AnalysisArray {
public:
    enum Axis { Frame, Track, Node, Coordinate };

    AnalysisArray(hid_t file, const char* name, QStringList order, std::size_t mostValues) {
        const hdf5::Handle dataset = hdf5::openDataset(file, name);
        if (const Json named = parseJsonText(hdf5::textAttribute(dataset, "dims")); named.is_array()) {
            hdf5::require(std::ssize(named) == order.size());
            std::transform(named.begin(), named.end(), order.begin(), scalarText);
        }
        m_values.resize(hdf5::valueCount(dataset, mostValues));
        const std::vector<hsize_t> extent = hdf5::extentOf(dataset);
        hdf5::require(std::ssize(extent) == order.size() && !m_values.empty());
        const QStringList axes{"frame", "track", "node", "xy"};
        for (qsizetype axis = 0; axis < order.size(); ++axis) {
            const qsizetype stored = order.indexOf(axes[axis]);
            hdf5::require(stored >= 0);
            m_lengths[axis] = extent[stored];
            m_strides[axis] = std::accumulate(extent.begin() + stored + 1, extent.end(), hsize_t{1}, std::multiplies());
        }
        hdf5::checked(H5Dread(dataset, H5T_NATIVE_FLOAT, H5S_ALL, H5S_ALL, H5P_DEFAULT, m_values.data()));
    }

    std::size_t length(Axis axis) const { return m_lengths[axis]; }
    float at(std::size_t frame, std::size_t track, std::size_t node, std::size_t coordinate = 0) const {
        return m_values[frame * m_strides[Frame] + track * m_strides[Track] + node * m_strides[Node] +
                        coordinate * m_strides[Coordinate]];
    }

private:
    std::vector<float> m_values;
    std::array<std::size_t, 4> m_lengths{};
    std::array<std::size_t, 4> m_strides{};
};

Skeleton analysisSkeleton(hid_t file) {
    Skeleton skeleton{.keypoints = hdf5::allTexts(file, "node_names")};
    hdf5::require(skeleton.size() <= kMaxSleapKeypoints && skeleton.keypoints.removeDuplicates() == 0 &&
                  !skeleton.keypoints.contains(QString()));
    const QStringList ends = hdf5::allTexts(file, "edge_names");
    for (qsizetype at = 0; at + 1 < ends.size(); at += 2) {
        if (const std::pair link(skeleton.indexOf(ends[at]), skeleton.indexOf(ends[at + 1]));
            link.first >= 0 && link.second >= 0) {
            skeleton.links.push_back(link);
        }
    }
    return skeleton;
}

VideoTracks analysisTracks(hid_t file, const QString& path) {
    using enum AnalysisArray::Axis;
    const bool forMatlab = hdf5::numberAttribute(file, "transpose").value_or(1) != 0;
    QStringList order =
        forMatlab ? QStringList{"track", "xy", "node", "frame"} : QStringList{"frame", "node", "xy", "track"};
    const AnalysisArray points(file, "tracks", order, plausibleValues(path));
    const Skeleton skeleton = analysisSkeleton(file);
    if (points.length(Coordinate) == 3) {
        throw Error(path, Text::tr("this table holds 3D points. Choose the 2D table of one camera."));
    }
    hdf5::require(points.length(Coordinate) == 2 && std::cmp_equal(points.length(Node), skeleton.size()) &&
                  points.length(Track) <= kMaxPointsPerFrame);
    std::optional<AnalysisArray> scores;
    if (hdf5::hasChild(file, "point_scores")) {
        order.removeOne("xy");
        scores.emplace(file, "point_scores", order, plausibleValues(path));
        for (const AnalysisArray::Axis axis : {Frame, Track, Node}) {
            hdf5::require(scores->length(axis) == points.length(axis));
        }
    }
    QStringList names = hdf5::allTexts(file, "track_names");
    names.resize(static_cast<qsizetype>(points.length(Track)));
    std::vector<std::int64_t> frames(points.length(Frame));
    std::iota(frames.begin(), frames.end(), 0);
    const auto fill = [&](std::size_t frame, std::vector<Pose>& poses) {
        for (std::size_t track = 0; track < poses.size(); ++track) {
            for (std::size_t node = 0; node < poses[track].size(); ++node) {
                poses[track][node] = finiteKeypoint(points.at(frame, track, node, 0), points.at(frame, track, node, 1),
                                                    scores ? scores->at(frame, track, node) : kMissing);
            }
        }
    };
    VideoTracks result{hdf5::allTexts(file, "video_path").value(0),
                       assembleTracks(path, skeleton, distinctIndividuals(names), frames, fill)};
    result.tracks.scorer = "sleap";
    if (!result.video.isEmpty()) {
        result.video = locateMoved(QFileInfo(path).absoluteDir(), result.video);
    }
    return result;
}

} // namespace

VideoTracks readSleapAnalysis(const QString& path) {
    VideoTracks result;
    guardSleapReading(path, [&] { result = analysisTracks(hdf5::openFile(path), path); });
    return result;
}

} // namespace pugmark
