#include "core/training/validation.h"

#include "core/base/error.h"
#include "core/inference/crops.h"
#include "core/training/pseudo_labels.h"

#include <QFileInfo>

#include <map>
#include <set>

namespace pugmark {
namespace {

using PhotoGroup = std::vector<std::size_t>;

/// In the order in which they first appear.
std::vector<PhotoGroup> groupsByVideo(std::span<const Photo> photos) {
    std::vector<PhotoGroup> groups;
    std::map<QString, std::size_t> places;
    for (std::size_t index = 0; index < photos.size(); ++index) {
        const auto [place, added] = places.try_emplace(photos[index].video, groups.size());
        groups.resize(places.size());
        groups[place->second].push_back(index);
    }
    return groups;
}

std::set<std::size_t> chooseHeldOut(std::vector<PhotoGroup> groups, std::size_t wanted, Random& random) {
    for (std::size_t index = groups.size() - 1; index > 0; --index) {
        std::swap(groups[index], groups[random.below(static_cast<int>(index) + 1)]);
    }
    std::set<std::size_t> chosen;
    for (const PhotoGroup& group : groups) {
        if (chosen.size() + group.size() <= wanted) {
            chosen.insert(group.begin(), group.end());
        }
    }
    if (chosen.empty()) {
        const PhotoGroup& smallest = *std::ranges::min_element(groups, {}, &PhotoGroup::size);
        chosen.insert(smallest.begin(), smallest.end());
    }
    return chosen;
}

} // namespace

std::vector<Photo> holdOut(std::span<Source> sources, float share, std::uint64_t seed, const JobControl& control) {
    Random random(seed);
    std::vector<Photo> held;
    for (Source& source : sources) {
        const std::size_t count = source.photos.size();
        if (source.modelLabelled || count < 2 || share <= 0) {
            continue;
        }
        std::vector<PhotoGroup> groups = groupsByVideo(source.photos);
        if (groups.size() == 1) {
            groups.clear();
            for (std::size_t index = 0; index < count; ++index) {
                groups.push_back({index});
            }
        }
        const auto wanted = std::clamp<std::size_t>(std::lround(share * static_cast<float>(count)), 1, count - 1);
        const std::set<std::size_t> chosen = chooseHeldOut(std::move(groups), wanted, random);
        if (chosen.size() > 2 * wanted) {
            control.warn(
                Text::tr("%1: the %2 frames of %3, out of %4, are held out for validation and not learnt from. "
                         "To learn from them too, set the validation share to 0.")
                    .arg(source.name, QString::number(chosen.size()),
                         QFileInfo(source.photos[*chosen.begin()].video).fileName(), QString::number(count)));
        }
        std::vector<Photo> kept;
        for (std::size_t index = 0; index < count; ++index) {
            (chosen.contains(index) ? held : kept).push_back(std::move(source.photos[index]));
        }
        source.photos = std::move(kept);
    }
    return held;
}

ValidationError validate(PoseNetwork& network, std::span<const Photo> photos, int limit) {
    std::vector<float> distances;
    const std::vector<std::int64_t> chosen = spreadOver(0, std::ssize(photos), limit);
    for (const std::int64_t index : chosen) {
        const Photo& photo = photos[index];
        for (std::size_t animal = 0; animal < photo.animals.size(); ++animal) {
            const CropRequest request{photo.picture.full(),
                                      detectorBox(photo.outlines[animal], network.spec().framing)};
            const Pose pose = estimatePoses(network, {&request, 1}).front().pose;
            for (std::size_t point = 0; point < pose.size(); ++point) {
                if (const LabelPoint& label = photo.animals[animal][point]; label.placed()) {
                    distances.push_back(std::hypot(pose[point].x - label.x, pose[point].y - label.y) / photo.scale);
                }
            }
        }
    }
    PUGMARK_CHECK(distances.size() >= 2);
    cv::Scalar mean;
    cv::Scalar deviation;
    cv::meanStdDev(distances, mean, deviation);
    // The points of one picture err together, so their spread says little while the pictures are very few.
    const double doubt =
        std::max(deviation[0] / std::sqrt(distances.size() - 1), mean[0] / static_cast<double>(chosen.size()));
    return {static_cast<float>(mean[0]), static_cast<float>(doubt)};
}

} // namespace pugmark
