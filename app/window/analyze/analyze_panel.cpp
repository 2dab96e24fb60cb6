#include "app/window/analyze/analyze_panel.h"

#include "app/window/analyze/expert_settings.h"
#include "app/window/analyze/region_canvas.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/quantities.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDir>
#include <QPushButton>
#include <QSpinBox>
#include <QToolButton>

namespace pugmark {

AnalyzePanel::AnalyzePanel(Session& session, ModelLibrary& library)
    : m_session(session), m_library(library), m_animals(new QSpinBox),
      m_adapt(makeCheckBox(tr("Adapt to this video first"), "adapt",
                           tr("The model first learns from its own surest points, which can steady them. It needs no "
                              "labels, takes some minutes, and the adapted model is kept for your other videos."))),
      m_analyze(makePrimaryButton({}, "analyze")), m_analyzeFolder(makeButton({}, "analyzeFolder")),
      m_analyzeAll(makeButton({}, "analyzeAll")), m_expert(new ExpertSettings(session, library)),
      m_scope(makeParagraph({}, TextStyle::Muted)), m_tally(makeParagraph({}, TextStyle::Muted)), m_batch(session) {
    m_animals->setObjectName("animals");
    m_animals->setRange(1, kMaxAnimals);
    m_animals->setMinimumWidth(72);
    m_animals->setFocusPolicy(Qt::StrongFocus);
    m_animals->setToolTip(tr("The most that are in view at once."));
    QLabel* animalsLabel = makeLabel(tr("Number of animals"));
    animalsLabel->setBuddy(m_animals);
    auto* animals = new QHBoxLayout;
    animals->addWidget(animalsLabel, 1);
    animals->addWidget(m_animals);
    m_analyze->setMinimumHeight(38);
    auto* fold = new FoldSection({}, m_expert);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    layout->addLayout(animals);
    layout->addWidget(m_adapt);
    layout->addWidget(m_analyze);
    layout->addWidget(m_analyzeFolder);
    layout->addWidget(m_analyzeAll);
    layout->addWidget(makeResumeRow());
    layout->addWidget(m_tally);
    layout->addWidget(fold);
    layout->addWidget(m_scope); // Below, so that it does not push the fields away while they are edited.

    // Folded settings must not change a result unnoticed.
    const auto updateFold = [this, fold] {
        const int changed = m_expert->changedCount();
        fold->setTitle(changed > 0 ? tr("Expert settings (%1 changed)").arg(changed) : tr("Expert settings"));
        describeScope();
        updateButtons();
    };
    connect(m_expert, &ExpertSettings::changed, this, updateFold);
    connect(m_expert, &ExpertSettings::changed, this, &AnalyzePanel::settingsChanged);
    connect(m_analyze, &QPushButton::clicked, this, &AnalyzePanel::analyzeCurrent);
    connect(m_analyzeFolder, &QPushButton::clicked, this, [this] { analyzeAll(videosToDoInFolder()); });
    connect(m_analyzeAll, &QPushButton::clicked, this, [this] { analyzeAll(videosToDo()); });
    connect(&m_batch, &AnalysisBatch::adapted, this, &AnalyzePanel::useAdapted);
    connect(&m_batch, &AnalysisBatch::resuming, this, [this](const AnalyzeOptions& options) {
        m_animals->setValue(options.animals);
        m_expert->setScope(options);
    });
    connect(&session, &Session::changed, this, &AnalyzePanel::updateButtons);
    updateFold();
    QTimer::singleShot(0, this, &AnalyzePanel::offerToResume); // Once the window listens for messages.
}

QWidget* AnalyzePanel::makeResumeRow() {
    QPushButton* resume = makeButton({}, "resumeAnalyses");
    resume->setToolTip(tr("Go on where they stopped, with the settings that they had."));
    QToolButton* forget = makeIconButton("close", tr("Do not offer to resume these"));
    forget->setObjectName("forgetAnalyses");
    auto* row = new QWidget(this);
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(resume, 1);
    layout->addWidget(forget);
    m_tally->setParent(this);
    const auto update = [this, resume, row] {
        const int count = m_batch.unfinishedCount();
        resume->setText(count == 1 ? tr("Resume 1 video") : tr("Resume %1 videos").arg(count));
        row->setVisible(count > 0);
        m_tally->setText(m_batch.tally());
        m_tally->setVisible(!m_tally->text().isEmpty());
    };
    connect(&m_batch, &AnalysisBatch::changed, this, update);
    connect(resume, &QPushButton::clicked, &m_batch, &AnalysisBatch::resume);
    connect(forget, &QToolButton::clicked, &m_batch, &AnalysisBatch::forget);
    update();
    return row;
}

void AnalyzePanel::offerToResume() {
    if (const int count = m_batch.unfinishedCount(); count > 0) {
        const QString text = count == 1 ? tr("The analysis of 1 video was left unfinished last time.")
                                        : tr("The analysis of %1 videos was left unfinished last time.").arg(count);
        Q_EMIT m_session.messagePosted({Message::Kind::Note, text, tr("Resume"), [this] { m_batch.resume(); }});
    }
}

void AnalyzePanel::useCanvas(RegionCanvas& canvas) {
    connect(m_expert, &ExpertSettings::changed, &canvas, [this, &canvas] { canvas.setRegion(m_expert->region()); });
    connect(m_expert, &ExpertSettings::drawingChanged, &canvas, &RegionCanvas::setDrawing);
    connect(&canvas, &RegionCanvas::regionDrawn, m_expert, &ExpertSettings::setRegion);
    connect(&canvas, &RegionCanvas::drawingCancelled, this, [this] { m_expert->setRegion(m_expert->region()); });
}

void AnalyzePanel::describeScope() {
    const AnalyzeOptions chosen = m_expert->options();
    QStringList lines;
    if (chosen.endFrame) {
        lines << tr("Only frames %1 to %2.").arg(formatCount(chosen.firstFrame), formatCount(*chosen.endFrame - 1));
    } else if (chosen.firstFrame > 0) {
        lines << tr("Only from frame %1 on.").arg(formatCount(chosen.firstFrame));
    }
    if (chosen.crop) {
        lines << tr("Only the crop region.");
    }
    m_scope->setText(lines.join(' '));
    m_scope->setVisible(!lines.isEmpty());
}

AnalyzeOptions AnalyzePanel::options() const {
    AnalyzeOptions options = m_expert->options();
    options.model = m_library.chosen();
    options.animals = m_animals->value();
    options.confidenceCutoff = m_session.view().options().cutoff;
    return options;
}

void AnalyzePanel::analyze(const Session::Videos& videos) {
    AnalyzeOptions whole = options();
    whole.firstFrame = 0;
    whole.endFrame.reset();
    whole.crop.reset();
    queue(videos, whole);
}

void AnalyzePanel::analyzeCurrent() {
    if (m_session.current()) {
        queue({m_session.current()}, options());
    }
}

void AnalyzePanel::analyzeAll(const Session::Videos& videos) {
    AnalyzeOptions all = options();
    all.skipFinished = all.resume;
    queue(videos, all);
}

void AnalyzePanel::queue(const Session::Videos& videos, const AnalyzeOptions& options) {
    if (options.endFrame && *options.endFrame <= options.firstFrame) {
        m_session.report(Message::Kind::Error, tr("The last frame to analyze comes before the first. Change the frames "
                                                  "in the expert settings."));
        return;
    }
    Q_EMIT started();
    m_batch.start(videos, options,
                  m_adapt->isChecked() ? std::optional(Adaptation{.selfPaced = m_expert->selfPaced()}) : std::nullopt);
}

void AnalyzePanel::useAdapted(const QString& model) {
    m_library.choose(model);
    m_adapt->setChecked(false);
    m_session.report(Message::Kind::Note,
                     tr("The adapted model is kept as %1, and is now chosen for your other videos.").arg(model));
}

Session::Videos AnalyzePanel::videosToDo() const {
    const AnalyzeOptions chosen = m_expert->options();
    // A stopped run is not the result, and nor is a trial on fewer frames than are asked for now.
    const auto finished = [&](const VideoDocument& video) {
        if (!video.result || video.result->model.isEmpty()) {
            return video.hasPoses();
        }
        const ResultInfo& result = *video.result;
        const std::int64_t end = std::min(chosen.endFrame.value_or(result.videoFrames), result.videoFrames);
        return result.complete && result.frames >= end - chosen.firstFrame;
    };
    Session::Videos videos = m_session.videos();
    std::erase_if(videos, [&](const VideoPointer& video) {
        return !video->idle() || !video->problem.isEmpty() || (!m_expert->includesAnalyzed() && finished(*video)) ||
               video->posesOnly();
    });
    return videos;
}

Session::Videos AnalyzePanel::videosToDoInFolder() const {
    const QString folder = m_session.current() ? QFileInfo(m_session.current()->path).path() : QString();
    Session::Videos videos = videosToDo();
    std::erase_if(videos, [&](const VideoPointer& video) { return QFileInfo(video->path).path() != folder; });
    return videos;
}

void AnalyzePanel::updateButtons() {
    const VideoPointer& video = m_session.current();
    const bool analyzed = video && (video->result ? !video->result->model.isEmpty() : video->run != 0);
    setObstacle(m_analyze, !video               ? tr("Open a video first.")
                           : !video->idle()     ? tr("This video is in the queue. The job panel can stop it.")
                           : video->posesOnly() ? tr("These poses have no video to analyze.")
                                                : video->problem);
    if (video && !video->idle()) {
        m_analyze->setText(video->status());
    } else {
        m_analyze->setText(analyzed ? tr("Analyze again") : tr("Analyze"));
    }
    m_analyze->setToolTip(analyzed ? tr("The new results replace the earlier ones once they are complete.")
                                   : tr("Find the animals' poses in this video."));
    const Session::Videos toDo = videosToDo();
    const std::size_t waiting = toDo.size();
    const bool allNew = std::ranges::none_of(toDo, &VideoDocument::hasPoses);
    m_analyzeAll->setText((allNew ? tr("Analyze all %1 new videos") : tr("Analyze all %1 videos")).arg(waiting));
    m_analyzeAll->setVisible(waiting > 1);
    const std::size_t beside = videosToDoInFolder().size();
    m_analyzeFolder->setText(tr("Analyze the %1 in this folder").arg(beside));
    m_analyzeFolder->setToolTip(video ? plainToolTip(QDir::toNativeSeparators(QFileInfo(video->path).path()))
                                      : QString());
    m_analyzeFolder->setVisible(beside > 1 && beside < waiting);
}

} // namespace pugmark
