#include "app/window/cluster/resource_form.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace pugmark {

ResourceForm::ResourceForm()
    : m_rows(new QFormLayout(this)),
      m_partition(addText(tr("Partition"), "partition", tr("Default"), tr("The queue, as sinfo lists it."))),
      m_account(addText(tr("Account"), "account", tr("Default"), tr("The account to charge."))),
      m_time(addText(tr("Time limit"), "time", tr("Default"),
                     tr("For each task: 4:00:00 is four hours, and 2-00 two days."))),
      m_cores(addNumber(tr("Cores"), "cores", 1, ClusterResources::kMaxCores, tr("For each task."))),
      m_memory(addText(tr("Memory"), "memory", tr("Default"), tr("For each task, such as 8G or 500M."))),
      m_gpus(addText(tr("GPUs"), "gpus", tr("None"), tr("For each task: 1, or with a type, a100:1."))),
      m_throttle(addNumber(tr("Tasks at once"), "throttle", 0, ClusterResources::kMaxTasks,
                           tr("No more than this many run at the same time."))),
      m_maxTasks(addNumber(tr("Most tasks"), "maxTasks", 1, ClusterResources::kMaxTasks,
                           tr("Each video is one task. More videos than this share tasks."))) {
    m_rows->setContentsMargins({});
    m_rows->setVerticalSpacing(8);
    m_throttle->setSpecialValueText(tr("No limit"));
}

QLineEdit* ResourceForm::addText(const QString& label, const char* name, const QString& ifEmpty,
                                 const QString& toolTip) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(ifEmpty);
    field->setToolTip(toolTip);
    m_rows->addRow(label, field);
    connect(field, &QLineEdit::textChanged, this, &ResourceForm::changed);
    return field;
}

QSpinBox* ResourceForm::addNumber(const QString& label, const char* name, int least, int most, const QString& toolTip) {
    auto* field = new QSpinBox;
    field->setObjectName(name);
    field->setRange(least, most);
    field->setToolTip(toolTip);
    m_rows->addRow(label, field);
    connect(field, &QSpinBox::valueChanged, this, &ResourceForm::changed);
    return field;
}

ClusterResources ResourceForm::resources() const {
    return {.partition = m_partition->text().trimmed(),
            .account = m_account->text().trimmed(),
            .time = m_time->text().trimmed(),
            .cores = m_cores->value(),
            .memory = m_memory->text().trimmed(),
            .gpus = m_gpus->text().trimmed(),
            .throttle = m_throttle->value(),
            .maxTasks = m_maxTasks->value()};
}

void ResourceForm::setResources(const ClusterResources& resources) {
    m_partition->setText(resources.partition);
    m_account->setText(resources.account);
    m_time->setText(resources.time);
    m_cores->setValue(resources.cores);
    m_memory->setText(resources.memory);
    m_gpus->setText(resources.gpus);
    m_throttle->setValue(resources.throttle);
    m_maxTasks->setValue(resources.maxTasks);
}

} // namespace pugmark
