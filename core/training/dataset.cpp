#include "core/training/dataset.h"

#include "core/base/error.h"
#include "core/labelsets/label_source.h"
#include "core/labelsets/labelled_pictures.h"
#include "core/training/labelled_sightings.h"

#include <QDir>

#include <opencv2/imgproc.hpp>

namespace pugmark {
namespace {

Points converted(const LabelledAnimal& animal, std::span<const int> targets, int keypoints, bool maskUnlabelled) {
    Points points(keypoints, {.visibility = Visibility::Undefined});
    for (std::size_t index = 0; index < targets.size(); ++index) {
        if (targets[index] >= 0 && (animal.points[index].placed() || !maskUnlabelled)) {
            points[targets[index]] = animal.points[index];
        }
    }
    return points;
}

float largestSize(std::span<const Points> animals, const Framing& framing) {
    float largest = 0;
    for (const Points& animal : animals) {
        largest = std::max(largest, bodyBox(animal, framing.anchors).diagonal());
    }
    return largest;
}

/// Less than half of the usual size in a set is no small animal, but a few points of one.
float leastSize(std::span<const std::vector<Points>> pictures, const Framing& framing) {
    std::vector<float> sizes{0};
    for (const std::vector<Points>& animals : pictures) {
        if (const float size = largestSize(animals, framing); size > 0) {
            sizes.push_back(size);
        }
    }
    std::ranges::sort(sizes);
    return std::max(sizes[sizes.size() * 3 / 4] / 2, 4.0F);
}

/// A part of a picture at no more than its own size, and the map to it.
std::pair<cv::Mat, Affine> shrunk(const cv::Mat& picture, const cv::Rect& part, float scale) {
    const auto scaled = [&](int length) {
        return std::max(cvRound(std::min(scale, 1.0F) * static_cast<float>(length)), 1);
    };
    cv::Mat small;
    cv::resize(picture(part), small, {scaled(part.width), scaled(part.height)}, 0, 0, cv::INTER_AREA);
    return {small, Affine::turning(0, static_cast<float>(small.cols) / static_cast<float>(part.width),
                                   static_cast<float>(small.rows) / static_cast<float>(part.height))
                       .taking(part.tl(), {})};
}

std::vector<Points> movedBy(const Affine& map, std::vector<Points> animals) {
    for (Points& animal : animals) {
        animal = map(animal, {});
    }
    return animals;
}

void checkInside(std::span<const Points> animals, const cv::Mat& picture, const Framing& framing,
                 const LabelledImage& image, const QString& labelsPath) {
    const Box frame{0, 0, static_cast<float>(picture.cols), static_cast<float>(picture.rows)};
    for (const Points& animal : animals) {
        const Box body = bodyBox(animal, framing.anchors);
        if (body.diagonal() > 2 * frame.diagonal() ||
            intersectionArea(Box::around(body.centerX(), body.centerY(), 2, 2), frame) <= 0) {
            throw Error(
                image.video.isEmpty() ? image.path : image.name,
                Text::tr("its labels in %1 lie outside the picture. Was it resized after labelling?").arg(labelsPath));
        }
    }
}

/// Returns whether the guide's detector found every animal.
bool completeOutlines(std::vector<Points>& outlines, const cv::Mat& picture, Models& guide) {
    const std::vector<LabelledSighting> sightings = sightLabelled(picture, outlines, guide);
    for (std::size_t animal = 0; animal < outlines.size(); ++animal) {
        if (const std::optional<Sighting>& seen = sightings[animal].seen) {
            for (const int index : seen->firm) {
                if (LabelPoint& point = outlines[animal][index]; !point.placed()) {
                    point = {seen->pose[index].x, seen->pose[index].y, Visibility::Visible};
                }
            }
        }
    }
    return std::ranges::all_of(sightings, &LabelledSighting::detected);
}

} // namespace

Photo Photo::from(const cv::Mat& picture, std::vector<Points> animals, bool complete, const Framing& framing,
                  std::vector<Points> outlines, const Keeping& keeping) {
    if (outlines.empty()) {
        outlines = animals;
    }
    const float size = largestSize(outlines, framing);
    const cv::Rect whole({}, picture.size());
    cv::Rect kept;
    for (const Points& outline : outlines) {
        const Box body = bodyBox(outline, framing.anchors);
        const float reach = keeping.surroundings * size;
        kept |= cv::Rect(cv::Rect2f(body.centerX() - reach, body.centerY() - reach, 2 * reach, 2 * reach));
    }
    kept &= whole;
    PUGMARK_CHECK(!kept.empty());
    // Crops of compact networks are drawn at twice their size; nothing needs an animal larger than this.
    const auto side = static_cast<float>(framing.inputSize);
    const float largest = framing.context > 0 ? 2.64F * side / framing.context : 1.5F * side;
    const auto [small, map] = shrunk(picture, kept, largest / size);
    Photo photo{Pyramid(small), movedBy(map, std::move(animals)), complete, movedBy(map, outlines), map.scale()};
    if (keeping.detectorScale && complete) {
        const float scale = keeping.detectorScale(picture.size(), size);
        const auto [overview, toOverview] = shrunk(picture, whole, scale);
        photo.overview = {overview, movedBy(toOverview, std::move(outlines)), std::max(scale, 1.0F)};
    }
    return photo;
}

cv::Mat labelledPicture(const LabelledImage& image) {
    return LabelledPictures().read(image);
}

Source readSource(const ConvertedSet& set, const PoseSpec& spec, bool maskUnlabelled, Models* guide,
                  const Keeping& keeping, const JobControl& control) {
    Source source{.name = QDir(set.path).dirName()};
    for (const int target : set.targets) {
        if (target >= 0) {
            source.keypoints << spec.skeleton.keypoints[target];
        }
    }
    std::vector<std::vector<Points>> pictures;
    for (const LabelledImage& image : set.labels.images) {
        std::vector<Points>& animals = pictures.emplace_back();
        for (const LabelledAnimal& animal : image.animals) {
            animals.push_back(converted(animal, set.targets, spec.skeleton.size(), maskUnlabelled));
        }
    }
    const float least = leastSize(pictures, spec.framing);
    LabelledPictures reader(control);
    for (std::size_t index = 0; index < pictures.size() && !control.stopRequested(); ++index) {
        control.progress(Text::tr("Preparing the pictures of %1").arg(source.name), static_cast<std::int64_t>(index),
                         std::ssize(pictures));
        std::vector<Points>& animals = pictures[index];
        const auto dropped = std::erase_if(
            animals, [&](const Points& animal) { return bodyBox(animal, spec.framing.anchors).diagonal() < least; });
        if (animals.empty()) {
            continue;
        }
        const LabelledImage& image = set.labels.images[index];
        const cv::Mat picture = reader.read(image);
        checkInside(animals, picture, spec.framing, image, set.path);
        std::vector<Points> outlines = animals;
        const bool detected = guide != nullptr && completeOutlines(outlines, picture, *guide);
        Photo& photo = source.photos.emplace_back(
            Photo::from(picture, std::move(animals), dropped == 0, spec.framing, std::move(outlines), keeping));
        photo.name = image.name;
        photo.video = image.video.isEmpty() ? QFileInfo(image.path).path() : image.video + image.packagedAs;
        photo.detected = detected;
    }
    if (source.photos.size() < pictures.size() && !control.stopRequested()) {
        control.warn(Text::tr("%1: %2 of %3 pictures are left out, as too few of their points are placed to tell the "
                              "animal's size.")
                         .arg(set.path)
                         .arg(pictures.size() - source.photos.size())
                         .arg(pictures.size()));
    }
    return source;
}

Source readSource(const QString& path, const PoseSpec& spec, const SourceOptions& options, const JobControl& control) {
    ConvertedSet set{path, readLabelSource(path, control)};
    set.targets = convertNames(set.labels.skeleton, spec.skeleton, options.table, path);
    warnOfUnused(set, options.table, control);
    return readSource(set, spec, options.maskUnlabelled, nullptr, {}, control);
}

void warnOfUnused(const ConvertedSet& set, const NameTable& table, const JobControl& control) {
    QStringList unused;
    for (int index = 0; index < set.labels.skeleton.size(); ++index) {
        if (const QString& label = set.labels.skeleton.keypoints[index];
            set.targets[index] < 0 && !table.contains(label)) {
            unused << label;
        }
    }
    if (!unused.isEmpty()) {
        control.warn(Text::tr("%1: the model has no keypoint for %2. To use one, give --map LABEL=KEYPOINT.")
                         .arg(set.path, unused.join(", ")));
    }
}

} // namespace pugmark
