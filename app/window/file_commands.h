#pragma once

#include "app/window/session/workbench.h"

namespace pugmark {

class Pages;

/// What the user can do with files from anywhere in the window, with the dialogs that it takes, and the pages that
/// follow from what is opened.
class FileCommands : public QObject {
    Q_OBJECT
public:
    /// It is a child of `pages`.
    FileCommands(Workbench& bench, Pages& pages);

    /// As when they are dropped.
    void open(const QStringList& paths);
    /// Opens videos and queues their analysis.
    void openAndAnalyze(const QStringList& paths);
    /// The same for the synthetic sample.
    void trySample();

    void chooseFiles();
    void chooseFolder();
    /// Saves the project elsewhere.
    void chooseProjectFile(bool copyOnly);

private:
    void onOpening(const OpenPlan& plan);
    void chooseMovedVideo(const VideoPointer& video);
    QString startFolder() const;

    Workbench& m_bench;
    Session& m_session;
    Pages& m_pages;
    int m_awaitedAnalyses = 0; ///< Videos are being opened to be analysed, so Analyze stays on show.
    bool m_preparingSample = false;
};

} // namespace pugmark
