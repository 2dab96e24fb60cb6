#pragma once

#include "core/ethogram/ethogram.h"
#include "widgets/playhead.h"

#include <QAbstractScrollArea>
#include <QPixmap>

#include <set>

namespace pugmark {

/// Ethograms over time, tied to the playhead: a heading for each rater or model, and under it a lane for each row. One
/// rater's bouts can be drawn, dragged and deleted. The wheel zooms over the lanes and scrolls over the names. Playing
/// costs the same for any number of bouts.
class EthogramRaster : public QAbstractScrollArea {
    Q_OBJECT
public:
    /// A bout that has begun and reaches to the playhead.
    struct OpenBout {
        QString behavior;
        QString subject;
        std::int64_t start = 0;
    };

    explicit EthogramRaster(Playhead& playhead);

    /// Only the person `editor`'s bouts can be changed. A behaviour's place in `colorOrder` gives its
    /// colour and, but for the rules', the order of the rows.
    void setEthograms(std::vector<Ethogram> ethograms, const QString& editor, const QStringList& colorOrder);
    void setOpenBouts(std::vector<OpenBout> open);
    /// Shown while there are no rows.
    void setPlaceholder(const QString& text);
    /// Those that are not folded away.
    std::vector<Ethogram> unfolded() const;

    /// The frames on show.
    Bout range() const { return m_range; }
    void showRange(Bout range);
    /// Where `frame` begins, in the viewport.
    double positionOf(std::int64_t frame) const;
    /// A rater's lane by its rowTitle(), or without one its heading; null if there is none.
    QRect laneRect(const QString& rater, const QString& title = {}) const;

    QSize sizeHint() const override { return {420, 220}; }

Q_SIGNALS:
    /// `row` has the names alone. `before` is empty for a new bout, and `after` for a deleted one.
    void boutEdited(const pugmark::BehaviorRow& row, pugmark::Bout before, pugmark::Bout after);
    /// The user tried to change a bout that is not the editor's.
    void editRefused();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    bool viewportEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    static constexpr std::int64_t kFewestFramesShown = 20;

    struct Lane {
        const Ethogram* ethogram = nullptr;
        const BehaviorRow* row = nullptr; ///< Null for a heading.
    };
    /// An edge in the hand, or a bout that is being drawn.
    struct Drag {
        Bout before;
        std::int64_t fixedEdge = 0;
        double pressedAt = 0;
        Bout after; ///< Empty until the pointer has moved.
    };

    // raster.cpp: lanes and geometry.
    void layOutLanes();
    void invalidate();
    void follow();
    void zoom(double factor, double anchor);
    void toggleFold(const Ethogram& ethogram);
    int laneHeight() const;
    QRect plotArea() const;
    QRect rectOf(int lane) const;
    int laneAt(QPointF position) const;
    double exactFrameAt(double x) const;
    std::int64_t frameAt(double x) const;
    bool editable(int lane) const;
    QString headingNote(const Ethogram& ethogram) const;
    QString timeText(std::int64_t frame, int decimals) const;

    // raster_painting.cpp
    QColor colorOf(const QString& behavior) const;
    QRectF rectOf(int lane, Bout bout) const;
    void paintRuler(QPainter& painter) const;
    void paintLane(QPainter& painter, int lane) const;
    void paintBouts(QPainter& painter, int lane, const Bouts& bouts, const QColor& color) const;
    void paintOverlay(QPainter& painter) const;

    // raster_input.cpp
    Bout boutNear(int lane, double x) const;
    std::optional<Drag> edgeAt(QPointF position) const;
    QString describe(QPointF position) const;
    void select(int lane, Bout bout);
    void stepToBout(bool forwards);
    void requestEdit(Bout before, Bout after);

    Playhead& m_playhead;
    std::vector<Ethogram> m_ethograms;
    QString m_editor;
    QStringList m_colorOrder;
    QString m_placeholder;
    std::vector<OpenBout> m_open;
    std::set<std::pair<EthogramSource, QString>> m_folded;
    std::vector<Lane> m_lanes;
    int m_namesWidth = 0;
    Bout m_range;
    int m_lane = -1; ///< The chosen one.
    Bout m_selected; ///< In it; empty for none.
    std::optional<Drag> m_drag;
    bool m_scrubbing = false;
    QPixmap m_backdrop; ///< All that the playhead and the pointer do not change.
};

} // namespace pugmark
