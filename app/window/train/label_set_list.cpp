#include "app/window/train/label_set_list.h"

#include "app/window/session/file_chooser.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/quantities.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDir>
#include <QPushButton>
#include <QToolButton>

namespace pugmark {
namespace {

QString describeSet(const OfferedLabels& set) {
    if (!set.labels) {
        return set.reading > 0 ? Text::tr("Reading…") : Text::tr("Cannot be read");
    }
    return set.frames == 0
               ? Text::tr("No labels yet")
               : Text::tr("Frames: %1 · Points: %2").arg(formatCount(set.frames), formatCount(set.points().size()));
}

} // namespace

LabelSetList::LabelSetList(TrainSetup& setup) : m_setup(setup), m_layout(new QVBoxLayout(this)) {
    QPushButton* add = makeButton(tr("Add other labels…"), "addLabels");
    add->setToolTip(tr("Another project, or labels of DeepLabCut, SLEAP, Lightning Pose or COCO. They may have other "
                       "points."));
    m_layout->setContentsMargins({});
    m_layout->addWidget(add);
    connect(add, &QPushButton::clicked, this, [this] {
        chooseFile(this, {FileRequest::Kind::File, tr("Add labels"), QFileInfo(m_setup.sets().back()->path).path()},
                   [this](const QString& path) { m_setup.addSet(path); });
    });
    connect(&setup, &TrainSetup::changed, this, &LabelSetList::listSets);
    listSets();
}

void LabelSetList::listSets() {
    if (m_listed == m_setup.sets()) {
        return;
    }
    for (QWidget* row : m_rows) {
        row->hide();
        row->deleteLater(); // Its button may be what brought us here.
    }
    m_rows.clear();
    m_listed = m_setup.sets();
    for (const TrainSetup::Set& set : m_listed) {
        m_layout->insertWidget(m_layout->count() - 1, m_rows.emplace_back(makeRow(set)));
    }
}

QWidget* LabelSetList::makeRow(const TrainSetup::Set& set) {
    const bool project = set == m_setup.sets().front();
    const QString number = QString::number(m_rows.size());
    QCheckBox* wanted = makeCheckBox({}, "useLabels:" + number, tr("Train on these labels"));
    auto* name = new ElidedLabel;
    name->setFullText(project ? tr("This project") : set->name());
    wanted->setAccessibleName(tr("Train on %1").arg(name->text()));
    auto* detail = new ElidedLabel(TextStyle::Muted);
    auto* row = new QWidget;
    auto* grid = new QGridLayout(row);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(2);
    grid->setVerticalSpacing(1);
    grid->addWidget(wanted, 0, 0);
    grid->addWidget(name, 0, 1);
    grid->addWidget(detail, 1, 1);
    grid->setColumnStretch(1, 1);
    if (!project) {
        name->setToolTip(plainToolTip(QDir::toNativeSeparators(set->path)));
        QToolButton* remove = makeIconButton("close", tr("Take these labels off the list"));
        remove->setObjectName("removeLabels:" + number);
        grid->addWidget(remove, 0, 2, 2, 1);
        connect(remove, &QToolButton::clicked, this, [this, set] { m_setup.removeSet(set); });
    }
    const auto describe = [set, project, wanted, detail] {
        detail->setFullText(describeSet(*set));
        enableIf(wanted, !project || set->frames > 0, tr("Label a few frames first."));
        wanted->setChecked(set->wanted && (!project || set->frames > 0));
    };
    describe();
    connect(&m_setup, &TrainSetup::changed, row, describe);
    connect(wanted, &QCheckBox::clicked, this, [this, set](bool on) { m_setup.setWanted(set, on); });
    return row;
}

} // namespace pugmark
