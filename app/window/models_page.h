#pragma once

#include "app/window/model_library.h"

class QVBoxLayout;

namespace pugmark {

class QuestionPanel;

/// Lists the models, and downloads, adds, finds and removes them. Nothing is downloaded before its terms are accepted.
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
    QWidget* makeRow(const ListedModel& model);
    void askToRemove(const QString& name);
    void chooseFile();
    void reportSearch(int found);

    Session& m_session;
    ModelLibrary& m_library;
    QuestionPanel* m_question;
    QVBoxLayout* m_cardHolder;
    QWidget* m_card = nullptr;
};

} // namespace pugmark
