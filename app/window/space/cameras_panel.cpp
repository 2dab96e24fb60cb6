#include "app/window/space/cameras_panel.h"

#include "app/window/behavior/measure_view.h"
#include "app/window/ethogram/parts.h"
#include "app/window/session/file_chooser.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/row_list.h"

#include <QComboBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace pugmark {

CamerasPanel::CamerasPanel(SpaceScene& scene)
    : m_scene(scene), m_model(scene.model()), m_list(new RowList(tr("No cameras were found"))),
      m_form(makeSettingsForm()), m_calibration(makeComboBox("calibration")),
      m_offset(makeNumberBox("offset", -1e6, 1e6, 0,
                             tr("The frame of this camera that shows the common frame 0: 5 if it started 5 frames "
                                "before the others."))),
      m_animals(makeNumberBox("spaceAnimals", 0, 32, 0,
                              tr("How many animals there are. They are matched across the "
                                 "cameras by their places, whatever their names."))),
      m_fps(makeNumberBox("spaceFps", 1, 10'000, 2, tr("There is no video to tell it."))),
      m_point(makeParagraph({}, TextStyle::Muted)), m_hide(makeButton(tr("Not visible"), "hidePoint")),
      m_restore(makeButton(tr("Restore"), "restorePoint")) {
    m_list->setObjectName("cameras");
    m_list->setAccessibleName(tr("Cameras, with the median distance of their points from the 3D points"));
    m_hide->setToolTip(tr("This camera does not see the point, so leave it out (Delete)."));
    m_restore->setToolTip(tr("Take your correction back, and use the pose file's point."));
    buildForm();
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_hide);
    buttons->addWidget(m_restore);
    m_list->setToolTip(tr("How far each camera's points lie from the 3D points, as a median."));
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(m_list);
    column->addLayout(m_form);
    column->addWidget(m_point);
    column->addLayout(buttons);

    connect(m_list, &RowList::chosen, this, [this](int camera) { m_scene.choose({camera}); });
    connect(m_hide, &QPushButton::clicked, this, [this] { m_scene.correct({}); });
    connect(m_restore, &QPushButton::clicked, &scene, &SpaceScene::restore);
    connect(&m_model, &SpaceModel::changed, this, &CamerasPanel::refresh);
    connect(&scene, &SpaceScene::changed, this, &CamerasPanel::showChosen);
    refresh();
}

void CamerasPanel::buildForm() {
    QToolButton* files = makeIconButton("more", tr("This camera's files"));
    files->setObjectName("cameraFiles");
    attachMenu(files, [this](QMenu& menu) { fillFilesMenu(menu); });
    m_offset->setSuffix(tr(" frames"));
    m_offset->setAccessibleName(tr("Time offset"));
    m_offset->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_animals->setSpecialValueText(tr("As in the files"));
    m_form->addRow(tr("Time offset"), makeRow({m_offset, files}));
    m_form->addRow(tr("Calibration"), m_calibration);
    m_form->addRow(tr("Animals"), m_animals);
    m_form->addRow(tr("Frame rate"), m_fps);
    connect(m_calibration, &QComboBox::activated, this, &CamerasPanel::chooseCalibration);
    connect(m_offset, &QDoubleSpinBox::valueChanged, this, [this](double frames) {
        const QString name = m_model.cameras().at(m_shownCamera).name;
        m_model.editRecording(tr("Offset %1").arg(name), [&](RecordingEdits& edits) {
            edits.offsets[name] = std::llround(frames);
            edits.offsets.removeIf([](const auto& entry) { return entry.value() == 0; });
        });
    });
    connect(m_animals, &QDoubleSpinBox::valueChanged, this, [this](double count) {
        m_model.store().edit(tr("Set the number of animals"),
                             [&](SpaceEdits& edits) { edits.animals = static_cast<int>(count); });
    });
    connect(m_fps, &QDoubleSpinBox::valueChanged, this, [this](double fps) {
        m_model.store().edit(tr("Set the frame rate"), [&](SpaceEdits& edits) { edits.fps = fps; });
    });
}

void CamerasPanel::fillFilesMenu(QMenu& menu) {
    if (m_shownCamera < 0) {
        return;
    }
    const CameraFiles camera = m_model.cameras().at(m_shownCamera);
    const auto offer = [&](const QString& text, const QString& path, QMap<QString, QString> RecordingEdits::*files) {
        const QString title = text.arg(path.isEmpty() ? tr("none") : asButtonText(QFileInfo(path).fileName()));
        menu.addAction(title, this, [this, name = camera.name, files] {
            chooseFile(this,
                       {.title = tr("Choose a file of camera %1").arg(name), .start = m_model.loaded().folder.path},
                       [this, name, files](const QString& chosen) {
                           m_model.editRecording(tr("Choose a file of camera %1").arg(name),
                                                 [&](RecordingEdits& edits) { (edits.*files)[name] = chosen; });
                       });
        });
    };
    offer(tr("Choose the video (now %1)…"), camera.video, &RecordingEdits::videos);
    offer(tr("Choose the poses (now %1)…"), camera.poses, &RecordingEdits::poses);
    menu.addAction(tr("Use the files that are named after it"), this, [this, name = camera.name] {
        m_model.editRecording(tr("Choose a file of camera %1").arg(name), [&](RecordingEdits& edits) {
            edits.videos.remove(name);
            edits.poses.remove(name);
        });
    });
}

void CamerasPanel::chooseCalibration(int index) {
    const auto use = [this](const QString& path) {
        m_model.store().edit(tr("Choose a calibration"), [&](SpaceEdits& edits) { edits.calibration = path; });
    };
    const CameraFolder& folder = m_model.loaded().folder;
    if (index < folder.calibrations.size()) {
        return use(QString(folder.calibrations[index]));
    }
    chooseFile(this, {.title = tr("Choose an Anipose calibration"), .start = folder.path}, use);
    refresh();
}

void CamerasPanel::refresh() {
    std::vector<RowList::Row> rows;
    for (int camera = 0; const CameraFiles& files : m_model.cameras()) {
        const std::optional<CameraAgreement> agreement = m_model.agreement(camera++);
        const bool disagrees = agreement && agreement->disagrees;
        const bool measured = agreement && !std::isnan(agreement->error);
        rows.push_back({.title = files.name,
                        .detail = disagrees               ? tr("disagrees")
                                  : measured              ? tr("%L1 px off").arg(agreement->error, 0, 'f', 1)
                                  : files.poses.isEmpty() ? tr("no poses")
                                                          : QString(),
                        .stressed = disagrees});
    }
    m_shownCamera = m_scene.chosen().camera;
    m_list->setRows(std::move(rows), m_shownCamera);
    m_list->setFixedHeight(m_list->rowHeight() * std::clamp(m_list->count(), 2, 6) + 4);
    enableIf(m_offset, m_shownCamera >= 0, tr("Choose a camera first."));
    showNumber(m_offset, m_shownCamera >= 0 ? static_cast<double>(m_model.offset(m_shownCamera)) : 0);

    const CameraFolder& folder = m_model.loaded().folder;
    QStringList names;
    for (const QString& path : folder.calibrations) {
        const QString name = QFileInfo(path).fileName();
        names << (QFileInfo(path).path() == folder.results ? tr("Made here: %1").arg(name) : name);
    }
    setEntries(*m_calibration, names + QStringList{tr("Choose a file…")}, {});
    m_calibration->setPlaceholderText(tr("None yet"));
    m_calibration->setCurrentIndex(static_cast<int>(folder.calibrations.indexOf(folder.calibration)));
    m_calibration->setToolTip(plainToolTip(QDir::toNativeSeparators(folder.calibration)));
    showNumber(m_animals, m_model.edits().animals);
    showNumber(m_fps, m_model.playhead().fps());
    const auto& views = m_model.loaded().views;
    m_form->setRowVisible(m_animals, views && views->individualCount() > 1);
    m_form->setRowVisible(m_fps, views && m_model.videoFps() <= 0);
    showChosen();
}

void CamerasPanel::showChosen() {
    if (m_shownCamera != m_scene.chosen().camera) {
        return refresh();
    }
    const std::optional<CorrectedPoint> key = m_scene.chosenKey();
    const PointCorrections& corrections = m_model.recordingEdits().corrections;
    const auto found = key ? corrections.find(*key) : corrections.end();
    const bool hidden = found != corrections.end() && !found->second;
    const QString state = hidden                       ? tr("%1 in %2: you marked it as not visible.")
                          : found != corrections.end() ? tr("%1 in %2: placed by you.")
                                                       : tr("%1 in %2. It should lie on the yellow lines.");
    m_point->setText(key ? state.arg(key->point, key->camera)
                     : m_model.result().tracks
                         ? tr("Dots are each camera's points, and crosses the 3D points. Drag a dot to correct it.")
                         : tr("Drag a point in any camera to correct it."));
    m_point->setVisible(m_model.loaded().views != nullptr);
    m_hide->setVisible(key && !hidden);
    m_restore->setVisible(found != corrections.end());
}

} // namespace pugmark
