#pragma once

#include "app/window/review/heatmap_source.h"
#include "app/window/review/review_scene.h"
#include "widgets/video_canvas.h"

namespace pugmark {

struct ReviewDisplay {
    bool sideBySide = true; ///< Else one picture has both.
    bool skeletons = true;
    bool labels = true;
    bool closeUp = true; ///< Zoom in on the animals, and keep them in view.
    QString heatmap;     ///< A keypoint of the model; empty for none.
};

/// A frame with a ReviewScene on it. Side by side, it shows the model, and its twin the baseline on the very same
/// picture, with one zoom for both.
class ReviewCanvas : public VideoCanvas {
    Q_OBJECT
public:
    explicit ReviewCanvas(const TrackView& view);

    /// Put it in a layout beside the canvas, at the same size. It hides itself when it is not needed.
    QWidget* twin() const { return m_twin; }
    using VideoCanvas::picture;

    /// For the picture on show. It drops the heatmaps.
    void setScene(ReviewScene scene);
    const ReviewScene& scene() const { return m_scene; }
    void setHeatmaps(HeatmapSource::Maps maps);
    const HeatmapSource::Maps& heatmaps() const { return m_heatmaps; }
    /// A line at the foot of the picture; empty for none.
    void setHint(const QString& hint);
    const QString& hint() const { return m_hint; }
    void setDisplay(const ReviewDisplay& display);
    /// In a close-up, zooms anew on the animals, as soon as there are any.
    void frameAnimals();

protected:
    void paintOverlay(QPainter& painter) override;
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::vector<int> layersOn(const QWidget* side) const;
    void paintSide(QPainter& painter, const QWidget* side) const;
    void showToolTip(const QEvent* event, QWidget* side) const;
    void refresh();

    QWidget* m_twin;
    ReviewScene m_scene;
    HeatmapSource::Maps m_heatmaps;
    ReviewDisplay m_display;
    QString m_hint;
    bool m_toFrame = true;
    std::pair<std::int64_t, QTransform> m_twinShows;
};

} // namespace pugmark
