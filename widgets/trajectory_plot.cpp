#include "widgets/trajectory_plot.h"

#include "widgets/custom_plot.h"
#include "widgets/theme.h"

namespace pugmark {
namespace {

constexpr std::int64_t kMostPathPoints = 6000;

} // namespace

TrajectoryPlot::TrajectoryPlot(Playhead& playhead, const TrackView& view) : TrackPlot(playhead, view) {
    setAccessibleName(tr("Trajectory plot"));
    setToolTip(tr("Click the path to show the frame in which the animal was there."));
    plot().yAxis->setRangeReversed(true);
    plot().xAxis->ticker()->setTickCount(3);
    plot().yAxis->ticker()->setTickCount(3);
}

std::optional<QPointF> TrajectoryPlot::markPosition(int individual) const {
    if (individual >= std::ssize(m_marks) || !m_marks[individual]->visible()) {
        return std::nullopt;
    }
    return m_marks[individual]->position->pixelPosition();
}

/// A pixel is as wide as it is high, so that a round arena stays round.
void TrajectoryPlot::layOutAxes() {
    const QSize picture = view().pictureSize().isEmpty() ? QSize(640, 480) : view().pictureSize();
    const int left = fontMetrics().horizontalAdvance(QString::number(picture.height())) + 8;
    const QRect room = rect().adjusted(left, 6, -10, -fontMetrics().height() - 8);
    const QSize spare = room.size() - picture.scaled(room.size(), Qt::KeepAspectRatio);
    plot().axisRect()->setMargins(
        {left + spare.width() / 2, room.top(), 10 + spare.width() / 2, height() - room.bottom() - 1 + spare.height()});
    plot().xAxis->setRange(0, picture.width());
    plot().yAxis->setRange(0, picture.height());
}

void TrajectoryPlot::updateCurves(bool grown) {
    if (!grown) {
        layOutAxes();
        plot().clearPlottables();
        plot().clearItems();
        m_curves.clear();
        m_marks.clear();
        for (int animal = 0; animal < animals(); ++animal) {
            QCPCurve* curve = m_curves.emplace_back(new QCPCurve(plot().xAxis, plot().yAxis));
            curve->setPen(curvePen(animal));
            if (!view().tracks()->rowNames.isEmpty()) { // Separate pictures make no path.
                curve->setLineStyle(QCPCurve::lsNone);
                curve->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, 3));
            }
            QCPItemTracer* mark = m_marks.emplace_back(new QCPItemTracer(&plot()));
            mark->setLayer(kMarkLayer);
            mark->setStyle(QCPItemTracer::tsCircle);
            mark->setSize(9);
            mark->setPen(QPen(themeColors().text, 1.5));
            mark->setBrush(animalColor(animal));
        }
    }
    for (int animal = 0; animal < animals(); ++animal) {
        const Tracks& tracks = *view().tracks();
        const std::int64_t stride = 1 + tracks.frameCount() / kMostPathPoints;
        QVector<QCPCurveData> path;
        for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); frame += stride) {
            const Keypoint point = view().followed(frame, animal);
            if (view().options().trusts(point)) {
                // QCustomPlot joins points across a gap once they leave its axes, so keep them just inside.
                path.append({static_cast<double>(frame), std::clamp<double>(point.x, 0, plot().xAxis->range().upper),
                             std::clamp<double>(point.y, 0, plot().yAxis->range().upper)});
            } else if (!path.isEmpty() && !std::isnan(path.last().value)) {
                path.append({static_cast<double>(frame), path.last().key, kMissing});
            }
        }
        m_curves[animal]->data()->set(path, true);
    }
}

bool TrajectoryPlot::updateMarks() {
    for (int animal = 0; animal < std::min<int>(animals(), static_cast<int>(m_marks.size())); ++animal) {
        const Keypoint point = view().followed(playhead().frame(), animal);
        m_marks[animal]->setVisible(view().options().trusts(point));
        if (point.present()) {
            m_marks[animal]->position->setCoords(point.x, point.y);
        }
    }
    return false;
}

std::optional<std::int64_t> TrajectoryPlot::frameAt(QPointF position) const {
    const double x = plot().xAxis->pixelToCoord(position.x());
    const double y = plot().yAxis->pixelToCoord(position.y());
    std::optional<std::int64_t> best;
    double nearest = std::numeric_limits<double>::infinity();
    for (int animal = 0; animal < animals(); ++animal) {
        for (std::int64_t frame = view().tracks()->firstFrame(); frame < view().tracks()->endFrame(); ++frame) {
            const Keypoint point = view().followed(frame, animal);
            const double squared = (point.x - x) * (point.x - x) + (point.y - y) * (point.y - y);
            if (squared < nearest && view().options().trusts(point)) {
                nearest = squared;
                best = frame;
            }
        }
    }
    return best;
}

void TrajectoryPlot::resizeEvent(QResizeEvent* /*event*/) {
    layOutAxes();
    plot().replot(QCustomPlot::rpQueuedReplot);
}

} // namespace pugmark
