#include "app/window/main_window.h"

#include "app/window/analyze_panel.h"
#include "app/window/analyze_workspace.h"
#include "app/window/appearance.h"
#include "app/window/models_page.h"
#include "app/window/preferences.h"
#include "app/window/sidebar.h"
#include "widgets/drop_zone.h"
#include "widgets/icons.h"
#include "widgets/player.h"

#include <QAbstractButton>
#include <QAbstractSlider>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QComboBox>
#include <QFileDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>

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

MainWindow::MainWindow() : m_library(m_session) {
    applyPreferredTheme();
    setWindowTitle("Pugmark");
    setWindowIcon(themedIcon("pugmark", &ThemeColors::accent));
    setAcceptDrops(true);
    buildPages();
    buildMenus();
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
    delete takeCentralWidget(); // The pages refer to members that would otherwise go first.
}

void MainWindow::buildPages() {
    auto* sidebar = new Sidebar(m_session, m_library);
    auto* messages = new MessageBar;
    m_pages = new QStackedWidget;
    m_pages->addWidget(m_dropZone = new DropZone);
    m_pages->addWidget(m_analyze = new AnalyzeWorkspace(m_session, m_library));
    m_pages->addWidget(m_models = new ModelsPage(m_session, m_library));

    auto* right = new QWidget;
    auto* layout = new QVBoxLayout(right);
    layout->setContentsMargins({});
    layout->setSpacing(0);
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
    connect(sidebar, &Sidebar::videoChosen, this, &MainWindow::showVideos);
    connect(sidebar, &Sidebar::modelsRequested, this, [this] { showPage(m_models); });
    connect(m_dropZone, &DropZone::openRequested, this, &MainWindow::chooseFiles);
    connect(m_dropZone, &DropZone::sampleRequested, this, &MainWindow::trySample);
    connect(m_models, &ModelsPage::backRequested, this, &MainWindow::showVideos);
    connect(&m_session, &Session::messagePosted, messages, &MessageBar::post);
    connect(&m_session, &Session::videoRequested, this, &MainWindow::showVideos);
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

void MainWindow::buildMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&Open…"), QKeySequence::Open, this, &MainWindow::chooseFiles);
    file->addAction(tr("Open a &folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this, &MainWindow::chooseFolder);
    file->addAction(tr("Try the synthetic &sample"), this, &MainWindow::trySample);
    QAction* closeVideo = file->addAction(tr("&Close the video"), Qt::CTRL | Qt::Key_W, this,
                                          [this] { m_session.close(m_session.current()); });
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QMenu* analysis = menuBar()->addMenu(tr("&Analysis"));
    QAction* analyze = analysis->addAction(tr("&Analyze"), &m_analyze->panel(), &AnalyzePanel::analyzeCurrent);
    analyze->setShortcuts({Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    QAction* stop =
        analysis->addAction(tr("&Stop all jobs"), Qt::CTRL | Qt::Key_Period, &m_session.jobs(), &JobQueue::stopAll);
    analysis->addSeparator();
    analysis->addAction(tr("&Models"), Qt::CTRL | Qt::Key_M, this, [this] {
        if (m_pages->currentWidget() == m_models) {
            showVideos();
        } else {
            showPage(m_models);
        }
    });
    menuBar()->addMenu(tr("&Playback"))->addActions(m_analyze->player().playbackActions());
    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addActions(m_analyze->player().viewActions());
    view->addSeparator();
    addThemeActions(*view);
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Pugmark"), this, [this] { showAbout(this); });

    const auto enable = [this, closeVideo, analyze, stop] {
        closeVideo->setEnabled(m_session.current() != nullptr);
        analyze->setEnabled(m_session.current() && m_session.current()->idle());
        stop->setEnabled(m_session.jobs().busy());
    };
    connect(&m_session, &Session::changed, this, enable);
    connect(&m_session.jobs(), &JobQueue::changed, this, enable);
    enable();
}

void MainWindow::showPage(QWidget* page) {
    if (page != m_pages->currentWidget() || !isVisible()) {
        m_pages->setCurrentWidget(page);
        page->setFocus();
    }
}

void MainWindow::showVideos() {
    showPage(m_session.current() ? static_cast<QWidget*>(m_analyze) : m_dropZone);
}

void MainWindow::openAndAnalyze(const QStringList& paths) {
    m_session.open(paths, [this](const Session::Videos& videos) { m_analyze->panel().analyze(videos); });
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
    m_session.open(QFileDialog::getOpenFileNames(this, tr("Open videos or pose files"), startFolder()));
}

void MainWindow::chooseFolder() {
    const QString folder =
        QFileDialog::getExistingDirectory(this, tr("Open a folder of videos or images"), startFolder());
    if (!folder.isEmpty()) {
        m_session.open({folder});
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
    m_session.open(localPathsOf(event->mimeData()));
}

} // namespace pugmark
