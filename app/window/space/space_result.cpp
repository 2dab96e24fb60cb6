#include "app/window/space/space_result.h"

#include "app/window/queue/background.h"
#include "core/base/atomic_file.h"
#include "core/ethogram/json_document.h"
#include "core/ethogram/space/space_ethogram.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace pugmark {
namespace {

constexpr int kSpaceRecipeVersion = 1;

QString spaceRecipePath(const QString& table) {
    return table.chopped(QFileInfo(table).suffix().size()) + "json";
}

/// The shortest tree that joins the points of the fullest among some poses.
std::vector<std::pair<int, int>> shortestLinks(const Tracks3d& tracks) {
    std::span<const Keypoint3d> pose;
    const auto presentIn = [](std::span<const Keypoint3d> points) {
        return std::ranges::count_if(points, &Keypoint3d::present);
    };
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); frame += 1 + tracks.frameCount() / 200) {
        for (int animal = 0; animal < tracks.individualCount(); ++animal) {
            pose = presentIn(tracks.pose(frame, animal)) > presentIn(pose) ? tracks.pose(frame, animal) : pose;
        }
    }
    std::vector<std::tuple<double, int, int>> pairs;
    std::vector<int> groups;
    for (int first = 0; first < std::ssize(pose); ++first) {
        groups.push_back(first);
        for (int second = 0; second < first; ++second) {
            if (pose[first].present() && pose[second].present()) {
                pairs.emplace_back((pose[first].position - pose[second].position).norm(), first, second);
            }
        }
    }
    std::ranges::sort(pairs);
    std::vector<std::pair<int, int>> links;
    for (const auto& [distance, first, second] : pairs) {
        if (const int joined = groups[first], kept = groups[second]; joined != kept) {
            std::ranges::replace(groups, joined, kept);
            links.emplace_back(first, second);
        }
    }
    return links;
}

} // namespace

SpaceResult SpaceResult::of(const QString& path, const QString& recipe, std::shared_ptr<const Tracks3d> tracks,
                            std::shared_ptr<const BodyFit> body, const Skeleton& known) {
    SpaceResult result{path, recipe, std::move(tracks), std::move(body)};
    const Tracks3d& points = *result.tracks;
    for (const auto& [from, to] : known.links) {
        const std::pair link(points.skeleton().indexOf(known.keypoints[from]),
                             points.skeleton().indexOf(known.keypoints[to]));
        if (link.first >= 0 && link.second >= 0) {
            result.links.push_back(link);
        }
    }
    if (result.links.empty()) {
        result.links = shortestLinks(points);
    }
    auto presence = std::make_shared<Tracks>(points.skeleton(), points.individuals(), points.firstFrame());
    presence->reserve(points.frameCount());
    std::vector<Pose> poses(points.individualCount(), Pose(points.skeleton().size()));
    std::vector<double> errors;
    for (std::int64_t frame = points.firstFrame(); frame < points.endFrame(); ++frame) {
        for (int animal = 0; animal < points.individualCount(); ++animal) {
            for (int index = 0; const Keypoint3d& point : points.pose(frame, animal)) {
                const bool present = !std::isnan(*point.position.data());
                poses[animal][index++] = present ? Keypoint{0, 0, 1} : Keypoint();
                if (present) {
                    errors.push_back(point.error);
                }
            }
        }
        presence->append(poses);
    }
    const auto all = static_cast<double>(points.frameCount()) * points.individualCount() * points.skeleton().size();
    result.share = static_cast<double>(errors.size()) / std::max(1.0, all);
    result.error = medianValue(errors);
    result.presence = std::move(presence);
    return result;
}

SpaceResult SpaceResult::read(const QString& path, const Skeleton& known, const JobControl& control) {
    if (!QFileInfo::exists(path)) {
        return {};
    }
    QString recipe;
    failureOf([&] { // Without it, the table counts as out of date.
        const QJsonObject json = readJsonObject(spaceRecipePath(path));
        checkDocumentVersion(json, kSpaceRecipeVersion, path);
        recipe = json["made_from"].toString();
    });
    const SpaceRecording recording = readSpaceRecording(path, 1, control);
    return of(path, recipe, recording.tracks, recording.body, known);
}

void writeSpaceRecipe(const QString& table, const QString& recipe) {
    const QJsonObject json{{"format", "pugmark-3d-result"}, {"version", kSpaceRecipeVersion}, {"made_from", recipe}};
    writeFile(spaceRecipePath(table), QJsonDocument(json).toJson());
}

} // namespace pugmark
