#include "app/window/behavior/movement_view.h"

#include "app/window/behavior/zone_canvas.h"
#include "core/analysis/measure_figures.h"
#include "core/base/error.h"
#include "widgets/availability.h"
#include "widgets/controls.h"

#include <QComboBox>
#include <QFormLayout>
#include <QPushButton>

namespace pugmark {
namespace {

/// In the order of the list, where the joint angles follow.
enum MovementMeasure { kSpeed, kDistance, kHeading, kTurning, kFirstAngle };

Figure movementFigure(const BehaviorData& data, int animal, const PointPath& path, int measure) {
    if (measure >= kFirstAngle) {
        Figure figure =
            seriesFigure(angleSeries(data, animal, data.settings.angles.at(measure - kFirstAngle)), data.units);
        figure.y.title = MovementView::tr("Angle");
        return figure;
    }
    if (measure == kSpeed || measure == kDistance) {
        Figure figure = seriesFigure((measure == kSpeed ? speedOf : distanceTravelled)(path, data.units), data.units);
        figure.y.min = 0;
        return figure;
    }
    if (data.roles.rear < 0 || data.roles.front < 0) {
        throw Error(MovementView::tr("The names of the points do not tell which way the animal faces. Choose its nose "
                                     "and its tail base under Body parts."));
    }
    const Series heading =
        headingOf(pathOf(*data.filtered, animal, data.roles.rear), pathOf(*data.filtered, animal, data.roles.front));
    return seriesFigure(measure == kHeading ? heading : turningRate(heading, data.units), data.units);
}

Figure movementMap(const BehaviorData& data, int animal, const PointPath& path, bool occupancy) {
    std::vector<Zone> zones = data.settings.zones;
    zones.push_back(data.settings.arena);
    const QRectF bounds = data.settings.arena.empty() ? QRectF() : data.settings.arena.bounds();
    Figure figure = occupancy ? occupancyFigure(occupancyOf(path, data.units, bounds), zones, data.units)
                              : pathFigure(path, zones, data.units);
    for (FigureSeries& series : figure.series) {
        const auto zone = std::ranges::find(zones, series.name, &Zone::name) - zones.begin();
        series.color =
            series.style != FigureSeries::Style::Dashed ? animal : zoneColor(data.settings, static_cast<int>(zone));
    }
    return figure;
}

} // namespace

MovementView::MovementView(BehaviorModel& model)
    : MeasureView(model), m_measure(makeChoice("movementMeasure")), m_point(makeChoice("movementPoint")),
      m_map(makeChoice("movementMap", {tr("Path"), tr("Occupancy")})) {
    addFigure("movementFigure", 1);
    addFigure("mapFigure", 1);
    m_point->setToolTip(tr("The point whose speed, distance and path are shown."));
    QFormLayout* form = makeSettingsForm(inspector());
    form->addRow(tr("Plot"), m_measure);
    form->addRow(tr("Point"), m_point);
    form->addRow(tr("Map"), m_map);
    form->addRow(readout());
    form->addRow(new FoldSection(tr("Joint angles"), makeAngleEditor()));
    form->addRow(new FoldSection(tr("Body parts"), makeRoleEditor()));
}

QWidget* MovementView::makeAngleEditor() {
    auto* editor = new QWidget;
    QFormLayout* form = makeSettingsForm(editor);
    m_anglePoints = {makeComboBox("angleFrom"), makeComboBox("angleJoint"), makeComboBox("angleTo")};
    form->addRow(tr("From"), m_anglePoints[0]);
    form->addRow(tr("Joint"), m_anglePoints[1]);
    form->addRow(tr("To"), m_anglePoints[2]);
    QPushButton* add = makeButton(tr("Add"), "addAngle");
    m_removeAngle = makeButton(tr("Remove"), "removeAngle");
    m_removeAngle->setToolTip(tr("Removes the angle that is chosen under Plot."));
    auto* row = new QHBoxLayout;
    row->addWidget(add);
    row->addWidget(m_removeAngle);
    form->addRow(row);
    connect(add, &QPushButton::clicked, this, &MovementView::addAngle);
    connect(m_removeAngle, &QPushButton::clicked, this, [this] {
        model().editSettings(tr("Remove an angle"), [name = m_measure->currentText()](BehaviorSettings& settings) {
            std::erase_if(settings.angles, [&](const JointAngle& angle) { return angleName(angle) == name; });
        });
    });
    return editor;
}

void MovementView::addAngle() {
    const JointAngle angle{m_anglePoints[0]->currentText(), m_anglePoints[1]->currentText(),
                           m_anglePoints[2]->currentText()};
    if (model().editSettings(tr("Add an angle"), [&](BehaviorSettings& settings) {
            if (angle.from == angle.joint || angle.joint == angle.to || angle.from == angle.to) {
                throw Error(tr("An angle needs three different points."));
            }
            if (std::ranges::find(settings.angles, angle) == settings.angles.end()) {
                settings.angles.push_back(angle);
            }
        })) {
        m_measure->setCurrentText(angleName(angle));
    }
}

QWidget* MovementView::makeRoleEditor() {
    auto* editor = new QWidget;
    QFormLayout* form = makeSettingsForm(editor);
    form->addRow(makeParagraph(tr("Position, heading and the rules of the ethogram go by these."), TextStyle::Muted));
    for (int role = 0; role < kBodyRoleCount; ++role) {
        const QString key = roleKey(static_cast<BodyRole>(role));
        QComboBox* box = m_roles.at(role) = makeComboBox("role:" + key);
        form->addRow(roleName(static_cast<BodyRole>(role)), box);
        connect(box, &QComboBox::activated, this, [this, box, key](int index) {
            model().editSettings(tr("Choose a body part"), [&](BehaviorSettings& settings) {
                settings.roles[key] = index == 0 ? QString() : box->itemText(index);
            });
        });
    }
    return editor;
}

void MovementView::showRoles(const BehaviorData& data) {
    for (int role = 0; role < kBodyRoleCount; ++role) {
        listEntries(m_roles.at(role), QStringList{tr("None")} + data.raw->skeleton().keypoints);
        m_roles.at(role)->setCurrentIndex(data.roles.points.at(role) + 1);
    }
}

MeasureView::Work MovementView::prepare(const BehaviorData& data) {
    const QStringList& keypoints = data.raw->skeleton().keypoints;
    QStringList measures{tr("Speed"), tr("Distance travelled"), tr("Heading"), tr("Turning")};
    for (const JointAngle& angle : data.settings.angles) {
        measures << angleName(angle);
    }
    listEntries(m_measure, measures);
    listEntries(m_point, QStringList{tr("The body")} + keypoints);
    for (int index = 0; index < std::ssize(m_anglePoints); ++index) {
        listEntries(m_anglePoints.at(index), keypoints, std::min<int>(index, static_cast<int>(keypoints.size()) - 1));
    }
    enableIf(m_removeAngle, m_measure->currentIndex() >= kFirstAngle, tr("Show a joint angle first."));
    showRoles(data);
    pointOut(m_point->currentIndex() - 1);
    return [measure = m_measure->currentIndex(), point = m_point->currentIndex() - 1,
            occupancy = m_map->currentIndex() == 1](const BehaviorData& data, int animal) {
        const PointPath path =
            point < 0 ? positionOf(*data.filtered, animal, data.roles) : pathOf(*data.filtered, animal, point);
        Measured measured;
        measured.figures.emplace_back(movementFigure(data, animal, path, measure)).series.front().color = animal;
        measured.figures.push_back(movementMap(data, animal, path, occupancy));
        const Measure distance = totalDistance(path, data.units);
        Measure speed = speedOf(path, data.units).mean();
        speed.coverage = distance.coverage; // The first frame, which never has a speed, is not missing.
        measured.readout = {{tr("Distance"), distance}, {tr("Mean speed"), speed}};
        if (measure >= kFirstAngle) {
            measured.readout.emplace_back(
                tr("Mean angle"), angleSeries(data, animal, data.settings.angles.at(measure - kFirstAngle)).mean());
        }
        return measured;
    };
}

} // namespace pugmark
