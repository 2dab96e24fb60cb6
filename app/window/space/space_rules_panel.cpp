#include "app/window/space/space_rules_panel.h"

#include "app/window/behavior/measure_view.h"
#include "app/window/ethogram/parts.h"
#include "app/window/space/vector_editor.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/row_list.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace pugmark {
namespace {

constexpr std::array<SpaceVector, 6> kWorldAxes{{{0, 0, 1}, {0, 0, -1}, {0, 1, 0}, {0, -1, 0}, {1, 0, 0}, {-1, 0, 0}}};

} // namespace

SpaceRulesPanel::SpaceRulesPanel(SpaceScene& scene)
    : m_scene(scene), m_model(scene.model()), m_zones(new RowList({})),
      m_add(makeButton(tr("Add a zone at the nose"), "addSpaceZone")),
      m_remove(makeButton(tr("Remove"), "removeSpaceZone")), m_name(new QLineEdit),
      m_center(new VectorEditor("zoneCenter", tr("The zone's center, in the calibration's unit"), -1e6)),
      m_shape(makeComboBox("zoneShape")),
      m_radius(makeNumberBox("zoneRadius", 0.001, 1e6, 3, tr("In the calibration's unit."))),
      m_size(new VectorEditor("zoneSize", tr("The box's sides, in the calibration's unit"), 0.001)),
      m_zoneEditor(makeZoneEditor()), m_up(makeComboBox("up")), m_notes(makeParagraph({}, TextStyle::Muted)),
      m_ethogram(makeButton(tr("Show the ethogram"), "spaceEthogram")) {
    m_zones->setObjectName("spaceZones");
    m_zones->setAccessibleName(tr("Zones"));
    m_add->setToolTip(tr("Go to a frame in which an animal drinks or feeds, and press this."));
    m_ethogram->setToolTip(tr("Time budgets, transitions and exports, under Behavior."));
    auto* thresholds = new FoldSection(tr("Thresholds"), makeThresholds());
    thresholds->setContentsMargins(12, 0, 0, 0); // Else it passes for a section beside Behavior.
    QVBoxLayout* column = makeColumn(this);
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_ethogram, m_notes, makeLabel(tr("Zones"), TextStyle::Heading), m_zones,
                                         m_zoneEditor, m_add, thresholds}) {
        column->addWidget(part);
    }
    connect(m_zones, &RowList::chosen, this, [this](int zone) {
        m_name->clearFocus(); // A name that was typed is the earlier zone's.
        m_zone = zone;
        refreshZones();
    });
    connect(m_add, &QPushButton::clicked, this, &SpaceRulesPanel::addZone);
    connect(m_ethogram, &QPushButton::clicked, this, &SpaceRulesPanel::showEthogram);
    connect(&m_model, &SpaceModel::changed, this, &SpaceRulesPanel::refresh);
    refresh();
}

QWidget* SpaceRulesPanel::makeZoneEditor() {
    m_name->setObjectName("spaceZoneName");
    m_name->setAccessibleName(tr("The zone's behavior"));
    m_name->setMaxLength(100);
    m_shape->setAccessibleName(tr("Shape"));
    m_shape->addItems({tr("Ball, radius"), tr("Box, sides")});
    m_radius->setAccessibleName(tr("Radius"));
    m_radius->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* shape = new QHBoxLayout;
    shape->setSpacing(4);
    shape->addWidget(m_shape, 1);
    shape->addWidget(m_radius, 1);
    auto* editor = new QWidget;
    QVBoxLayout* column = makeColumn(editor);
    column->addLayout(makeRow({m_name, m_remove}));
    column->addWidget(m_center);
    column->addLayout(shape);
    column->addWidget(m_size);
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        const QString name = m_name->text().simplified();
        if (m_name->isModified() && !name.isEmpty()) {
            m_name->setModified(false);
            editZone(tr("Name a zone"), [&](SpaceZone& zone) { zone.name = name; });
        }
        m_name->clearFocus();
    });
    connect(m_center, &VectorEditor::edited, this, [this](const SpaceVector& center) {
        editZone(tr("Move a zone"), [&](SpaceZone& zone) { zone.center = center; });
    });
    connect(m_radius, &QDoubleSpinBox::valueChanged, this,
            [this](double radius) { editZone(tr("Resize a zone"), [&](SpaceZone& zone) { zone.radius = radius; }); });
    connect(m_size, &VectorEditor::edited, this, [this](const SpaceVector& size) {
        editZone(tr("Resize a zone"), [&](SpaceZone& zone) { zone.size = size; });
    });
    connect(m_shape, &QComboBox::activated, this, [this](int shape) {
        const double side = 2 * m_radius->value();
        editZone(tr("Change a zone's shape"), [&](SpaceZone& zone) {
            zone.size = shape == 1 ? std::optional(zone.size.value_or(SpaceVector{side, side, side})) : std::nullopt;
        });
    });
    connect(m_remove, &QPushButton::clicked, this, [this] {
        m_model.editBehavior(tr("Remove a zone"), [this](SpaceSettings& settings) {
            settings.zones.erase(settings.zones.begin() + m_zone);
        });
    });
    return editor;
}

QWidget* SpaceRulesPanel::makeThresholds() {
    auto* page = new QWidget;
    QFormLayout* form = makeSettingsForm(page);
    form->setRowWrapPolicy(QFormLayout::WrapAllRows);
    m_up->addItems({tr("Where the animals' backs are"), "+z", "−z", "+y", "−y", "+x", "−x"});
    m_up->setPlaceholderText(tr("As in the settings file"));
    form->addRow(tr("Up"), m_up);
    connect(m_up, &QComboBox::activated, this, [this](int index) {
        m_model.editBehavior(tr("Say which way is up"), [&](SpaceSettings& settings) {
            settings.up = index > 0 ? std::optional(kWorldAxes.at(index - 1)) : std::nullopt;
        });
    });
    for (const SpaceField& field : spaceFields()) {
        QDoubleSpinBox* box = makeNumberBox(field.key, field.least, field.most, 3, {});
        box->setSingleStep(SpaceSettings().*field.value < 1 ? 0.01 : 0.5);
        box->setSuffix(field.unit.isEmpty() ? QString() : ' ' + field.unit);
        box->setSpecialValueText(field.value == &SpaceSettings::bodyLength ? tr("As measured") : QString());
        form->addRow(field.label, box);
        m_numbers.emplace_back(field.value, box);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, member = field.value](double value) {
            m_model.editBehavior(tr("Change a threshold"), [&](SpaceSettings& settings) { settings.*member = value; });
        });
    }
    return page;
}

void SpaceRulesPanel::editZone(const QString& text, const std::function<void(SpaceZone&)>& alter) {
    if (m_zone >= 0) {
        m_model.editBehavior(text, [&](SpaceSettings& settings) { alter(settings.zones.at(m_zone)); });
    }
}

void SpaceRulesPanel::addZone() {
    const Tracks3d& tracks = *m_model.result().tracks;
    const SpaceAnatomy anatomy = anatomyOf(tracks, m_model.edits().behavior);
    // The chosen point's animal comes first. Without a nose, the chosen point itself serves.
    const ChosenPoint& chosen = m_scene.chosen();
    const std::optional<CorrectedPoint> key = m_scene.chosenKey();
    const int first = key ? std::max(0, m_scene.posesIn(chosen.camera).at(chosen.individual).animal) : 0;
    const int point = anatomy.nose() >= 0 || !key ? anatomy.nose() : tracks.skeleton().indexOf(key->point);
    for (int step = 0; point >= 0 && tracks.contains(m_scene.frame()) && step < tracks.individualCount(); ++step) {
        const Keypoint3d& nose = tracks.pose(m_scene.frame(), (first + step) % tracks.individualCount())[point];
        if (!nose.present()) {
            continue;
        }
        m_name->clearFocus();
        m_zone = static_cast<int>(m_model.edits().behavior.zones.size());
        const SpaceZone zone{.name =
                                 QStringList{"drinking", "feeding"}.value(m_zone, QString("zone %1").arg(m_zone + 1)),
                             .center = {nose.position.x(), nose.position.y(), nose.position.z()},
                             .radius = kUsualZoneRadius * anatomy.length,
                             .point = point == anatomy.nose() ? QString() : key->point};
        m_model.editBehavior(tr("Add a zone"), [&](SpaceSettings& settings) { settings.zones.push_back(zone); });
        m_name->setFocus();
        return m_name->selectAll();
    }
    m_model.session().report(Message::Kind::Note,
                             point < 0
                                 ? tr("No point is called a nose. Click the point that should enter the zone first.")
                                 : tr("No nose is seen in 3D in this frame. Choose another frame."));
}

void SpaceRulesPanel::showEthogram() {
    Session& session = m_model.session();
    const auto isCamera = [this](const VideoPointer& video) {
        return video && std::ranges::count(m_model.cameras(), video->path, &CameraFiles::video) > 0;
    };
    if (!isCamera(session.current())) {
        const auto video = std::ranges::find_if(session.videos(), isCamera);
        if (video == session.videos().end()) {
            return session.report(Message::Kind::Note,
                                  tr("The ethogram view needs a camera's video in the list. Without one, use Export."));
        }
        session.select(VideoPointer(*video));
    }
    m_model.bench().navigator.showEthogram();
}

void SpaceRulesPanel::refreshZones() {
    const std::vector<SpaceZone>& zones = m_model.edits().behavior.zones;
    const auto count = static_cast<int>(zones.size());
    m_zone = std::min(std::max(m_zone, 0), count - 1);
    std::vector<RowList::Row> rows;
    for (const SpaceZone& zone : zones) {
        rows.push_back({zone.name});
    }
    m_zones->setRows(std::move(rows), m_zone);
    m_zones->setFixedHeight(m_zones->rowHeight() * std::min(count, 4) + 4);
    m_zones->setVisible(count > 1);
    m_zoneEditor->setVisible(count > 0);
    if (m_zone < 0) {
        return;
    }
    const SpaceZone& zone = zones[m_zone];
    if (!m_name->hasFocus()) {
        m_name->setText(zone.name);
    }
    m_center->setVector(zone.center);
    m_shape->setCurrentIndex(zone.size ? 1 : 0);
    if (const double radius = zoneRadius(zone, m_model.found().behavior.anatomy); radius > 0) {
        showNumber(m_radius, radius);
    }
    m_radius->setVisible(!zone.size);
    m_size->setVector(zone.size.value_or(SpaceVector{1, 1, 1}));
    m_size->setVisible(zone.size.has_value());
}

void SpaceRulesPanel::refresh() {
    const SpaceSettings& settings = m_model.edits().behavior;
    const FoundBehavior& found = m_model.found();
    refreshZones();
    for (const auto& [member, box] : m_numbers) {
        showNumber(box, settings.*member);
    }
    const auto axis = std::ranges::find(kWorldAxes, settings.up.value_or(SpaceVector()));
    m_up->setCurrentIndex(!settings.up               ? 0
                          : axis == kWorldAxes.end() ? -1
                                                     : static_cast<int>(axis - kWorldAxes.begin()) + 1);
    enableIf(m_add, m_model.result().tracks != nullptr, tr("Make 3D first."));
    enableIf(m_ethogram, !found.ethograms.empty(), tr("No behavior has been found yet."));
    m_notes->setText(found.warnings.join('\n'));
    m_notes->setVisible(!found.warnings.isEmpty());
}

} // namespace pugmark
