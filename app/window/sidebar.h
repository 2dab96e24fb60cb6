#pragma once

#include "app/window/session/model_library.h"

namespace pugmark {

class ItemList;

/// The window's left side, the same on every page: the videos, the jobs and the choice of model.
class Sidebar : public QWidget {
    Q_OBJECT
public:
    Sidebar(Session& session, ModelLibrary& library);

Q_SIGNALS:
    void openRequested();
    void videoChosen();
    void modelsRequested();

private:
    void listVideos();
    void listPoseModels();

    Session& m_session;
    ModelLibrary& m_library;
    ItemList* m_videos;
    ItemList* m_models;
};

} // namespace pugmark
