#include "app/window/analyze/analysis_job.h"

#include "core/base/error.h"

#include <mutex>

namespace pugmark {
namespace {

/// Links one run of analyze() to its video. work() runs on the job's thread and touches neither the video nor the
/// session; the rest runs on the window's.
class AnalysisJob : public std::enable_shared_from_this<AnalysisJob> {
public:
    AnalysisJob(Session& session, VideoPointer video, AnalyzeOptions options, std::shared_ptr<Adaptation> adaptation,
                std::function<void(const QString&)> adapted)
        : m_session(session), m_video(std::move(video)), m_options(std::move(options)),
          m_adaptation(std::move(adaptation)), m_adapted(std::move(adapted)) {}

    void work(const JobControl& control) {
        if (m_adaptation && !adaptModel(control)) {
            return;
        }
        if (m_options.outputFolder.isEmpty()) {
            m_options.outputFolder = makeResultFolder(m_options.input, control);
        }
        m_options.stem = freeStem(m_options.input, m_options.outputFolder, rangeEnding(control));
        m_options.keepNamesakes = true;
        const auto self = shared_from_this();
        AnalyzeObserver observer;
        observer.onStart = [&](const AnalyzeStart& start) { toWindow([self, start] { self->begin(start); }); };
        observer.onFrame = [&](const FrameResult& frame) {
            // A run that is resumed gives its old frames far faster than the window could draw them one by one.
            const std::scoped_lock lock(m_mutex);
            m_arrived.push_back(frame.poses);
            if (m_arrived.size() == 1) {
                toWindow([self] { self->append(); });
            }
        };
        AnalyzeSummary summary;
        try {
            summary = analyze(m_options, control, observer);
        } catch (const UnusableInput&) {
            m_unusable = true;
            throw;
        } catch (const Error&) {
            m_result = findResult(m_options.input, m_options.outputFolder); // The frames before it may be kept.
            throw;
        }
        m_result = readResultRecord(summary.files.record);
        if (m_result) {
            m_result->digest = digestOf(m_result->table);
        }
        if (summary.complete) {
            m_end = summary.skipped ? AnalysisEnd::Skipped : AnalysisEnd::Complete;
        }
    }

    AnalysisEnd outcome(bool failed) const {
        return m_unusable ? AnalysisEnd::Unusable : failed ? AnalysisEnd::Failed : m_end;
    }

    void end(bool failed) {
        VideoDocument& video = *m_video;
        // Poses that the project holds may have corrected identities, and stay on show.
        if (m_end == AnalysisEnd::Skipped && m_result && video.run == 0) {
            video.usePoses(m_result);
        }
        if (video.activity == VideoDocument::Activity::Analyzing) {
            if (failed || !m_result) {
                video.tracks.reset(); // Show what is on the disk.
            }
            if (m_result) {
                video.result = m_result;
            }
        }
        video.playWhenShown = video.playWhenShown && video.tracks && m_result && !failed;
        video.activity = VideoDocument::Activity::Idle;
        video.adapting = false;
        video.job = 0;
        video.failed = failed;
        if (video.tracks && m_result && m_end != AnalysisEnd::Skipped) {
            Q_EMIT m_session.posesArrived(m_video);
        }
        m_session.noteChange(m_video);
    }

private:
    void toWindow(const std::function<void()>& action) {
        QMetaObject::invokeMethod(&m_session.jobs(), action, Qt::QueuedConnection);
    }

    QString rangeEnding(const JobControl& control) const {
        if (m_options.firstFrame == 0 && !m_options.endFrame) {
            return {};
        }
        std::int64_t end = m_options.endFrame.value_or(0);
        try {
            if (end == 0) {
                end = VideoReader::open(m_options.input, {control.onProgress, {}, control.shouldStop})->info().frames;
            }
        } catch (const Error&) {
            // analyze() meets the same trouble, or the stop, and reports it.
        }
        return QString("_frames%1-%2").arg(m_options.firstFrame).arg(end - 1);
    }

    /// False if it was stopped.
    bool adaptModel(const JobControl& control) {
        const bool first = m_adaptation->folder.isEmpty();
        const auto self = shared_from_this();
        toWindow([self, first] {
            self->m_video->adapting = first;
            self->m_session.noteChange(self->m_video);
        });
        const bool ready = m_adaptation->prepare(m_options, control);
        if (ready && first) {
            toWindow([self, name = m_adaptation->name()] { self->m_adapted(name); });
        }
        return ready;
    }

    void begin(const AnalyzeStart& start) {
        VideoDocument& video = *m_video;
        video.adapting = false;
        video.activity = VideoDocument::Activity::Analyzing;
        video.run = 0;
        video.runningModel = start.model;
        video.runningDevice = start.device;
        video.tracks = std::make_shared<Tracks>(start.skeleton, start.individuals, start.firstFrame);
        video.tracks->scorer = start.scorer;
        video.tracks->rowNames = start.video.imageNames.mid(start.firstFrame, start.endFrame - start.firstFrame);
        video.playWhenShown = m_video == m_session.current() && m_session.followsAnalysis();
        m_session.jobs().describe(video.job, JobStatus::Unit::Frames, start.model + '\n' + start.device);
        m_session.noteChange(m_video);
    }

    void append() {
        std::unique_lock lock(m_mutex);
        const auto frames = std::exchange(m_arrived, {});
        lock.unlock();
        for (const std::vector<Pose>& poses : frames) {
            m_video->tracks->append(poses);
        }
        m_session.noteFrames(m_video);
    }

    Session& m_session;
    VideoPointer m_video;
    AnalyzeOptions m_options;
    std::shared_ptr<Adaptation> m_adaptation;
    std::function<void(const QString&)> m_adapted;
    std::optional<ResultInfo> m_result;
    AnalysisEnd m_end = AnalysisEnd::Stopped;
    bool m_unusable = false;
    std::mutex m_mutex;
    std::vector<std::vector<Pose>> m_arrived; ///< Frames on their way to the window's thread.
};

} // namespace

void queueAnalysis(Session& session, const VideoPointer& video, AnalyzeOptions options) {
    queueAnalysis(session, video, std::move(options), nullptr, {});
}

void queueAnalysis(Session& session, const VideoPointer& video, AnalyzeOptions options,
                   std::shared_ptr<Adaptation> adaptation, std::function<void(const QString&)> adapted,
                   std::function<void(AnalysisEnd)> ended) {
    if (!video->idle()) {
        return;
    }
    options.input = video->path;
    const auto job =
        std::make_shared<AnalysisJob>(session, video, std::move(options), std::move(adaptation), std::move(adapted));
    video->activity = VideoDocument::Activity::Waiting;
    video->job = session.jobs().add({.title = video->name(),
                                     .work = [job](const JobControl& control) { job->work(control); },
                                     .done =
                                         [job, ended = std::move(ended)](bool failed) {
                                             job->end(failed);
                                             if (ended) {
                                                 ended(job->outcome(failed));
                                             }
                                         }});
    session.noteChange(video);
}

} // namespace pugmark
