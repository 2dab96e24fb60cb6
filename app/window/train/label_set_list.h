#pragma once

#include "app/window/train/train_setup.h"

class QVBoxLayout;

namespace pugmark {

/// The project's labels and any others, each with a tick box, and the button that adds some.
class LabelSetList : public QWidget {
    Q_OBJECT
public:
    explicit LabelSetList(TrainSetup& setup);

private:
    void listSets();
    QWidget* makeRow(const TrainSetup::Set& set);

    TrainSetup& m_setup;
    QVBoxLayout* m_layout;
    std::vector<TrainSetup::Set> m_listed;
    std::vector<QWidget*> m_rows;
};

} // namespace pugmark
