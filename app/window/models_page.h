#pragma once

#include "app/window/session/model_library.h"

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace pugmark {

class QuestionPanel;

/// Lists the models by their animals, with what helps to choose, and downloads, adds, finds, times and removes them.
/// Nothing is downloaded before its terms are accepted.
class ModelsPage : public QWidget {
    Q_OBJECT
public:
    ModelsPage(Session& session, ModelLibrary& library);

Q_SIGNALS:
    void backRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeHeader();
    void listModelRows();
    void describeSpeeds();
    QWidget* makeRow(const ListedModel& model);
    void askToRemove(const QString& name);
    void chooseFile();
    void reportSearch(int found);

    Session& m_session;
    ModelLibrary& m_library;
    QuestionPanel* m_question;
    QPushButton* m_measure;
    QLabel* m_speedNote;
    QVBoxLayout* m_listHolder;
    QWidget* m_list = nullptr;
};

} // namespace pugmark
