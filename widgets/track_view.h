#pragma once

#include "core/pose/tracks.h"

#include <QSize>
#include <QTimer>

#include <memory>

namespace pugmark {

struct DisplayOptions {
    float cutoff = 0.3F; ///< Less confident points are hidden.
    int keypoint = 0;    ///< The one that trails and plots follow.
    bool trails = true;
    bool names = false;
    bool bridged = true; ///< Draw bridged points, hollow, whatever the cut-off.

    /// Whether a network saw the point well enough to show it as real. A file without confidences is trusted.
    bool trusts(const Keypoint& point) const {
        return point.present() && !point.bridged() && !(point.confidence < cutoff);
    }
    bool draws(const Keypoint& point) const { return trusts(point) || (bridged && point.bridged()); }

    bool operator==(const DisplayOptions&) const = default;
};

/// The tracks on show and how to show them: what the canvas, the timeline and the plots share.
class TrackView : public QObject {
    Q_OBJECT
public:
    explicit TrackView(QObject* parent = nullptr);

    /// Null if there are none.
    const Tracks* tracks() const { return m_tracks.get(); }
    /// The followed point is kept if the new skeleton has it, and is otherwise one in the middle of the body.
    void setTracks(std::shared_ptr<const Tracks> tracks);
    /// Call after appending to the tracks. Many calls make one grew(), so that views redraw seldom.
    void noteGrowth();
    /// Call after changing poses in place, as an identity swap does. Labels never need it.
    void noteChange() { Q_EMIT changed(); }

    const DisplayOptions& options() const { return m_options; }
    void setOptions(const DisplayOptions& options);

    QSize pictureSize() const { return m_pictureSize; }
    void setPictureSize(QSize size);

    /// The followed point; a missing one outside the tracks.
    Keypoint followed(std::int64_t frame, int individual) const;

Q_SIGNALS:
    /// The tracks, the options or the picture's size.
    void changed();
    void grew();

private:
    std::shared_ptr<const Tracks> m_tracks;
    DisplayOptions m_options;
    QString m_followedName;
    QSize m_pictureSize;
    QTimer m_growth;
};

} // namespace pugmark
