#include "app/window/review/comparison.h"

#include "core/evaluation/review_text.h"
#include "core/formats/read.h"
#include "core/inference/track_video.h"
#include "core/labelsets/labelled_pictures.h"
#include "core/project/runs.h"
#include "core/training/evaluate.h"
#include "core/training/name_table_file.h"

#include <QFileInfo>

namespace pugmark {
namespace {

constexpr int kGalleryLength = 24;
constexpr int kMostSuspectsShown = 100;

void endIfStopped(const JobControl& control) {
    if (control.stopRequested()) {
        throw Error(Text::tr("The comparison was stopped."));
    }
}

Models loadContender(const Contender& contender) {
    ModelOptions options;
    options.model = contender.model;
    return loadModels(options);
}

std::shared_ptr<const Tracks> storedTracks(const Contender& contender, const QString& project,
                                           const JobControl& control) {
    if (!contender.model.isEmpty()) {
        return {};
    }
    return std::make_shared<Tracks>(contender.run ? readRun(project, *contender.run, control)
                                                  : readTracks(contender.poses, control));
}

void keepPresentPictures(LabelSet& labels, const JobControl& control) {
    std::erase_if(labels.images, [](const LabelledImage& image) { return image.animals.empty(); });
    const auto missing = std::erase_if(labels.images, [](const LabelledImage& image) {
        return !QFileInfo::exists(image.video.isEmpty() ? image.path : image.video);
    });
    if (missing > 0) {
        control.warn(
            Text::tr("Labelled frames that are left out, because their video or picture is missing: %1").arg(missing));
    }
}

QString frameTitle(const Place& place) {
    return place.image.isEmpty() ? Text::tr("Frame %1").arg(place.frame) : place.image;
}

GalleryItem galleryItem(const FramePlace& frame, const QString& caption, const cv::Mat& rgb, const ReviewScene& scene,
                        const QRectF& focus) {
    const QImage picture(rgb.ptr(), rgb.cols, rgb.rows, static_cast<qsizetype>(rgb.step), QImage::Format_RGB888);
    return {frame, frameTitle(frame.place), caption, rgb.empty() ? QImage() : makeThumbnail(picture, scene, focus)};
}

void fillLabelledGalleries(Comparison& comparison, const JobControl& control) {
    const Review& review = *comparison.review;
    LabelledPictures pictures(control);
    const auto add = [&](std::vector<GalleryItem>& gallery, std::int64_t index, const QString& caption, int animal) {
        endIfStopped(control);
        const LabelledImage& image = review.labels.images[index];
        const FramePlace place = FramePlace::of(image);
        ReviewScene scene = comparison.sceneAt(place, -1, review.labels.skeleton, image.animals);
        if (&gallery != &comparison.disagreeing) {
            scene.layers.resize(animal < 0 ? 1 : 0);
        }
        const QRectF focus = animal < 0 ? scene.extent() : ReviewScene{{}, {image.animals[animal]}, {}}.extent();
        gallery.push_back(galleryItem(place, caption, pictures.read(image), scene, focus));
        if (const std::vector<Split>& splits = review.model.predictions.splits; !splits.empty() && animal < 0) {
            gallery.back().title += " · " + splitName(splits[index]);
        }
    };
    for (int rank = 0; rank < kGalleryLength; ++rank) {
        control.progress(Text::tr("Collecting frames"), rank, kGalleryLength);
        if (rank < std::ssize(review.model.frames)) {
            add(comparison.worst, review.model.frames[rank].frame, describeError(review.model.frames[rank]), -1);
        }
        if (rank < std::ssize(review.disagreements)) {
            const FrameGap& gap = review.disagreements[rank];
            add(comparison.disagreeing, gap.frame, describeDisagreement(gap), -1);
        }
    }
    for (int rank = 0; rank < kMostSuspectsShown && rank < std::ssize(review.suspects); ++rank) {
        const SuspectLabel& suspect = review.suspects[rank];
        add(comparison.suspect, suspect.image, suspect.describe(review.labels.skeleton), suspect.animal);
    }
}

/// `models` has an entry for each contender, empty for those with tracks.
Review reviewOfContenders(const Comparison& comparison, std::span<Models> models, LabelSet labels,
                          const JobControl& control) {
    const ComparisonOptions& options = comparison.options;
    const auto predict = [&](std::size_t side, const PredictOptions& how) {
        const QString recording = FramePlace::of(options.video, {}, 0).recording;
        Predictions predictions = comparison.tracks[side]
                                      ? predictLabels(labels, *comparison.tracks[side], recording, how)
                                      : predictLabels(labels, models[side], how, control);
        predictions.name = options.contenders[side].name;
        return predictions;
    };
    PredictOptions how{Text::tr("The label set")};
    if (!options.tableFile.isEmpty()) {
        how.table = readNameTable(options.tableFile, labels.skeleton.keypoints);
    }
    Predictions model = predict(0, how);
    std::optional<Predictions> baseline;
    if (models.size() > 1) {
        baseline = predict(1, {.labelsPath = how.labelsPath, .like = &model});
    }
    return makeReview(std::move(labels), std::move(model), std::move(baseline));
}

/// Those that have not been moved since.
void markSuspects(ReviewScene& scene, const Review& review, int image) {
    for (const SuspectLabel& suspect : review.suspects) {
        if (suspect.image != image || suspect.animal >= std::ssize(scene.labels)) {
            continue;
        }
        const LabelledAnimal& then = review.labels.images[image].animals[suspect.animal];
        for (const int point : {suspect.point, suspect.partner}) {
            if (point >= 0 && distanceBetween(then.points[point], scene.labels[suspect.animal].points[point]) == 0) {
                scene.suspects.emplace_back(suspect.animal, point);
            }
        }
    }
}

int animalsToFollow(const Comparison& comparison) {
    int animals = std::max(comparison.options.animals, 1);
    if (comparison.options.animals == 0) {
        for (const auto& [place, image] : comparison.images) {
            animals = std::max(animals, static_cast<int>(comparison.review->labels.images[image].animals.size()));
        }
        for (const std::shared_ptr<const Tracks>& tracks : comparison.tracks) {
            animals = std::max(animals, tracks ? tracks->individualCount() : 0);
        }
    }
    return std::min(animals, kMaxAnimals);
}

std::shared_ptr<const Tracks> runOnVideo(const Contender& contender, VideoReader& video, const TrackOptions& options,
                                         const JobControl& control) {
    Models models = loadContender(contender);
    auto tracks = std::make_shared<Tracks>(models.skeleton(), defaultIndividuals(options.animals), options.firstFrame);
    JobControl named = control;
    named.onProgress = [&](const Progress& now) {
        control.progress(Text::tr("Running %1").arg(contender.name), now.done, now.total);
    };
    trackVideo(
        video, models, options, [&](const FrameResult& result) { tracks->append(result.poses); }, named);
    endIfStopped(control);
    tracks->rowNames = video.info().imageNames.mid(tracks->firstFrame(), tracks->frameCount());
    return tracks;
}

} // namespace

FramePlace FramePlace::of(const LabelledImage& image) {
    return {recordingOf(image),
            image.video.isEmpty() ? Place{0, QFileInfo(image.path).fileName()} : Place{image.frame, {}}};
}

FramePlace FramePlace::of(const QString& video, const QStringList& imageNames, std::int64_t frame) {
    if (hasImageSuffix(video)) {
        return of(LabelledImage{{}, video, {}});
    }
    return {video, imageNames.isEmpty() ? Place{frame, {}} : Place{0, imageNames.value(frame)}};
}

ReviewScene Comparison::sceneAt(const FramePlace& place, std::int64_t frame, const Skeleton& skeleton,
                                std::vector<LabelledAnimal> labels) const {
    ReviewScene scene{skeleton, std::move(labels), {}};
    const auto image = images.find(place);
    const bool inVideo = place.recording == FramePlace::of(options.video, {}, 0).recording;
    for (int side = 0; side < std::ssize(options.contenders); ++side) {
        const Predictions* measured = review ? &(side == 0 ? review->model : *review->baseline).predictions : nullptr;
        ReviewLayer layer{options.contenders[side].name, side, {}};
        if (image != images.end() && measured->images[image->second]) {
            layer.skeleton = measured->skeleton;
            layer.poses = measured->images[image->second];
        } else if (inVideo && tracks[side] && tracks[side]->contains(frame)) {
            layer.skeleton = tracks[side]->skeleton();
            layer.poses = animalsIn(*tracks[side], frame);
        }
        const bool same = measured != nullptr && review->labels.skeleton.keypoints == skeleton.keypoints &&
                          measured->skeleton.keypoints == layer.skeleton.keypoints;
        scene.add(std::move(layer), same ? measured->targets : std::vector<int>());
    }
    if (image != images.end() && review->labels.skeleton.keypoints == skeleton.keypoints) {
        markSuspects(scene, *review, image->second);
    }
    return scene;
}

Comparison compareOnLabels(const ComparisonOptions& options, LabelSet labels, const JobControl& control) {
    Comparison comparison;
    comparison.options = options;
    keepPresentPictures(labels, control);
    std::vector<Models> models;
    for (const Contender& contender : options.contenders) {
        comparison.tracks.push_back(storedTracks(contender, options.project, control));
        models.push_back(comparison.tracks.back() || labels.images.empty() ? Models() : loadContender(contender));
    }
    if (labels.images.empty()) {
        comparison.unmeasured = Text::tr("Nothing is labelled yet. Label a few frames to measure errors.");
        return comparison;
    }
    try {
        auto review = std::make_shared<Review>(reviewOfContenders(comparison, models, std::move(labels), control));
        if (review->model.overall.images == 0) {
            throw Error(Text::tr("These poses cover no labelled frame. Label a few frames of this video."));
        }
        comparison.review = std::move(review);
    } catch (const Error& error) {
        comparison.unmeasured = error.message(); // The two can still be compared on the video.
    }
    endIfStopped(control);
    if (comparison.review) {
        for (int image = 0; image < std::ssize(comparison.review->labels.images); ++image) {
            comparison.images[FramePlace::of(comparison.review->labels.images[image])] = image;
        }
        fillLabelledGalleries(comparison, control);
    }
    return comparison;
}

Comparison compareOnVideo(Comparison comparison, const JobControl& control) {
    const ComparisonOptions& options = comparison.options;
    const std::unique_ptr<VideoReader> video = VideoReader::open(options.video, control);
    const VideoInfo& info = video->info();
    const std::int64_t frames = options.frames > 0 ? std::min(options.frames, info.frames) : info.frames;
    TrackOptions tracking;
    tracking.animals = animalsToFollow(comparison);
    tracking.firstFrame = std::min(options.firstFrame, info.frames - frames);
    tracking.endFrame = tracking.firstFrame + frames;
    for (std::size_t side = 0; side < options.contenders.size(); ++side) {
        if (!comparison.tracks[side]) {
            comparison.tracks[side] = runOnVideo(options.contenders[side], *video, tracking, control);
        }
    }
    if (comparison.tracks.size() < 2) {
        return comparison;
    }

    const Tracks& model = *comparison.tracks[0];
    const Tracks& baseline = *comparison.tracks[1];
    const Review* review = comparison.review.get();
    Predictions first{{}, model.skeleton(), {}, {}};
    Predictions second{{}, baseline.skeleton(), {}, {}};
    if (review != nullptr && review->model.predictions.skeleton == first.skeleton &&
        review->baseline->predictions.skeleton == second.skeleton) {
        first.targets = review->model.predictions.targets;
        second.targets = review->baseline->predictions.targets;
    }
    const std::vector<int> shared = sharedKeypoints(first, second);
    if (std::ranges::count(shared, -1) == std::ssize(shared)) {
        control.warn(Text::tr("The two share no keypoint, by name or through a label, so no distances are compared."));
    }
    comparison.disagreeing.clear();
    for (const FrameGap& gap : disagreements(model, baseline, shared, kGalleryLength, control)) {
        if (gap.frame < info.frames && !control.stopRequested()) {
            const FramePlace place = FramePlace::of(options.video, info.imageNames, gap.frame);
            const ReviewScene scene = comparison.sceneAt(place, gap.frame, {}, {});
            comparison.disagreeing.push_back(
                galleryItem(place, describeDisagreement(gap), video->read(gap.frame), scene, scene.extent()));
        }
    }
    endIfStopped(control);
    return comparison;
}

} // namespace pugmark
