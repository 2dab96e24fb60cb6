// The features of Sturman et al. 2020, "Deep learning-based behavioral analysis reaches human accuracy and is capable
// of outperforming commercial solutions".

#include "core/base/error.h"
#include "core/ethogram/feature_columns.h"

namespace pugmark {
namespace {

constexpr double kSturmanMinConfidence = 0.95;

/// Sturman's points, each with the one of SuperAnimal-TopViewMouse that lies in its place.
const QMap<QString, QString>& sturmanPoints() {
    static const QMap<QString, QString> points{
        {"nose", "nose"},       {"headcentre", "head_midpoint"}, {"neck", "neck"},          {"earl", "left_ear"},
        {"earr", "right_ear"},  {"bodycentre", "mouse_center"},  {"bcl", "left_midside"},   {"bcr", "right_midside"},
        {"hipl", "left_hip"},   {"hipr", "right_hip"},           {"tailbase", "tail_base"}, {"tailcentre", "tail3"},
        {"tailtip", "tail_end"}};
    return points;
}

Zone sturmanArena(const TrackedRecording& recording, int individual) {
    if (!recording.settings.arena.empty()) {
        return recording.settings.arena;
    }
    Zone arena;
    for (const char* name : {"tl", "tr", "br", "bl"}) {
        const PointPath path = pathOf(*recording.tracks, individual, recording.tracks->skeleton().indexOf(name));
        if (!isKnown(arena.corners.emplace_back(medianValue(path.x), medianValue(path.y)))) {
            return {};
        }
    }
    return arena;
}

} // namespace

FeatureTable sturmanFeatures(const TrackedRecording& recording, int individual, std::optional<double> minConfidence) {
    const Tracks& tracks = *recording.tracks;
    const Skeleton& skeleton = tracks.skeleton();
    const double cutoff =
        minConfidence.value_or(skeleton.indexOf("headcentre") >= 0 ? kSturmanMinConfidence : kUsualMinConfidence);
    QMap<QString, Places> points;
    for (const auto [name, stand] : sturmanPoints().asKeyValueRange()) {
        const int index = skeleton.indexOf(skeleton.indexOf(name) >= 0 ? name : stand);
        if (index < 0) {
            throw Error(recording.name,
                        Text::tr("Sturman's features need a keypoint called %1 (or %2). Use the general "
                                 "features, which suit any skeleton.")
                            .arg(name, stand));
        }
        points[name] = placesOf(unbrokenPath(tracks, individual, index, cutoff));
    }
    FeatureColumns columns(tracks);
    using Shape = std::span<const QPointF>;
    // Adds a column for each of `shapes`, whose points are separated by spaces.
    const auto addEach = [&](const QString& prefix, const QStringList& shapes,
                             const std::function<double(Shape)>& measure) {
        for (qsizetype number = 0; number < shapes.size(); ++number) {
            std::vector<const Places*> corners;
            for (const QString& name : shapes[number].split(' ')) {
                corners.push_back(&points[name]);
            }
            Places shape(corners.size());
            columns.add(prefix + QString::number(number + 1), [&](std::int64_t at) {
                std::ranges::transform(corners, shape.begin(), [&](const Places* corner) { return (*corner)[at]; });
                return measure(shape);
            });
        }
    };
    addEach("S",
            {"nose headcentre", "headcentre neck", "neck bodycentre", "bodycentre bcr", "bodycentre bcl",
             "bodycentre tailbase", "tailbase hipr", "tailbase hipl", "tailbase tailcentre", "tailcentre tailtip"},
            [](Shape ends) { return lengthOf(ends[1] - ends[0]); });
    addEach("A",
            {"tailbase tailcentre tailcentre tailtip", "hipr tailbase tailbase hipl",
             "tailbase bodycentre bodycentre neck", "bcr bodycentre bodycentre bcl", "bodycentre neck neck headcentre",
             "tailbase bodycentre neck headcentre"},
            [](Shape ends) { return angleBetween(ends[1] - ends[0], ends[3] - ends[2]); });
    addEach("Ar", {"tailbase hipr hipl", "hipr hipl bcl bcr", "bcr earr earl bcl", "earr nose earl"},
            [](Shape corners) {
                double twice = 0;
                for (std::size_t corner = 2; corner < corners.size(); ++corner) {
                    twice += crossOf(corners[corner - 1] - corners[0], corners[corner] - corners[0]);
                }
                return std::abs(twice) / 2;
            });
    const Zone arena = sturmanArena(recording, individual);
    addEach("P", {"nose", "headcentre"}, [&](Shape point) {
        return arena.empty() || !isKnown(point[0]) ? kNoValue : static_cast<double>(arena.contains(point[0]));
    });
    return columns.finish();
}

} // namespace pugmark
