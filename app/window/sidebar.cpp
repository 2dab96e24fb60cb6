#include "app/window/sidebar.h"

#include "widgets/controls.h"
#include "widgets/item_list.h"
#include "widgets/job_panel.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>

#include <algorithm>

namespace pugmark {
namespace {

QLayout* sidebarHeading(const QString& text, QWidget* button = nullptr) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(10, button != nullptr ? 0 : 6, 0, 0);
    row->addWidget(makeLabel(text, TextStyle::Heading), 1);
    if (button != nullptr) {
        row->addWidget(button);
    }
    return row;
}

} // namespace

Sidebar::Sidebar(Session& session, ModelLibrary& library)
    : m_session(session), m_library(library), m_videos(new ItemList(tr("None yet"))),
      m_models(new ItemList(tr("None installed"))) {
    setRole(this, "panel");
    setMinimumWidth(fontMetrics().horizontalAdvance('0') * 28);
    m_videos->setObjectName("videos");
    m_videos->setAccessibleName(tr("Videos"));
    m_videos->setMinimumHeight(m_videos->rowHeight());
    m_models->setObjectName("models");
    m_models->setAccessibleName(tr("Model to analyze with"));
    QToolButton* open = makeIconButton("add", tr("Open videos"));
    QPushButton* manage = makeButton(tr("Manage models"), "manageModels");
    auto* jobs = new JobPanel;

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 10);
    layout->addLayout(sidebarHeading(tr("Videos"), open));
    layout->addWidget(m_videos, 1);
    layout->addWidget(jobs);
    layout->addWidget(makeRule());
    layout->addLayout(sidebarHeading(tr("Model")));
    layout->addWidget(m_models);
    layout->addWidget(manage);

    auto* close = new QAction(tr("Remove from the list"), m_videos);
    close->setShortcut(QKeySequence::Delete);
    close->setShortcutContext(Qt::WidgetShortcut);
    m_videos->addAction(close);
    m_videos->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(close, &QAction::triggered, this, [this] { m_session.close(m_session.current()); });

    connect(open, &QToolButton::clicked, this, &Sidebar::openRequested);
    connect(manage, &QPushButton::clicked, this, &Sidebar::modelsRequested);
    connect(m_videos, &ItemList::itemClicked, this, &Sidebar::videoChosen);
    connect(m_videos, &ItemList::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            m_session.select(m_session.videos().at(row));
        }
    });
    connect(m_models, &ItemList::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            m_library.choose(m_library.installed(ModelRole::Pose).at(row).name);
        }
    });
    JobQueue* queue = &session.jobs();
    connect(queue, &JobQueue::changed, jobs, [jobs, queue] { jobs->setJobs(queue->statuses()); });
    connect(jobs, &JobPanel::stopRequested, queue, &JobQueue::stop);
    connect(jobs, &JobPanel::stopAllRequested, queue, &JobQueue::stopAll);
    connect(&session, &Session::changed, this, &Sidebar::listVideos);
    connect(&library, &ModelLibrary::changed, this, &Sidebar::listPoseModels);
    listPoseModels();
}

void Sidebar::listVideos() {
    std::vector<ItemList::Row> rows;
    int current = -1;
    for (const VideoPointer& video : m_session.videos()) {
        current = video == m_session.current() ? static_cast<int>(rows.size()) : current;
        rows.push_back({video->name(), video->status(), video->path});
    }
    m_videos->setRows(rows, current);
}

void Sidebar::listPoseModels() {
    std::vector<ItemList::Row> rows;
    int current = -1;
    for (const ListedModel& model : m_library.installed(ModelRole::Pose)) {
        current = model.name == m_library.chosen() ? static_cast<int>(rows.size()) : current;
        rows.push_back({model.name, describeModel(model), model.entry != nullptr ? model.entry->title : model.path});
    }
    m_models->setRows(rows, current);
    m_models->setFixedHeight(m_models->rowHeight() * std::clamp(m_models->count(), 1, 3));
}

} // namespace pugmark
