#include "app/window/analyze_panel.h"

#include "app/window/analysis_job.h"
#include "app/window/expert_settings.h"
#include "widgets/controls.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>
#include <QSpinBox>

namespace pugmark {

AnalyzePanel::AnalyzePanel(Session& session, ModelLibrary& library)
    : m_session(session), m_library(library), m_animals(new QSpinBox),
      m_adapt(makeCheckBox(tr("Adapt to this video first"), "adapt",
                           tr("The model first learns from its own surest points, which can steady them. It needs no "
                              "labels, takes some minutes, and the adapted model is kept for your other videos."))),
      m_analyze(makePrimaryButton({}, "analyze")), m_analyzeAll(makeButton({}, "analyzeAll")),
      m_expert(new ExpertSettings(session, library)) {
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
    layout->addWidget(m_analyzeAll);
    layout->addWidget(fold);

    // Folded settings must not change a result unnoticed.
    const auto updateFold = [this, fold] {
        const int changed = m_expert->changedCount();
        fold->setTitle(changed > 0 ? tr("Expert settings (%1 changed)").arg(changed) : tr("Expert settings"));
    };
    connect(m_expert, &ExpertSettings::changed, this, updateFold);
    connect(m_expert, &ExpertSettings::changed, this, &AnalyzePanel::settingsChanged);
    connect(m_analyze, &QPushButton::clicked, this, &AnalyzePanel::analyzeCurrent);
    connect(m_analyzeAll, &QPushButton::clicked, this, [this] { analyze(newVideos()); });
    connect(&session, &Session::changed, this, &AnalyzePanel::updateButtons);
    updateFold();
    updateButtons();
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
    queue(videos, whole);
}

void AnalyzePanel::analyzeCurrent() {
    if (m_session.current()) {
        queue({m_session.current()}, options());
    }
}

void AnalyzePanel::queue(const Session::Videos& videos, const AnalyzeOptions& options) {
    const auto adaptation =
        m_adapt->isChecked() ? std::make_shared<Adaptation>(Adaptation{.selfPaced = m_expert->selfPaced()}) : nullptr;
    Q_EMIT started();
    for (const VideoPointer& video : videos) {
        if (video->posesOnly()) {
            continue;
        }
        queueAnalysis(m_session, video, options, adaptation, [this](const QString& model) { useAdapted(model); });
    }
}

void AnalyzePanel::useAdapted(const QString& model) {
    m_library.choose(model);
    m_adapt->setChecked(false);
    m_session.report(Message::Kind::Note,
                     tr("The adapted model is kept as %1, and is now chosen for your other videos.").arg(model));
}

Session::Videos AnalyzePanel::newVideos() const {
    Session::Videos videos = m_session.videos();
    std::erase_if(videos, [](const VideoPointer& video) {
        return !video->idle() || video->hasPoses() || !video->problem.isEmpty();
    });
    return videos;
}

void AnalyzePanel::updateButtons() {
    const VideoPointer& video = m_session.current();
    const bool analyzed = video && (video->result ? !video->result->model.isEmpty() : video->run != 0);
    m_analyze->setEnabled(video && video->idle() && video->problem.isEmpty() && !video->posesOnly());
    if (video && !video->idle()) {
        m_analyze->setText(video->status());
    } else {
        m_analyze->setText(analyzed ? tr("Analyze again") : tr("Analyze"));
    }
    m_analyze->setToolTip(analyzed ? tr("The new results replace the earlier ones once they are complete.")
                                   : tr("Find the animals' poses in this video."));
    if (video && video->posesOnly()) {
        m_analyze->setToolTip(tr("These poses have no video to analyze."));
    }
    const std::size_t waiting = newVideos().size();
    m_analyzeAll->setText(tr("Analyze all %1 new videos").arg(waiting));
    m_analyzeAll->setVisible(waiting > 1);
}

} // namespace pugmark
