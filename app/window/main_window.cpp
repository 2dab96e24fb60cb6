#include "app/window/main_window.h"

#include "app/window/analyze_panel.h"
#include "app/window/analyze_workspace.h"
#include "app/window/appearance.h"
#include "app/window/file_chooser.h"
#include "app/window/importing.h"
#include "app/window/label_workspace.h"
#include "app/window/models_page.h"
#include "app/window/page_history.h"
#include "app/window/preferences.h"
#include "app/window/sidebar.h"
#include "app/window/tab_strip.h"
#include "widgets/controls.h"
#include "widgets/drop_zone.h"
#include "widgets/icons.h"

#include <QAbstractButton>
#include <QAbstractSlider>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QComboBox>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>

#include <utility>

namespace pugmark {
namespace {

QStringList localPathsOf(const QMimeData* data) {
    QStringList paths;
    for (const QUrl& url : data->urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

/// The playback keys work anywhere, except on a control that has no other way to be worked from the keyboard.
bool needsKey(const QWidget* control, const QKeyEvent& event) {
    if (event.key() == Qt::Key_Space) {
        return qobject_cast<const QAbstractButton*>(control) != nullptr ||
               qobject_cast<const QComboBox*>(control) != nullptr;
    }
    return qobject_cast<const QAbstractSlider*>(control) != nullptr &&
           QList<int>{Qt::Key_Left, Qt::Key_Right, Qt::Key_Home, Qt::Key_End}.contains(event.key());
}

} // namespace

MainWindow::MainWindow() {
    applyPreferredTheme();
    setWindowTitle("Pugmark");
    setWindowIcon(themedIcon("pugmark", &ThemeColors::accent));
    setAcceptDrops(true);
    buildPages();
    buildMenus();
    connectProject();
    if (!restoreGeometry(Preferences().value(Preferences::kGeometry).toByteArray())) {
        resize(QSize(1360, 820).boundedTo(screen()->availableSize()));
    }
    connect(&m_session.jobs(), &JobQueue::changed, this, [this] {
        if (m_quitWhenIdle && !m_session.jobs().busy()) {
            close();
        }
    });
    showVideos();
}

MainWindow::~MainWindow() {
    m_pages->disconnect(this);
    m_session.document().disconnect(this);
    delete takeCentralWidget(); // The pages refer to members that would otherwise go first.
}

void MainWindow::buildPages() {
    auto* sidebar = new Sidebar(m_session, m_library);
    auto* messages = new MessageBar;
    m_pages = new QStackedWidget;
    m_pages->addWidget(m_dropZone = new DropZone);
    m_analyze = qobject_cast<AnalyzeWorkspace*>(pageOf(Workspace::Analyze)); // The menus need these two.
    m_label = qobject_cast<LabelWorkspace*>(pageOf(Workspace::Label));
    m_pages->addWidget(m_models = new ModelsPage(m_session, m_library));

    auto* right = new QWidget;
    auto* layout = new QVBoxLayout(right);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeHeader());
    layout->addWidget(messages);
    layout->addWidget(m_pages, 1);
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(1);
    splitter->addWidget(sidebar);
    splitter->addWidget(right);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({sidebar->minimumWidth(), 1});
    setCentralWidget(splitter);

    connect(sidebar, &Sidebar::openRequested, this, &MainWindow::chooseFiles);
    connect(sidebar, &Sidebar::videoChosen, this, [this] {
        showVideos();
        if (m_pages->currentWidget() == m_label) {
            m_label->setFocus(); // Delete is for points there, not for the list.
        }
    });
    connect(sidebar, &Sidebar::modelsRequested, this, [this] { showPage(m_models); });
    connect(m_dropZone, &DropZone::openRequested, this, &MainWindow::chooseFiles);
    connect(m_dropZone, &DropZone::sampleRequested, this, &MainWindow::trySample);
    connect(m_models, &ModelsPage::backRequested, this, &MainWindow::showVideos);
    connect(&m_session, &Session::messagePosted, messages, &MessageBar::post);
    connect(&m_session, &Session::videoRequested, this, [this] {
        if (m_session.current() && m_session.current()->posesOnly()) {
            m_workspaces->setCurrent(static_cast<int>(Workspace::Behavior)); // Nothing else can be done with them.
        }
        showVideos();
    });
    connect(&m_session, &Session::currentChanged, this, [this] {
        // Qt reads [*] as a place for its mark of unsaved changes, unless it is doubled.
        const VideoPointer& video = m_session.current();
        setWindowTitle(video ? tr("%1 – Pugmark").arg(video->name().replace("[*]", "[*][*]")) : "Pugmark");
        showVideos();
    });
    connect(&m_session, &Session::modelsDropped, this, [this](const QStringList& paths) {
        showPage(m_models);
        for (const QString& path : paths) {
            m_library.add(path);
        }
    });
}

/// The choice of workspace, and where the edits go.
QWidget* MainWindow::makeHeader() {
    m_workspaces = new TabStrip(16);
    for (int number = 1; const WorkspacePage& tab : m_tabs) {
        m_workspaces->addTab(tab.name, tab.title, tr("%1 (Ctrl+%2)").arg(tab.purpose).arg(number++));
    }
    m_projectNote = new ElidedLabel(TextStyle::Muted);
    m_projectNote->setObjectName("projectNote");
    m_projectNote->setAlignment(Qt::AlignTrailing | Qt::AlignVCenter);
    QToolButton* keys = makeIconButton("keyboard", tr("Labelling shortcuts (F1)"));
    keys->setObjectName("shortcuts");
    connect(keys, &QToolButton::clicked, this, &MainWindow::showShortcuts);
    connect(m_pages, &QStackedWidget::currentChanged, keys,
            [this, keys] { keys->setVisible(m_pages->currentWidget() == m_label); });
    connect(m_workspaces, &TabStrip::chosen, this, [this](int tab) { showWorkspace(static_cast<Workspace>(tab)); });
    connect(&m_bench.navigator, &Navigator::workspaceNeeded, this, [this](Workspace workspace) {
        pageOf(workspace); // It must hear the request even while there is no video to show it for.
        showWorkspace(workspace);
    });

    auto* header = new QWidget;
    setRole(header, "panel");
    auto* row = new QHBoxLayout;
    row->setContentsMargins(0, 0, 14, 0);
    row->addWidget(m_workspaces);
    row->addWidget(m_projectNote, 1);
    row->addWidget(keys);
    auto* layout = new QVBoxLayout(header);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(row);
    layout->addWidget(makeRule());
    keys->hide();
    return header;
}

void MainWindow::connectProject() {
    const auto showLabels = [this] {
        if (m_workspaces->current() == static_cast<int>(Workspace::Analyze)) {
            showWorkspace(Workspace::Label);
        }
    };
    connect(&m_project, &ProjectLink::projectRequested, this, showLabels);
    connect(&m_project, &ProjectLink::relinkRequested, this, &MainWindow::chooseMovedVideo);
    connect(m_label, &LabelWorkspace::saveAsRequested, this, [this] { chooseProjectFile(false); });
    connect(&m_session, &Session::opening, this, [this, showLabels](const OpenPlan& plan) {
        for (const QString& path : plan.labelSets) {
            queueImport(m_session, m_project, path, showLabels);
        }
        if (!plan.cameraFolder.isEmpty() && m_awaitedAnalyses == 0) {
            m_bench.navigator.openCameras(plan.cameraFolder, plan.calibration);
        }
    });
    connect(&m_session.document(), &ProjectDocument::replaced, this, &MainWindow::describeProject);
    connect(&m_session.document(), &ProjectDocument::pathChanged, this, &MainWindow::describeProject);
}

void MainWindow::describeProject() {
    const QString path = m_session.document().path();
    const QString note = m_project.writable() ? tr("Saved as you go in %1") : tr("Read-only: %1");
    m_projectNote->setFullText(path.isEmpty() ? QString() : note.arg(m_project.name()));
    m_projectNote->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
}

QWidget* MainWindow::pageOf(Workspace workspace) {
    if (!m_built.contains(workspace)) {
        const auto& make = m_tabs.at(static_cast<std::size_t>(workspace)).make;
        m_pages->addWidget(m_built[workspace] = make ? make(m_bench) : new QWidget);
        if (const auto* history = m_built[workspace]->findChild<PageHistory*>()) {
            connect(history, &PageHistory::historyChanged, this, &MainWindow::describeHistory);
        }
        if (m_session.playhead().frames() > 0) {
            m_session.frames().request(m_session.playhead().frame()); // The page has missed the picture on show.
        }
    }
    return m_built.at(workspace);
}

void MainWindow::showWorkspace(Workspace workspace) {
    m_workspaces->setCurrent(static_cast<int>(workspace));
    showVideos();
}

void MainWindow::showShortcuts() {
    showWorkspace(Workspace::Label);
    m_label->toggleShortcuts();
}

void MainWindow::chooseProjectFile(bool copyOnly) {
    const QString present = m_session.document().path();
    const QFileInfo like(present.isEmpty() ? m_session.current()->path : present);
    const QString name = present.isEmpty() ? like.completeBaseName() : tr("%1 copy").arg(like.completeBaseName());
    const FileRequest request{FileRequest::Kind::NewFile,
                              copyOnly ? tr("Save a copy of the project") : tr("Save the project as"),
                              like.dir().filePath(name + kProjectSuffix), QString(kProjectSuffix).mid(1)};
    chooseFile(this, request, [this, copyOnly](const QString& path) {
        if (copyOnly) {
            m_project.saveCopy(path);
        } else if (m_project.saveAs(path)) {
            Q_EMIT m_session.changed();
        }
    });
}

void MainWindow::chooseMovedVideo(const VideoPointer& video) {
    const auto& stored = m_session.document().contents().videos;
    const bool folder = stored.contains(video->id) && stored.at(video->id).isImageFolder;
    chooseFile(this,
               {folder ? FileRequest::Kind::Folder : FileRequest::Kind::File, tr("Where is %1?").arg(video->name()),
                QFileInfo(m_session.document().path()).path()},
               [this, video](const QString& path) { m_project.relink(video, path); });
}

void MainWindow::showPage(QWidget* page) {
    if (page != m_pages->currentWidget() || !isVisible()) {
        m_pages->setCurrentWidget(page);
        page->setFocus();
    }
}

void MainWindow::showVideos() {
    const int tab = m_workspaces->current();
    const bool ready = m_session.current() || !m_tabs.at(tab).needsVideo;
    showPage(ready ? pageOf(static_cast<Workspace>(tab)) : m_dropZone);
}

void MainWindow::openAndAnalyze(const QStringList& paths) {
    ++m_awaitedAnalyses;
    m_session.open(paths, [this](const Session::Videos& videos) {
        --m_awaitedAnalyses;
        m_analyze->panel().analyze(videos);
    });
}

/// On the 3D page any folder is one of cameras, even before it has a calibration.
void MainWindow::openPaths(const QStringList& paths) {
    if (m_workspaces->current() == static_cast<int>(Workspace::Space) && m_pages->currentWidget() != m_models &&
        paths.size() == 1 && QFileInfo(paths.first()).isDir()) {
        m_bench.navigator.openCameras(paths.first());
    } else {
        m_session.open(paths);
    }
}

void MainWindow::trySample() {
    if (std::exchange(m_preparingSample, true)) {
        return;
    }
    const auto path = std::make_shared<QString>();
    Job job{.title = tr("Synthetic sample"), .lane = Job::Lane::Files};
    job.work = [path](const JobControl& control) { *path = prepareSample(control); };
    job.done = [this, path](bool /*failed*/) {
        m_preparingSample = false;
        if (!path->isEmpty() && !m_quitWhenIdle) {
            openAndAnalyze({*path});
        }
    };
    m_session.jobs().add(std::move(job));
}

QString MainWindow::startFolder() const {
    return m_session.current() ? QFileInfo(m_session.current()->path).path() : QString();
}

void MainWindow::chooseFiles() {
    m_session.open(QFileDialog::getOpenFileNames(this, tr("Open videos, a project, labels or poses"), startFolder()));
}

void MainWindow::chooseFolder() {
    const QString folder =
        QFileDialog::getExistingDirectory(this, tr("Open a folder of videos, images or labels"), startFolder());
    if (!folder.isEmpty()) {
        openPaths({folder});
    }
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && needsKey(focusWidget(), *static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (m_session.jobs().busy()) {
        event->ignore();
        askToQuit();
        return;
    }
    Preferences().setValue(Preferences::kGeometry, saveGeometry());
}

void MainWindow::stopAndQuit() {
    m_quitWhenIdle = true;
    m_session.jobs().stopAll();
    if (!m_session.jobs().busy()) {
        close();
    }
}

void MainWindow::askToQuit() {
    auto* question = new QMessageBox(QMessageBox::NoIcon, tr("Quit Pugmark?"), tr("A job is still running."), {}, this);
    question->setInformativeText(tr("If you quit now it is stopped, and what it has done so far is kept."));
    question->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* quit = question->addButton(tr("Stop and quit"), QMessageBox::AcceptRole);
    quit->setObjectName("stopAndQuit");
    question->setDefaultButton(question->addButton(tr("Keep running"), QMessageBox::RejectRole));
    connect(quit, &QPushButton::clicked, this, &MainWindow::stopAndQuit, Qt::QueuedConnection);
    question->open();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localPathsOf(event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction); // After a move, the file manager would delete the file.
        event->accept();
        m_dropZone->setHighlighted(true);
    }
}

void MainWindow::dragLeaveEvent(QDragLeaveEvent* /*event*/) {
    m_dropZone->setHighlighted(false);
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    m_dropZone->setHighlighted(false);
    openPaths(localPathsOf(event->mimeData()));
}

} // namespace pugmark
