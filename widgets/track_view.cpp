#include "widgets/track_view.h"

namespace pugmark {
namespace {

int pointToFollow(const Skeleton& skeleton, const QString& preferred) {
    for (const QString& name : QStringList{preferred, "mouse_center", "back_middle", "bodycentre", "thorax"}) {
        if (skeleton.indexOf(name) >= 0) {
            return skeleton.indexOf(name);
        }
    }
    return 0;
}

} // namespace

TrackView::TrackView(QObject* parent) : QObject(parent) {
    m_growth.setSingleShot(true);
    m_growth.setInterval(600);
    connect(&m_growth, &QTimer::timeout, this, &TrackView::grew);
}

void TrackView::setTracks(std::shared_ptr<const Tracks> tracks) {
    if (tracks == m_tracks) {
        return;
    }
    m_tracks = std::move(tracks);
    m_options.keypoint = m_tracks ? pointToFollow(m_tracks->skeleton(), m_followedName) : 0;
    Q_EMIT changed();
}

void TrackView::noteGrowth() {
    if (!m_growth.isActive()) {
        m_growth.start();
    }
}

void TrackView::setOptions(const DisplayOptions& options) {
    if (options == m_options) {
        return;
    }
    if (m_tracks && options.keypoint != m_options.keypoint) {
        m_followedName = m_tracks->skeleton().keypoints.value(options.keypoint);
    }
    m_options = options;
    Q_EMIT changed();
}

void TrackView::setPictureSize(QSize size) {
    if (size != m_pictureSize) {
        m_pictureSize = size;
        Q_EMIT changed();
    }
}

Keypoint TrackView::followed(std::int64_t frame, int individual) const {
    const bool known = m_tracks && m_tracks->contains(frame) && m_options.keypoint >= 0 &&
                       m_options.keypoint < m_tracks->skeleton().size();
    return known ? m_tracks->pose(frame, individual)[m_options.keypoint] : Keypoint{};
}

} // namespace pugmark
