#pragma once

#include "app/window/ethogram/raster.h"
#include "app/window/ethogram/score_book.h"

namespace pugmark {

/// Turns keys into bouts while a view is shown, wherever the focus is in its window, unless text is being typed. A tap
/// begins a bout and the next ends it; a key that is held scores until it is let go. Both frames belong to the bout.
/// Escape drops the open bouts. They are ended for the user by the last frame, by another video and by hiding the view.
class ScoreKeys : public QObject {
    Q_OBJECT
public:
    ScoreKeys(ScoreBook& book, QWidget& view);

    void toggle(const QString& behavior);
    void endAll();
    const std::vector<EthogramRaster::OpenBout>& open() const { return m_open; }
    bool isOpen(const QString& behavior) const;

    /// The animal that the next bouts are of; empty for all.
    void setSubject(const QString& subject) { m_subject = subject; }
    /// Whether beginning a bout ends the animal's others, on the frame before.
    void setExclusive(bool exclusive) { m_exclusive = exclusive; }

Q_SIGNALS:
    void openChanged();

protected:
    bool eventFilter(QObject* target, QEvent* event) override;

private:
    using OpenBout = EthogramRaster::OpenBout;

    struct Release {
        QString behavior;
        quint64 time = 0;
        std::int64_t frame = 0;
    };

    bool onKey(QKeyEvent& event);
    void onPress(const QString& behavior, const QKeyEvent& event);
    /// Ends the bout of a key that was held, on the frame at which it was let go.
    void settleRelease();
    void end(const std::function<bool(const OpenBout&)>& which, bool withPresentFrame = true);
    void dropAll();

    ScoreBook& m_book;
    QWidget& m_view;
    std::vector<OpenBout> m_open;
    VideoPointer m_video; ///< That the open bouts are of.
    std::int64_t m_frame = 0;
    QString m_subject;
    bool m_exclusive = false;
    std::map<QString, std::pair<quint64, bool>> m_down; ///< By behaviour: when its key began a bout, and if it repeats.
    std::optional<Release> m_release;
    QTimer m_settling;
};

} // namespace pugmark
