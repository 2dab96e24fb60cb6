#include "app/window/ethogram/raster.h"

#include "widgets/quantities.h"

#include <QScrollBar>

namespace pugmark {

EthogramRaster::EthogramRaster(Playhead& playhead) : m_playhead(playhead), m_range{0, playhead.frames()} {
    setObjectName("raster");
    setAccessibleName(tr("Ethogram"));
    setAccessibleDescription(tr("Up and Down choose a row, and Page Up and Page Down a bout. The square brackets move "
                                "its edges to the frame on show, and Delete removes it."));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setMouseTracking(true);
    connect(&playhead, &Playhead::frameChanged, this, &EthogramRaster::follow);
    connect(&playhead, &Playhead::videoChanged, this, [this] {
        m_drag.reset();
        select(-1, {});
        showRange({0, m_playhead.frames()});
    });
}

void EthogramRaster::setEthograms(std::vector<Ethogram> ethograms, const QString& editor,
                                  const QStringList& colorOrder) {
    const auto namesOf = [](const Lane& lane) {
        return std::tuple(lane.ethogram->source, lane.ethogram->rater,
                          lane.row != nullptr ? rowTitle(*lane.row) : QString());
    };
    const auto chosen = m_lane >= 0 ? std::optional(namesOf(m_lanes[m_lane])) : std::nullopt;
    m_ethograms = std::move(ethograms);
    m_editor = editor;
    m_colorOrder = colorOrder;
    for (Ethogram& ethogram : m_ethograms) { // So that raters can be compared row by row.
        if (ethogram.source != EthogramSource::Rules) {
            std::ranges::stable_sort(ethogram.rows, {},
                                     [&](const BehaviorRow& row) { return colorOrder.indexOf(row.behavior); });
        }
    }
    layOutLanes();
    const auto found = std::ranges::find_if(m_lanes, [&](const Lane& lane) { return namesOf(lane) == chosen; });
    m_lane = found == m_lanes.end() ? -1 : static_cast<int>(found - m_lanes.begin());
    if (!editable(m_lane)) {
        m_drag.reset();
    }
    // An edit may have joined the chosen bout to its neighbour.
    const Bout before = std::exchange(m_selected, {});
    if (m_lane >= 0 && found->row != nullptr && before.length() > 0) {
        const auto bout = std::ranges::upper_bound(found->row->bouts, before.start, {}, &Bout::end);
        m_selected = bout != found->row->bouts.end() && bout->start < before.end ? *bout : Bout{};
    }
}

void EthogramRaster::setOpenBouts(std::vector<OpenBout> open) {
    m_open = std::move(open);
    viewport()->update();
}

void EthogramRaster::setPlaceholder(const QString& text) {
    m_placeholder = text;
    invalidate();
}

std::vector<Ethogram> EthogramRaster::unfolded() const {
    std::vector<Ethogram> shown = m_ethograms;
    std::erase_if(shown, [this](const Ethogram& each) { return m_folded.contains({each.source, each.rater}); });
    return shown;
}

void EthogramRaster::layOutLanes() {
    m_lanes.clear();
    m_namesWidth = 0;
    for (const Ethogram& ethogram : m_ethograms) {
        if (!ethogram.rows.empty()) {
            m_lanes.push_back({&ethogram});
            const int heading = fontMetrics().horizontalAdvance(ethogram.rater) * 9 / 8 + 10; // It is bold.
            m_namesWidth = std::max(m_namesWidth, heading + fontMetrics().horizontalAdvance(headingNote(ethogram)));
        }
        for (const BehaviorRow& row : ethogram.rows) {
            m_namesWidth = std::max(m_namesWidth, fontMetrics().horizontalAdvance(rowTitle(row)));
            if (!m_folded.contains({ethogram.source, ethogram.rater})) {
                m_lanes.push_back({&ethogram, &row});
            }
        }
    }
    resizeEvent(nullptr);
}

void EthogramRaster::toggleFold(const Ethogram& ethogram) {
    if (m_folded.erase({ethogram.source, ethogram.rater}) == 0) {
        m_folded.emplace(ethogram.source, ethogram.rater);
    }
    layOutLanes();
}

void EthogramRaster::invalidate() {
    m_backdrop = {};
    viewport()->update();
}

void EthogramRaster::showRange(Bout range) {
    const std::int64_t length = std::min(std::max(range.length(), kFewestFramesShown), m_playhead.frames());
    const std::int64_t start = std::clamp<std::int64_t>(range.start, 0, m_playhead.frames() - length);
    m_range = {start, start + length};
    invalidate();
}

/// Turns the page when the playhead leaves it.
void EthogramRaster::follow() {
    if (const std::int64_t frame = m_playhead.frame(); frame < m_range.start || frame >= m_range.end) {
        const std::int64_t start = frame - m_range.length() / (m_playhead.playing() ? 10 : 2);
        showRange({start, start + m_range.length()});
    }
    viewport()->update();
}

void EthogramRaster::zoom(double factor, double anchor) {
    const auto before = static_cast<double>(std::max<std::int64_t>(1, m_range.length()));
    const double after = std::max(before / factor, double{kFewestFramesShown});
    const std::int64_t start = std::llround(anchor - (anchor - static_cast<double>(m_range.start)) * after / before);
    showRange({start, start + std::llround(after)});
}

/// A few lanes grow into the room that there is.
int EthogramRaster::laneHeight() const {
    const int line = fontMetrics().height();
    return std::clamp((plotArea().height() - 4) / std::max(1, static_cast<int>(m_lanes.size())), line + 3, 2 * line);
}

QRect EthogramRaster::plotArea() const {
    const int left = std::min(std::max(m_namesWidth + 36, 110), viewport()->width() / 3);
    return viewport()->rect().adjusted(left, fontMetrics().height() + 6, -20, 0);
}

QRect EthogramRaster::rectOf(int lane) const {
    const QRect area = plotArea();
    return {area.left(), area.top() + lane * laneHeight() - verticalScrollBar()->value(), area.width(), laneHeight()};
}

QRect EthogramRaster::laneRect(const QString& rater, const QString& title) const {
    const auto found = std::ranges::find_if(m_lanes, [&](const Lane& lane) {
        return lane.ethogram->rater == rater && (lane.row != nullptr ? rowTitle(*lane.row) : QString()) == title;
    });
    return found == m_lanes.end() ? QRect() : rectOf(static_cast<int>(found - m_lanes.begin()));
}

int EthogramRaster::laneAt(QPointF position) const {
    const int lane = (static_cast<int>(position.y()) - rectOf(0).top()) / laneHeight();
    return position.y() >= plotArea().top() && lane < std::ssize(m_lanes) ? lane : -1;
}

double EthogramRaster::positionOf(std::int64_t frame) const {
    const QRect area = plotArea();
    return area.left() + static_cast<double>(frame - m_range.start) * area.width() /
                             static_cast<double>(std::max<std::int64_t>(1, m_range.length()));
}

double EthogramRaster::exactFrameAt(double x) const {
    const QRect area = plotArea();
    const double share = std::clamp((x - area.left()) / std::max(1, area.width()), 0.0, 1.0);
    return static_cast<double>(m_range.start) + share * static_cast<double>(m_range.length());
}

std::int64_t EthogramRaster::frameAt(double x) const {
    return std::min(static_cast<std::int64_t>(exactFrameAt(x)), m_range.end - 1);
}

bool EthogramRaster::editable(int lane) const {
    return lane >= 0 && m_lanes[lane].row != nullptr && m_lanes[lane].ethogram->source == EthogramSource::Human &&
           m_lanes[lane].ethogram->rater == m_editor;
}

QString EthogramRaster::headingNote(const Ethogram& ethogram) const {
    return ethogram.source != EthogramSource::Human ? tr("automatic")
           : ethogram.rater == m_editor             ? tr("scoring now")
                                                    : tr("by hand");
}

QString EthogramRaster::timeText(std::int64_t frame, int decimals) const {
    const double fps = m_ethograms.empty() ? 0 : m_ethograms.front().fps;
    return fps > 0 ? formatClock(static_cast<double>(frame) / fps, decimals) : formatCount(frame);
}

void EthogramRaster::resizeEvent(QResizeEvent* /*event*/) {
    verticalScrollBar()->setRange(0, static_cast<int>(m_lanes.size()) * laneHeight() + 4 - plotArea().height());
    verticalScrollBar()->setPageStep(plotArea().height());
    verticalScrollBar()->setSingleStep(laneHeight());
    invalidate();
}

void EthogramRaster::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        invalidate();
    }
    QAbstractScrollArea::changeEvent(event);
}

void EthogramRaster::scrollContentsBy(int /*dx*/, int /*dy*/) {
    invalidate();
}

} // namespace pugmark
