#include "core/training/distil.h"

#include "core/base/atomic_file.h"
#include "core/base/english.h"
#include "core/base/error.h"
#include "core/formats/write.h"
#include "core/inference/model_folder.h"
#include "core/inference/sightings.h"
#include "core/inference/track_video.h"
#include "core/pose/vocabularies.h"
#include "core/training/median.h"
#include "core/training/model_output.h"
#include "core/training/pseudo_labels.h"

#include <QDir>
#include <QElapsedTimer>

namespace pugmark {
namespace {

constexpr std::size_t kLeastDistilledFrames = 5;

std::vector<LabelledAnimal> teachersAnimals(const cv::Mat& frame, Models& teacher, const DistilOptions& options) {
    std::vector<LabelledAnimal> animals;
    for (const Sighting& sighting : findAnimals(frame, *teacher.detector, *teacher.pose, options.animals)) {
        if (sighting.quality < options.threshold || sighting.body.diagonal() < 4 ||
            !cv::Rect2f({}, frame.size()).contains(sighting.centre())) {
            continue;
        }
        LabelledAnimal animal{static_cast<int>(animals.size())};
        for (const Keypoint& point : sighting.pose) {
            const bool sure = point.confidence >= options.threshold;
            animal.points.push_back(sure ? LabelPoint{point.x, point.y, Visibility::Visible} : LabelPoint{});
        }
        animals.push_back(std::move(animal));
    }
    return animals;
}

/// The frames in which the teacher is sure of an animal, in the order of the videos and of time.
LabelSet teachersLabels(Models& teacher, const DistilOptions& options, const JobControl& control) {
    LabelSet labels{"pugmark_" + teacher.name, teacher.skeleton()};
    for (int animal = 0; animal < options.animals; ++animal) {
        labels.individuals << QStringLiteral("animal%1").arg(animal);
    }
    const std::vector<std::int64_t> chosen = spreadOver(0, options.videos.size(), options.frames);
    for (const std::int64_t index : chosen) { // A bad video should not show only after an hour's work on the others.
        const QFileInfo file(options.videos[index]);
        if (file.isDir()) {
            throw Error(file.filePath(), Text::tr("this is a folder. Name the videos in it."));
        }
        VideoReader::open(file.filePath(), control);
        labels.videos << file.absoluteFilePath();
    }
    const auto each = static_cast<int>(options.frames / labels.videos.size());
    std::int64_t done = 0;
    for (const QString& path : std::as_const(labels.videos)) {
        const std::unique_ptr<VideoReader> video = VideoReader::open(path, control);
        for (const std::int64_t number : spreadOver(*video, each)) {
            if (control.stopRequested()) {
                return labels;
            }
            control.progress(Text::tr("Labelling with %1").arg(teacher.name), done++, each * labels.videos.size());
            const cv::Mat frame = video->read(number);
            LabelledImage image{
                .name = path, .video = path, .frame = number, .width = frame.cols, .height = frame.rows};
            if (!frame.empty()) {
                image.animals = teachersAnimals(frame, teacher, options);
            }
            if (!image.animals.empty()) {
                labels.images.push_back(std::move(image));
            }
        }
    }
    return labels;
}

/// Neighbouring frames are nearly the same picture, so what is held out is the end, and not a random share.
LabelSet takeLastFifth(LabelSet& labels) {
    LabelSet last = labels;
    const auto kept = std::ssize(labels.images) - std::ssize(labels.images) / 5;
    labels.images.resize(kept);
    last.images.erase(last.images.begin(), last.images.begin() + kept);
    return last;
}

double medianAnimalSize(const LabelSet& labels) {
    std::vector<float> sizes;
    for (const LabelledImage& image : labels.images) {
        for (const LabelledAnimal& animal : image.animals) {
            sizes.push_back(bodyBox(animal.points, {}).diagonal());
        }
    }
    return middleOf(sizes);
}

double millisecondsForAPose(PoseNetwork& network) {
    const int side = network.spec().framing.inputSize;
    const cv::Mat crop(side, side, CV_8UC3, cv::Scalar::all(128));
    std::vector<float> times;
    for (int round = 0; round < 7; ++round) { // The median leaves out the first, which prepares the kernels.
        QElapsedTimer timer;
        timer.start();
        network.estimate({&crop, 1}, false);
        times.push_back(static_cast<float>(timer.nsecsElapsed()) / 1e6F);
    }
    return middleOf(times);
}

double trackingRate(Models& models, const QString& path, int animals, const JobControl& control) {
    const TrackSummary tracked = trackVideo(
        *VideoReader::open(path, control), models, {.animals = animals, .endFrame = 150}, [](const FrameResult&) {},
        control);
    return static_cast<double>(tracked.frames) / std::max(tracked.seconds, 1e-9);
}

} // namespace

DistilSummary distil(const DistilOptions& options, const JobControl& control, const CurveObserver& observer) {
    PUGMARK_CHECK(!options.videos.isEmpty() && options.frames >= 1);
    checkModelOutput(options.outputFolder, options.overwrite);
    const QString learntPath = options.outputFolder + "/model-labelled.slp";
    const QString heldPath = options.outputFolder + "/model-labelled-held-out.slp";
    DistilSummary summary{.stopped = true};
    TrainOptions training{.labels = {learntPath},
                          .outputFolder = options.outputFolder,
                          .overwrite = true,
                          .steps = options.steps,
                          .detectorSteps = options.detectorSteps,
                          .seed = options.seed,
                          .device = options.device,
                          .validationShare = 0};
    {
        Models teacher = loadModels({options.model, options.detector, {options.device}});
        const ModelLock lock(options.outputFolder);
        LabelSet labels = teachersLabels(teacher, options, control);
        if (control.stopRequested()) {
            return summary;
        }
        if (labels.images.size() < kLeastDistilledFrames) {
            throw Error(
                options.videos.front(),
                Text::tr("%1 is sure of an animal in only %2 frames, and teaching needs %3. Choose a model "
                         "that works on these videos, or label some frames and train instead.")
                    .arg(teacher.name, QString::number(labels.images.size()), QString::number(kLeastDistilledFrames)));
        }
        const LabelSet held = takeLastFifth(labels);
        writeLabels(labels, LabelFormat::Sleap, learntPath);
        writeLabels(held, LabelFormat::Sleap, heldPath);
        summary.animalSize = medianAnimalSize(held);
        summary.teacherPoseMilliseconds = millisecondsForAPose(*teacher.pose);
        summary.teacher = training.teacher = teacher.name;
        // The starter already knows the top-view mouse's points; any others get a new head on its layers.
        const bool known = teacher.skeleton().keypoints == topViewMouseSkeleton().keypoints;
        training.method = known ? TrainMethod::Finetune : TrainMethod::Transfer;
    }
    summary.training = train(training, control, observer);
    if (summary.training.stopped) {
        if (!canResumeTraining(options.outputFolder)) {
            QFile::remove(learntPath);
            QFile::remove(heldPath);
            QDir().rmdir(options.outputFolder);
        }
        return summary;
    }
    // The model is whole by now, and measuring it takes seconds, so a stop no longer counts.
    const JobControl unstopped{.onProgress = control.onProgress, .onWarning = control.onWarning};
    Models pupil = loadModels({.model = options.outputFolder, .runtime = {options.device}});
    summary.agreement = evaluate(heldPath, pupil, {}, unstopped);
    summary.poseMilliseconds = millisecondsForAPose(*pupil.pose);
    summary.framesPerSecond = trackingRate(pupil, options.videos.front(), options.animals, unstopped);
    summary.stopped = false;
    const QString card = ModelFolder{options.outputFolder}.cardPath();
    const QString findings = inEnglish([&] { return describeDistilled(summary); });
    writeFile(card, readFile(card, 1 << 20) + '\n' + findings.toUtf8() + '\n');
    return summary;
}

QString describeDistilled(const DistilSummary& summary) {
    const Evaluation& agreement = summary.agreement;
    const QString accuracy =
        agreement.missed == agreement.animals
            ? Text::tr("On %1 frames that it did not learn from, it finds none of the teacher's animals.")
                  .arg(agreement.images)
            : Text::tr("On %1 frames that it did not learn from, it finds %2 of the teacher's %3 animals, and its "
                       "points lie a median of %4 pixels from the teacher's (%5% of the animal's size; mean %6).")
                  .arg(agreement.images)
                  .arg(agreement.animals - agreement.missed)
                  .arg(agreement.animals)
                  .arg(agreement.all.median, 0, 'f', 1)
                  .arg(100 * agreement.all.median / summary.animalSize, 0, 'f', 1)
                  .arg(agreement.all.mean, 0, 'f', 1);
    return accuracy + ' ' +
           Text::tr("It analyses %1 frames a second, and its pose network is %2 times as fast as the teacher's.")
               .arg(summary.framesPerSecond, 0, 'f', 0)
               .arg(summary.teacherPoseMilliseconds / summary.poseMilliseconds, 0, 'f', 1);
}

} // namespace pugmark
