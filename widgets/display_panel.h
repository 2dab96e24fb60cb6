#pragma once

#include "widgets/track_view.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QSlider;

namespace pugmark {

/// Edits a view's DisplayOptions, and follows changes made elsewhere.
class DisplayPanel : public QWidget {
    Q_OBJECT
public:
    explicit DisplayPanel(TrackView& view);

private:
    void load();
    void store();

    TrackView& m_view;
    QSlider* m_cutoff;
    QLabel* m_cutoffValue;
    QComboBox* m_keypoint;
    QCheckBox* m_trails;
    QCheckBox* m_names;
    QCheckBox* m_bridged;
    QStringList m_listedPoints;
    bool m_loading = false;
};

} // namespace pugmark
