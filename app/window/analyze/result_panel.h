#pragma once

#include "app/window/session/session.h"

class QLabel;
class QPushButton;
class QToolButton;

namespace pugmark {

class ElidedLabel;

/// Says what made the poses on show and where they are saved, or where they will be.
class ResultPanel : public QWidget {
    Q_OBJECT
public:
    explicit ResultPanel(Session& session);

    void refresh();

Q_SIGNALS:
    void ethogramRequested();

private:
    void describe(const ResultInfo& result, const VideoDocument& video);
    void showFolder();

    Session& m_session;
    QLabel* m_summary;
    ElidedLabel* m_model;
    ElidedLabel* m_device;
    ElidedLabel* m_place;
    QToolButton* m_showFolder;
    QPushButton* m_showEthogram;
};

} // namespace pugmark
