#pragma once

#include "widgets/track_view.h"

#include <QHash>

class QSplitter;
class QWidget;

namespace pugmark {

/// Brings back a window's size and place, its splitters, and how poses are drawn. It finds each splitter as it is first
/// shown, so a page need do nothing. Only those that the user has dragged are kept.
class WindowMemory : public QObject {
    Q_OBJECT
public:
    WindowMemory(QWidget& window, TrackView& view);

    void save();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void restore(QSplitter& splitter);

    QWidget& m_window;
    TrackView& m_view;
    QHash<QString, QByteArray> m_dragged; ///< By their keys in the preferences.
};

} // namespace pugmark
