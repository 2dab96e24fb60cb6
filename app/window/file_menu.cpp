#include "app/window/exporting.h"
#include "app/window/file_commands.h"
#include "app/window/main_menus.h"
#include "app/window/session/recent_files.h"
#include "widgets/availability.h"

#include <QDir>
#include <QMenu>

namespace pugmark {
namespace {

void addRecentMenu(QMenu& file, Session& session) {
    QMenu* recent = file.addMenu(Text::tr("Open &recent"));
    recent->setObjectName("recentFiles");
    QObject::connect(&file, &QMenu::aboutToShow, recent, [&session, recent] {
        recent->clear();
        const QStringList paths = recentFiles();
        for (const QString& path : paths) {
            const QString shown =
                recent->fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideMiddle, 640);
            recent->addAction(asMenuText(shown), recent, [&session, path] { session.open({path}); });
        }
        recent->addSeparator();
        recent->addAction(Text::tr("&Clear this list"), recent, forgetRecentFiles);
        enableIf(recent->menuAction(), !paths.isEmpty(), Text::tr("What you open will be listed here."));
    });
}

void removeShownVideo(Session& session) {
    const VideoPointer video = session.current();
    if (session.document().removeVideo(video->id)) {
        session.report(
            Message::Kind::Note,
            Text::tr("%1 and its labels have left the project. Ctrl+Z brings them back.").arg(video->name()));
    }
}

/// There is nothing to save, but the habit deserves an answer.
void answerSaveKey(QWidget& window, Workbench& bench) {
    QObject::connect(window.addAction(Text::tr("Save"), QKeySequence::Save), &QAction::triggered, &window, [&bench] {
        const QString path = QDir::toNativeSeparators(bench.session.document().path());
        bench.session.report(Message::Kind::Note, bench.project.writable()
                                                      ? Text::tr("Every edit is saved already, in %1").arg(path)
                                                      : Text::tr("There are no edits to save."));
    });
}

} // namespace

void fillFileMenu(QMenu& file, Workbench& bench, FileCommands& files) {
    Session& session = bench.session;
    QWidget* window = file.parentWidget()->window();
    const auto add = [&file](const char* name, const QString& text, const QKeySequence& key, auto command) {
        QAction* action = file.addAction(text, key, &file, command);
        action->setObjectName(name);
        return action;
    };
    file.addAction(Text::tr("&Open…"), QKeySequence::Open, &files, &FileCommands::chooseFiles);
    file.addAction(Text::tr("Open a &folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, &files, &FileCommands::chooseFolder);
    addRecentMenu(file, session);
    file.addAction(Text::tr("Try the synthetic &sample"), &files, &FileCommands::trySample);
    file.addSeparator();
    QAction* saveAs = add("saveProjectAs", Text::tr("Save the project &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                          [&files] { files.chooseProjectFile(false); });
    QAction* saveCopy =
        add("saveProjectCopy", Text::tr("Save a cop&y…"), {}, [&files] { files.chooseProjectFile(true); });
    addExportActions(*file.addMenu(Text::tr("&Export")), session, window);
    file.addSeparator();
    QAction* closeVideo = add("closeVideo", Text::tr("&Close the video"), Qt::CTRL | Qt::Key_W,
                              [&session] { session.close(session.current()); });
    QAction* removeVideo = add("removeVideo", Text::tr("Re&move the video from the project"), {},
                               [&session] { removeShownVideo(session); });
    QAction* closeProject =
        add("closeProject", Text::tr("Close the &project"), {}, [&bench] { bench.project.close(); });
    file.addSeparator();
    file.addAction(Text::tr("&Quit"), Qt::CTRL | Qt::Key_Q, window, &QWidget::close);
    answerSaveKey(*window, bench);

    const auto enable = [=, &bench, &session] {
        const VideoPointer& video = session.current();
        const bool hasFile = !session.document().path().isEmpty();
        const QString noVideo = Text::tr("Open a video first.");
        const QString noProject = Text::tr("There is no project yet. Your first edit makes one.");
        enableIf(closeVideo, video != nullptr, noVideo);
        enableIf(removeVideo, bench.project.writable() && video && video->id != 0,
                 hasFile && !bench.project.writable() ? Text::tr("The project is read-only.")
                                                      : Text::tr("No video of a project is on show."));
        enableIf(saveAs, video || hasFile, noVideo);
        enableIf(saveCopy, hasFile, noProject);
        enableIf(closeProject, hasFile, noProject);
    };
    QObject::connect(&session, &Session::changed, &file, enable);
    QObject::connect(&session.document(), &ProjectDocument::pathChanged, &file, enable);
    enable();
}

} // namespace pugmark
