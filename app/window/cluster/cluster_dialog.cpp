#include "app/window/cluster/cluster_dialog.h"

#include "app/cluster/gather.h"
#include "app/window/cluster/resource_form.h"
#include "app/window/cluster/state_page.h"
#include "app/window/session/file_chooser.h"
#include "app/window/session/preferences.h"
#include "app/window/session/results.h"
#include "app/window/session/tab_strip.h"
#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "widgets/availability.h"
#include "widgets/controls.h"

#include <QBoxLayout>
#include <QDir>
#include <QFontDatabase>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStackedWidget>
#include <QStyle>

namespace pugmark {
namespace {

constexpr auto kResourcesPreference = "cluster/resources";
constexpr std::chrono::seconds kBetweenLooks{30}; // Administrators ask that squeue is not called much more often.
constexpr std::chrono::milliseconds kAfterTyping{300};

enum ClusterPage { kScriptPage, kStatePage };

struct FolderLook {
    std::optional<JobArray> plan;
    std::optional<StudyState> state;
    QString problem;
};

/// `plan` is kept while the study runs, as planning reads from every finished video.
FolderLook lookAtFolder(SubmitOptions options, const std::optional<JobArray>& plan, const JobControl& control) {
    FolderLook look;
    options.resources = {}; // They may be half typed, and change nothing of this.
    const QString& folder = options.analyze.outputFolder;
    look.problem = failureOf([&] {
        if (!folder.isEmpty() && hasClusterStudy(folder)) {
            look.state = studyState(readClusterStudy(folder), control);
        }
        if (!options.inputs.isEmpty()) {
            look.plan = plan && look.state && !look.state->activeJobs.isEmpty() ? *plan : planStudy(options);
        }
    });
    if (look.problem.isEmpty() && look.state && look.state->count(VideoState::Kind::Unknown) > 0) {
        look.problem = look.state->queueProblem;
    }
    return look;
}

void rememberResources(const ClusterResources& resources) {
    Preferences().setValue(kResourcesPreference, resources.toJson().toVariantMap());
}

} // namespace

ClusterDialog::ClusterDialog(QWidget* parent)
    : QDialog(parent), m_about(makeParagraph({}, TextStyle::Muted)), m_folder(new QLineEdit), m_form(new ResourceForm),
      m_tabs(new TabStrip(10)), m_pages(new QStackedWidget), m_script(new QPlainTextEdit),
      m_statePage(new StudyStatePage), m_message(makeParagraph()), m_problem(makeParagraph()),
      m_save(makeButton(tr("Save the script…"), "saveScript")), m_submit(makePrimaryButton(tr("Submit"), "submit")) {
    setWindowTitle(tr("Run on a cluster"));
    setRole(m_problem, "problem");
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_form->setResources(
        ClusterResources::fromJson(QJsonObject::fromVariantMap(Preferences().value(kResourcesPreference).toMap())));
    m_form->setFixedWidth(fontMetrics().horizontalAdvance('0') * 29);
    QPushButton* closeButton = makeButton(tr("Close"), "closeCluster");

    auto* side = new QVBoxLayout;
    side->setContentsMargins(0, 8, 0, 0);
    side->addWidget(makeLabel(tr("What to ask of Slurm"), TextStyle::Heading));
    side->addWidget(m_form);
    side->addStretch();
    auto* middle = new QHBoxLayout;
    middle->setSpacing(18);
    middle->addLayout(side);
    middle->addWidget(makePages(), 1);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_message, 1);
    buttons->addWidget(closeButton, 0, Qt::AlignBottom);
    buttons->addWidget(m_save, 0, Qt::AlignBottom);
    buttons->addWidget(m_submit, 0, Qt::AlignBottom);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 14, 16, 14);
    layout->setSpacing(10);
    layout->addWidget(m_about);
    layout->addLayout(makeFolderRow());
    layout->addLayout(middle, 1);
    layout->addWidget(m_problem);
    layout->addWidget(makeRule());
    layout->addLayout(buttons);
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setAutoDefault(false); // Enter in a field must not submit.
    }
    resize(920, 580);

    m_nextLook.setSingleShot(true);
    connect(&m_nextLook, &QTimer::timeout, this, &ClusterDialog::look);
    connect(m_form, &ResourceForm::changed, this, &ClusterDialog::updateScript);
    connect(closeButton, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_save, &QPushButton::clicked, this, [this] {
        const QString start = QFileInfo(folder()).dir().filePath("pugmark-study.sh");
        chooseFile(this, {FileRequest::Kind::NewFile, tr("Save the script"), start, "sh"},
                   [this](const QString& path) { saveScript(path); });
    });
    connect(m_submit, &QPushButton::clicked, this,
            [this] { send([options = submitOptions(), job = control()] { return submitStudy(options, job); }); });
    connectStatePage();
}

ClusterDialog::~ClusterDialog() {
    m_ending = true;
}

QLayout* ClusterDialog::makeFolderRow() {
    m_folder->setObjectName("clusterFolder");
    m_folder->setToolTip(tr("The cluster's nodes must be able to write here, and to read the videos."));
    QLabel* label = makeLabel(tr("Results folder"));
    label->setBuddy(m_folder);
    QPushButton* choose = makeButton(tr("Choose…"), "chooseClusterFolder");
    connect(choose, &QPushButton::clicked, this, [this] {
        chooseFile(this, {FileRequest::Kind::Folder, tr("Choose the results folder"), folder()},
                   [this](const QString& path) { m_folder->setText(QDir::toNativeSeparators(path)); });
    });
    connect(m_folder, &QLineEdit::textChanged, this, [this] {
        ++m_lastLook;
        m_plan.reset();
        m_statePage->setState({});
        updateScript();
        m_nextLook.start(kAfterTyping);
    });
    auto* row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(m_folder, 1);
    row->addWidget(choose);
    return row;
}

QWidget* ClusterDialog::makePages() {
    m_script->setObjectName("script");
    m_script->setAccessibleName(tr("The script"));
    m_script->setReadOnly(true);
    m_script->setTabChangesFocus(true);
    m_script->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_script->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setRole(m_script, "card");
    m_script->setStyleSheet("QAbstractScrollArea::corner { background: transparent; }");
    m_tabs->addTab("script", tr("Script"), tr("What Slurm will run"));
    m_tabs->addTab("state", tr("State"), tr("How far the submitted videos are"));
    m_pages->addWidget(m_script);
    m_pages->addWidget(m_statePage);
    connect(m_tabs, &TabStrip::chosen, m_pages, &QStackedWidget::setCurrentIndex);
    auto* pages = new QWidget;
    auto* layout = new QVBoxLayout(pages);
    layout->setContentsMargins({});
    layout->addWidget(m_tabs, 0, Qt::AlignLeading);
    layout->addWidget(m_pages, 1);
    return pages;
}

void ClusterDialog::connectStatePage() {
    connect(m_statePage, &StudyStatePage::refreshRequested, this, &ClusterDialog::look);
    connect(m_statePage, &StudyStatePage::resubmitRequested, this, [this] {
        send([path = folder(), wanted = m_form->resources(), job = control()] {
            return resubmitStudy(path, wanted, job);
        });
    });
    connect(m_statePage, &StudyStatePage::cancelRequested, this, [this] {
        act(tr("Cancelling…"), [path = folder(), job = control()] {
            const QStringList jobs = cancelStudy(path, job);
            return jobs.isEmpty() ? tr("The jobs had ended already.") : tr("Cancelled job %1.").arg(jobs.join(", "));
        });
    });
    connect(m_statePage, &StudyStatePage::gatherRequested, this, [this] {
        act(tr("Gathering the summary…"), [path = folder(), job = control()] {
            const GatherSummary summary = gatherStudy(path, job);
            const QString where = QDir::toNativeSeparators(QFileInfo(summary.videos).path());
            return (QStringList{tr("The summary is in %1.").arg(where)} + summary.problems.mid(0, 2)).join(' ');
        });
    });
}

void ClusterDialog::propose(const QStringList& videos, const AnalyzeOptions& options) {
    m_videos = videos;
    m_options = options;
    const QString about =
        videos.isEmpty()
            ? tr("No video is open. Open some to submit them, or choose a study's folder to see its state.")
        : videos.size() == 1
            ? tr("Analyzes the open video as a Slurm job, with the model and settings of the Analyze workspace.")
            : tr("Analyzes the %1 open videos as a Slurm job array, with the model and settings of the Analyze "
                 "workspace.")
                  .arg(videos.size());
    m_about->setText(about);
    if (!options.outputFolder.isEmpty() || !videos.isEmpty()) {
        m_folder->setText(QDir::toNativeSeparators(options.outputFolder.isEmpty() ? defaultResultFolder(videos.front())
                                                                                  : options.outputFolder));
    }
    m_submit->setVisible(hasSlurm());
    if (!m_acting) {
        say(hasSlurm() ? QString()
                       : tr("This computer has no Slurm. Save the script, and give it to sbatch on the cluster."));
    }
    m_plan.reset();
    updateScript();
    open();
    look();
}

QString ClusterDialog::folder() const {
    const QString typed = QDir::fromNativeSeparators(m_folder->text());
    return typed.startsWith("~/") ? QDir::homePath() + typed.mid(1) : typed;
}

SubmitOptions ClusterDialog::submitOptions() const {
    SubmitOptions options{m_videos, m_options, m_form->resources()};
    options.analyze.outputFolder = folder();
    return options;
}

JobControl ClusterDialog::control() const {
    return {.shouldStop = [this] { return m_ending.load(); }};
}

void ClusterDialog::look() {
    m_nextLook.stop();
    if (!isVisible()) {
        return;
    }
    m_background.run(
        [options = submitOptions(), plan = m_plan, job = control()] { return lookAtFolder(options, plan, job); },
        [this, number = ++m_lastLook](const FolderLook& found) {
            if (number != m_lastLook) {
                return;
            }
            m_plan = found.plan;
            m_lookProblem = found.problem;
            m_inQueue = found.state && !found.state->activeJobs.isEmpty();
            m_statePage->setState(found.state);
            if (std::exchange(m_lookedAt, folder()) != folder() && found.state) {
                m_form->setResources(found.state->study.resources);
                showPage(kStatePage);
            }
            updateScript();
            if (m_inQueue) {
                m_nextLook.start(kBetweenLooks);
            }
        });
}

void ClusterDialog::updateScript() {
    QString script;
    const QString problem = failureOf([&] {
        m_form->resources().check();
        if (m_plan && !m_plan->chosen.empty()) {
            m_plan->study.resources = m_form->resources();
            script = m_plan->script();
        }
    });
    m_problem->setText((problem.isEmpty() ? m_lookProblem : problem).section('\n', 0, 1));
    m_problem->setVisible(!m_problem->text().isEmpty());
    // While a field is half typed, the last good script stays, greyed.
    if (problem.isEmpty() && script != m_script->toPlainText()) {
        m_script->setPlainText(script);
    }
    const QString finished = tr("Every video is finished already, with these settings.");
    const QString acting = tr("Waiting for Slurm.");
    const QString noScript = !script.isEmpty()              ? QString()
                             : !m_problem->text().isEmpty() ? m_problem->text()
                             : m_plan                       ? finished
                                                            : tr("Looking at the videos…");
    setObstacle(m_script, problem);
    m_script->setPlaceholderText(m_plan ? finished : QString());
    setObstacle(m_save, noScript);
    setObstacle(m_submit, m_inQueue ? tr("Slurm still has work for this folder.") : m_acting ? acting : noScript);
    enableIf(m_statePage, !m_acting, acting);
}

void ClusterDialog::showPage(int page) {
    m_tabs->setCurrent(page);
    m_pages->setCurrentIndex(page);
}

void ClusterDialog::say(const QString& text, bool isProblem) {
    m_message->setText(text);
    setRole(m_message, isProblem ? "problem" : "");
    m_message->style()->polish(m_message);
}

void ClusterDialog::saveScript(const QString& path) {
    const QString failure = failureOf([&] {
        if (!m_plan || m_plan->chosen.empty()) {
            throw Error(tr("There is nothing left to analyze, so there is no script."));
        }
        writeFile(path, m_plan->script().toUtf8());
    });
    rememberResources(m_form->resources());
    say(failure.isEmpty() ? tr("Saved %1.").arg(QDir::toNativeSeparators(path)) : failure, !failure.isEmpty());
}

void ClusterDialog::act(const QString& meanwhile, const std::function<QString()>& work) {
    m_acting = true;
    ++m_lastLook;
    say(meanwhile);
    updateScript();
    m_background.run(
        [work] {
            QString done;
            const QString failure = failureOf([&] { done = work(); });
            return std::pair{done, failure};
        },
        [this](const std::pair<QString, QString>& outcome) {
            const bool failed = !outcome.second.isEmpty();
            m_acting = false;
            say(failed ? outcome.second : outcome.first, failed);
            if (!failed) {
                showPage(kStatePage);
            }
            look();
        });
}

void ClusterDialog::send(const std::function<Submission()>& submit) {
    rememberResources(m_form->resources());
    act(tr("Submitting…"), [submit] {
        const QString job = submit().job;
        return job.isEmpty() ? tr("There was nothing left to submit.")
                             : tr("Submitted job %1. It goes on if you close Pugmark.").arg(job);
    });
}

} // namespace pugmark
