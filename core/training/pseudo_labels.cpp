#include "core/training/pseudo_labels.h"

#include "core/base/error.h"
#include "core/inference/sightings.h"
#include "core/training/median.h"

#include <QFileInfo>

namespace pugmark {
namespace {

bool agrees(const Pose& predicted, const Points& labelled, float size) {
    std::vector<float> errors;
    for (std::size_t index = 0; index < predicted.size(); ++index) {
        if (labelled[index].placed()) {
            errors.push_back(
                std::hypot(predicted[index].x - labelled[index].x, predicted[index].y - labelled[index].y));
        }
    }
    return errors.empty() || middleOf(errors) <= 0.2F * size;
}

int fillConfident(Points& points, const Pose& predicted, float threshold) {
    int filled = 0;
    for (std::size_t index = 0; index < predicted.size(); ++index) {
        const Keypoint& point = predicted[index];
        if (points[index].visibility == Visibility::Undefined && point.confidence >= threshold) {
            points[index] = {point.x, point.y, Visibility::Visible};
            ++filled;
        }
    }
    return filled;
}

/// The first view is the picture as it is.
Affine turnOfView(int view, const PseudoLabelling& how) {
    const float share = static_cast<float>(view) / static_cast<float>(how.views);
    const float around = 2 * std::numbers::pi_v<float> * share;
    const bool mirrored = how.symmetry.mirrors && view % 2 == 1;
    return Affine::turning(how.symmetry.overhead ? around : 0.2F * std::sin(around), mirrored ? -1.0F : 1.0F, 1);
}

Pose steadyPose(const Photo& photo, Points outline, PoseNetwork& network, const PseudoLabelling& how) {
    const PoseSpec& spec = network.spec();
    outline.resize(spec.skeleton.size());
    std::vector<Affine> maps;
    std::vector<cv::Mat> crops;
    for (int view = 0; view < how.views; ++view) {
        maps.push_back(cropMap(outline, turnOfView(view, how), 1, spec));
        crops.push_back(drawCrop(photo, maps.back(), spec.framing));
    }
    const std::vector<CropPose> seen = network.estimate(crops, false);
    const std::vector<int> mirrorOrder = spec.skeleton.mirrorOrder();
    Pose pose;
    for (int index = 0; index < spec.skeleton.size(); ++index) {
        std::array<std::vector<float>, 3> values;
        for (std::size_t view = 0; view < maps.size(); ++view) {
            const Keypoint& point = seen[view].pose[maps[view].mirrors() ? mirrorOrder[index] : index];
            const cv::Point2f place = maps[view].inverse()({point.x, point.y});
            values[0].push_back(place.x);
            values[1].push_back(place.y);
            values[2].push_back(point.confidence);
        }
        pose.push_back({middleOf(values[0]), middleOf(values[1]), middleOf(values[2])});
    }
    return pose;
}

} // namespace

int fillUndefined(Source& source, PoseNetwork& network, const JobControl& control, const PseudoLabelling& how) {
    int filled = 0;
    for (std::size_t index = 0; index < source.photos.size() && !control.stopRequested(); ++index) {
        control.progress(Text::tr("Predicting unlabelled points in %1").arg(source.name),
                         static_cast<std::int64_t>(index), std::ssize(source.photos));
        Photo& photo = source.photos[index];
        for (std::size_t animal = 0; animal < photo.animals.size(); ++animal) {
            const Points& outline = photo.outlines[animal];
            const Pose predicted = steadyPose(photo, outline, network, how);
            if (agrees(predicted, photo.animals[animal], bodyBox(outline, network.spec().framing.anchors).diagonal())) {
                filled += fillConfident(photo.animals[animal], predicted, how.threshold);
            }
        }
    }
    return filled;
}

std::vector<std::int64_t> spreadOver(std::int64_t first, std::int64_t end, int count) {
    const std::int64_t wanted = std::min<std::int64_t>(count, end - first);
    std::vector<std::int64_t> frames;
    for (std::int64_t index = 0; index < wanted; ++index) {
        frames.push_back(first + (2 * index + 1) * (end - first) / (2 * wanted));
    }
    return frames;
}

std::vector<std::int64_t> spreadOver(const VideoReader& video, int count) {
    return spreadOver(0, video.info().frames, count);
}

Source sightVideo(VideoReader& video, Models& models, std::span<const std::int64_t> frames, int animals,
                  float leastQuality, const Keeping& keeping, const JobControl& control) {
    const PoseSpec& spec = models.pose->spec();
    const Points unknown(spec.skeleton.size(), {.visibility = Visibility::Undefined});
    Source source{QFileInfo(video.path()).fileName(), true, spec.skeleton.keypoints};
    for (std::size_t index = 0; index < frames.size() && !control.stopRequested(); ++index) {
        control.progress(Text::tr("Labelling %1").arg(source.name), static_cast<std::int64_t>(index),
                         std::ssize(frames));
        const cv::Mat frame = video.read(frames[index]);
        if (frame.empty()) {
            continue;
        }
        std::vector<Points> outlines;
        for (const Sighting& sighting : findAnimals(frame, models, animals)) {
            if (sighting.quality >= leastQuality && sighting.body.diagonal() >= 4 &&
                cv::Rect2f({}, frame.size()).contains(sighting.centre())) {
                Points& outline = outlines.emplace_back(unknown);
                for (const int firm : sighting.firm) {
                    outline[firm] = {sighting.pose[firm].x, sighting.pose[firm].y, Visibility::Visible};
                }
            }
        }
        if (!outlines.empty()) {
            source.photos.push_back(Photo::from(frame, std::vector(outlines.size(), unknown),
                                                std::ssize(outlines) == animals, spec.framing, outlines, keeping));
        }
    }
    return source;
}

void dropDoubtful(Source& source, const Framing& framing) {
    for (Photo& photo : source.photos) {
        for (auto animal = std::ssize(photo.animals) - 1; animal >= 0; --animal) {
            if (bodyBox(photo.animals[animal], framing.anchors).diagonal() <=
                0.75F * bodyBox(photo.outlines[animal], framing.anchors).diagonal()) {
                photo.animals.erase(photo.animals.begin() + animal);
                photo.outlines.erase(photo.outlines.begin() + animal);
                photo.complete = false;
            }
        }
    }
    std::erase_if(source.photos, [](const Photo& photo) { return photo.animals.empty(); });
}

Source labelVideo(VideoReader& video, Models& models, int frames, int animals, const JobControl& control) {
    Source source = sightVideo(video, models, spreadOver(video, frames), animals, kPseudoLabelConfidence, {}, control);
    fillUndefined(source, *models.pose, control);
    dropDoubtful(source, models.pose->spec().framing);
    return source;
}

} // namespace pugmark
