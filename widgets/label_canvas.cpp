#include "widgets/label_canvas.h"

#include "widgets/availability.h"
#include "widgets/icons.h"
#include "widgets/label_actions.h"
#include "widgets/pose_painter.h"

#include <QPainter>
#include <QWheelEvent>

namespace pugmark {
namespace {

constexpr double kMagnification = 4;
constexpr double kDegreesPerNotch = 5;
constexpr Qt::KeyboardModifiers kWholeAnimalKeys = Qt::AltModifier | Qt::ShiftModifier | Qt::ControlModifier;

} // namespace

LabelCanvas::LabelCanvas(const TrackView& view, LabelView& labels)
    : VideoCanvas(view), m_labels(labels), m_actions(new LabelActions(labels, this)) {
    setAccessibleName(tr("Picture to label"));
    setMouseTracking(true);
    m_actions->add(
        "cancel", tr("Cancel, or stop placing"), {Qt::Key_Escape}, [this] { cancel(); }, Qt::WidgetShortcut);
    m_magnifier = m_actions->add("magnifier", tr("Magnifier"), {Qt::Key_M}, [this] { update(); });
    m_magnifier->setCheckable(true);
    m_magnifier->setIcon(themedIcon("magnifier"));
    m_magnifier->setIconVisibleInMenu(false);
    m_hide = m_actions->add("hideMarks", tr("Hide the points"), {Qt::Key_H}, [this] { update(); });
    m_hide->setCheckable(true);
    enableIf(m_actions, false, tr("Open a video and go to Label first."));

    m_wheelRest.setSingleShot(true);
    m_wheelRest.setInterval(500);
    connect(&m_wheelRest, &QTimer::timeout, this, &LabelCanvas::finishWheelTurn);
    connect(&labels, &LabelView::changed, this, &LabelCanvas::followLabels);
    const auto passCutoff = [&view, &labels] { labels.setCutoff(view.options().cutoff); };
    passCutoff();
    connect(&view, &TrackView::changed, this, passCutoff);
}

QList<QAction*> LabelCanvas::editActions() const {
    return m_actions->listed();
}

QAction* LabelCanvas::action(const QString& name) const {
    return m_actions->findChild<QAction*>(name);
}

ShortcutGroup LabelCanvas::gestures() {
    return {tr("On the picture"),
            {{tr("Click"), tr("Place the next point, or select")},
             {tr("Shift+click"), tr("Place it on top of another")},
             {tr("Right-click"), tr("Place or mark as occluded")},
             {tr("Double-click"), tr("Adopt a prediction")},
             {tr("Drag"), tr("Move a point, or pan")},
             {tr("Alt+drag"), tr("Move the animal (or Shift+drag)")},
             {tr("Ctrl+drag"), tr("Rotate it (or Alt+wheel)")},
             {tr("Wheel"), tr("Zoom at the cursor")},
             {tr("Down, Up"), tr("Skip or go back a point")},
             {tr("1 to 9"), tr("Choose an animal")}}};
}

bool LabelCanvas::inStep() const {
    return !picture().isNull() && m_labels.frame() == shownFrame();
}

bool LabelCanvas::live() const {
    return inStep() && m_labels.editable() && !m_hide->isChecked();
}

QPointF LabelCanvas::inPicture(QPointF position) const {
    return toScreen().inverted().map(position);
}

bool LabelCanvas::placesAt(QPointF position) const {
    return live() && m_labels.nextPoint() >= 0 && QRectF(picture().rect()).contains(inPicture(position));
}

LabelScene LabelCanvas::scene() const {
    return {m_labels, m_gesture.draft, toScreen(), picture().rect(), rect(), fontMetrics()};
}

/// While points are being placed, marks are harder to hit and links not at all, so that neighbours can lie close.
LabelHit LabelCanvas::hitAt(QPointF position) const {
    if (!live()) {
        return {};
    }
    const bool placing = placesAt(position);
    const LabelScene shown = scene();
    const LabelHit point = shown.pointAt(position, placing ? 6 : 11);
    return point ? point : shown.animalAt(position, placing ? 0 : 4);
}

void LabelCanvas::begin(Motion motion, LabelHit hit) {
    m_gesture.motion = Motion::None;
    m_labels.select(hit.individual, hit.point);
    m_gesture.motion = motion;
    m_gesture.hit = hit;
    m_gesture.frame = m_labels.frame();
    m_gesture.start = m_labels.animal().points;
}

void LabelCanvas::finish() {
    const Gesture done = std::exchange(m_gesture, {});
    m_wheelRest.stop();
    if (!done.draft.empty() && !samePoints(done.draft, done.start)) {
        const bool turn = done.motion == Motion::Turn || done.motion == Motion::WheelTurn;
        m_labels.replacePoints(done.draft,
                               (turn ? tr("Rotate %1") : tr("Move %1")).arg(m_labels.nameOf(done.hit.point)));
    }
    refresh();
}

void LabelCanvas::finishWheelTurn() {
    if (m_gesture.motion == Motion::WheelTurn) {
        finish();
    }
}

void LabelCanvas::cancel() {
    if (m_gesture.motion == Motion::None) {
        m_labels.aimAt(-1);
    }
    m_gesture = {};
    refresh();
}

/// A gesture ends without effect when the animal changes under it.
void LabelCanvas::followLabels() {
    if (m_gesture.motion >= Motion::Point &&
        (m_gesture.frame != m_labels.frame() || m_gesture.hit.individual != m_labels.individual() ||
         !samePoints(m_gesture.start, m_labels.animal().points))) {
        m_gesture = {};
    }
    refresh();
}

void LabelCanvas::refresh() {
    if (m_gesture.motion == Motion::Pan) {
        setCursor(Qt::ClosedHandCursor);
    } else if (const LabelHit hit = m_cursor ? hitAt(*m_cursor) : LabelHit(); hit && hit.point < 0) {
        setCursor(Qt::SizeAllCursor);
    } else {
        const bool aims = m_gesture.motion == Motion::Point || (!hit && m_cursor && placesAt(*m_cursor));
        setCursor(aims ? Qt::CrossCursor : Qt::ArrowCursor);
    }
    update();
}

void LabelCanvas::mousePressEvent(QMouseEvent* event) {
    finishWheelTurn();
    if (m_gesture.motion != Motion::None) {
        return;
    }
    m_cursor = event->position();
    m_gesture = {.motion = Motion::Click,
                 .button = event->button(),
                 .modifiers = event->modifiers(),
                 .pressed = event->position(),
                 .anchor = inPicture(event->position()),
                 .hit = hitAt(event->position()),
                 .frame = shownFrame()};
    VideoCanvas::mousePressEvent(event);
}

void LabelCanvas::startDrag() {
    const LabelHit hit = m_gesture.hit;
    const bool edits = m_gesture.button == Qt::LeftButton && live() && m_gesture.frame == shownFrame();
    if (edits && m_gesture.modifiers.testAnyFlags(kWholeAnimalKeys) && (hit || anyPlaced(m_labels.animal().points))) {
        begin(m_gesture.modifiers.testFlag(Qt::ControlModifier) ? Motion::Turn : Motion::Animal,
              {hit ? hit.individual : m_labels.individual()});
    } else if (edits && hit && hit.individual < std::ssize(m_labels.animals()) &&
               hit.point < m_labels.skeleton().size()) {
        begin(hit.point >= 0 ? Motion::Point : Motion::Animal, hit);
        if (hit.point >= 0 && scene().pinned(hit)) {
            m_gesture.anchor = placeOf(m_gesture.start[hit.point]); // It comes to the cursor.
        }
    } else {
        m_gesture.motion = Motion::Pan;
    }
}

void LabelCanvas::mouseMoveEvent(QMouseEvent* event) {
    m_cursor = event->position();
    if (m_gesture.motion == Motion::Click) {
        // A point follows the smallest drag, but a shaky click must still place one.
        const bool grabs = m_gesture.hit.point >= 0 && m_gesture.button == Qt::LeftButton && !m_gesture.modifiers;
        if (QLineF(m_gesture.pressed, event->position()).length() >= (grabs ? 2 : 6)) {
            startDrag();
        }
    }
    const QPointF place = inPicture(event->position());
    if (m_gesture.motion == Motion::Pan) {
        VideoCanvas::mouseMoveEvent(event);
    } else if (m_gesture.motion == Motion::Point || m_gesture.motion == Motion::Animal) {
        m_gesture.draft = shifted(m_gesture.start, m_gesture.hit.point, place - m_gesture.anchor);
    } else if (m_gesture.motion == Motion::Turn) {
        const QPointF middle = middleOf(m_gesture.start);
        m_gesture.draft = turned(m_gesture.start, QLineF(middle, place).angleTo(QLineF(middle, m_gesture.anchor)));
    }
    refresh();
}

void LabelCanvas::click(const Gesture& press) {
    if (!live() || press.frame != shownFrame() || (press.button != Qt::LeftButton && press.button != Qt::RightButton)) {
        return;
    }
    const bool right = press.button == Qt::RightButton;
    if (placesAt(press.pressed) && (!press.hit || press.modifiers.testFlag(Qt::ShiftModifier))) {
        m_labels.place(press.anchor, right ? Visibility::Occluded : Visibility::Visible);
    } else if (press.hit) {
        m_labels.select(press.hit.individual, press.hit.point);
        if (right) {
            m_labels.toggleOccluded();
        }
    } else if (m_labels.point() >= 0) {
        m_labels.select(m_labels.individual());
    }
}

void LabelCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != m_gesture.button) {
        return;
    }
    if (m_gesture.motion == Motion::Click) {
        click(std::exchange(m_gesture, {}));
    }
    finish();
}

void LabelCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const LabelHit hit = hitAt(event->position());
    const bool left = event->button() == Qt::LeftButton;
    if (left && hit && m_labels.animals()[hit.individual].guessed()) {
        m_gesture = {};
        m_labels.select(hit.individual, hit.point);
        m_labels.adopt();
    } else if (left && !hit && !placesAt(event->position())) {
        fit();
    } else {
        mousePressEvent(event); // The second of two quick clicks.
    }
}

void LabelCanvas::wheelEvent(QWheelEvent* event) {
    m_cursor = event->position();
    if (!event->modifiers().testFlag(Qt::AltModifier)) {
        VideoCanvas::wheelEvent(event);
    } else if (live() && (m_gesture.motion == Motion::None || m_gesture.motion == Motion::WheelTurn)) {
        if (m_gesture.motion == Motion::None) {
            setFocus();
            const LabelHit hit = hitAt(event->position());
            begin(Motion::WheelTurn, {hit ? hit.individual : m_labels.individual()});
        }
        // With Alt, some systems report the wheel as a sideways one.
        m_gesture.degrees += (event->angleDelta().x() + event->angleDelta().y()) / 120.0 * kDegreesPerNotch;
        m_gesture.draft = turned(m_gesture.start, m_gesture.degrees);
        m_wheelRest.start();
    }
    refresh();
}

void LabelCanvas::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Down || event->key() == Qt::Key_Up) {
        m_labels.stepPoint(event->key() == Qt::Key_Down ? 1 : -1);
    } else {
        VideoCanvas::keyPressEvent(event);
    }
}

bool LabelCanvas::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::ShortcutOverride: // Comes before any key has an effect.
        if (const int key = static_cast<QKeyEvent*>(event)->key(); key != Qt::Key_Escape && key != Qt::Key_Alt) {
            finishWheelTurn();
        }
        break;
    case QEvent::KeyRelease:
        if (!static_cast<QKeyEvent*>(event)->isAutoRepeat()) {
            finishWheelTurn();
        }
        break;
    case QEvent::Leave:
        m_cursor.reset();
        finishWheelTurn();
        update();
        break;
    case QEvent::Show:
        enableIf(m_actions, true, {});
        break;
    case QEvent::Hide:
        enableIf(m_actions, false, tr("Open a video and go to Label first."));
        [[fallthrough]];
    case QEvent::WindowDeactivate: // The button's release may never come.
        finishWheelTurn();
        m_gesture = {};
        update();
        break;
    case QEvent::ToolTip: // The name is beside the point already.
        return true;
    default:
        break;
    }
    return VideoCanvas::event(event);
}

void LabelCanvas::setHintsShown(bool shown) {
    m_hintsShown = shown;
    update();
}

QString LabelCanvas::hint() const {
    if (m_hide->isChecked()) {
        return tr("The points are hidden. H shows them.");
    }
    if (!live() || !m_hintsShown) {
        return {};
    }
    if (m_labels.nextPoint() >= 0) {
        return tr("Click to place %1. S skips, W goes back, Esc stops.").arg(m_labels.nameOf(m_labels.nextPoint()));
    }
    switch (m_labels.animal().origin) {
    case PoseOrigin::Predicted:
        return tr("Predicted. Enter adopts it, a drag corrects it, P starts afresh.");
    case PoseOrigin::Carried:
        return tr("Carried over. Enter accepts it, a drag corrects it, P starts afresh.");
    case PoseOrigin::None:
        return tr("P starts placing points.");
    default:
        return {};
    }
}

void LabelCanvas::paintOverlay(QPainter& painter) {
    const bool idle = m_gesture.motion <= Motion::Click;
    const LabelHit hovered = m_cursor && idle ? hitAt(*m_cursor) : LabelHit();
    paintRemark(painter, hint()); // First, so that it hides no mark.
    if (inStep() && !m_hide->isChecked()) {
        paintTrails(painter, view(), shownFrame(), toScreen());
        const LabelScene shown = scene();
        shown.paintMarks(painter, hovered);
        shown.paintNames(painter, hovered, view().options().names);
    }
    if (!m_cursor) {
        return;
    }
    if (m_magnifier->isChecked() && m_gesture.motion != Motion::Pan) {
        paintMagnifier(painter);
    }
    if (idle && !hovered && placesAt(*m_cursor)) {
        const QString name = m_labels.nameOf(m_labels.nextPoint());
        const QSizeF size = tagSize(fontMetrics(), name);
        const QPointF corner = *m_cursor + QPointF(14, 12 + size.height());
        paintTag(painter,
                 {corner.x() + size.width() > width() ? m_cursor->x() - 14 - size.width() : corner.x(),
                  corner.y() > height() ? m_cursor->y() - 12 : corner.y()},
                 name, themeColors().accent);
    }
}

/// In the top corner that is away from the cursor, so that it never covers the work.
void LabelCanvas::paintMagnifier(QPainter& painter) const {
    const double side = std::min(200, std::min(width(), height()) / 2 - 20);
    QRectF lens(width() - side - 10, 10, side, side);
    if (lens.adjusted(-60, -10, 10, 60).contains(*m_cursor)) {
        lens.moveLeft(10);
    }
    const bool dragging = m_gesture.motion == Motion::Point && !m_gesture.draft.empty();
    const QPointF focus = dragging ? placeOf(m_gesture.draft[m_gesture.hit.point]) : inPicture(*m_cursor);
    const double scale = kMagnification * toScreen().m11();
    const QTransform toLens = QTransform::fromTranslate(lens.center().x(), lens.center().y())
                                  .scale(scale, scale)
                                  .translate(-focus.x(), -focus.y());
    painter.save();
    painter.setClipRect(lens);
    painter.fillRect(lens, themeColors().stage);
    paintPicture(painter, toLens);
    if (inStep() && !m_hide->isChecked()) {
        const QRectF everywhere(-1e6, -1e6, 2e6, 2e6);
        LabelScene(m_labels, m_gesture.draft, toLens, everywhere, everywhere, fontMetrics()).paintMarks(painter, {});
    }
    painter.setClipping(false);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 160), 3.5), QPen(Qt::white, 1.5)}) {
        painter.setPen(pen);
        painter.drawRoundedRect(lens, 2, 2);
        for (const QPointF way : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
            painter.drawLine(lens.center() + 8 * way, lens.center() + 20 * way);
        }
    }
    painter.restore();
}

} // namespace pugmark
