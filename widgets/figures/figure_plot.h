#pragma once

#include "widgets/custom_plot.h"
#include "widgets/figures/figure_painting.h"

namespace pugmark {

/// A QCustomPlot that lays out and draws one Figure, for the screen or for paper. The data is not copied into it: it is
/// thinned for the axes as they are at each drawing. Private to this folder.
class FigurePlot : public QCustomPlot {
public:
    FigurePlot();

    /// `figure` must outlive the plot or the next call. The axes go back to showing all of it.
    void setFigure(const Figure& figure, const FigureLook& look);
    const FigureScene& scene() const { return m_scene; }
    /// Marks the playhead, on a layer of its own, so that playing does not draw the data again.
    void markFrame(std::optional<std::int64_t> frame);

protected:
    void updateLayout() override;

private:
    void styleAxis(QCPAxis& axis, const FigureAxis& described, Extent extent);
    void chooseTicks(QCPAxis& axis, const FigureAxis& described, int length);
    int paintHeader(QPainter* painter) const;
    void paintMark(QPainter& painter) const;

    FigureScene m_scene;
    FigureAxis m_yAxis;
    std::optional<std::int64_t> m_frame;
    int m_headerLeft = 0;
};

} // namespace pugmark
