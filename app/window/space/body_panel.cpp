#include "app/window/space/body_panel.h"

#include "app/window/behavior/measure_view.h"
#include "app/window/ethogram/parts.h"
#include "app/window/session/file_chooser.h"
#include "widgets/availability.h"
#include "widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QPushButton>

namespace pugmark {

BodyPanel::BodyPanel(SpaceModel& model)
    : m_model(model), m_body(makeComboBox("bodyModel")), m_silhouettes(makeComboBox("silhouettes")),
      m_bones(makeCheckBox(tr("Bones may stretch"), "boneLengths", tr("For a soft body, such as a mouse's."))),
      m_floor(makeCheckBox(tr("The floor is at z = 0"), "floorAtZero",
                           tr("Keeps the body above it. For a calibration from measured points, with z up."))),
      m_fit(makeButton(tr("Fit the body"), "fitBody")), m_state(makeParagraph({}, TextStyle::Muted)),
      m_use(makeCheckBox(tr("Use the fitted body"), "useBody",
                         tr("Show it, export it and find behavior in it, in place of the triangulated points."))) {
    m_silhouettes->setToolTip(tr("The animals' outlines guide the fit where there are no points."));
    QFormLayout* form = makeSettingsForm();
    form->addRow(tr("Body"), m_body);
    form->addRow(tr("Outlines"), m_silhouettes);
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(form);
    for (QWidget* part : std::initializer_list<QWidget*>{m_bones, m_floor, m_fit, m_state, m_use}) {
        column->addWidget(part);
    }
    connect(m_body, &QComboBox::activated, this, &BodyPanel::chooseBody);
    connect(m_silhouettes, &QComboBox::activated, this, &BodyPanel::chooseSilhouettes);
    for (const auto& [box, flag] :
         {std::pair{m_bones, &SpaceEdits::boneLengths}, {m_floor, &SpaceEdits::floorAtZero}}) {
        connect(box, &QCheckBox::clicked, this, [this, member = flag](bool on) {
            m_model.store().edit(tr("Change how the body is fitted"), [&](SpaceEdits& edits) { edits.*member = on; });
        });
    }
    connect(m_use, &QCheckBox::clicked, &model, &SpaceModel::setUsesBody);
    connect(m_fit, &QPushButton::clicked, &model, &SpaceModel::fitBody);
    connect(&model, &SpaceModel::changed, this, &BodyPanel::refresh);
    refresh();
}

void BodyPanel::chooseBody(int index) {
    const auto use = [this](const QString& folder) {
        m_model.store().edit(tr("Choose a body"), [&](SpaceEdits& edits) { edits.body = folder; });
    };
    if (index == 0) {
        use({});
    } else if (index == m_body->count() - 1) {
        chooseFile(this, {FileRequest::Kind::Folder, tr("Choose the folder of a body model"), m_model.edits().body},
                   use);
    }
    refresh();
}

void BodyPanel::chooseSilhouettes(int index) {
    const auto use = [this, index](const QString& folder) {
        m_model.store().edit(tr("Choose the outlines"), [&](SpaceEdits& edits) {
            edits.background = index == 1;
            edits.masks = folder;
        });
    };
    if (index < 2) {
        use({});
    } else if (index == m_silhouettes->count() - 1) {
        chooseFile(this,
                   {FileRequest::Kind::Folder, tr("Choose the folder with each camera's masks or COCO file"),
                    m_model.loaded().folder.path},
                   use);
    }
    refresh();
}

void BodyPanel::refresh() {
    const SpaceEdits& edits = m_model.edits();
    const auto entriesOf = [](const QString& folder) {
        return folder.isEmpty() ? QStringList() : QStringList{QDir(folder).dirName()};
    };
    setEntries(*m_body, QStringList{tr("From the skeleton")} + entriesOf(edits.body) + QStringList{tr("My own mesh…")},
               {}, edits.body.isEmpty() ? 0 : 1);
    setEntries(*m_silhouettes,
               QStringList{tr("None"), tr("From the videos")} + entriesOf(edits.masks) + QStringList{tr("From masks…")},
               {}, !edits.masks.isEmpty() ? 2 : static_cast<int>(edits.background));
    m_bones->setChecked(edits.boneLengths);
    m_bones->setVisible(!edits.body.isEmpty()); // A generated body's always do.
    m_floor->setChecked(edits.floorAtZero);

    const SpaceResult& fitted = m_model.fitted();
    const QString obstacle = m_model.running(SpaceModel::Task::Fit) ? tr("The body is being fitted.")
                             : m_model.loaded().views               ? QString()
                                                      : tr("A fit needs a calibration, and poses from two cameras.");
    setObstacle(m_fit, obstacle);
    m_state->setText(!obstacle.isEmpty() ? obstacle
                     : !fitted.tracks ? tr("A body fills in hidden points, and has a surface to measure contacts by.")
                     : m_model.outdated(fitted)
                         ? tr("The fit is older than your last changes.")
                         : tr("Fitted in %L1% of the frames.").arg(100 * fitted.share, 0, 'f', 0));
    m_use->setVisible(fitted.tracks && m_model.triangulated().tracks);
    m_use->setChecked(m_model.result().body != nullptr);
}

} // namespace pugmark
