#include "app/window/space/calibrate_panel.h"

#include "app/multiview/camera_names.h"
#include "app/window/behavior/measure_view.h"
#include "app/window/ethogram/parts.h"
#include "app/window/session/file_chooser.h"
#include "app/window/space/vector_editor.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/row_list.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QPushButton>

namespace pugmark {
namespace {

constexpr int kFewestSceneMarks = 4;

} // namespace

CalibratePanel::CalibratePanel(SpaceScene& scene)
    : m_scene(scene), m_model(scene.model()), m_method(makeComboBox("calibrateBy")), m_pattern(makeComboBox("pattern")),
      m_countLabel(makeLabel()), m_columns(makeNumberBox("boardColumns", 2, 100, 0, tr("Along the board's width"))),
      m_rows(makeNumberBox("boardRows", 2, 100, 0, tr("Along the board's height"))),
      m_square(makeNumberBox("boardSquare", 0.0001, 10'000, 4,
                             tr("A square's side. Its unit becomes that of all 3D "
                                "results."))),
      m_marker(makeNumberBox("boardMarker", 0, 10'000, 4, tr("A marker's side, in the same unit."))),
      m_dictionary(makeComboBox("dictionary")), m_lens(makeComboBox("lens")), m_source(makeButton({}, "boardSource")),
      m_marks(new RowList(tr("No points yet"))),
      m_place(new VectorEditor("mark", tr("The point's measured place, with z up"), -1e6)),
      m_remove(makeButton(tr("Remove"), "removeMark")), m_boardPage(makeBoardPage()), m_scenePage(makeScenePage()),
      m_hint(makeParagraph({}, TextStyle::Muted)), m_start(makeButton(tr("Calibrate"), "calibrate")) {
    m_method->setAccessibleName(tr("How to calibrate"));
    m_method->addItems({tr("From a filmed board"), tr("From points in the scene")});
    QVBoxLayout* column = makeColumn(this);
    for (QWidget* part : std::initializer_list<QWidget*>{m_method, m_scenePage, m_boardPage, m_hint, m_start}) {
        column->addWidget(part);
    }
    connect(m_method, &QComboBox::currentIndexChanged, this, &CalibratePanel::refresh);
    connect(m_pattern, &QComboBox::currentIndexChanged, this, &CalibratePanel::refresh);
    connect(m_start, &QPushButton::clicked, this, &CalibratePanel::start);
    connect(&m_model, &SpaceModel::camerasChanged, this, &CalibratePanel::takeFolder);
    connect(&m_model, &SpaceModel::changed, this, &CalibratePanel::refresh);
    refresh();
}

QWidget* CalibratePanel::makeBoardPage() {
    m_pattern->addItems({tr("Chessboard"), tr("ChArUco")});
    m_dictionary->addItems(markerDictionaries());
    m_dictionary->setCurrentText(CalibrationBoard().dictionary);
    m_lens->addItems({tr("Simple"), tr("Standard"), tr("Wide")});
    m_lens->setCurrentIndex(static_cast<int>(LensModel::Standard));
    m_lens->setToolTip(
        tr("Simple suits few or similar views of the board. Wide needs views into the pictures' corners."));
    m_columns->setValue(9);
    m_rows->setValue(6);
    m_square->setValue(25);
    m_marker->setSpecialValueText(tr("¾ of a square"));
    m_source->setToolTip(tr("Choose the folder with each camera's video or pictures of the board."));
    auto* counts = new QHBoxLayout;
    for (QDoubleSpinBox* box : {m_columns, m_rows}) {
        box->setAccessibleName(box->accessibleDescription());
        counts->addWidget(box);
    }
    auto* page = new QWidget;
    m_boardForm = makeSettingsForm(page);
    m_boardForm->addRow(tr("Filmed in"), m_source);
    m_boardForm->addRow(tr("Pattern"), m_pattern);
    m_boardForm->addRow(m_countLabel, counts);
    m_boardForm->addRow(tr("Square's side"), m_square);
    m_boardForm->addRow(tr("Marker's side"), m_marker);
    m_boardForm->addRow(tr("Dictionary"), m_dictionary);
    m_boardForm->addRow(tr("Lens"), m_lens);
    connect(m_source, &QPushButton::clicked, this, [this] {
        chooseFile(this, {FileRequest::Kind::Folder, tr("Choose the folder with the board"), m_folder},
                   [this](const QString& folder) {
                       m_model.session().background().run(
                           [folder] { return boardInputsIn(folder); },
                           [self = QPointer(this), folder](const QStringList& inputs) {
                               if (self && inputs.isEmpty()) {
                                   self->m_model.session().report(Message::Kind::Error,
                                                                  tr("%1 holds no videos or pictures.").arg(folder));
                               } else if (self) {
                                   self->m_inputs = inputs;
                                   self->refresh();
                               }
                           });
                   });
    });
    return page;
}

QWidget* CalibratePanel::makeScenePage() {
    m_marks->setObjectName("marks");
    m_marks->setAccessibleName(tr("Scene points"));
    m_marks->setFixedHeight(m_marks->rowHeight() * 5 + 4);
    QPushButton* add = makeButton(tr("Add a point"), "addMark");
    auto* page = new QWidget;
    QVBoxLayout* column = makeColumn(page);
    column->addWidget(m_marks);
    column->addWidget(m_place);
    column->addLayout(makeRow({add, m_remove}));
    connect(m_marks, &RowList::chosen, this, [this](int mark) {
        m_mark = mark;
        refresh();
    });
    connect(add, &QPushButton::clicked, this, [this] {
        m_mark = static_cast<int>(m_model.edits().marks.size());
        m_model.store().edit(tr("Add a scene point"), [](SpaceEdits& edits) { edits.marks.emplace_back(); });
    });
    connect(m_remove, &QPushButton::clicked, this, [this] {
        m_model.store().edit(tr("Remove a scene point"),
                             [this](SpaceEdits& edits) { edits.marks.erase(edits.marks.begin() + m_mark); });
    });
    connect(m_place, &VectorEditor::edited, this, [this](const SpaceVector& world) {
        m_model.store().edit(tr("Measure a scene point"), [&](SpaceEdits& edits) {
            if (m_mark >= 0) {
                edits.marks.at(m_mark).world = world;
            }
        });
    });
    return page;
}

void CalibratePanel::setActive(bool active) {
    m_active = active;
    refresh();
}

void CalibratePanel::takeFolder() {
    const CameraFolder& folder = m_model.loaded().folder;
    if (std::exchange(m_folder, folder.path) == folder.path) {
        return;
    }
    m_inputs.clear();
    if (folder.board) {
        m_columns->setValue(folder.board->columns);
        m_rows->setValue(folder.board->rows);
        m_square->setValue(folder.board->square);
        m_marker->setValue(folder.board->marker);
        m_dictionary->setCurrentText(folder.board->dictionary);
        const QSignalBlocker blocker(m_pattern);
        m_pattern->setCurrentIndex(static_cast<int>(folder.board->kind));
    }
}

bool CalibratePanel::byScene() const {
    return m_method->currentIndex() == 1;
}

QStringList CalibratePanel::boardInputs() const {
    QStringList names;
    QStringList own;
    for (const CameraFiles& camera : m_model.cameras()) {
        names << camera.name;
        if (!camera.video.isEmpty()) {
            own << camera.name + '=' + camera.video;
        }
    }
    QStringList inputs = m_inputs.isEmpty() ? m_model.loaded().folder.boardInputs : m_inputs;
    QStringList named;
    for (const QString& input : std::as_const(inputs)) {
        const int camera = cameraOfFile(input, names);
        if (camera < 0) {
            return inputs;
        }
        named << names[camera] + '=' + input;
    }
    return inputs.isEmpty() ? own : named;
}

QString CalibratePanel::obstacle() const {
    if (m_model.running(SpaceModel::Task::Calibrate)) {
        return tr("The calibration is running.");
    }
    const bool filmed = !m_inputs.isEmpty() || !m_model.loaded().folder.boardInputs.isEmpty() ||
                        std::ranges::any_of(m_model.cameras(), [](const auto& each) { return !each.video.isEmpty(); });
    if (!byScene()) {
        return filmed ? QString() : tr("Choose the folder with each camera's video or pictures of the board.");
    }
    for (const CameraFiles& camera : m_model.cameras()) {
        const auto clicked = [&](const SceneMark& mark) { return mark.pixels.contains(camera.name); };
        if (std::ranges::count_if(m_model.edits().marks, clicked) < kFewestSceneMarks) {
            return tr("Add a point, type its measured x, y and z, and click it in each camera that sees it. Every "
                      "camera needs %1, and %2 has fewer.")
                .arg(QString::number(kFewestSceneMarks), camera.name);
        }
    }
    return m_model.cameras().empty() ? tr("The folder has no videos to click the points in.") : QString();
}

void CalibratePanel::refreshMarks() {
    const std::vector<SceneMark>& marks = m_model.edits().marks;
    const auto count = static_cast<int>(marks.size());
    m_mark = std::min(std::max(m_mark, 0), count - 1);
    std::vector<RowList::Row> rows;
    for (const auto& [world, pixels] : marks) {
        rows.push_back({tr("%1:  x %L2  y %L3  z %L4").arg(rows.size() + 1).arg(world[0]).arg(world[1]).arg(world[2]),
                        tr("in %1 of %2").arg(pixels.size()).arg(m_model.cameras().size())});
    }
    m_marks->setRows(std::move(rows), m_mark);
    m_place->setVector(m_mark >= 0 ? marks[m_mark].world : SpaceVector());
    m_place->setVisible(m_mark >= 0);
    m_remove->setVisible(m_mark >= 0);
    m_scene.setMarking(m_active && byScene() ? std::optional(m_mark) : std::nullopt);
}

void CalibratePanel::refresh() {
    const CameraFolder& folder = m_model.loaded().folder;
    const bool hasLenses = folder.rig.size() > 0;
    const bool charuco = m_pattern->currentIndex() == static_cast<int>(CalibrationBoard::Kind::Charuco);
    const qsizetype files = (m_inputs.isEmpty() ? folder.boardInputs : m_inputs).size();
    m_scenePage->setVisible(byScene());
    m_boardPage->setVisible(!byScene() || !hasLenses);
    m_boardForm->setRowVisible(m_marker, charuco);
    m_boardForm->setRowVisible(m_dictionary, charuco);
    m_countLabel->setText(charuco ? tr("Squares") : tr("Inner corners"));
    m_source->setText(files > 0 ? tr("%1 files…").arg(files) : tr("These videos…"));
    refreshMarks();
    const QString why = obstacle();
    setObstacle(m_start, why);
    m_start->setVisible(folder.rig.size() >= 2);
    m_hint->setText(!why.isEmpty() ? why
                    : !byScene()   ? tr("The cameras must have filmed the board at the same time.")
                    : hasLenses    ? tr("The lenses are those of the calibration in use.")
                                   : tr("The lenses come from the board, which each camera may have filmed alone."));
    Q_EMIT changed();
}

void CalibratePanel::start() {
    CalibrateOptions options{.board = {static_cast<CalibrationBoard::Kind>(m_pattern->currentIndex()),
                                       static_cast<int>(m_columns->value()), static_cast<int>(m_rows->value()),
                                       m_square->value(), m_marker->value(), m_dictionary->currentText()},
                             .lens = static_cast<LensModel>(m_lens->currentIndex())};
    const CameraFolder& folder = m_model.loaded().folder;
    if (byScene() && folder.rig.size() > 0) {
        options.lenses = folder.calibration;
    } else {
        options.inputs = boardInputs();
    }
    for (int camera = 0; const CameraFiles& files : m_model.cameras()) {
        if (options.inputs.contains(files.name + '=' + files.video)) {
            options.offsets[files.name] = m_model.offset(camera);
        }
        for (int number = 1; const auto& [world, pixels] : m_model.edits().marks) {
            if (const auto pixel = pixels.find(files.name); byScene() && pixel != pixels.end()) {
                options.scenePoints.push_back(
                    {files.name, QString::number(number), toEigen(world), {pixel->x(), pixel->y()}});
            }
            ++number;
        }
        ++camera;
    }
    m_model.calibrate(std::move(options));
}

} // namespace pugmark
