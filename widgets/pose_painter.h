#pragma once

#include "widgets/track_view.h"

#include <QColor>
#include <QRectF>

class QFontMetrics;
class QPainter;
class QTransform;

namespace pugmark {

/// Draws one frame's trails, skeletons and names. Marks keep their size on the screen, whatever `toScreen` does to the
/// picture. Bridged points are hollow and their links dashed.
void paintPoses(QPainter& painter, const TrackView& view, std::int64_t frame, const QTransform& toScreen);

/// Only the trails, if the view's options ask for them.
void paintTrails(QPainter& painter, const TrackView& view, std::int64_t frame, const QTransform& toScreen);

/// White text on a dark tag that can be read on any picture. `corner` is its bottom left.
void paintTag(QPainter& painter, QPointF corner, const QString& text, const QColor& ground = {0, 0, 0, 170});
QSizeF tagSize(const QFontMetrics& metrics, const QString& text);

/// Puts a name on the first side of a mark where it is on the screen and covers nothing in `taken`, further off with a
/// line to it if need be, and adds it there. If there is no such place it is left out, unless `needed`; zooming in
/// makes room for it.
void paintPointName(QPainter& painter, QPointF mark, double radius, const QString& name, std::vector<QRectF>& taken,
                    bool needed = false);

} // namespace pugmark
