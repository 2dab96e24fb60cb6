#include "app/window/ethogram/raster.h"

#include "core/figure/drawing.h"
#include "widgets/icons.h"
#include "widgets/theme.h"

#include <QPainter>

namespace pugmark {
namespace {

/// The smallest round number of seconds or frames that is at least `least`.
double rulerStep(double least, bool inSeconds) {
    if (inSeconds && least > 10 && least <= 3600) {
        for (const double step : {15, 30, 60, 120, 300, 600, 900, 1800, 3600}) {
            if (step >= least) {
                return step;
            }
        }
    }
    const double unit = inSeconds && least > 3600 ? 3600 : 1;
    const double decade = unit * std::pow(10, std::floor(std::log10(std::max(least / unit, inSeconds ? 0.1 : 1))));
    return decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
}

} // namespace

QColor EthogramRaster::colorOf(const QString& behavior) const {
    const QColor color = QColor::fromRgb(figureColor(static_cast<int>(m_colorOrder.indexOf(behavior)), 0));
    return themeColors().panel.lightness() < 128 && qGray(color.rgb()) < 100 ? color.lighter(135) : color;
}

QRectF EthogramRaster::rectOf(int lane, Bout bout) const {
    const QRect area = rectOf(lane);
    const double left = positionOf(std::clamp(bout.start, m_range.start, m_range.end));
    const double right = positionOf(std::clamp(bout.end, m_range.start, m_range.end));
    const double gap = std::max(2, area.height() / 8);
    return {left, area.top() + gap, right - left, area.height() - 2 * gap};
}

void EthogramRaster::paintRuler(QPainter& painter) const {
    const QRect area = plotArea();
    const double fps = m_ethograms.front().fps;
    const double framesPerUnit = fps > 0 ? fps : 1;
    const double room = 1.4 * fontMetrics().horizontalAdvance("00:00:00") / std::max(1, area.width());
    const double step = rulerStep(static_cast<double>(m_range.length()) * room / framesPerUnit, fps > 0);
    const double stepFrames = step * framesPerUnit;
    painter.setPen(themeColors().muted);
    for (double index = std::ceil(static_cast<double>(m_range.start) / stepFrames);
         index * stepFrames < static_cast<double>(m_range.end); ++index) {
        const auto frame = static_cast<std::int64_t>(std::ceil(index * stepFrames - 1e-6));
        const double x = std::round(positionOf(frame));
        painter.fillRect(QRectF(x, area.top() - 4, 1, 4), themeColors().disabled);
        painter.drawText(QRectF(x - 50, 0, 100, area.top() - 4), Qt::AlignCenter, timeText(frame, step < 1 ? 1 : 0));
    }
}

/// A column of pixels is the stronger the more of its frames are in a bout, so that dense rows still show their rate.
void EthogramRaster::paintBouts(QPainter& painter, int lane, const Bouts& bouts, const QColor& color) const {
    const QRectF area = rectOf(lane, m_range);
    const int columns = std::max(1, static_cast<int>(area.width() * devicePixelRatioF()));
    const double perFrame = columns / static_cast<double>(m_range.length());
    std::vector<double> shares(columns + 1);
    for (auto bout = std::ranges::upper_bound(bouts, m_range.start, {}, &Bout::end);
         bout != bouts.end() && bout->start < m_range.end; ++bout) {
        const double from = static_cast<double>(std::max<std::int64_t>(bout->start - m_range.start, 0)) * perFrame;
        const double to = static_cast<double>(std::min(bout->end, m_range.end) - m_range.start) * perFrame;
        for (int column = static_cast<int>(from); column < to && column < columns; ++column) {
            shares[column] += std::min(to, column + 1.0) - std::max(from, 1.0 * column);
        }
    }
    const double width = area.width() / columns;
    for (int first = 0, column = 1; column <= columns; ++column) {
        if (shares[column] != shares[first]) {
            if (shares[first] > 0) {
                const auto strength = static_cast<float>(0.3 + 0.7 * std::min(1.0, shares[first]));
                painter.fillRect(
                    QRectF(area.left() + first * width, area.top(), (column - first) * width, area.height()),
                    withAlpha(color, strength * color.alphaF()));
            }
            first = column;
        }
    }
}

void EthogramRaster::paintLane(QPainter& painter, int lane) const {
    const ThemeColors& colors = themeColors();
    const auto& [ethogram, row] = m_lanes[lane];
    const QRect area = rectOf(lane);
    const auto write = [&](int left, int right, const QString& text, const QColor& color) {
        painter.setPen(color);
        painter.drawText(QRect(left, area.top(), right - left, area.height()), Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(text, Qt::ElideMiddle, right - left));
    };
    if (lane == m_lane) {
        painter.fillRect(QRect(6, area.top(), area.left() - 10, area.height()), colors.selection);
    }
    if (row == nullptr) {
        const bool folded = m_folded.contains({ethogram->source, ethogram->rater});
        themedIcon(folded ? "folded" : "unfolded").paint(&painter, QRect(10, area.center().y() - 5, 11, 11));
        QFont bold = font();
        bold.setBold(true);
        painter.setFont(bold);
        write(26, area.center().x(), ethogram->rater, colors.text);
        const int end = std::min(area.center().x(), 26 + painter.fontMetrics().horizontalAdvance(ethogram->rater));
        painter.setFont(font());
        write(end + 10, area.right(), headingNote(*ethogram), colors.muted);
        return;
    }
    write(26, area.left() - 6, rowTitle(*row), colors.text);
    // What nobody knows is hatched, and what is known to be absent is plain.
    const Bouts watched = intersectBouts({ethogram->span.value_or(m_range)}, {m_range});
    painter.fillRect(rectOf(lane, m_range), QBrush(colors.border, Qt::BDiagPattern));
    paintBouts(painter, lane, subtractBouts(watched, row->unknown), colors.hover);
    paintBouts(painter, lane, row->bouts, colorOf(row->behavior));
}

void EthogramRaster::paintOverlay(QPainter& painter) const {
    const ThemeColors& colors = themeColors();
    const std::int64_t frame = m_playhead.frame();
    const auto outline = [&](int lane, Bout bout) {
        if (bout.length() > 0 && bout.end > m_range.start && bout.start < m_range.end) {
            painter.fillRect(rectOf(lane, bout), colorOf(m_lanes[lane].row->behavior));
            painter.setPen(QPen(colors.text, 1.5));
            painter.drawRect(rectOf(lane, bout));
        }
    };
    painter.setClipRect(viewport()->rect().adjusted(0, plotArea().top(), 0, 0));
    for (int lane = 0; lane < std::ssize(m_lanes); ++lane) {
        for (const OpenBout& open : m_open) {
            const BehaviorRow* row = m_lanes[lane].row;
            if (editable(lane) && row->behavior == open.behavior && row->subject == open.subject &&
                row->partner.isEmpty()) {
                outline(lane, {std::min(open.start, frame), std::max(open.start, frame) + 1});
            }
        }
    }
    if (m_drag && m_drag->after.length() > 0) {
        painter.fillRect(rectOf(m_lane, m_drag->before), colors.hover);
        outline(m_lane, m_drag->after);
    } else {
        outline(m_lane, m_selected);
    }
    painter.setClipping(false);
    if (frame >= m_range.start && frame < m_range.end) {
        const int bottom = rectOf(static_cast<int>(m_lanes.size())).top();
        const double x = std::round((positionOf(frame) + positionOf(frame + 1)) / 2);
        painter.fillRect(QRectF(QPointF(x - 1, plotArea().top() - 4), QPointF(x + 1, bottom)), colors.text);
    }
}

void EthogramRaster::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    if (m_lanes.empty() || m_range.length() <= 0) {
        painter.fillRect(viewport()->rect(), themeColors().panel);
        painter.setPen(themeColors().muted);
        painter.drawText(viewport()->rect().adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap, m_placeholder);
        return;
    }
    if (const QSize pixels = viewport()->size() * devicePixelRatioF(); m_backdrop.size() != pixels) {
        m_backdrop = QPixmap(pixels);
        m_backdrop.setDevicePixelRatio(devicePixelRatioF());
        m_backdrop.fill(themeColors().panel);
        QPainter backdrop(&m_backdrop);
        backdrop.setFont(font());
        paintRuler(backdrop);
        backdrop.setClipRect(viewport()->rect().adjusted(0, plotArea().top(), 0, 0));
        for (int lane = 0; lane < std::ssize(m_lanes); ++lane) {
            if (rectOf(lane).intersects(plotArea())) {
                paintLane(backdrop, lane);
            }
        }
    }
    painter.drawPixmap(0, 0, m_backdrop);
    paintOverlay(painter);
}

} // namespace pugmark
