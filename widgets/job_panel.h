#pragma once

#include "widgets/job_status.h"

#include <QWidget>

#include <vector>

class QLabel;

namespace pugmark {

class JobCard;

/// The first few jobs, each with its progress, speed, time left and Stop. Hidden while there are none.
class JobPanel : public QWidget {
    Q_OBJECT
public:
    explicit JobPanel(QWidget* parent = nullptr);

    void setJobs(const std::vector<JobStatus>& jobs);

Q_SIGNALS:
    void stopRequested(int id);
    void stopAllRequested();

private:
    std::vector<JobCard*> m_cards;
    QLabel* m_more;
    QWidget* m_queueRow;
};

} // namespace pugmark
