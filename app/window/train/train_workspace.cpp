#include "app/window/train/train_workspace.h"

#include "app/window/session/inspector.h"
#include "app/window/session/model_actions.h"
#include "app/window/session/tab_strip.h"
#include "app/window/train/points_page.h"
#include "app/window/train/progress_page.h"
#include "app/window/train/train_panel.h"
#include "core/project/label_exchange.h"
#include "widgets/controls.h"
#include "widgets/question_panel.h"

#include <QBoxLayout>
#include <QDir>
#include <QStackedWidget>

namespace pugmark {

TrainWorkspace::TrainWorkspace(Workbench& bench)
    : m_bench(bench), m_setup(new TrainSetup(bench)), m_run(new TrainRun(bench)), m_tabs(new TabStrip(14)),
      m_pages(new QStackedWidget) {
    auto* question = new QuestionPanel;
    auto* panel = new TrainPanel(bench.library, *m_setup, *m_run);
    m_tabs->addTab("matching", tr("Points"), tr("Which of the model's points each of yours teaches"));
    m_tabs->addTab("progress", tr("Progress"), tr("The curves of this training and of earlier ones"));
    m_pages->addWidget(new PointsPage(bench, *m_setup));
    m_pages->addWidget(new ProgressPage(bench, *m_run, *question));

    auto* middle = new QWidget;
    setRole(middle, "panel");
    auto* layout = new QVBoxLayout(middle);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_tabs, 0, Qt::AlignLeading);
    layout->addWidget(makeRule());
    auto* asking = new QVBoxLayout;
    asking->setContentsMargins(14, 6, 14, 0);
    asking->addWidget(question);
    layout->addLayout(asking);
    layout->addWidget(m_pages, 1);
    layOutWorkspace(*this, middle, panel);
    m_setup->setParent(this); // After the widgets, which refer to these two and so must go first.
    m_run->setParent(this);

    connect(m_tabs, &TabStrip::chosen, this, &TrainWorkspace::showTab);
    connect(panel, &TrainPanel::started, this, [this] { showTab(kProgressTab); });
    connect(panel, &TrainPanel::downloadRequested, this, [this, &bench, question] {
        askToDownload(bench.session, bench.library, *question, *findInCatalogue(m_setup->missingBackbone()));
    });
    connect(&bench.navigator, &Navigator::retrainRequested, panel, [this, panel](const QString& model) {
        if (prepareRetraining(model)) {
            panel->trainWhenReady();
        }
    });
    connect(m_run, &TrainRun::ended, this, &TrainWorkspace::announceEnd);
    showTab(m_run->resumable() ? kProgressTab : kPointsTab);
}

bool TrainWorkspace::prepareRetraining(const QString& model) {
    Session& session = m_bench.session;
    if (m_run->state() == TrainRun::State::Running) {
        session.report(Message::Kind::Note, tr("A model is being trained. Retrain once that has ended."));
        return false;
    }
    showTab(kPointsTab);
    if (model.isEmpty() || model == m_run->lastStarted()) {
        return true; // The page still shows how it was made, with any other label sets.
    }
    const std::optional<Recipe> recipe = recipeToImprove(model, labelSetOf(session.document().contents()));
    if (recipe) {
        m_setup->follow(*recipe);
    } else {
        session.report(Message::Kind::Note,
                       tr("To start from %1, add it under Manage models. Or choose another start, and press Train.")
                           .arg(QDir::toNativeSeparators(model)));
    }
    return recipe.has_value();
}

void TrainWorkspace::showTab(int tab) {
    m_tabs->setCurrent(tab);
    m_pages->setCurrentIndex(tab);
}

void TrainWorkspace::announceEnd() {
    const bool failed = m_run->state() == TrainRun::State::Failed;
    if ((isVisible() && m_tabs->current() == kProgressTab) ||
        (!failed && m_run->state() != TrainRun::State::Finished)) {
        return;
    }
    const auto look = [this] {
        showTab(kProgressTab);
        m_bench.navigator.show(Workspace::Train);
    };
    Q_EMIT m_bench.session.messagePosted({failed ? Message::Kind::Error : Message::Kind::Note,
                                          failed ? m_run->failure() : tr("%1 is trained.").arg(m_run->name()),
                                          tr("Show"), look});
}

void TrainWorkspace::showEvent(QShowEvent* /*event*/) {
    m_setup->setActive(true);
}

void TrainWorkspace::hideEvent(QHideEvent* /*event*/) {
    m_setup->setActive(false);
}

} // namespace pugmark
