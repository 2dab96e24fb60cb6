#include "widgets/timeline.h"

#include "widgets/quantities.h"
#include "widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace pugmark {
namespace {

constexpr int kBandHeight = 18;
constexpr int kMarkRowHeight = 12;

/// The smallest round step, in seconds or in frames, that is at least `least`.
double roundStep(double least, bool inSeconds) {
    if (inSeconds) {
        for (const double step : {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800}) {
            if (step >= least) {
                return step;
            }
        }
        return 3600 * std::ceil(least / 3600);
    }
    const double decade = std::pow(10, std::floor(std::log10(std::max(1.0, least))));
    for (const double factor : {1, 2, 5}) {
        if (decade * factor >= least) {
            return decade * factor;
        }
    }
    return decade * 10;
}

/// The share of an animal's points that are trusted, in a few of the frames [first, end); none if it is absent.
std::optional<double> trustedShare(const TrackView& view, int animal, std::int64_t first, std::int64_t end) {
    std::int64_t trusted = 0;
    std::int64_t all = 0;
    bool present = false;
    for (std::int64_t frame = first; frame < end; frame += std::max<std::int64_t>(1, (end - first) / 4)) {
        const auto pose = view.tracks()->pose(frame, animal);
        trusted += std::ranges::count_if(pose, [&](const Keypoint& point) { return view.options().trusts(point); });
        all += std::ssize(pose);
        present = present || std::ranges::any_of(pose, &Keypoint::present);
    }
    return present ? std::optional(static_cast<double>(trusted) / static_cast<double>(all)) : std::nullopt;
}

} // namespace

Timeline::Timeline(Playhead& playhead, const TrackView& view) : m_playhead(playhead), m_view(view) {
    setAccessibleName(tr("Timeline"));
    setToolTip(tr("Click or drag to move through the video.\nThe fuller a lane, the more of that animal's points are "
                  "above the confidence cut-off."));
    setFixedHeight(fontMetrics().height() + kBandHeight + 14);
    setCursor(Qt::PointingHandCursor);
    connect(&playhead, &Playhead::frameChanged, this, qOverload<>(&QWidget::update));
    connect(&playhead, &Playhead::videoChanged, this, &Timeline::invalidate);
    connect(&view, &TrackView::changed, this, &Timeline::invalidate);
    connect(&view, &TrackView::grew, this, &Timeline::invalidate);
}

void Timeline::setMarks(TimelineMarks marks) {
    if (!m_marks) {
        setFixedHeight(fontMetrics().height() + kBandHeight + 14 + kMarkRowHeight);
        setToolTip(toolTip() + '\n' + tr("● labelled   ◇ suggested   ▲ carried over   × likely swap"));
    }
    if (marks != m_marks) {
        m_marks = std::move(marks);
        m_markLayer = {};
        update();
    }
}

QRect Timeline::band() const {
    return {kTimeAxisLeft, fontMetrics().height() + 10, std::max(1, width() - kTimeAxisLeft - kTimeAxisRight),
            kBandHeight};
}

double Timeline::positionOf(std::int64_t frame) const {
    const auto last = static_cast<double>(std::max<std::int64_t>(1, m_playhead.frames() - 1));
    return band().left() + static_cast<double>(frame) / last * band().width();
}

std::int64_t Timeline::frameAt(double x) const {
    const double share = std::clamp((x - band().left()) / band().width(), 0.0, 1.0);
    return std::llround(share * static_cast<double>(std::max<std::int64_t>(0, m_playhead.frames() - 1)));
}

void Timeline::invalidate() {
    m_backdrop = m_markLayer = {};
    update();
}

void Timeline::paintRuler(QPainter& painter) const {
    const bool inSeconds = m_playhead.fps() > 0;
    const double framesPerUnit = inSeconds ? m_playhead.fps() : 1;
    const double length = static_cast<double>(m_playhead.frames() - 1) / framesPerUnit;
    const double step =
        roundStep(length * 1.4 * fontMetrics().horizontalAdvance("00:00:00") / band().width(), inSeconds);
    for (int index = 0; index * step <= length; ++index) {
        const double value = index * step;
        const double x = std::round(positionOf(std::llround(value * framesPerUnit)));
        painter.fillRect(QRectF(x, band().top() - 4, 1, 4), themeColors().disabled);
        painter.setPen(themeColors().muted);
        painter.drawText(QRectF(x - 50, 0, 100, band().top() - 6), Qt::AlignHCenter | Qt::AlignBottom,
                         inSeconds ? formatClock(value) : formatCount(std::llround(value)));
    }
}

void Timeline::paintLanes(QPainter& painter) const {
    const Tracks& tracks = *m_view.tracks();
    const QRect area = band();
    const double lane = 1.0 * area.height() / std::max(1, tracks.individualCount());
    const double gap = tracks.individualCount() > 1 && lane > 4 ? 1 : 0;
    for (int x = area.left(); x <= area.right(); ++x) {
        const std::int64_t first = std::max(frameAt(x), tracks.firstFrame());
        const std::int64_t end = std::min(std::max(frameAt(x + 1), frameAt(x) + 1), tracks.endFrame());
        for (int animal = 0; first < end && animal < tracks.individualCount(); ++animal) {
            const double bottom = area.top() + (animal + 1) * lane;
            const std::optional<double> share = trustedShare(m_view, animal, first, end);
            const double filled = share.value_or(0) * (lane - gap);
            painter.fillRect(QRectF(x, bottom - lane + gap, 1, lane - gap),
                             withAlpha(animalColor(animal), share ? 0.3F : 0.06F));
            painter.fillRect(QRectF(x, bottom - filled, 1, filled), withAlpha(animalColor(animal), 0.8F));
        }
    }
}

/// Marks that would hide each other are skipped by bisection, so their number does not matter.
void Timeline::paintMarks(QPainter& painter) const {
    const ThemeColors& colors = themeColors();
    const double y = band().bottom() + 3 + kMarkRowHeight / 2.0;
    const auto paint = [&](const std::vector<std::int64_t>& frames, const QPainterPath& shape, const QPen& pen,
                           const QBrush& brush) {
        painter.setPen(pen);
        painter.setBrush(brush);
        for (auto frame = frames.begin(); frame != frames.end() && *frame < m_playhead.frames();) {
            const double x = std::round(positionOf(*frame));
            painter.drawPath(shape.translated(x, y));
            frame = std::lower_bound(frame + 1, frames.end(), frameAt(x + 4));
        }
    };
    const auto outline = [](const QPolygonF& corners) {
        QPainterPath path;
        path.addPolygon(corners);
        return path;
    };
    QPainterPath disc;
    disc.addEllipse(QPointF(), 3.5, 3.5);
    QPainterPath cross = outline(QPolygonF{QPointF(-3, -3), QPointF(3, 3)});
    cross.addPolygon(QPolygonF{QPointF(-3, 3), QPointF(3, -3)});
    painter.setRenderHint(QPainter::Antialiasing);
    paint(m_marks->carried, outline(QPolygonF({{0, -3.5}, {3.5, 3}, {-3.5, 3}})), Qt::NoPen, colors.muted);
    paint(m_marks->suggested, outline(QPolygonF({{0, -4}, {4, 0}, {0, 4}, {-4, 0}, {0, -4}})), QPen(colors.text, 1),
          colors.panel);
    paint(m_marks->swaps, cross, QPen(colors.danger, 1.8), Qt::NoBrush);
    paint(m_marks->labelled, disc, QPen(colors.highlight, 1), colors.highlight);
}

QPixmap Timeline::makeLayer() const {
    QPixmap layer(size() * devicePixelRatioF());
    layer.setDevicePixelRatio(devicePixelRatioF());
    layer.fill(Qt::transparent);
    return layer;
}

std::optional<std::int64_t> Timeline::markAt(QPointF position) const {
    std::optional<std::int64_t> nearest;
    if (!m_marks || position.y() <= band().bottom()) {
        return nearest;
    }
    double reach = 6;
    for (const auto* frames : {&m_marks->labelled, &m_marks->suggested, &m_marks->carried, &m_marks->swaps}) {
        const auto after = std::ranges::lower_bound(*frames, frameAt(position.x())) - frames->begin();
        for (auto index = std::max<std::ptrdiff_t>(0, after - 1); index <= after && index < std::ssize(*frames);
             ++index) {
            if (const double distance = std::abs(positionOf((*frames)[index]) - position.x()); distance < reach) {
                reach = distance;
                nearest = (*frames)[index];
            }
        }
    }
    return nearest;
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    const QSize pixels = size() * devicePixelRatioF();
    if (m_marks && m_markLayer.size() != pixels) {
        m_markLayer = makeLayer();
        QPainter marks(&m_markLayer);
        paintMarks(marks);
    }
    if (m_backdrop.size() != pixels) {
        m_backdrop = makeLayer();
        QPainter backdrop(&m_backdrop);
        backdrop.setFont(font());
        backdrop.fillRect(band(), withAlpha(themeColors().border, 0.6F));
        paintRuler(backdrop);
        if (m_view.tracks() != nullptr && m_playhead.frames() > 0) {
            paintLanes(backdrop);
        }
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_backdrop);
    painter.drawPixmap(0, 0, m_markLayer);
    if (m_playhead.frames() > 0) {
        const double x = std::round(positionOf(m_playhead.frame()));
        painter.fillRect(QRectF(x - 1, band().top() - 2, 2, kBandHeight + 6), themeColors().text);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(themeColors().text);
        painter.drawEllipse(QPointF(x, band().top() - 1), 4.5, 4.5);
    }
}

void Timeline::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        invalidate();
    }
    QWidget::changeEvent(event);
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        m_playhead.jump(markAt(event->position()).value_or(frameAt(event->position().x())));
    }
}

} // namespace pugmark
