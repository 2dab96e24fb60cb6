#pragma once

#include "app/cluster/study_state.h"
#include "app/cluster/submit.h"
#include "app/window/queue/background.h"

#include <QDialog>
#include <QTimer>

#include <atomic>

class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QStackedWidget;

namespace pugmark {

class ResourceForm;
class StudyStatePage;
class TabStrip;

/// "Run on a cluster": previews and saves a study's script and, where Slurm is, submits and follows it. Closing it only
/// hides it, so that it never has to wait for Slurm.
class ClusterDialog : public QDialog {
    Q_OBJECT
public:
    explicit ClusterDialog(QWidget* parent = nullptr);
    ~ClusterDialog() override;

    /// Opens it for these videos. Without an output folder in `options` it proposes the one beside the first video.
    void propose(const QStringList& videos, const AnalyzeOptions& options);

private:
    QLayout* makeFolderRow();
    QWidget* makePages();
    SubmitOptions submitOptions() const;
    QString folder() const;
    JobControl control() const;

    /// Reads the plan and the state again, in the background.
    void look();
    void updateScript();
    void showPage(int page);
    void say(const QString& text, bool isProblem = false);
    void saveScript(const QString& path);
    /// Runs `work` in the background with the buttons off, says what it returns or throws, and looks again.
    void act(const QString& meanwhile, const std::function<QString()>& work);
    void send(const std::function<Submission()>& submit);
    void connectStatePage();

    QLabel* m_about;
    QLineEdit* m_folder;
    ResourceForm* m_form;
    TabStrip* m_tabs;
    QStackedWidget* m_pages;
    QPlainTextEdit* m_script;
    StudyStatePage* m_statePage;
    QLabel* m_message;
    QLabel* m_problem;
    QPushButton* m_save;
    QPushButton* m_submit;

    QStringList m_videos;
    AnalyzeOptions m_options;
    std::optional<JobArray> m_plan; ///< None while it is being made, or if it cannot be.
    QString m_lookProblem;
    QString m_lookedAt; ///< The folder of the last look.
    bool m_inQueue = false;
    bool m_acting = false;
    int m_lastLook = 0;
    QTimer m_nextLook;
    std::atomic<bool> m_ending = false;
    Background m_background; ///< Last, as its work uses m_ending.
};

} // namespace pugmark
