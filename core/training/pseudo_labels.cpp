#include "core/training/pseudo_labels.h"

#include "core/base/error.h"
#include "core/inference/crops.h"
#include "core/inference/sightings.h"

#include <QFileInfo>

namespace pugmark {
namespace {

bool agrees(const Pose& predicted, const Points& labelled, float size) {
    float error = 0;
    float count = 0;
    for (std::size_t index = 0; index < labelled.size(); ++index) {
        if (labelled[index].placed()) {
            error += std::hypot(predicted[index].x - labelled[index].x, predicted[index].y - labelled[index].y);
            ++count;
        }
    }
    return error <= 0.12F * size * count;
}

int fillConfident(Points& points, const Pose& predicted) {
    int filled = 0;
    for (std::size_t index = 0; index < points.size(); ++index) {
        const Keypoint& point = predicted[index];
        if (points[index].visibility == Visibility::Undefined && point.confidence >= kPseudoLabelConfidence) {
            points[index] = {point.x, point.y, Visibility::Visible};
            ++filled;
        }
    }
    return filled;
}

} // namespace

int fillUndefined(Source& source, PoseNetwork& network, const JobControl& control) {
    int filled = 0;
    for (std::size_t index = 0; index < source.photos.size() && !control.stopRequested(); ++index) {
        control.progress(Text::tr("Completing %1").arg(source.name), static_cast<std::int64_t>(index),
                         std::ssize(source.photos));
        Photo& photo = source.photos[index];
        for (Points& animal : photo.animals) {
            const CropRequest request{photo.picture.full(), bodyBox(animal, network.spec().framing.anchors)};
            const Pose predicted = estimatePoses(network, {&request, 1}).front().pose;
            if (agrees(predicted, animal, request.box.diagonal())) {
                filled += fillConfident(animal, predicted);
            }
        }
    }
    return filled;
}

std::vector<std::int64_t> spreadOver(const VideoReader& video, int count) {
    const std::int64_t total = video.info().frames;
    const std::int64_t wanted = std::min<std::int64_t>(count, total);
    std::vector<std::int64_t> frames;
    for (std::int64_t index = 0; index < wanted; ++index) {
        frames.push_back((2 * index + 1) * total / (2 * wanted));
    }
    return frames;
}

Source labelVideo(VideoReader& video, Models& models, int frames, int animals, const JobControl& control) {
    const PoseSpec& spec = models.pose->spec();
    Source source{QFileInfo(video.path()).fileName(), true, spec.skeleton.keypoints};
    const std::vector<std::int64_t> chosen = spreadOver(video, frames);
    for (std::size_t index = 0; index < chosen.size() && !control.stopRequested(); ++index) {
        control.progress(Text::tr("Labelling %1").arg(source.name), static_cast<std::int64_t>(index),
                         std::ssize(chosen));
        const cv::Mat frame = video.read(chosen[index]);
        if (frame.empty()) {
            continue;
        }
        std::vector<Points> confident;
        for (const Sighting& sighting : findAnimals(frame, *models.detector, *models.pose, animals)) {
            Points points(sighting.pose.size(), {.visibility = Visibility::Undefined});
            fillConfident(points, sighting.pose);
            // Crops are framed by the labelled points, so those must span the animal.
            const bool spans = bodyBox(points, spec.framing.anchors).diagonal() > 0.75F * sighting.body.diagonal();
            const bool inside = cv::Rect2f({}, frame.size()).contains(sighting.centre());
            if (sighting.quality >= kPseudoLabelConfidence && spans && inside) {
                confident.push_back(std::move(points));
            }
        }
        if (!confident.empty()) {
            const bool complete = std::ssize(confident) == animals;
            source.photos.push_back(Photo::from(frame, std::move(confident), complete, spec.framing));
        }
    }
    return source;
}

} // namespace pugmark
