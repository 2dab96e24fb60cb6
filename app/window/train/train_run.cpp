#include "app/window/train/train_run.h"

#include <QDir>

namespace pugmark {

TrainRun::TrainRun(Workbench& bench) : m_session(bench.session), m_library(bench.library) {
    connect(&m_session.jobs(), &JobQueue::changed, this, [this] {
        if (m_state == State::Running) {
            Q_EMIT changed();
        }
    });
    connect(&m_library, &ModelLibrary::changed, this, [this] {
        listEarlier();
        if ((m_state == State::Stopped || m_state == State::Finished) && !m_earlier.contains(m_name)) {
            show({});
        }
        Q_EMIT changed();
    });
    listEarlier();
    if (!m_earlier.isEmpty() && canResumeTraining(QDir(storeFolder()).filePath(m_earlier.front()))) {
        show(m_earlier.front());
    }
}

QString TrainRun::folder() const {
    return QDir(storeFolder()).filePath(m_name);
}

void TrainRun::listEarlier() {
    m_earlier.clear();
    for (const QFileInfo& item : QDir(storeFolder()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time)) {
        if (QFileInfo::exists(item.filePath() + "/training.json") || canResumeTraining(item.filePath())) {
            m_earlier << item.fileName();
        }
    }
}

void TrainRun::readFolder() {
    m_resumable = canResumeTraining(folder());
    const QString damage = failureOf([this] { m_record = RunRecord::read(folder()).value_or(m_record); });
    if (!damage.isEmpty()) {
        m_session.report(Message::Kind::Warning, damage);
    }
}

void TrainRun::show(const QString& name) {
    m_name = name;
    m_record = {};
    m_failure.clear();
    m_resumable = false;
    m_state = State::None;
    if (!name.isEmpty()) {
        readFolder();
        m_state = m_resumable ? State::Stopped : State::Finished;
    }
    Q_EMIT changed();
}

void TrainRun::start(TrainOptions options, const QString& name) {
    m_name = m_lastStarted = name;
    options.outputFolder = folder();
    queue([options](const JobControl& control, const CurveObserver& observer) {
        return train(options, control, observer);
    });
}

void TrainRun::resume() {
    queue([folder = folder()](const JobControl& control, const CurveObserver& observer) {
        return resumeTraining(folder, control, observer);
    });
}

void TrainRun::queue(const Work& work) {
    m_state = State::Running;
    m_record = {};
    m_failure.clear();
    m_resumable = false;
    const auto failure = std::make_shared<QString>();
    Job job{.title = tr("Training")};
    // The job's thread may outlive this object, but not the queue.
    job.work = [this, work, failure, jobs = &m_session.jobs()](const JobControl& control) {
        const auto observer = [&](const CurvePoint& point) {
            QMetaObject::invokeMethod(
                jobs, [this, point] { m_record.curves.push_back(point); }, Qt::QueuedConnection);
        };
        *failure = failureOf([&] { work(control, observer); });
    };
    job.done = [this, failure](bool /*failed*/) { end(*failure); };
    m_library.setBeingWritten(m_name, true);
    m_job = m_session.jobs().add(std::move(job));
    m_session.jobs().describe(m_job, JobStatus::Unit::Steps, m_name);
    Q_EMIT changed();
}

void TrainRun::end(const QString& failure) {
    m_job = 0;
    QDir().rmdir(folder()); // Only if nothing was written.
    std::vector<CurvePoint> seen = m_record.curves;
    readFolder();
    if (seen.size() > m_record.curves.size()) {
        m_record.curves = std::move(seen); // The steps that led to a failure were not saved.
    }
    m_library.setBeingWritten(m_name, false);
    m_failure = failure;
    m_state = !failure.isEmpty() ? State::Failed : (m_resumable ? State::Stopped : State::Finished);
    if (m_state == State::Finished && !hasModel()) {
        show({});
        m_session.report(Message::Kind::Note, tr("Training was stopped before its first step, so there is no model."));
    }
    Q_EMIT changed();
    Q_EMIT ended();
}

void TrainRun::stop() {
    m_session.jobs().stop(m_job);
}

void TrainRun::discard() {
    if (!m_resumable) {
        return;
    }
    const QString name = m_name;
    if (hasModel()) {
        m_library.remove(name);
    } else if (!QDir(folder()).removeRecursively()) {
        m_session.report(Message::Kind::Error, tr("%1 cannot be deleted. Check its permissions.").arg(folder()));
    }
    show({});
    m_library.refresh();
}

bool TrainRun::hasModel() const {
    return !installedPath(m_name).isEmpty();
}

std::optional<JobStatus> TrainRun::status() const {
    const std::vector<JobStatus> all = m_session.jobs().statuses();
    const auto found = std::ranges::find(all, m_job, &JobStatus::id);
    return found != all.end() ? std::optional(*found) : std::nullopt;
}

} // namespace pugmark
