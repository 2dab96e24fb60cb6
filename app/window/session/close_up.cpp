#include "app/window/session/close_up.h"

#include "app/window/session/workbench.h"
#include "widgets/video_canvas.h"

namespace pugmark {

void zoomToRegion(VideoCanvas& canvas, const QRectF& region, double share) {
    const QPointF middle = QRectF(canvas.rect()).center();
    const double scale =
        share * std::min(canvas.width(), canvas.height()) / std::hypot(region.width(), region.height());
    canvas.zoomBy(scale / canvas.toScreen().m11(), middle);
    const QPointF way = canvas.toScreen().map(region.center()) - middle;
    canvas.pan({way.x() / canvas.width(), way.y() / canvas.height()});
}

void answerCloseUps(Workbench& bench, VideoCanvas& canvas) {
    struct CloseUp {
        std::int64_t frame = -1;
        QRectF region;
        bool shown = false;
    };
    const auto wanted = std::make_shared<CloseUp>();
    const auto follow = [wanted, &canvas] {
        if (wanted->shown && canvas.shownFrame() != wanted->frame) {
            *wanted = {};
            canvas.fit();
        } else if (!wanted->shown && !wanted->region.isNull() && canvas.shownFrame() == wanted->frame) {
            wanted->shown = true;
            zoomToRegion(canvas, wanted->region, 0.7);
        }
    };
    QObject::connect(&bench.navigator, &Navigator::closeUpRequested, &canvas,
                     [wanted, follow](qint64 frame, const QRectF& region) {
                         *wanted = {frame, region};
                         follow();
                     });
    QObject::connect(&bench.session.frames(), &FrameSource::frameReady, &canvas, follow);
    QObject::connect(&bench.session, &Session::currentChanged, &canvas, [wanted] { *wanted = {}; });
}

} // namespace pugmark
