#include "core/body/recording_fit.h"

#include "core/base/error.h"
#include "core/body/body_tracker.h"
#include "core/body/view_matching.h"

namespace pugmark {
namespace {

constexpr int kOverlapEveryFrames = 10;
constexpr std::int64_t kErrorSampleFrames = 2000;

QString bareName(QString name) {
    return name.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); }).toCaseFolded();
}

/// The body's keypoints with their errors, which also go to `errors`, by camera, unless that is empty.
void measureKeypoints(const Rig& rig, const std::vector<cv::Vec3d>& points, const FrameDetections& detections,
                      const ViewGroup& group, std::span<Keypoint3d> measured, std::span<std::vector<double>> errors) {
    for (std::size_t index = 0; index < points.size(); ++index) {
        Keypoint3d& point = measured[index];
        point.position = asEigen(points[index]);
        double sum = 0;
        for (int camera = 0; camera < rig.size(); ++camera) {
            const Keypoint seen = group[camera] < 0 ? Keypoint() : detections[camera][group[camera]][index];
            if (!seen.present()) {
                continue;
            }
            const double error = (rig.cameras[camera].project(point.position) - Eigen::Vector2d(seen.x, seen.y)).norm();
            sum += error;
            point.error = static_cast<float>(sum / ++point.cameras);
            point.score = std::fmin(point.score, seen.confidence);
            if (!errors.empty()) {
                errors[camera].push_back(error);
            }
        }
    }
}

} // namespace

std::vector<int> keypointsByName(const BodyModel& model, const Skeleton& skeleton) {
    QStringList bare;
    for (const QString& name : skeleton.keypoints) {
        bare << bareName(name);
    }
    std::vector<int> order;
    for (const QString& name : model.skeleton.keypoints) {
        const int exact = skeleton.indexOf(name);
        order.push_back(exact >= 0 ? exact : static_cast<int>(bare.indexOf(bareName(name))));
    }
    return order;
}

RecordingFit fitRecording(const ViewSet& set, const BodyModel& model, const BodyFitSettings& settings,
                          std::span<const std::unique_ptr<SilhouetteSource>> silhouettes, const JobControl& control) {
    PUGMARK_CHECK(silhouettes.empty() || silhouettes.size() == set.views.size());
    BodyTracker tracker(set.rig, model, settings);
    const std::vector<int> order = keypointsByName(model, set.skeleton);
    const QStringList individuals = defaultIndividuals(settings.animals);
    const std::int64_t frames = set.endFrame - set.firstFrame;
    RecordingFit fit{BodyFit(model, individuals, set.firstFrame),
                     Tracks3d(model.skeleton, individuals, set.firstFrame, frames),
                     {},
                     std::vector<std::int64_t>(settings.animals)};
    std::vector<std::vector<double>> errors(set.views.size());
    std::vector<std::pair<double, int>> overlaps(set.views.size());
    std::vector<std::int64_t> framesWithSilhouettes(set.views.size());
    for (std::int64_t done = 0; done < frames; ++done) {
        if (control.stopRequested()) {
            throw Error(Text::tr("Stopped while fitting the bodies. Nothing was written."));
        }
        control.progress(Text::tr("Fitting bodies"), done, frames);
        const std::int64_t frame = set.firstFrame + done;
        const FrameDetections detections = detectionsAt(set, frame, settings.triangulation, order);
        FrameSilhouettes seen(silhouettes.size());
        FrameSilhouettes sampled(silhouettes.size());
        for (std::size_t camera = 0; camera < silhouettes.size(); ++camera) {
            if (silhouettes[camera]) {
                seen[camera] = silhouettes[camera]->read(frame + set.views[camera].offset);
            }
            if (!seen[camera].empty() && framesWithSilhouettes[camera]++ % kOverlapEveryFrames == 0) {
                sampled[camera] = seen[camera];
            }
        }
        const FittedFrame fitted = tracker.step(detections, seen);
        fit.bodies.append(fitted.poses);
        const bool inSample = done % (frames / kErrorSampleFrames + 1) == 0;
        for (int animal = 0; animal < settings.animals; ++animal) {
            fit.framesFitted[animal] += int{fitted.poses[animal].present()};
            measureKeypoints(set.rig, posedKeypoints(model, fitted.poses[animal]), detections,
                             fitted.matches[animal].detections, fit.tracks.pose(frame, animal),
                             std::span(errors).first(inSample ? errors.size() : 0));
        }
        if (!sampled.empty()) {
            for (const std::vector<OutlineTarget>& targets : outlineTargets(set.rig, model, fitted.poses, sampled)) {
                for (const OutlineTarget& target : targets) {
                    overlaps[target.camera].first += target.overlap;
                    ++overlaps[target.camera].second;
                }
            }
        }
    }
    for (std::size_t camera = 0; camera < set.views.size(); ++camera) {
        const auto [sum, count] = overlaps[camera];
        fit.views.push_back(
            {set.rig.cameras[camera].name, middleValue(errors[camera]), count > 0 ? sum / count : kMissing3d});
    }
    fit.recoveries = tracker.recoveries();
    return fit;
}

} // namespace pugmark
