#include "app/window/behavior/zone_canvas.h"

#include "core/figure/figure.h"
#include "widgets/pose_painter.h"
#include "widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace pugmark {
namespace {

constexpr double kGrabReach = 8; // Pixels of the screen.

/// Null if there is no such zone.
template <typename Settings>
auto* zoneIn(Settings& settings, int index) {
    if (index == ZoneCanvas::kArena) {
        return settings.arena.empty() ? nullptr : &settings.arena;
    }
    return index >= 0 && index < std::ssize(settings.zones) ? &settings.zones[index] : nullptr;
}

std::vector<QPointF> handlesOf(const Zone& zone) {
    if (zone.shape == Zone::Shape::Polygon) {
        return zone.corners;
    }
    const QPointF across(zone.radius, 0);
    const QPointF down(0, zone.radius);
    return {zone.centre + across, zone.centre + down, zone.centre - across, zone.centre - down};
}

std::vector<QPointF> rectangleCorners(QPointF a, QPointF b) {
    const QRectF box = QRectF(a, b).normalized();
    return {box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()};
}

/// An upright rectangle stays one.
void moveHandle(Zone& zone, int handle, QPointF to) {
    std::vector<QPointF>& corners = zone.corners;
    if (zone.shape == Zone::Shape::Circle) {
        zone.radius = std::max(1.0, QLineF(zone.centre, to).length());
    } else if (corners.size() == 4 && corners == rectangleCorners(corners[0], corners[2])) {
        corners = rectangleCorners(corners[(handle + 2) % 4], to);
    } else {
        corners[handle] = to;
    }
}

QString freeZoneName(const BehaviorSettings& settings) {
    for (int number = 1;; ++number) {
        QString name = QStringLiteral("Zone %1").arg(number);
        if (std::ranges::find(settings.zones, name, &Zone::name) == settings.zones.end()) {
            return name;
        }
    }
}

void paintHandles(QPainter& painter, const QPolygonF& places) {
    painter.setPen(QPen(Qt::black, 1));
    painter.setBrush(Qt::white);
    for (const QPointF& place : places) {
        painter.drawRect(QRectF(place - QPointF(3.5, 3.5), QSizeF(7, 7)));
    }
}

QPolygonF polygonOf(const std::vector<QPointF>& points) {
    return QList<QPointF>(points.begin(), points.end());
}

} // namespace

int zoneColor(const BehaviorSettings& settings, int zone) {
    return zone < std::ssize(settings.zones) ? zone + 1 : kGreyColor;
}

ZoneCanvas::ZoneCanvas(BehaviorModel& model) : VideoCanvas(model.session().view()), m_model(model) {
    setMouseTracking(true);
    connect(&model, &BehaviorModel::settingsChanged, this, [this] {
        m_drag.reset();
        select(m_selected);
    });
    connect(&model.session(), &Session::currentChanged, this, [this] { startDrawing(Tool::None); });
}

void ZoneCanvas::startDrawing(Tool tool, bool arena) {
    m_tool = tool;
    m_drawsArena = arena;
    m_placed.clear();
    m_drag.reset();
    setCursor(tool == Tool::None ? Qt::ArrowCursor : Qt::CrossCursor);
    if (tool != Tool::None) {
        setFocus();
    }
    update();
}

void ZoneCanvas::setZonesEditable(bool editable) {
    m_zonesEditable = editable;
    startDrawing(Tool::None);
}

void ZoneCanvas::setScaleEditable(bool editable) {
    m_scaleEditable = editable;
    startDrawing(Tool::None);
}

void ZoneCanvas::select(int zone) {
    const int valid = zoneIn(m_model.settings(), zone) != nullptr ? zone : kNothing;
    if (std::exchange(m_selected, valid) != valid) {
        Q_EMIT selectionChanged();
    }
    update();
}

void ZoneCanvas::removeSelected() {
    if (const int zone = m_selected; zone != kNothing) {
        select(kNothing);
        m_model.editSettings(zone == kArena ? tr("Delete the arena") : tr("Delete a zone"),
                             [zone](BehaviorSettings& settings) {
                                 if (zone == kArena) {
                                     settings.arena = {};
                                 } else {
                                     settings.zones.erase(settings.zones.begin() + zone);
                                 }
                             });
    }
}

QPointF ZoneCanvas::inPicture(QPointF position) const {
    const QPointF point = toScreen().inverted().map(position);
    return {std::round(point.x() * 10) / 10, std::round(point.y() * 10) / 10};
}

bool ZoneCanvas::isNear(QPointF point, QPointF position) const {
    return QLineF(toScreen().map(point), position).length() <= kGrabReach;
}

std::optional<ZoneCanvas::Drag> ZoneCanvas::takeHold(QPointF position) {
    const BehaviorSettings& settings = m_model.settings();
    const ScaleLine& scale = settings.scale;
    if (m_scaleEditable && scale.from != scale.to && (isNear(scale.from, position) || isNear(scale.to, position))) {
        return Drag{Drag::Part::ScaleEnd, isNear(scale.to, position) ? 1 : 0, m_pointer};
    }
    if (!m_zonesEditable) {
        return std::nullopt;
    }
    if (const Zone* zone = zoneIn(settings, m_selected)) {
        for (int index = 0; const QPointF& handle : handlesOf(*zone)) {
            if (isNear(handle, position)) {
                return Drag{Drag::Part::Handle, index, m_pointer};
            }
            ++index;
        }
    }
    // Of zones within zones, the smallest is meant.
    int hit = settings.arena.contains(m_pointer) ? kArena : kNothing;
    const auto areaOf = [&](int zone) {
        return settings.zones[zone].bounds().width() * settings.zones[zone].bounds().height();
    };
    for (int zone = 0; zone < std::ssize(settings.zones); ++zone) {
        if (settings.zones[zone].contains(m_pointer) && (hit < 0 || areaOf(zone) < areaOf(hit))) {
            hit = zone;
        }
    }
    // The arena fills the picture, so a drag on it pans unless it was picked before.
    const bool pans = hit == kNothing || (hit == kArena && m_selected != kArena);
    select(hit);
    return pans ? std::nullopt : std::optional(Drag{Drag::Part::Whole, 0, m_pointer});
}

BehaviorSettings ZoneCanvas::dragged() const {
    BehaviorSettings settings = m_model.settings();
    if (!m_drag || !m_drag->moved) {
        return settings;
    }
    Zone* zone = zoneIn(settings, m_selected);
    if (m_drag->part == Drag::Part::ScaleEnd) {
        (m_drag->handle == 0 ? settings.scale.from : settings.scale.to) = m_pointer;
    } else if (zone != nullptr && m_drag->part == Drag::Part::Handle) {
        moveHandle(*zone, m_drag->handle, m_pointer);
    } else if (zone != nullptr && zone->shape == Zone::Shape::Circle) {
        zone->centre += m_pointer - m_drag->from;
    } else if (zone != nullptr) {
        for (QPointF& corner : zone->corners) {
            corner += m_pointer - m_drag->from;
        }
    }
    return settings;
}

Zone ZoneCanvas::drawnZone() const {
    if (m_tool == Tool::Circle) {
        return {.shape = Zone::Shape::Circle,
                .centre = m_placed.front(),
                .radius = QLineF(m_placed.front(), m_pointer).length()};
    }
    return {.corners = m_tool == Tool::Rectangle ? rectangleCorners(m_placed.front(), m_pointer) : m_placed};
}

void ZoneCanvas::finishDrawing() {
    if (m_tool == Tool::Scale) {
        const QPointF from = m_placed.front();
        startDrawing(Tool::None);
        if (m_model.editSettings(tr("Draw the scale"), [&](BehaviorSettings& settings) {
                settings.scale = {from, m_pointer, 0, settings.scale.unit};
            })) {
            Q_EMIT scaleDrawn();
        }
        return;
    }
    Zone zone = drawnZone();
    const bool arena = m_drawsArena;
    if (zone.empty() || zone.bounds().isEmpty()) {
        return;
    }
    startDrawing(Tool::None);
    if (m_model.editSettings(arena ? tr("Draw the arena") : tr("Draw a zone"), [&](BehaviorSettings& settings) {
            zone.name = arena ? "Arena" : freeZoneName(settings);
            (arena ? settings.arena : settings.zones.emplace_back()) = zone;
        })) {
        select(arena ? kArena : static_cast<int>(m_model.settings().zones.size()) - 1);
    }
}

void ZoneCanvas::mousePressEvent(QMouseEvent* event) {
    VideoCanvas::mousePressEvent(event);
    m_pointer = inPicture(event->position());
    if (event->button() != Qt::LeftButton || picture().isNull()) {
        return;
    }
    if (m_tool == Tool::None) {
        m_drag = takeHold(event->position());
    } else if (m_tool == Tool::Polygon && m_placed.size() >= 3 && isNear(m_placed.front(), event->position())) {
        finishDrawing();
    } else if (m_placed.empty() || (m_tool == Tool::Polygon && !isNear(m_placed.back(), event->position()))) {
        m_placed.push_back(m_pointer);
    }
    update();
}

void ZoneCanvas::mouseMoveEvent(QMouseEvent* event) {
    m_pointer = inPicture(event->position());
    if (m_drag) {
        m_drag->moved = m_drag->moved || QLineF(toScreen().map(m_drag->from), event->position()).length() > 3;
    } else if (m_tool == Tool::None || (event->buttons() & ~Qt::LeftButton) != 0) {
        VideoCanvas::mouseMoveEvent(event);
        return;
    }
    update();
}

void ZoneCanvas::mouseReleaseEvent(QMouseEvent* event) {
    m_pointer = inPicture(event->position());
    if (event->button() != Qt::LeftButton) {
        return;
    }
    if (m_drag) {
        const BehaviorSettings changed = dragged();
        const bool scale = std::exchange(m_drag, std::nullopt)->part == Drag::Part::ScaleEnd;
        m_model.editSettings(scale ? tr("Move the scale") : tr("Move a zone"),
                             [&](BehaviorSettings& settings) { settings = changed; });
    } else if (m_tool != Tool::Polygon && !m_placed.empty() && !isNear(m_placed.front(), event->position())) {
        finishDrawing(); // After a drag, or a click at each end.
    }
    update();
}

void ZoneCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (m_tool == Tool::Polygon && !m_placed.empty()) {
        finishDrawing();
    } else if (m_tool == Tool::None) {
        VideoCanvas::mouseDoubleClickEvent(event);
    }
}

void ZoneCanvas::keyPressEvent(QKeyEvent* event) {
    const bool erases = event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace;
    if (event->key() == Qt::Key_Escape && (m_tool != Tool::None || m_drag)) {
        startDrawing(Tool::None);
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && m_tool == Tool::Polygon) {
        finishDrawing();
    } else if (erases && !m_placed.empty()) {
        m_placed.pop_back();
        update();
    } else if (erases && m_zonesEditable && m_tool == Tool::None) {
        removeSelected();
    } else {
        VideoCanvas::keyPressEvent(event);
    }
}

void ZoneCanvas::paintZone(QPainter& painter, const Zone& zone, const QColor& color, bool chosen) const {
    if (zone.empty()) {
        return;
    }
    const QPolygonF outline = toScreen().map(polygonOf(zone.outline()));
    painter.setBrush(withAlpha(color, chosen ? 0.16F : 0));
    painter.setPen(QPen(QColor(0, 0, 0, 90), 3.5)); // Any colour then shows on any picture.
    painter.drawPolygon(outline);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(color, 2));
    painter.drawPolygon(outline);
    if (m_zonesEditable && !zone.name.isEmpty()) {
        const QString name = fontMetrics().elidedText(zone.name, Qt::ElideRight, 160);
        const QSizeF size = tagSize(fontMetrics(), name);
        const QRectF box = outline.boundingRect();
        paintTag(painter, {box.center().x() - size.width() / 2, std::max(0.0, box.top()) + size.height() + 6}, name);
    }
    if (chosen) {
        paintHandles(painter, toScreen().map(polygonOf(handlesOf(zone))));
    }
}

void ZoneCanvas::paintScale(QPainter& painter, const ScaleLine& scale) const {
    const QLineF line = toScreen().map(QLineF(scale.from, scale.to));
    for (const QPen& pen : {QPen(Qt::black, 4), QPen(animalColor(3), 2)}) {
        painter.setPen(pen);
        painter.drawLine(line);
    }
    paintHandles(painter, QList{line.p1(), line.p2()});
    paintTag(painter, {line.center().x() + 6, std::max(line.center().y() - 6, 2.0 * fontMetrics().height())},
             scale.length > 0 ? tr("%L1 %2").arg(scale.length).arg(scale.unit)
                              : tr("%L1 px").arg(QLineF(scale.from, scale.to).length(), 0, 'f', 1));
}

QString ZoneCanvas::hint() const {
    switch (m_tool) {
    case Tool::Scale:
        return tr("Drag along something whose length you know. Esc cancels.");
    case Tool::Rectangle:
        return tr("Drag from one corner to the opposite one. Esc cancels.");
    case Tool::Circle:
        return tr("Drag from the center to the edge. Esc cancels.");
    default:
        return tr("Click each corner, then press Enter. Esc cancels.");
    }
}

void ZoneCanvas::paintOverlay(QPainter& painter) {
    painter.setRenderHint(QPainter::Antialiasing);
    const BehaviorSettings settings = dragged();
    paintZone(painter, settings.arena, Qt::white, m_zonesEditable && m_selected == kArena);
    for (int zone = 0; zone < std::ssize(settings.zones); ++zone) {
        paintZone(painter, settings.zones[zone], animalColor(zoneColor(settings, zone)),
                  m_zonesEditable && m_selected == zone);
    }
    if (m_scaleEditable && m_tool != Tool::Scale && settings.scale.from != settings.scale.to) {
        paintScale(painter, settings.scale);
    }
    if (m_tool == Tool::None) {
        VideoCanvas::paintOverlay(painter);
        return;
    }
    if (!m_placed.empty() && m_tool == Tool::Scale) {
        paintScale(painter, {m_placed.front(), m_pointer});
    } else if (!m_placed.empty() && m_tool == Tool::Polygon) {
        const QPolygonF placed = toScreen().map(polygonOf(m_placed));
        for (const QPen& pen : {QPen(Qt::black, 3.5), QPen(Qt::white, 1.5)}) {
            painter.setPen(pen);
            painter.drawPolyline(placed + QList{toScreen().map(m_pointer)});
        }
        paintHandles(painter, placed);
    } else if (!m_placed.empty()) {
        paintZone(painter, drawnZone(), Qt::white, true);
    }
    paintRemark(painter, hint());
}

} // namespace pugmark
