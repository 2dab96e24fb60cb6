#pragma once

#include "app/window/main_window.h"
#include "app/window/session/preferences.h"
#include "tests/widgets/widget_tools.h"
#include "tests/zoo/loopback_hub.h"
#include "tests/zoo/scratch_store.h"
#include "widgets/video_canvas.h"

#include <QDropEvent>
#include <QMimeData>

/// Long enough for a model on a busy computer; a test that passes never waits it out.
#define PUGMARK_WAIT_FOR(condition) QTRY_VERIFY2_WITH_TIMEOUT(condition, qPrintable(m_app->message()), 120'000)

namespace pugmark::test {

/// A window of 1280 by 720 with no preferences, an empty model store, and a loopback server in place of the model hub.
class WindowFixture {
public:
    WindowFixture() {
        Preferences().clear();
        hub.becomeEndpoint();
        restart();
    }

    void restart() {
        m_window.reset();
        showActive(m_window.emplace(), {1280, 720});
    }

    MainWindow& window() { return *m_window; }
    Session& session() { return m_window->session(); }
    VideoCanvas& canvas() { return child<VideoCanvas>(*m_window); }
    QString message() { return child<MessageBar>(*m_window).text(); }
    QString text() { return shownText(*m_window); }
    void press(const QString& button) { test::press(*m_window, button); }
    bool offers(const QString& button) { return offersButton(*m_window, button); }
    bool idle() { return !session().jobs().busy(); }
    std::int64_t framesOnShow() { return session().view().tracks() ? session().view().tracks()->frameCount() : 0; }

    /// Returns what the window told the file manager to do.
    Qt::DropAction drop(const QStringList& paths) {
        QMimeData data;
        QList<QUrl> urls;
        for (const QString& path : paths) {
            urls << QUrl::fromLocalFile(path);
        }
        data.setUrls(urls);
        const Qt::DropActions actions = Qt::CopyAction | Qt::MoveAction;
        QDragEnterEvent enter({600, 300}, actions, &data, Qt::LeftButton, Qt::ShiftModifier);
        QCoreApplication::sendEvent(m_window->windowHandle(), &enter);
        QDropEvent release({600, 300}, actions, &data, Qt::LeftButton, Qt::ShiftModifier);
        QCoreApplication::sendEvent(m_window->windowHandle(), &release);
        return release.dropAction();
    }

    ScratchStore files;
    LoopbackHub hub;

private:
    std::optional<MainWindow> m_window;
};

} // namespace pugmark::test
