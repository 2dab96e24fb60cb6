#pragma once

#include "app/cluster/resources.h"

#include <QWidget>

class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace pugmark {

/// The fields of ClusterResources. What they give is not checked.
class ResourceForm : public QWidget {
    Q_OBJECT
public:
    ResourceForm();

    ClusterResources resources() const;
    void setResources(const ClusterResources& resources);

Q_SIGNALS:
    void changed();

private:
    QLineEdit* addText(const QString& label, const char* name, const QString& ifEmpty, const QString& toolTip);
    QSpinBox* addNumber(const QString& label, const char* name, int least, int most, const QString& toolTip);

    QFormLayout* m_rows;
    QLineEdit* m_partition;
    QLineEdit* m_account;
    QLineEdit* m_time;
    QSpinBox* m_cores;
    QLineEdit* m_memory;
    QLineEdit* m_gpus;
    QSpinBox* m_throttle;
    QSpinBox* m_maxTasks;
};

} // namespace pugmark
