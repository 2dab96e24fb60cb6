#include "app/window/review/reviewer.h"

#include "app/window/session/workbench.h"
#include "core/project/label_exchange.h"

#include <QPointer>

namespace pugmark {

Reviewer::Reviewer(Workbench& bench) : m_bench(bench) {
    const ProjectDocument& document = bench.session.document();
    const auto noteEdit = [this] {
        ++m_edits;
        m_outdated = !m_comparison.options.contenders.empty();
        Q_EMIT stateChanged();
    };
    connect(&document, &ProjectDocument::labelsChanged, this, noteEdit);
    connect(&document, &ProjectDocument::schemeChanged, this, noteEdit);
    connect(&document, &ProjectDocument::replaced, this, [this] {
        giveUp();
        m_comparison = {};
        m_outdated = false;
        Q_EMIT changed();
        Q_EMIT stateChanged();
    });
    connect(&bench.library, &ModelLibrary::changed, this, [this] { m_modelsChanged = true; });
    connect(&bench.session, &Session::changed, this, &Reviewer::arriveOnceOpen);
}

Reviewer::~Reviewer() {
    giveUp();
}

void Reviewer::giveUp() {
    ++m_round;
    m_bench.session.jobs().stop(std::exchange(m_job, 0));
}

void Reviewer::start(ComparisonOptions options) {
    giveUp();
    Session& session = m_bench.session;
    const VideoPointer video = session.current();
    options.project = session.document().path();
    options.video = video ? video->path : QString();
    options.firstFrame = session.playhead().frame();
    const auto isWorthRunning = [this, video] {
        const bool allLabelled = m_comparison.review && video && video->info && video->labelled == video->info->frames;
        return video && video->problem.isEmpty() && !video->posesOnly() && !allLabelled;
    };
    if (knowsLabels(options) && isWorthRunning()) {
        m_comparison.options = options;
        std::ranges::fill(m_comparison.tracks, nullptr);
        queueVideo();
    } else {
        m_editsAtStart = m_edits;
        const auto onLabels = [options, labels = labelSetOf(session.document().contents())](const JobControl& control) {
            return compareOnLabels(options, labels, control);
        };
        queue(tr("Measuring"), onLabels, [this, isWorthRunning] {
            m_modelsChanged = false;
            if (isWorthRunning()) {
                queueVideo();
            }
        });
    }
    Q_EMIT stateChanged();
}

bool Reviewer::knowsLabels(const ComparisonOptions& options) const {
    const auto inLibrary = [](const Contender& one) { return !installedPath(one.model).isEmpty(); };
    return m_comparison.review && !m_outdated && !m_modelsChanged &&
           options.contenders == m_comparison.options.contenders && options.tableFile.isEmpty() &&
           m_comparison.options.tableFile.isEmpty() && std::ranges::all_of(options.contenders, inLibrary);
}

void Reviewer::queueVideo() {
    queue(
        tr("Reviewing"), [first = m_comparison](const JobControl& control) { return compareOnVideo(first, control); },
        [] {});
}

void Reviewer::queue(const QString& title, std::function<Comparison(const JobControl&)> work,
                     const std::function<void()>& then) {
    const auto result = std::make_shared<std::optional<Comparison>>();
    Job job{title, Job::Lane::Compute, JobStatus::Unit::Frames, {}, {}};
    job.work = [work = std::move(work), result](const JobControl& control) {
        const QString failure = failureOf([&] { *result = work(control); });
        if (!failure.isEmpty() && !control.stopRequested()) {
            throw Error(failure);
        }
    };
    job.done = [this, alive = QPointer(this), round = m_round, result, then](bool /*failed*/) {
        if (!alive || round != m_round) {
            return;
        }
        m_job = 0;
        if (*result) {
            m_comparison = std::move(**result);
            m_outdated = m_edits != m_editsAtStart;
            then();
            Q_EMIT changed();
        }
        Q_EMIT stateChanged();
    };
    m_job = m_bench.session.jobs().add(std::move(job));
}

FramePlace Reviewer::placeAt(std::int64_t frame) const {
    const VideoPointer& video = m_bench.session.current();
    return video && video->info ? FramePlace::of(video->path, video->info->imageNames, frame) : FramePlace();
}

ReviewScene Reviewer::sceneAt(std::int64_t frame) const {
    const VideoPointer& video = m_bench.session.current();
    const ProjectDocument& document = m_bench.session.document();
    const bool labelled = video && video->id != 0 && frame >= 0;
    return m_comparison.sceneAt(placeAt(frame), frame, document.skeleton(),
                                labelled ? document.animals(video->id, frame) : std::vector<LabelledAnimal>());
}

void Reviewer::show(const FramePlace& frame) {
    goTo(frame, false);
}

void Reviewer::fix(const FramePlace& frame) {
    goTo(frame, true);
}

void Reviewer::retrain() {
    const std::vector<Contender>& contenders = m_comparison.options.contenders;
    m_bench.navigator.retrain(contenders.empty() ? QString() : contenders.front().model);
}

QString Reviewer::correctionAdvice(const FramePlace& frame) const {
    const auto suspect = std::ranges::find(m_comparison.suspect, frame, &GalleryItem::frame);
    return suspect == m_comparison.suspect.end()
               ? tr("Correct the points, here and in any other frames. Then train again.")
               : tr("Here, %1. Correct what is wrong, then train again.").arg(suspect->caption);
}

void Reviewer::goTo(const FramePlace& frame, bool toFix) {
    const Session::Videos& videos = m_bench.session.videos();
    const auto found = std::ranges::find_if(videos, [&](const VideoPointer& video) {
        return video->path == frame.recording || video->path == frame.recording + u'/' + frame.place.image;
    });
    if (found == videos.end()) {
        m_bench.session.report(Message::Kind::Warning,
                               tr("%1 is no longer in the list. Open it again.").arg(frame.recording));
        return;
    }
    m_bench.session.select(*found);
    m_wantedVideo = m_bench.session.current();
    m_wantedPlace = frame.place;
    m_toFix = toFix;
    arriveOnceOpen();
}

void Reviewer::arriveOnceOpen() {
    Session& session = m_bench.session;
    if (m_wantedVideo != session.current()) {
        m_wantedVideo.reset();
    }
    if (!m_wantedVideo || session.playhead().frames() == 0) {
        return;
    }
    const VideoPointer video = std::exchange(m_wantedVideo, nullptr);
    const std::int64_t frame =
        m_wantedPlace.image.isEmpty() ? m_wantedPlace.frame : video->info->imageNames.indexOf(m_wantedPlace.image);
    if (frame < 0) {
        session.report(Message::Kind::Warning, tr("%1 is no longer in %2.").arg(m_wantedPlace.image, video->path));
    } else if (m_toFix) {
        m_bench.navigator.label(video, frame, sceneAt(frame).extent());
        Q_EMIT session.messagePosted(
            {Message::Kind::Note, correctionAdvice(placeAt(frame)), tr("Retrain"), [alive = QPointer(this)] {
                 if (alive) {
                     alive->retrain();
                 }
             }});
    } else {
        session.playhead().jump(frame);
        Q_EMIT arrived();
    }
}

} // namespace pugmark
