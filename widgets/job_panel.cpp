#include "widgets/job_panel.h"

#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/quantities.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

#include <algorithm>

namespace pugmark {
namespace {

constexpr int kJobCards = 2;
constexpr int kProgressSteps = 1000;

QString describeAmount(const JobStatus& job) {
    const Progress& progress = job.progress;
    if (job.state == JobStatus::State::Stopping) {
        return JobPanel::tr("Stopping…");
    }
    if (progress.total <= 0 || job.unit == JobStatus::Unit::Steps) {
        return progress.stage.isEmpty() ? JobPanel::tr("Starting…") : progress.stage;
    }
    const auto format = job.unit == JobStatus::Unit::Bytes ? formatBytes : formatCount;
    return JobPanel::tr("%1: %2 of %3").arg(progress.stage, format(progress.done), format(progress.total));
}

QString describeSpeed(const JobStatus& job) {
    if (job.rate <= 0 || job.state != JobStatus::State::Running) {
        return {};
    }
    QStringList parts;
    if (job.unit == JobStatus::Unit::Frames) {
        parts << formatFps(job.rate);
    } else if (job.unit == JobStatus::Unit::Bytes) {
        parts << JobPanel::tr("%1/s").arg(formatBytes(std::llround(job.rate)));
    }
    if (const std::int64_t left = job.progress.total - job.progress.done; left > 0) {
        parts << JobPanel::tr("%1 left").arg(formatDuration(static_cast<double>(left) / job.rate));
    }
    return parts.join(" · ");
}

} // namespace

class JobCard : public QWidget {
public:
    explicit JobCard(JobPanel* panel) {
        setRole(this, "inset");
        m_bar->setAccessibleName(JobPanel::tr("Progress"));
        m_bar->setTextVisible(false);
        m_bar->setRange(0, kProgressSteps);
        auto* top = new QHBoxLayout;
        top->setSpacing(8);
        top->addWidget(m_title, 1);
        top->addWidget(m_stop);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(10, 8, 10, 8);
        layout->setSpacing(5);
        layout->addLayout(top);
        for (QWidget* widget : std::initializer_list<QWidget*>{m_bar, m_amount, m_speed, m_detail}) {
            layout->addWidget(widget);
        }
        connect(m_stop, &QPushButton::clicked, panel, [this, panel] { Q_EMIT panel->stopRequested(m_id); });
    }

    void setJob(const JobStatus& job) {
        const bool started = job.state != JobStatus::State::Waiting;
        m_id = job.id;
        m_title->setFullText(job.title);
        m_stop->setText(started ? JobPanel::tr("Stop") : JobPanel::tr("Cancel"));
        m_stop->setAccessibleName(JobPanel::tr("%1: %2").arg(m_stop->text(), job.title));
        enableIf(m_stop, job.state != JobStatus::State::Stopping,
                 JobPanel::tr("It is stopping, and saves what it has done."));
        m_bar->setAccessibleName(job.title);
        m_bar->setValue(static_cast<int>(kProgressSteps * std::min(job.progress.done, job.progress.total) /
                                         std::max<std::int64_t>(1, job.progress.total)));
        m_bar->update(); // On its own it repaints only every few percent.
        m_bar->setVisible(started);
        m_amount->setText(started ? describeAmount(job) : JobPanel::tr("Waiting"));
        m_speed->setFullText(describeSpeed(job));
        m_speed->setVisible(started);
        m_detail->setText(job.detail);
        m_detail->setVisible(!job.detail.isEmpty());
    }

private:
    int m_id = 0;
    ElidedLabel* m_title = new ElidedLabel(TextStyle::Strong);
    QPushButton* m_stop = makeButton({}, "stopJob");
    QProgressBar* m_bar = new QProgressBar;
    QLabel* m_amount = makeParagraph();
    ElidedLabel* m_speed = new ElidedLabel;
    QLabel* m_detail = makeParagraph({}, TextStyle::Muted);
};

JobPanel::JobPanel(QWidget* parent)
    : QWidget(parent), m_more(makeLabel({}, TextStyle::Muted)), m_queueRow(new QWidget) {
    setAccessibleName(tr("Jobs"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    for (int index = 0; index < kJobCards; ++index) {
        layout->addWidget(m_cards.emplace_back(new JobCard(this)));
    }
    QPushButton* stopAll = makeButton(tr("Stop all"), "stopAllJobs");
    connect(stopAll, &QPushButton::clicked, this, &JobPanel::stopAllRequested);
    auto* row = new QHBoxLayout(m_queueRow);
    row->setContentsMargins(10, 0, 10, 0);
    row->addWidget(m_more, 1);
    row->addWidget(stopAll);
    layout->addWidget(m_queueRow);
    hide();
}

void JobPanel::setJobs(const std::vector<JobStatus>& jobs) {
    std::vector<JobStatus> ordered = jobs;
    std::ranges::stable_sort(ordered, {}, [](const JobStatus& job) { return job.state == JobStatus::State::Waiting; });
    for (std::size_t index = 0; index < m_cards.size(); ++index) {
        if (index < ordered.size()) {
            m_cards[index]->setJob(ordered[index]);
        }
        m_cards[index]->setVisible(index < ordered.size());
    }
    m_more->setText(tr("%1 more waiting").arg(std::ssize(jobs) - kJobCards));
    m_queueRow->setVisible(std::ssize(jobs) > kJobCards);
    setVisible(!jobs.empty());
}

} // namespace pugmark
