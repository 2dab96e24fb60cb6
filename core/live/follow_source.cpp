#include "core/base/error.h"
#include "core/live/intake.h"
#include "core/live/latencies.h"
#include "core/live/line_output.h"
#include "core/live/live_tracker.h"
#include "core/live/pose_lines.h"
#include "core/pose/tracks.h"
#include "core/video/video_recorder.h"

namespace pugmark {
namespace {

using namespace std::chrono_literals;

class LiveSession {
public:
    LiveSession(const LiveParts& parts, const LiveObserver& observer, const JobControl& control)
        : m_parts(parts), m_observer(observer), m_control(control), m_lines(parts.lines),
          m_tracker(parts.models, parts.searchNetwork, parts.animals) {}

    LiveSummary run() {
        begin();
        const LiveClock::time_point start = LiveClock::now();
        Intake intake(m_parts.source, m_recording ? &*m_recording : nullptr, m_parts.duration);
        const QString stage = m_recording ? Text::tr("Recording") : Text::tr("Watching");
        while (!intake.finished() && goesOn()) {
            // While a line waits, the reader is watched too.
            std::optional<LivePoses> found = intake.take(m_waiting ? 1ms : 50ms);
            if (found) {
                analyze(*found);
            }
            if (m_waiting && m_lines->caughtUp()) {
                deliverWaiting();
            }
            count(intake, start);
            if (found && m_observer.onFrame) {
                m_observer.onFrame(*found, m_counts);
            }
            m_control.progress(stage, m_counts.frames, expectedFrames());
            watchRecording();
            // The intake ends by the frames' times, and a camera that has fallen silent has none.
            if (!found && m_parts.duration > 0 && m_counts.seconds > m_parts.duration + 2) {
                break;
            }
        }
        if (const std::exception_ptr failure = intake.stop()) {
            attempt([&] { std::rethrow_exception(failure); });
        }
        if (m_waiting && m_lines->hasRoom()) {
            deliverWaiting();
        }
        count(intake, start);
        end();
        return m_summary;
    }

private:
    void begin() {
        const LiveSource::Info& source = m_parts.source.info();
        const Models& models = m_parts.models;
        m_control.progress(Text::tr("Warming up"), 0, 0);
        m_tracker.warmUp(source.preview);
        m_summary.start = {.source = source.name,
                           .size = source.preview.size(),
                           .fps = source.fps,
                           .model = models.name,
                           .detector = models.detectorName,
                           .runtime = models.runtime.description(),
                           .skeleton = models.skeleton(),
                           .individuals = defaultIndividuals(m_parts.animals),
                           .recording = m_parts.recording};
        if (m_parts.recorder != nullptr) {
            constexpr std::size_t kQueuedBytes = std::size_t{256} << 20;
            m_recording.emplace(
                [this](const LiveFrame& frame) { m_parts.recorder->write(frame.picture, frame.seconds); },
                std::max<std::size_t>(2, kQueuedBytes / (3 * source.preview.total())));
            m_records = true;
        }
        write(startLine(m_summary.start));
        if (m_observer.onStart) {
            m_observer.onStart(m_summary.start);
        }
    }

    std::int64_t expectedFrames() const {
        const LiveSource::Info& source = m_parts.source.info();
        const auto timed = static_cast<std::int64_t>(std::ceil(m_parts.duration * source.fps));
        return timed > 0 && source.frames > 0 ? std::min(timed, source.frames) : std::max(timed, source.frames);
    }

    bool anyoneLeft() const { return m_lines != nullptr || m_records || m_observer.onFrame; }

    bool goesOn() {
        if (m_control.stopRequested()) {
            m_summary.ending = LiveSummary::Ending::Stopped;
            return false;
        }
        if ((m_parts.lines != nullptr || m_parts.recorder != nullptr) && !anyoneLeft()) {
            m_summary.ending = LiveSummary::Ending::ReaderLeft; // Or a failure, which end() puts in its place.
            return false;
        }
        return true;
    }

    void analyze(LivePoses& found) {
        found.poses = m_tracker.find(found.frame.picture);
        ++m_counts.analyzed;
        m_counts.withAnimal += std::ranges::any_of(found.poses, holdsAnimal) ? 1 : 0;
        if (m_lines != nullptr) {
            m_waiting = found;
        } else if (m_parts.lines == nullptr) {
            noteDelivery(found.frame);
        }
    }

    void deliverWaiting() {
        const LivePoses found = *std::exchange(m_waiting, std::nullopt);
        if (write(poseLine(found, found.frame.number - m_lastDelivered - 1))) {
            noteDelivery(found.frame);
        }
    }

    void noteDelivery(const LiveFrame& frame) {
        m_latencies.add(LiveClock::now() - frame.arrival);
        m_lastDelivered = frame.number;
        ++m_counts.delivered;
        m_counts.medianLatency = m_latencies.percentile(50);
        m_counts.p99Latency = m_latencies.percentile(99);
        m_counts.worstLatency = m_latencies.percentile(100);
    }

    void count(const Intake& intake, LiveClock::time_point start) {
        m_counts.frames = intake.frames();
        m_counts.damaged = intake.damaged();
        m_counts.recorded = m_recording ? m_recording->written() : 0;
        m_counts.detectorRuns = m_tracker.detectorRuns();
        m_counts.seconds = std::chrono::duration<double>(LiveClock::now() - start).count();
    }

    /// Keeps the message of an Error for the summary, and returns it; empty if there was none.
    QString attempt(const std::function<void()>& action) {
        try {
            action();
            return {};
        } catch (const Error& error) {
            m_summary.failure += (m_summary.failure.isEmpty() ? "" : "\n") + error.message();
            return error.message();
        }
    }

    /// False if there are no lines, or no more from now on.
    bool write(const QByteArray& line) {
        if (m_lines == nullptr) {
            return false;
        }
        bool written = false;
        const QString failure = attempt([&] { written = m_lines->write(line); });
        if (!written) {
            m_lines = nullptr;
            if (anyoneLeft()) {
                m_control.warn(failure.isEmpty() ? Text::tr("The reader of the poses has left. The rest goes on.")
                                                 : Text::tr("%1 The rest goes on.").arg(failure));
            }
        }
        return written;
    }

    void watchRecording() {
        if (const std::exception_ptr thrown = m_records ? m_recording->failure() : nullptr) {
            m_records = false;
            const QString failure = attempt([&] { std::rethrow_exception(thrown); });
            if (anyoneLeft()) {
                m_control.warn(Text::tr("%1 The recording has ended; the poses go on.").arg(failure));
            }
        }
    }

    void end() {
        if (m_recording) {
            m_recording->finish();
            m_counts.recorded = m_recording->written();
            watchRecording();
        }
        if (m_records) {
            attempt([this] { m_parts.recorder->finish(); });
            if (const std::int64_t missing = m_counts.frames - m_counts.damaged - m_counts.recorded; missing > 0) {
                m_control.warn(Text::tr("%1 lacks %2 frames, because this computer did not keep up. The others keep "
                                        "their times. Choose a smaller picture or a lower rate.")
                                   .arg(m_parts.recording, QString::number(missing)));
            }
        }
        if (m_counts.damaged > 0) {
            m_control.warn(Text::tr("%1: %2 frames were damaged, and count as dropped.")
                               .arg(m_summary.start.source, QString::number(m_counts.damaged)));
        }
        if (!m_summary.failure.isEmpty()) {
            m_summary.ending = LiveSummary::Ending::Failed;
        }
        if (m_lines != nullptr && m_lines->hasRoom()) {
            attempt([this] { m_lines->write(endLine(m_summary)); });
        }
    }

    const LiveParts& m_parts;
    const LiveObserver& m_observer;
    const JobControl& m_control;
    LiveSummary m_summary;
    LiveCounts& m_counts = m_summary.counts;
    Latencies m_latencies;
    LineOutput* m_lines;                ///< Null once it has failed.
    std::optional<LivePoses> m_waiting; ///< For the reader to catch up. A newer frame takes its place.
    std::int64_t m_lastDelivered = -1;
    std::optional<RecordingQueue> m_recording;
    bool m_records = false; ///< There is a recording, and it has not failed.
    LiveTracker m_tracker;
};

} // namespace

LiveSummary followSource(const LiveParts& parts, const LiveObserver& observer, const JobControl& control) {
    return LiveSession(parts, observer, control).run();
}

} // namespace pugmark
