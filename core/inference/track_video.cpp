#include "core/inference/track_video.h"

#include "core/base/error.h"
#include "core/inference/frame_queue.h"
#include "core/inference/gap_bridge.h"
#include "core/inference/pose_finder.h"

#include <QElapsedTimer>

#include <algorithm>

namespace pugmark {
namespace {

std::int64_t checkedEnd(const VideoReader& video, const TrackOptions& options) {
    const std::int64_t frames = video.info().frames;
    const std::int64_t end = std::min(options.endFrame.value_or(frames), frames);
    if (options.firstFrame < 0 || options.firstFrame >= end) {
        throw Error(video.path(), Text::tr("the range that starts at frame %1 holds no frame; they are numbered 0 to "
                                           "%2. Choose another range.")
                                      .arg(options.firstFrame)
                                      .arg(frames - 1));
    }
    return end;
}

/// A region of another reader's pictures.
class CroppedVideo final : public VideoReader {
public:
    CroppedVideo(VideoReader& whole, const cv::Rect& region) : m_whole(whole), m_region(region) {}

    const QString& path() const override { return m_whole.path(); }
    const VideoInfo& info() const override { return m_whole.info(); }
    double timestamp(std::int64_t frame) const override { return m_whole.timestamp(frame); }

    cv::Mat read(std::int64_t frame) override {
        const cv::Mat picture = m_whole.read(frame);
        if (picture.empty()) {
            return {};
        }
        cv::Mat part(m_region.size(), picture.type(), cv::Scalar::all(0));
        if (const cv::Rect shared = m_region & cv::Rect({}, picture.size()); !shared.empty()) {
            picture(shared).copyTo(part(shared - m_region.tl()));
        }
        return part;
    }

private:
    VideoReader& m_whole;
    cv::Rect m_region;
};

FrameResult shifted(FrameResult result, cv::Point2f by) {
    for (Pose& pose : result.poses) {
        for (Keypoint& point : pose) {
            point.x += by.x;
            point.y += by.y;
        }
    }
    for (Detection& detection : result.detections) {
        detection.box.x += by.x;
        detection.box.y += by.y;
    }
    return result;
}

/// Counts what goes to the sink, and warns once for each damaged stretch.
class Tally {
public:
    Tally(const VideoReader& video, const JobControl& control) : m_video(video), m_control(control) {}

    void add(const FrameResult& result) {
        ++summary.frames;
        const auto seen = [](const Pose& pose) { return pose.front().confidence > 0; };
        summary.framesWithAnimal += std::ranges::any_of(result.poses, seen) ? 1 : 0;
        summary.bridgedPoses += std::ranges::count_if(result.poses, [](const Pose& pose) { return pose[0].bridged(); });
        if (result.damaged) {
            ++summary.damagedFrames;
            ++m_damagedRun;
            m_lastDamaged = result.frame;
        }
        if (!result.damaged || m_video.info().isImageFolder()) {
            endStretch();
        }
    }

    void endStretch() {
        if (m_damagedRun == 0) {
            return;
        }
        QString problem;
        if (m_video.info().isImageFolder()) {
            problem = Text::tr("the image %1 cannot be read, so its row is empty.")
                          .arg(m_video.info().imageNames[m_lastDamaged]);
        } else if (m_damagedRun == 1) {
            problem = Text::tr("frame %1 is damaged, so its row is empty.").arg(m_lastDamaged);
        } else {
            problem = Text::tr("frames %1 to %2 are damaged, so their rows are empty.")
                          .arg(m_lastDamaged - m_damagedRun + 1)
                          .arg(m_lastDamaged);
        }
        m_control.warn(m_video.path() + ": " + problem);
        m_damagedRun = 0;
    }

    void transfer(Snapshot& snapshot) { snapshot(summary, m_damagedRun, m_lastDamaged); }

    TrackSummary summary;

private:
    const VideoReader& m_video;
    const JobControl& m_control;
    std::int64_t m_damagedRun = 0;
    std::int64_t m_lastDamaged = 0;
};

} // namespace

TrackSummary trackVideo(VideoReader& video, Models& models, const TrackOptions& options, const FrameSink& sink,
                        const JobControl& control) {
    PUGMARK_CHECK(options.animals >= 1 && options.animals <= kMaxAnimals);
    const std::int64_t end = checkedEnd(video, options);
    const bool stills = video.info().isImageFolder();
    const bool tracking = !stills && !options.exact;
    const std::unique_ptr<PoseFinder> finder =
        tracking ? makeTracker(models, options.animals) : makeFrameByFrameFinder(models, options, !stills);

    QElapsedTimer timer;
    timer.start();
    const QString stage = Text::tr("Analyzing");
    const std::int64_t total = end - options.firstFrame;
    Tally tally(video, control);
    const FrameSink deliver = [&](const FrameResult& result) {
        sink(options.crop ? shifted(result, options.crop->tl()) : result);
        tally.add(result);
        control.progress(stage, tally.summary.frames, total);
    };
    GapBridge bridge(options.animals, deliver);

    const TrackCheckpoints& checkpoints = options.checkpoints;
    std::int64_t position = options.firstFrame;
    if (!checkpoints.resumeFrom.isEmpty()) {
        Snapshot snapshot(checkpoints.resumeFrom);
        snapshot(position, tally, bridge, *finder);
    }
    CroppedVideo cropped(video, options.crop.value_or(cv::Rect()));
    FrameQueue queue(options.crop ? cropped : video, position, end);
    const auto seconds = [&timer, before = tally.summary.seconds] {
        return before + static_cast<double>(timer.nsecsElapsed()) / 1e9;
    };
    const auto save = [&] {
        position = queue.position();
        tally.summary.seconds = seconds();
        Snapshot snapshot;
        snapshot(position, tally, bridge, *finder);
        checkpoints.save(snapshot.bytes());
    };
    control.progress(stage, tally.summary.frames, total);

    while (!queue.finished() && !control.stopRequested()) {
        std::vector<cv::Mat> frames = queue.peek(finder->appetite());
        frames.erase(std::ranges::find_if(frames, &cv::Mat::empty), frames.end());
        std::vector<FrameResult> results;
        if (frames.empty()) {
            results.push_back(emptyResult(options.animals, models.skeleton().size()));
            results.back().damaged = true;
        } else {
            results = finder->find(frames);
        }
        for (FrameResult& result : results) {
            result.frame = queue.position();
            queue.pop();
            if (tracking) {
                bridge.push(std::move(result));
            } else {
                deliver(result);
            }
        }
        if (checkpoints.save && checkpoints.due && checkpoints.due()) {
            save();
        }
    }
    if (checkpoints.save) {
        save(); // While the gaps are still open, as later frames may bridge them.
    }
    bridge.finish();
    tally.endStretch();

    TrackSummary summary = tally.summary;
    summary.stopped = !queue.finished();
    summary.detectorRuns = finder->detectorRuns();
    summary.seconds = seconds();
    return summary;
}

} // namespace pugmark
