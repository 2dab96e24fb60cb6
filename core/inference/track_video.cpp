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
        const auto bridged = [](const Pose& pose) { return std::ranges::any_of(pose, &Keypoint::bridged); };
        const auto seen = [&](const Pose& pose) { return holdsAnimal(pose) && !bridged(pose); };
        summary.framesWithAnimal += std::ranges::any_of(result.poses, seen) ? 1 : 0;
        summary.bridgedPoses += std::ranges::count_if(result.poses, bridged);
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

/// The height at which the network is surest of a few frames from all over the range.
int bestHeightFor(VideoReader& video, FrameNetwork& network, const TrackOptions& options, std::int64_t end,
                  const JobControl& control) {
    const std::vector<int>& heights = options.scales.heights;
    const std::int64_t length = end - options.firstFrame;
    const std::int64_t samples = std::min<std::int64_t>(length, 5);
    std::vector<float> scores(heights.size());
    for (std::int64_t sample = 0; sample < samples; ++sample) {
        control.progress(Text::tr("Finding the best scale"), sample, samples);
        const cv::Mat frame = video.read(options.firstFrame + (2 * sample + 1) * length / (2 * samples));
        for (std::size_t index = 0; index < heights.size() && !frame.empty() && !control.stopRequested(); ++index) {
            scores[index] += totalScore(lookAtFrame(network, frame, options.animals, heights[index]).animals);
        }
    }
    return heights[std::ranges::max_element(scores) - scores.begin()];
}

std::unique_ptr<PoseFinder> finderFor(VideoReader& video, Models& models, TrackOptions options, std::int64_t end,
                                      const JobControl& control) {
    const bool stills = video.info().isImageFolder();
    if (!models.wholeFrame) {
        PUGMARK_CHECK(options.scales.mode == ScaleSearch::Mode::Off);
        return stills || options.exact ? makeFrameByFrameFinder(models, options, !stills)
                                       : makeTracker(models, options.animals);
    }
    if (models.wholeFrame->habits().oneAnimal && options.animals > 1) {
        control.warn(Text::tr("%1 is a model for one animal, so the others' columns stay empty.").arg(models.name));
    }
    // A run that is resumed has its height in its state.
    if (options.scales.mode == ScaleSearch::Mode::Best && options.checkpoints.resumeFrom.isEmpty()) {
        options.scales.heights = {bestHeightFor(video, *models.wholeFrame, options, end, control)};
    }
    return makeWholeFrameFinder(*models.wholeFrame, options, !stills);
}

} // namespace

TrackSummary trackVideo(VideoReader& video, Models& models, const TrackOptions& options, const FrameSink& sink,
                        const JobControl& control) {
    PUGMARK_CHECK(options.animals >= 1 && options.animals <= kMaxAnimals);
    const std::int64_t end = checkedEnd(video, options);
    const bool tracking = !video.info().isImageFolder() && !options.exact;
    const bool bestScale = options.scales.mode == ScaleSearch::Mode::Best;
    CroppedVideo cropped(video, options.crop.value_or(cv::Rect()));
    VideoReader& frameSource = options.crop ? cropped : video;

    QElapsedTimer timer;
    timer.start();
    const std::unique_ptr<PoseFinder> finder = finderFor(frameSource, models, options, end, control);
    if (bestScale && options.checkpoints.resumeFrom.isEmpty() && control.stopRequested()) {
        return {.stopped = true}; // No state may keep a height that was chosen in haste.
    }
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
    FrameQueue queue(frameSource, position, end);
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
    summary.bestHeight = bestScale ? finder->height() : 0;
    return summary;
}

} // namespace pugmark
