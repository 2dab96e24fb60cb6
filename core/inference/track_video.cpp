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
        sink(result);
        tally.add(result);
        control.progress(stage, tally.summary.frames, total);
    };
    GapBridge bridge(options.animals, deliver);
    FrameQueue queue(video, options.firstFrame, end);
    control.progress(stage, 0, total);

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
    }
    bridge.finish();
    tally.endStretch();

    TrackSummary summary = tally.summary;
    summary.stopped = !queue.finished();
    summary.detectorRuns = finder->detectorRuns();
    summary.seconds = static_cast<double>(timer.nsecsElapsed()) / 1e9;
    return summary;
}

} // namespace pugmark
