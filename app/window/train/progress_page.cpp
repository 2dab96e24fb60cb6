#include "app/window/train/progress_page.h"

#include "app/window/session/model_actions.h"
#include "app/window/train/train_figures.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/figures/figure_view.h"
#include "widgets/quantities.h"
#include "widgets/question_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QProgressBar>
#include <QPushButton>

namespace pugmark {
namespace {

constexpr int kBarSteps = 1000;

QString describeRunning(const JobStatus& job) {
    if (job.state != JobStatus::State::Running) {
        return job.state == JobStatus::State::Waiting ? Text::tr("Waiting for the jobs before it")
                                                      : Text::tr("Saving what it has learnt…");
    }
    const auto& [stage, done, total] = job.progress;
    QStringList parts{stage.isEmpty() ? Text::tr("Starting") : stage};
    if (total > 0) {
        parts << Text::tr("%1 of %2").arg(formatCount(done), formatCount(total));
    }
    if (job.rate > 0 && total > done) {
        parts << Text::tr("%1 left").arg(formatDuration(static_cast<double>(total - done) / job.rate));
    }
    return parts.join(" · ");
}

QString describeTraining(const TrainRun& run) {
    const RunRecord& record = run.record();
    switch (run.state()) {
    case TrainRun::State::Running:
        return describeRunning(run.status().value_or(JobStatus()));
    case TrainRun::State::Stopped:
        return record.curves.empty()
                   ? Text::tr("This training is unfinished. Resume goes on from where it was last saved.")
                   : Text::tr("Stopped at step %1 of %2. Resume goes on from there.")
                         .arg(formatCount(record.curves.back().step), formatCount(record.curves.back().steps));
    case TrainRun::State::Finished:
        return Text::tr("%1 is ready, and in your list of models. Frames trained on: %2; held out: %3.")
            .arg(run.name(), formatCount(record.trainedImages.size()), formatCount(record.validationImages.size()));
    case TrainRun::State::Failed:
        return run.hasModel() ? Text::tr("The training failed. %1 is as it was last saved.").arg(run.name())
                              : Text::tr("The training failed.");
    case TrainRun::State::None:
        break;
    }
    return Text::tr("Press Train to start. You can go on working meanwhile.");
}

} // namespace

ProgressPage::ProgressPage(Workbench& bench, TrainRun& run, QuestionPanel& question)
    : m_run(run), m_runs(makeComboBox("runs")), m_state(makeParagraph()), m_failure(makeParagraph()),
      m_bar(new QProgressBar), m_loss(new FigureView), m_validation(new FigureView) {
    m_runs->setAccessibleName(tr("The training on show"));
    m_runs->setPlaceholderText(tr("Earlier trainings"));
    setRole(m_failure, "problem");
    m_failure->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_bar->setTextVisible(false);
    m_bar->setRange(0, kBarSteps);
    m_bar->setAccessibleName(tr("Progress of the training"));
    m_loss->setObjectName("loss");
    m_loss->setPlaceholder(tr("The loss appears with the first step."));
    m_validation->setObjectName("validation");
    m_validation->setPlaceholder(tr("The error appears here if frames are held out."));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 12, 14, 6);
    layout->setSpacing(8);
    layout->addLayout(makeButtons(bench, question));
    layout->addWidget(m_state);
    layout->addWidget(m_failure);
    layout->addWidget(m_bar);
    layout->addWidget(m_loss, 1);
    layout->addWidget(m_validation, 1);

    connect(m_runs, &QComboBox::activated, this, [this](int index) { m_run.show(QString(m_listed.at(index))); });
    connect(&run, &TrainRun::changed, this, &ProgressPage::refresh);
    refresh();
}

QLayout* ProgressPage::makeButtons(Workbench& bench, QuestionPanel& question) {
    auto* row = new QHBoxLayout;
    row->addWidget(m_runs, 1);
    const auto addButton = [&](const QString& text, const char* name, const std::function<void()>& action) {
        QPushButton* button = makeButton(text, name);
        connect(button, &QPushButton::clicked, this, action);
        row->addWidget(button);
        return button;
    };
    m_modelButtons = {
        addButton(tr("Compare in Review"), "compareInReview",
                  [this, &bench] { bench.navigator.compare(m_run.record().startModel, m_run.name()); }),
        addButton(tr("Analyze with it"), "analyzeWithIt",
                  [this, &bench] {
                      bench.library.choose(m_run.name());
                      bench.navigator.show(Workspace::Analyze);
                      bench.session.report(
                          Message::Kind::Note,
                          tr("%1 is now your model. Choose a video and press Analyze.").arg(m_run.name()));
                  }),
        addButton(tr("Export…"), "exportModel", [this, &bench] { askToExport(this, bench.library, m_run.name()); })};
    m_discard = addButton(tr("Discard…"), "discardRun", [this, &question] {
        question.ask(tr("Discard %1?").arg(m_run.name()),
                     tr("The unfinished training and its model are deleted. Your labels stay."), tr("Discard"),
                     [this, name = m_run.name()] {
                         if (m_run.name() == name) {
                             m_run.discard();
                         }
                     });
    });
    return row;
}

void ProgressPage::listRuns() {
    QStringList names = m_run.earlier();
    if (!m_run.name().isEmpty() && !names.contains(m_run.name())) {
        names.prepend(m_run.name());
    }
    if (std::exchange(m_listed, names) != names) {
        m_runs->clear();
        m_runs->addItems(names);
    }
    m_runs->setCurrentIndex(static_cast<int>(names.indexOf(m_run.name())));
    m_runs->setVisible(!names.isEmpty());
}

void ProgressPage::refresh() {
    const bool running = m_run.state() == TrainRun::State::Running;
    listRuns();
    enableIf(m_runs, !running, tr("Earlier trainings can be shown once this one has ended."));
    m_state->setText(describeTraining(m_run));
    m_failure->setText(m_run.failure());
    m_failure->setVisible(!m_run.failure().isEmpty());
    const Progress progress = m_run.status().value_or(JobStatus()).progress;
    m_bar->setValue(progress.total > 0 ? static_cast<int>(kBarSteps * progress.done / progress.total) : 0);
    m_bar->setVisible(running);
    for (QPushButton* button : std::as_const(m_modelButtons)) {
        button->setVisible(!running && m_run.hasModel());
    }
    m_discard->setVisible(m_run.resumable());
    m_loss->setFigure(bilingual([&] { return lossFigure(m_run.record().curves); }));
    m_validation->setFigure(bilingual([&] { return validationFigure(m_run.record().curves); }));
}

} // namespace pugmark
