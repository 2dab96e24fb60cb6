#include "app/window/behavior/zones_view.h"

#include "app/window/behavior/zone_canvas.h"
#include "core/analysis/measure_figures.h"
#include "core/base/error.h"
#include "core/figure/drawing.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/row_list.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>

namespace pugmark {
namespace {

/// As they are listed: the zones, and then the arena if there is one.
std::vector<Zone> listedZones(const BehaviorSettings& settings) {
    std::vector<Zone> zones = settings.zones;
    if (!settings.arena.empty()) {
        zones.push_back(settings.arena);
    }
    return zones;
}

FigureRow visitsOf(const Series& inside, const Units& units) {
    std::vector<double> values = inside.values;
    std::ranges::replace(values, 0.0, kNoValue);
    FigureRow row;
    for (const Stretch& visit : stretchesWithValues(values)) {
        row.intervals.push_back({units.time(static_cast<double>(inside.firstFrame + visit.begin)),
                                 units.time(static_cast<double>(inside.firstFrame + visit.end))});
    }
    return row;
}

Measured measureZones(const BehaviorData& data, int animal, bool asBars) {
    const std::vector<Zone> zones = listedZones(data.settings);
    if (zones.empty()) {
        throw Error(ZonesView::tr("Draw the arena or a zone on the picture, to get the time in it, the entries and the "
                                  "latency."));
    }
    const Units& units = data.units;
    const PointPath path = positionOf(*data.filtered, animal, data.roles);
    Figure visits = seriesFigure(inZone(path, zones.front()), units);
    visits.title = ZonesView::tr("Visits");
    visits.series.clear();
    visits.y = {};
    visits.x.min = units.time(static_cast<double>(path.firstFrame));
    visits.x.max = units.time(static_cast<double>(path.firstFrame + path.size()));
    Figure times{.title = ZonesView::tr("Time in zone"),
                 .note = visits.note,
                 .x = {ZonesView::tr("Time"), units.timeName()},
                 .bars = {{.color = 4}}};
    Measured measured;
    measured.table = {ZonesView::tr("Zones"),
                      {ZonesView::tr("Zone"), withUnit(ZonesView::tr("Time"), units.timeName()),
                       ZonesView::tr("Share (%)"), ZonesView::tr("Entries"),
                       withUnit(ZonesView::tr("Latency"), units.timeName()),
                       withUnit(ZonesView::tr("Distance"), units.lengthName()), ZonesView::tr("Coverage (%)")}};
    for (const Zone& zone : zones) {
        const ZoneMeasures in = measureZone(path, zone, units);
        FigureRow& row = visits.rows.emplace_back(visitsOf(inZone(path, zone), units));
        row.name = zone.name;
        row.color = zoneColor(data.settings, static_cast<int>(visits.rows.size()) - 1);
        times.y.categories << zone.name;
        times.bars.front().values.push_back(in.time.value);
        measured.table.rows.push_back(
            {{zone.name, in.time.value, in.share.value, in.entries.value, in.latency.value, in.distance.value,
              coveragePercent(in.time.coverage)},
             row.intervals.empty() ? -1 : std::llround(row.intervals.front().start * visits.framesPerUnit)});
    }
    measured.figures.push_back(asBars ? std::move(times) : std::move(visits));
    return measured;
}

void refuseTakenZoneName(const BehaviorSettings& settings, const QString& name) {
    if (const std::vector<Zone> zones = listedZones(settings); std::ranges::count(zones, name, &Zone::name) > 0) {
        throw Error(ZonesView::tr("There is a zone called %1 already. Each needs a name of its own.").arg(name));
    }
}

} // namespace

ZonesView::ZonesView(BehaviorModel& model, ZoneCanvas& canvas)
    : MeasureView(model), m_canvas(&canvas), m_form(makeSettingsForm(inspector())), m_shape(makeComboBox("zoneShape")),
      m_plot(makeChoice("zonePlot", {tr("Visits over time"), tr("Time in each zone")})),
      m_list(new RowList(tr("No zones yet"))), m_name(new QLineEdit),
      m_centre(makeButton(tr("Add center"), "addCentre")), m_delete(makeButton(tr("Delete"), "deleteZone")) {
    connect(addTable("zoneTable", 4), &MeasureTable::rowChosen, this, &ZonesView::selectRow);
    addFigure("zoneFigure", 3);
    m_shape->addItems({tr("Rectangle"), tr("Circle"), tr("Polygon")});
    m_list->setAccessibleName(tr("Zones"));
    m_name->setObjectName("zoneName");
    m_centre->setToolTip(tr("Adds the middle of the arena, half as wide, as a zone. It needs an arena."));
    m_delete->setToolTip(tr("Deletes the zone that is chosen in the list."));
    auto* edits = new QHBoxLayout;
    edits->addWidget(m_centre);
    edits->addWidget(m_delete);
    m_form->addRow(tr("Shape"), m_shape);
    m_form->addRow(makeDrawingButtons());
    m_form->addRow(m_list);
    m_firstEditRow = m_form->rowCount();
    m_form->addRow(tr("Name"), m_name);
    m_form->addRow(edits);
    m_form->addRow(tr("Plot"), m_plot);

    connect(m_list, &RowList::chosen, this, &ZonesView::selectRow);
    connect(m_name, &QLineEdit::editingFinished, this, &ZonesView::rename);
    connect(m_centre, &QPushButton::clicked, this, &ZonesView::addCentre);
    connect(m_delete, &QPushButton::clicked, &canvas, &ZoneCanvas::removeSelected);
    connect(&canvas, &ZoneCanvas::selectionChanged, this, &ZonesView::listZones);
    connect(&model, &BehaviorModel::settingsChanged, this, &ZonesView::listZones);
    listZones();
}

QLayout* ZonesView::makeDrawingButtons() {
    auto* row = new QHBoxLayout;
    for (const bool arena : {true, false}) {
        QPushButton* button =
            arena ? makeButton(tr("Draw arena"), "drawArena") : makeButton(tr("Draw zone"), "drawZone");
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, arena] {
            using enum ZoneCanvas::Tool;
            m_canvas->startDrawing(std::array{Rectangle, Circle, Polygon}.at(m_shape->currentIndex()), arena);
        });
    }
    return row;
}

void ZonesView::selectRow(int row) {
    m_canvas->select(row < std::ssize(model().settings().zones) ? row : ZoneCanvas::kArena);
}

void ZonesView::listZones() {
    const BehaviorSettings& settings = model().settings();
    const std::vector<Zone> zones = listedZones(settings);
    const Units units = settings.units(0);
    std::vector<RowList::Row> rows;
    for (const Zone& zone : zones) {
        const QColor color = QColor::fromRgb(figureColor(zoneColor(settings, static_cast<int>(rows.size())), 0));
        rows.push_back({zone.name,
                        tr("%1 × %2 %3")
                            .arg(formatMeasured(units.length(zone.bounds().width())),
                                 formatMeasured(units.length(zone.bounds().height())), units.lengthName()),
                        [color](QPainter& painter, QPointF centre) {
                            painter.fillRect(QRectF(centre - QPointF(4.5, 4.5), QSizeF(9, 9)), color);
                        }});
    }
    const int selected = m_canvas->selected();
    const int row = selected == ZoneCanvas::kArena ? static_cast<int>(settings.zones.size()) : selected;
    const bool chosen = row >= 0 && row < std::ssize(zones);
    m_list->setRows(std::move(rows), chosen ? row : -1);
    m_list->setFixedHeight(std::clamp(static_cast<int>(zones.size()), 1, 8) * m_list->rowHeight());
    for (int line = m_firstEditRow; line < m_form->rowCount(); ++line) {
        m_form->setRowVisible(line, !zones.empty());
    }
    m_name->setText(chosen ? zones[row].name : QString());
    enableIf(m_name, chosen, tr("Choose a zone first."));
    enableIf(m_delete, chosen, tr("Choose a zone first."));
    enableIf(m_centre, !settings.arena.empty(), tr("Draw the arena first."));
}

void ZonesView::rename() {
    const QString name = m_name->text().simplified();
    const int selected = m_canvas ? m_canvas->selected() : ZoneCanvas::kNothing;
    if (!m_name->isModified() || selected == ZoneCanvas::kNothing) {
        return;
    }
    model().editSettings(tr("Rename a zone"), [&](BehaviorSettings& settings) {
        Zone& zone = selected == ZoneCanvas::kArena ? settings.arena : settings.zones.at(selected);
        if (!name.isEmpty() && name != zone.name) {
            refuseTakenZoneName(settings, name);
            zone.name = name;
        }
    });
    listZones();
}

void ZonesView::addCentre() {
    if (model().editSettings(tr("Add the center"), [](BehaviorSettings& settings) {
            Zone zone = settings.arena;
            zone.name = "Center";
            refuseTakenZoneName(settings, zone.name);
            zone.radius /= 2;
            const QPointF middle = zone.bounds().center();
            for (QPointF& corner : zone.corners) {
                corner = (corner + middle) / 2;
            }
            settings.zones.push_back(std::move(zone));
        })) {
        selectRow(static_cast<int>(model().settings().zones.size()) - 1);
    }
}

MeasureView::Work ZonesView::prepare(const BehaviorData& /*data*/) {
    return [asBars = m_plot->currentIndex() == 1](const BehaviorData& data, int animal) {
        return measureZones(data, animal, asBars);
    };
}

void ZonesView::showEvent(QShowEvent* event) {
    MeasureView::showEvent(event);
    m_canvas->setZonesEditable(true);
}

void ZonesView::hideEvent(QHideEvent* /*event*/) {
    if (m_canvas) {
        m_canvas->setZonesEditable(false);
    }
}

} // namespace pugmark
