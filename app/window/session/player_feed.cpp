#include "app/window/session/player_feed.h"

#include "app/window/session/session.h"
#include "widgets/player.h"
#include "widgets/quantities.h"
#include "widgets/video_canvas.h"

namespace pugmark {

void feedPlayer(Session& session, Player& player) {
    QObject::connect(&session, &Session::currentChanged, &player, [&player] {
        player.canvas().setNotice(Text::tr("Opening…"));
        player.setCaption({});
    });
    QObject::connect(&session, &Session::changed, &player, [&session, &player] {
        if (session.current() && !session.current()->problem.isEmpty()) {
            player.canvas().setNotice(session.current()->problem);
        }
    });
    QObject::connect(&session.frames(), &FrameSource::counting, &player, [&player](qint64 done) {
        player.canvas().setNotice(Text::tr("Counting frames: %1").arg(formatCount(done)));
    });
    QObject::connect(
        &session.frames(), &FrameSource::frameReady, &player,
        [&session, &player, blank = QImage()](qint64 frame, const QImage& picture, double seconds) mutable {
            const VideoInfo& info = *session.current()->info;
            if (session.current()->posesOnly()) {
                if (blank.size() != QSize(info.width, info.height)) {
                    blank = QImage(info.width, info.height, QImage::Format_Grayscale8);
                    blank.fill(0x3C);
                }
                player.canvas().setPicture(frame, blank);
                player.setCaption(Text::tr("Poses without a video"));
                return;
            }
            player.canvas().setPicture(frame, picture);
            player.setCaption(info.isImageFolder() ? info.imageNames.value(frame) : formatClock(seconds, 3));
        });
}

} // namespace pugmark
