#include "app/window/ethogram/raster.h"

#include "widgets/controls.h"

#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

namespace pugmark {
namespace {

/// In pixels: how near the pointer must be, and how far it must move to drag.
constexpr double kPointerReach = 4;

} // namespace

/// Empty if none is within reach.
Bout EthogramRaster::boutNear(int lane, double x) const {
    Bout nearest;
    if (lane < 0 || m_lanes[lane].row == nullptr) {
        return nearest;
    }
    const Bouts& bouts = m_lanes[lane].row->bouts;
    const auto next = std::ranges::upper_bound(bouts, frameAt(x), {}, &Bout::end) - bouts.begin();
    double reach = kPointerReach;
    for (auto index = std::max<std::ptrdiff_t>(next - 1, 0); index <= next && index < std::ssize(bouts); ++index) {
        const double distance = std::max(positionOf(bouts[index].start) - x, x - positionOf(bouts[index].end));
        if (distance <= reach) {
            reach = distance;
            nearest = bouts[index];
        }
    }
    return nearest;
}

std::optional<EthogramRaster::Drag> EthogramRaster::edgeAt(QPointF position) const {
    const int lane = laneAt(position);
    const Bout bout = editable(lane) ? boutNear(lane, position.x()) : Bout{};
    const double toStart = std::abs(positionOf(bout.start) - position.x());
    const double toEnd = std::abs(positionOf(bout.end) - position.x());
    if (bout.length() <= 0 || std::min(toStart, toEnd) > kPointerReach) {
        return {};
    }
    return Drag{bout, toStart < toEnd ? bout.end : bout.start, position.x()};
}

QString EthogramRaster::describe(QPointF position) const {
    const int lane = laneAt(position);
    if (lane < 0) {
        return tr("The wheel zooms, Shift and the wheel move along, and a double click shows all. Hatched stretches "
                  "were not scored, or lack the points.");
    }
    if (m_lanes[lane].row == nullptr) {
        return tr("Click to fold or unfold these rows.");
    }
    QStringList lines{rowTitle(*m_lanes[lane].row)};
    if (const Bout bout = boutNear(lane, position.x()); bout.length() > 0) {
        lines << tr("%1 to %2, frames %3 to %4")
                     .arg(timeText(bout.start, 2), timeText(bout.end, 2), QString::number(bout.start),
                          QString::number(bout.end - 1));
    }
    if (editable(lane)) {
        lines << tr("Drag to draw a bout, or drag an edge. Delete removes the chosen bout.");
    } else if (const Ethogram& owner = *m_lanes[lane].ethogram;
               owner.source == EthogramSource::Human && !m_editor.isEmpty()) {
        lines << tr("To change these bouts, choose %1 as the rater.").arg(owner.rater);
    }
    return lines.join('\n');
}

void EthogramRaster::select(int lane, Bout bout) {
    m_lane = lane;
    m_selected = bout;
    if (lane >= 0) {
        const int above = std::max(0, plotArea().top() - rectOf(lane).top());
        const int below = std::max(0, rectOf(lane).bottom() - plotArea().bottom());
        verticalScrollBar()->setValue(verticalScrollBar()->value() + below - above);
    }
    invalidate();
}

void EthogramRaster::stepToBout(bool forwards) {
    const Bouts& bouts = m_lanes[m_lane].row->bouts;
    const auto index = forwards
                           ? std::ranges::upper_bound(bouts, m_playhead.frame(), {}, &Bout::start) - bouts.begin()
                           : std::ranges::lower_bound(bouts, m_playhead.frame(), {}, &Bout::start) - bouts.begin() - 1;
    if (!bouts.empty()) {
        select(m_lane, bouts[std::clamp<std::ptrdiff_t>(index, 0, std::ssize(bouts) - 1)]);
        m_playhead.seek(m_selected.start);
    }
}

void EthogramRaster::requestEdit(Bout before, Bout after) {
    if (!editable(m_lane)) {
        Q_EMIT editRefused();
        return;
    }
    const BehaviorRow& row = *m_lanes[m_lane].row;
    m_selected = after;
    Q_EMIT boutEdited({row.behavior, row.subject, row.partner}, before, after);
    viewport()->update();
}

bool EthogramRaster::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip || m_lanes.empty()) {
        return QAbstractScrollArea::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(describe(help->pos())), viewport());
    return true;
}

void EthogramRaster::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    if (event->position().x() < plotArea().left()) {
        QAbstractScrollArea::wheelEvent(event);
    } else if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(turn.x()) > std::abs(turn.y())) {
        const std::int64_t shift = -m_range.length() * (turn.x() + turn.y()) / 1200;
        showRange({m_range.start + shift, m_range.end + shift});
    } else {
        zoom(std::pow(1.4, turn.y() / 120.0), exactFrameAt(event->position().x()));
    }
}

void EthogramRaster::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || m_lanes.empty() || m_range.length() <= 0) {
        return;
    }
    const double x = event->position().x();
    const int lane = laneAt(event->position());
    const bool onNames = x < plotArea().left() - kPointerReach;
    const std::optional<Drag> edge = edgeAt(event->position());
    select(lane, onNames ? Bout{} : boutNear(lane, x));
    if (lane >= 0 && m_lanes[lane].row == nullptr) {
        toggleFold(*m_lanes[lane].ethogram);
    } else if (!onNames) {
        m_drag = edge;
        if (editable(lane) && m_selected.length() == 0) {
            m_drag = Drag{{}, std::llround(exactFrameAt(x)), x};
        }
        m_scrubbing = !m_drag;
        m_playhead.jump(m_selected.length() > 0 ? std::clamp(frameAt(x), m_selected.start, m_selected.end - 1)
                                                : frameAt(x));
    }
}

void EthogramRaster::mouseMoveEvent(QMouseEvent* event) {
    const double x = event->position().x();
    if (m_scrubbing) {
        m_playhead.jump(frameAt(x));
    } else if (!m_drag) {
        viewport()->setCursor(edgeAt(event->position()) ? Qt::SizeHorCursor : Qt::ArrowCursor);
    } else if (m_drag->after.length() > 0 || std::abs(x - m_drag->pressedAt) >= kPointerReach) {
        // An edge stops a frame short of the other, and the video shows the frame that is now the bout's outermost.
        const std::int64_t edge = std::llround(exactFrameAt(x));
        const std::int64_t fixed = m_drag->fixedEdge;
        const bool movesEnd = m_drag->before.length() > 0 ? fixed == m_drag->before.start : edge > fixed || fixed == 0;
        m_drag->after = movesEnd ? Bout{fixed, std::max(edge, fixed + 1)} : Bout{std::min(edge, fixed - 1), fixed};
        m_playhead.jump(movesEnd ? m_drag->after.end - 1 : m_drag->after.start);
        viewport()->update();
    }
}

void EthogramRaster::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_scrubbing = false;
    if (const auto drag = std::exchange(m_drag, {}); drag && drag->after.length() > 0) {
        requestEdit(drag->before, drag->after);
    }
}

void EthogramRaster::mouseDoubleClickEvent(QMouseEvent* event) {
    const int lane = laneAt(event->position());
    if (lane >= 0 && m_lanes[lane].row == nullptr) {
        mousePressEvent(event);
    } else if (const Bout bout = boutNear(lane, event->position().x()); bout.length() > 0) {
        const std::int64_t margin = std::max(bout.length(), kFewestFramesShown);
        showRange({bout.start - margin, bout.end + margin});
    } else {
        showRange({0, m_playhead.frames()});
    }
}

void EthogramRaster::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const std::int64_t frame = m_playhead.frame();
    const bool onRow = m_lane >= 0 && m_lanes[m_lane].row != nullptr;
    const bool hasBout = m_selected.length() > 0;
    if (m_drag) {
        if (key == Qt::Key_Escape) {
            m_drag.reset();
            viewport()->update();
        }
    } else if ((key == Qt::Key_Up || key == Qt::Key_Down) && !m_lanes.empty()) {
        select(std::clamp(m_lane + (key == Qt::Key_Up ? -1 : 1), 0, static_cast<int>(m_lanes.size()) - 1), {});
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && m_lane >= 0 && !onRow) {
        toggleFold(*m_lanes[m_lane].ethogram);
    } else if ((key == Qt::Key_PageUp || key == Qt::Key_PageDown) && onRow) {
        stepToBout(key == Qt::Key_PageDown);
    } else if ((key == Qt::Key_Delete || key == Qt::Key_Backspace) && hasBout) {
        requestEdit(m_selected, {});
    } else if (key == Qt::Key_BracketLeft && hasBout && frame < m_selected.end) {
        requestEdit(m_selected, {frame, m_selected.end});
    } else if (key == Qt::Key_BracketRight && hasBout && frame >= m_selected.start) {
        requestEdit(m_selected, {m_selected.start, frame + 1});
    } else {
        event->ignore();
    }
}

} // namespace pugmark
