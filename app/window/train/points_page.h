#pragma once

#include "app/window/train/train_setup.h"

class QComboBox;
class QLabel;
class QPushButton;
class QScrollArea;

namespace pugmark {

class ElidedLabel;
class FigureView;

/// Which keypoint each label teaches: the affinity matrix beside a table that the user can correct.
class PointsPage : public QWidget {
    Q_OBJECT
public:
    PointsPage(Workbench& bench, TrainSetup& setup);

private:
    struct Row {
        QComboBox* target;
        ElidedLabel* reason;
    };

    QWidget* makeNotice(Navigator& navigator);
    QWidget* makeBody();
    void refresh();
    void chooseSet();
    void makeRows();
    void fillRows();
    QString reasonFor(int label, const QString& entry) const;
    void loadTable();
    void saveTable();

    Session& m_session;
    TrainSetup& m_setup;
    TrainSetup::Set m_set; ///< On show; null if there is none.
    QComboBox* m_sets;
    QLabel* m_summary;
    QLabel* m_noticeText;
    QPushButton* m_goLabel;
    QPushButton* m_retry;
    FigureView* m_affinity;
    QScrollArea* m_table;
    QWidget* m_notice = nullptr;
    QWidget* m_body = nullptr;
    QStringList m_labels; ///< Of the rows.
    std::vector<Row> m_rows;
};

} // namespace pugmark
