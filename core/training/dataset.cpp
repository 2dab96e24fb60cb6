#include "core/training/dataset.h"

#include "core/base/error.h"
#include "core/formats/read.h"
#include "core/video/video_reader.h"

#include <QDir>

#include <opencv2/imgproc.hpp>

namespace pugmark {
namespace {

/// Scenes are drawn at twice the network's size, where no animal is larger than this.
constexpr float kLargestBody = 130;
/// In sizes of an animal. It bounds the memory that a large frame with a small animal takes.
constexpr float kKeptSurroundings = 8;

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

} // namespace

Photo Photo::from(const cv::Mat& picture, std::vector<Points> animals, bool complete, const Framing& framing) {
    const float size = largestSize(animals, framing);
    cv::Rect kept;
    for (const Points& animal : animals) {
        const Box body = bodyBox(animal, framing.anchors);
        const float reach = kKeptSurroundings * size;
        kept |= cv::Rect(cv::Rect2f(body.centerX() - reach, body.centerY() - reach, 2 * reach, 2 * reach));
    }
    kept &= cv::Rect({}, picture.size());
    PUGMARK_CHECK(!kept.empty());
    const float scale = std::min(kLargestBody / size, 1.0F);
    const auto scaled = [&](int length) { return std::max(cvRound(scale * static_cast<float>(length)), 1); };
    cv::Mat small;
    cv::resize(picture(kept), small, {scaled(kept.width), scaled(kept.height)}, 0, 0, cv::INTER_AREA);
    const Affine map = Affine::turning(0, static_cast<float>(small.cols) / static_cast<float>(kept.width),
                                       static_cast<float>(small.rows) / static_cast<float>(kept.height))
                           .taking(kept.tl(), {});
    for (Points& animal : animals) {
        animal = map(animal, {});
    }
    return {Pyramid(small), std::move(animals), complete};
}

cv::Mat labelledPicture(const LabelledImage& image) {
    if (!image.video.isEmpty()) {
        throw Error(image.video, Text::tr("the labels are on frames of this video, and pictures are needed. Extract "
                                          "them with `pugmark convert LABELS FOLDER --to dlc-project`."));
    }
    return readImage(image.path);
}

Source readSource(const QString& path, const PoseSpec& spec, const SourceOptions& options, const JobControl& control) {
    const LabelSet labels = readLabels(path, control);
    const std::vector<int> targets = convertNames(labels.skeleton, spec.skeleton, options.table, path);
    Source source{.name = QDir(path).dirName()};
    QStringList unused;
    for (int index = 0; index < labels.skeleton.size(); ++index) {
        if (targets[index] >= 0) {
            source.keypoints << spec.skeleton.keypoints[targets[index]];
        } else {
            unused << labels.skeleton.keypoints[index];
        }
    }
    if (!unused.isEmpty()) {
        control.warn(Text::tr("%1: the model has no keypoint for %2. To use one, give --map LABEL=KEYPOINT.")
                         .arg(path, unused.join(", ")));
    }

    std::vector<std::vector<Points>> pictures;
    for (const LabelledImage& image : labels.images) {
        std::vector<Points>& animals = pictures.emplace_back();
        for (const LabelledAnimal& animal : image.animals) {
            animals.push_back(converted(animal, targets, spec.skeleton.size(), options.maskUnlabelled));
        }
    }
    const float least = leastSize(pictures, spec.framing);
    for (std::size_t index = 0; index < pictures.size() && !control.stopRequested(); ++index) {
        control.progress(Text::tr("Reading %1").arg(source.name), static_cast<std::int64_t>(index),
                         std::ssize(pictures));
        std::vector<Points>& animals = pictures[index];
        const auto dropped = std::erase_if(
            animals, [&](const Points& animal) { return bodyBox(animal, spec.framing.anchors).diagonal() < least; });
        if (animals.empty()) {
            continue;
        }
        const cv::Mat picture = labelledPicture(labels.images[index]);
        const Box frame{0, 0, static_cast<float>(picture.cols), static_cast<float>(picture.rows)};
        for (const Points& animal : animals) {
            const Box body = bodyBox(animal, spec.framing.anchors);
            if (body.diagonal() > 2 * frame.diagonal() ||
                intersectionArea(Box::around(body.centerX(), body.centerY(), 2, 2), frame) <= 0) {
                throw Error(
                    labels.images[index].path,
                    Text::tr("its labels in %1 lie outside the picture. Was it resized after labelling?").arg(path));
            }
        }
        source.photos.push_back(Photo::from(picture, std::move(animals), dropped == 0, spec.framing));
    }
    if (source.photos.size() < pictures.size() && !control.stopRequested()) {
        control.warn(Text::tr("%1: %2 of %3 pictures are left out, as too few of their points are placed to tell the "
                              "animal's size.")
                         .arg(path)
                         .arg(pictures.size() - source.photos.size())
                         .arg(pictures.size()));
    }
    return source;
}

} // namespace pugmark
