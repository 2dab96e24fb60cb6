#pragma once

#include "app/cluster/study_state.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTableWidget;

namespace pugmark {

/// A row for each video of a submitted study, and the buttons for what can be done with it.
class StudyStatePage : public QWidget {
    Q_OBJECT
public:
    StudyStatePage();

    /// None if nothing has been submitted.
    void setState(const std::optional<StudyState>& state);

Q_SIGNALS:
    void refreshRequested();
    void resubmitRequested();
    void cancelRequested();
    void gatherRequested();

private:
    void fillRow(int row, const ClusterVideo& video, const VideoState& state);

    QLabel* m_headline;
    QTableWidget* m_table;
    QPushButton* m_refresh;
    QPushButton* m_resubmit;
    QPushButton* m_cancel;
    QPushButton* m_gather;
};

} // namespace pugmark
