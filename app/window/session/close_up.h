#pragma once

class QRectF;

namespace pugmark {

class VideoCanvas;
struct Workbench;

/// Zooms until the diagonal of `region`, in pixels of the picture, is `share` of the canvas's shorter side, and centres
/// it as far as the picture's edges allow. The canvas must have a picture.
void zoomToRegion(VideoCanvas& canvas, const QRectF& region, double share);

/// Lets `canvas` answer Navigator::closeUpRequested(). It shows the whole picture again at the next frame. Call after
/// feedPlayer().
void answerCloseUps(Workbench& bench, VideoCanvas& canvas);

} // namespace pugmark
