#include "widgets/figures/figure_view.h"

#include "widgets/controls.h"
#include "widgets/figures/figure_plot.h"
#include "widgets/figures/save_button.h"
#include "widgets/playhead.h"
#include "widgets/theme.h"

namespace pugmark {
namespace {

constexpr double kFewestFramesShown = 10;
constexpr double kSpikeReach = 4; // Pixels to either side of a click.

FigureLook screenLook(const QWidget& widget) {
    const ThemeColors& colors = themeColors();
    QFont font = widget.font();
    font.setPixelSize(static_cast<int>(std::lround(widget.fontInfo().pixelSize() * 0.88)));
    return {colors.panel, colors.text, colors.muted, withAlpha(colors.border, 0.45F), font};
}

/// A note starts with what matters most, so it loses its end, where a name loses its middle.
class NoteLabel : public ElidedLabel {
public:
    NoteLabel() : ElidedLabel(TextStyle::Muted) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QString shown = fontMetrics().elidedText(text(), Qt::ElideRight, width());
        if (shown != text()) { // Whole words only, as half of "100%" would mislead.
            shown = shown.left(std::max<qsizetype>(0, shown.lastIndexOf(' '))) + "…";
        }
        QPainter(this).drawText(rect(), static_cast<int>(alignment()), shown);
    }
};

} // namespace

struct FigureView::Parts : QObject {
    Parts(FigureView& owner, Playhead* clock) : view(owner), playhead(clock) {}

    bool timed() const { return figure.framesPerUnit > 0; }
    bool zoomed() const { return timed() && shown() != plot->scene().extents.x; }
    Extent shown() const { return {plot->xAxis->range().lower, plot->xAxis->range().upper}; }

    void redraw() {
        if (view.isVisible()) {
            plot->replot(QCustomPlot::rpQueuedReplot);
        }
    }

    void refresh(std::optional<Extent> zoom) {
        plot->setFigure(figure, screenLook(view));
        if (zoom) {
            view.showRange(zoom->min, zoom->max);
        }
        redraw();
    }

    void followPlayhead() {
        const double x = timed() ? static_cast<double>(playhead->frame()) / figure.framesPerUnit : 0;
        if (zoomed() && !plot->xAxis->range().contains(x)) {
            view.showRange(x - shown().size() / 2, x + shown().size() / 2);
        }
        plot->markFrame(playhead->frame());
    }

    void showFrame(std::int64_t frame) {
        if (playhead != nullptr) {
            playhead->jump(frame);
        }
        Q_EMIT view.frameClicked(frame);
    }

    /// The series and the point of it that is drawn nearest to `position`, within `reach` pixels to either side.
    std::optional<std::pair<int, int>> nearestPoint(QPointF position, double reach) const {
        const auto [from, to] = std::minmax(
            {plot->xAxis->pixelToCoord(position.x() - reach), plot->xAxis->pixelToCoord(position.x() + reach)});
        std::optional<std::pair<int, int>> best;
        double nearest = std::numeric_limits<double>::infinity();
        for (int index = 0; index < std::ssize(figure.series); ++index) {
            const FigureSeries& series = figure.series[index];
            for (int point = 0; point < std::ssize(series.y); ++point) {
                const double x = series.xAt(point);
                if (!(x >= from && x <= to) || std::isnan(series.y[point])) {
                    continue;
                }
                const QPointF offset = view.positionOf(x, series.y[point]) - position;
                if (const double squared = QPointF::dotProduct(offset, offset); squared < nearest) {
                    nearest = squared;
                    best = {index, point};
                }
            }
        }
        return best;
    }

    /// Where many frames share a pixel, a click means the point that is drawn there, such as the tip of a spike.
    void clickTime(QPointF position, bool snap) {
        double x = std::clamp(plot->xAxis->pixelToCoord(position.x()), shown().min, shown().max);
        const bool crowded = shown().size() * figure.framesPerUnit > plot->axisRect()->width() / kSpikeReach;
        if (const auto nearest = snap && crowded ? nearestPoint(position, kSpikeReach) : std::nullopt) {
            x = figure.series[nearest->first].xAt(nearest->second);
        }
        showFrame(std::llround(x * figure.framesPerUnit));
    }

    void clickGrid(const FigureGrid& grid, double x, double y) {
        const auto column = static_cast<int>(std::floor((x - grid.left) / grid.cellWidth));
        const auto row = static_cast<int>(std::floor((y - grid.top) / grid.cellHeight));
        if (row >= 0 && row < grid.rows && column >= 0 && column < grid.columns) {
            const std::size_t cell = static_cast<std::size_t>(row) * grid.columns + column;
            if (cell < grid.frames.size() && grid.frames[cell] >= 0) {
                showFrame(grid.frames[cell]);
            }
            Q_EMIT view.cellClicked(row, column);
        }
    }

    /// A receiver may replace the figure, so each part looks at it afresh.
    void click(QPointF position) {
        const double x = plot->xAxis->pixelToCoord(position.x());
        const double y = plot->yAxis->pixelToCoord(position.y());
        Q_EMIT view.clicked(x, y);
        if (timed()) {
            clickTime(position, true);
        } else if (const auto nearest = nearestPoint(position, plot->width())) {
            if (const auto& frames = figure.series[nearest->first].frames; nearest->second < std::ssize(frames)) {
                showFrame(frames[nearest->second]);
            }
            Q_EMIT view.pointClicked(nearest->first, nearest->second);
        }
        if (figure.grid) {
            clickGrid(*figure.grid, x, y);
        }
        const double across = figure.horizontalBars() ? y : x;
        if (const auto category = static_cast<int>(std::lround(across));
            !figure.bars.empty() && category >= 0 && category < std::ssize(figure.bars.front().values)) {
            int bars = 0;
            while (bars + 1 < std::ssize(figure.bars) &&
                   across >
                       std::midpoint(barPosition(figure, bars, category), barPosition(figure, bars + 1, category))) {
                ++bars;
            }
            Q_EMIT view.barClicked(bars, category);
        }
        if (const auto row = static_cast<int>(std::lround(y)); row >= 0 && row < std::ssize(figure.rows)) {
            const auto& intervals = figure.rows[row].intervals;
            const auto hit =
                std::ranges::find_if(intervals, [x](const auto& one) { return one.start <= x && x < one.end; });
            Q_EMIT view.rowClicked(row, hit == intervals.end() ? -1 : static_cast<int>(hit - intervals.begin()));
        }
    }

    void turnWheel(const QWheelEvent& event) {
        const QPoint turn = event.angleDelta();
        if (std::abs(turn.x()) > std::abs(turn.y()) || event.modifiers().testFlag(Qt::ShiftModifier)) {
            const double shift = -(turn.x() + turn.y()) / 1200.0 * shown().size();
            view.showRange(shown().min + shift, shown().max + shift);
            return;
        }
        const double pivot = plot->xAxis->pixelToCoord(event.position().x());
        const double factor =
            std::max(std::pow(0.75, turn.y() / 120.0), kFewestFramesShown / (shown().size() * figure.framesPerUnit));
        view.showRange(pivot + (shown().min - pivot) * factor, pivot + (shown().max - pivot) * factor);
    }

    bool eventFilter(QObject* /*plot*/, QEvent* event) override {
        if (event->type() == QEvent::Wheel) {
            event->setAccepted(timed());
            if (timed()) {
                turnWheel(*static_cast<QWheelEvent*>(event));
            }
            return true;
        }
        const auto* mouse = dynamic_cast<QMouseEvent*>(event);
        if (mouse == nullptr) {
            return false;
        }
        if (event->type() == QEvent::MouseButtonPress) {
            pressed = mouse->button() == Qt::LeftButton &&
                      plot->axisRect()->rect().adjusted(-2, -2, 2, 2).contains(mouse->position().toPoint());
            pressPosition = mouse->position();
            if (pressed) {
                click(mouse->position());
            }
        } else if (event->type() == QEvent::MouseButtonDblClick && timed()) {
            view.showRange(plot->scene().extents.x.min, plot->scene().extents.x.max);
        } else if (event->type() == QEvent::MouseButtonRelease) {
            pressed = false;
        } else if (pressed && timed() && (mouse->position() - pressPosition).manhattanLength() > kSpikeReach) {
            pressPosition = {-1000, -1000}; // From here on it is a drag.
            clickTime(mouse->position(), false);
        }
        return true;
    }

    FigureView& view;
    Playhead* playhead;
    Figure figure;
    std::optional<Figure> english; ///< What is saved, if that differs.
    FigurePlot* plot = new FigurePlot;
    ElidedLabel* title = new ElidedLabel(TextStyle::Strong);
    ElidedLabel* note = new NoteLabel;
    QLabel* placeholder = makeParagraph({}, TextStyle::Muted);
    SaveFigureButton* save = nullptr;
    bool pressed = false;
    QPointF pressPosition;
};

FigureView::FigureView(Playhead* playhead, QWidget* parent)
    : QWidget(parent), m_parts(std::make_unique<Parts>(*this, playhead)) {
    Parts& parts = *m_parts;
    setRole(this, "panel");
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    parts.save = new SaveFigureButton([&parts] {
        Figure figure = parts.english.value_or(parts.figure);
        if (parts.zoomed()) {
            figure.x.min = parts.shown().min;
            figure.x.max = parts.shown().max;
        }
        return figure;
    });
    parts.plot->setFocusPolicy(Qt::NoFocus);
    parts.plot->setMinimumSize(80, 60);
    parts.plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    parts.plot->installEventFilter(&parts);
    parts.placeholder->setAlignment(Qt::AlignCenter);
    parts.placeholder->setMargin(8);
    auto* header = new QHBoxLayout;
    header->setContentsMargins(10, 4, 6, 0);
    header->setSpacing(10);
    header->addWidget(parts.title, 100); // It takes all that it needs before the note has any.
    header->addWidget(parts.note, 1);
    header->addWidget(parts.save);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addWidget(parts.plot, 1);
    layout->addWidget(parts.placeholder, 1);
    if (playhead != nullptr) {
        connect(playhead, &Playhead::frameChanged, &parts, [&parts] { parts.followPlayhead(); });
        connect(playhead, &Playhead::videoChanged, &parts, [&parts] {
            parts.plot->markFrame(parts.playhead->frame());
            parts.refresh({});
        });
        parts.plot->markFrame(playhead->frame());
    }
    setFigure({});
}

FigureView::~FigureView() {
    delete m_parts->plot; // It points to the figure.
}

void FigureView::setFigure(Figure figure) {
    setFigure(Bilingual<Figure>(std::move(figure), std::nullopt));
}

void FigureView::setFigure(Bilingual<Figure> figure) {
    Parts& parts = *m_parts;
    const bool keepZoom =
        parts.zoomed() && figure.shown.framesPerUnit > 0 && figure.shown.x.label() == parts.figure.x.label();
    parts.figure = std::move(figure.shown);
    parts.english = std::move(figure.english);
    parts.refresh(keepZoom ? std::optional(parts.shown()) : std::nullopt); // Before showing the plot paints it.
    const Figure& shown = parts.figure;
    parts.title->setFullText(shown.title);
    parts.title->setMaximumWidth(parts.title->fontMetrics().horizontalAdvance(shown.title) + 4);
    parts.note->setFullText(shown.note);
    parts.plot->setHidden(shown.empty());
    parts.save->setHidden(shown.empty());
    parts.placeholder->setHidden(!shown.empty());
    parts.plot->setCursor(parts.timed() && parts.playhead != nullptr ? Qt::CrossCursor : Qt::ArrowCursor);
    parts.plot->setToolTip(parts.timed() ? tr("Scroll to zoom. Double-click to show all.") : QString());
    setAccessibleName(shown.title);
    setAccessibleDescription(shown.note);
}

const Figure& FigureView::figure() const {
    return m_parts->figure;
}

void FigureView::setPlaceholder(const QString& text) {
    m_parts->placeholder->setText(text);
}

void FigureView::setSavePath(const QString& stem) {
    m_parts->save->setSavePath(stem);
}

void FigureView::showRange(double from, double to) {
    const Extent all = m_parts->plot->scene().extents.x;
    const QCPRange range =
        to - from >= all.size() ? QCPRange(all.min, all.max) : QCPRange(from, to).bounded(all.min, all.max);
    if (range != m_parts->plot->xAxis->range()) {
        m_parts->plot->xAxis->setRange(range);
        m_parts->redraw();
    }
}

QPointF FigureView::positionOf(double x, double y) const {
    return {m_parts->plot->xAxis->coordToPixel(x), m_parts->plot->yAxis->coordToPixel(y)};
}

QWidget* FigureView::plotArea() const {
    return m_parts->plot;
}

void FigureView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        m_parts->refresh(m_parts->zoomed() ? std::optional(m_parts->shown()) : std::nullopt);
    }
    QWidget::changeEvent(event);
}

void FigureView::showEvent(QShowEvent* /*event*/) {
    m_parts->plot->setBufferDevicePixelRatio(devicePixelRatioF());
    m_parts->redraw();
}

} // namespace pugmark
