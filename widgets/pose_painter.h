#pragma once

#include "widgets/track_view.h"

class QPainter;
class QTransform;

namespace pugmark {

/// Draws one frame's trails, skeletons and names. Marks keep their size on the screen, whatever `toScreen` does to the
/// picture. Bridged points are hollow and their links dashed.
void paintPoses(QPainter& painter, const TrackView& view, std::int64_t frame, const QTransform& toScreen);

/// White text on a dark tag that can be read on any picture. `corner` is its bottom left.
void paintTag(QPainter& painter, QPointF corner, const QString& text);

} // namespace pugmark
