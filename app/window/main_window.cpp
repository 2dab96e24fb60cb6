#include "app/window/main_window.h"

#include "app/window/appearance.h"
#include "app/window/file_commands.h"
#include "app/window/label/label_workspace.h"
#include "app/window/main_menus.h"
#include "app/window/pages.h"
#include "app/window/sidebar.h"
#include "app/window/window_header.h"
#include "widgets/drop_zone.h"
#include "widgets/icons.h"

#include <QAbstractButton>
#include <QAbstractSlider>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QComboBox>
#include <QMenuBar>
#include <QMimeData>
#include <QSplitter>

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
    layOut();
    fillMenuBar(*menuBar(), m_bench, *m_pages, *m_files);
    connect(&session(), &Session::currentChanged, this, [this] {
        // Qt reads [*] as a place for its mark of unsaved changes, unless it is doubled.
        const VideoPointer& video = session().current();
        setWindowTitle(video ? tr("%1 – Pugmark").arg(video->name().replace("[*]", "[*][*]")) : "Pugmark");
    });
    m_memory.emplace(*this, session().view());
    m_pages->showVideos();
}

MainWindow::~MainWindow() {
    // These refer to members that would otherwise go first.
    delete menuBar();
    delete takeCentralWidget();
}

void MainWindow::layOut() {
    auto* sidebar = new Sidebar(session(), m_bench.library);
    auto* messages = new MessageBar;
    m_pages = new Pages(m_bench);
    m_files = new FileCommands(m_bench, *m_pages);

    auto* right = new QWidget;
    auto* layout = new QVBoxLayout(right);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeWindowHeader(m_bench, *m_pages));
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

    connect(sidebar, &Sidebar::openRequested, m_files, &FileCommands::chooseFiles);
    connect(sidebar, &Sidebar::modelsRequested, m_pages, &Pages::showModels);
    connect(sidebar, &Sidebar::videoChosen, m_pages, [this] {
        m_pages->showVideos();
        if (m_pages->currentWidget() == &m_pages->label()) {
            m_pages->label().setFocus(); // Delete is for points there, not for the list.
        }
    });
    connect(&session(), &Session::messagePosted, messages, &MessageBar::post);
}

void MainWindow::openAndAnalyze(const QStringList& paths) {
    m_files->openAndAnalyze(paths);
}

void MainWindow::trySample() {
    m_files->trySample();
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && needsKey(focusWidget(), *static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (QWidget* field = focusWidget(); field != nullptr && field->hasFocus()) {
        field->clearFocus(); // A name that is being typed is stored when its field is left.
        field->setFocus();
    }
    m_memory->save();
    event->setAccepted(m_quitGuard.allowsClosing());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localPathsOf(event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction); // After a move, the file manager would delete the file.
        event->accept();
        m_pages->dropZone().setHighlighted(true);
    }
}

void MainWindow::dragLeaveEvent(QDragLeaveEvent* /*event*/) {
    m_pages->dropZone().setHighlighted(false);
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    m_pages->dropZone().setHighlighted(false);
    m_files->open(localPathsOf(event->mimeData()));
}

} // namespace pugmark
