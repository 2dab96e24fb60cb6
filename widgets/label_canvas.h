#pragma once

#include "widgets/label_view.h"
#include "widgets/shortcut_sheet.h"
#include "widgets/video_canvas.h"

class QActionGroup;

namespace pugmark {

/// The picture with labels that can be edited. It draws the animals of the LabelView, and only while that is at the
/// frame of the picture; the TrackView gives it the cut-off, the trails and whether to show names.
///
/// There are no modes: a click places the next point or selects, and a drag moves what it starts on or else pans.
/// gestures() lists the rest.
class LabelCanvas : public VideoCanvas {
    Q_OBJECT
public:
    LabelCanvas(const TrackView& view, LabelView& labels);

    /// For a menu and the shortcut sheet. They work while the canvas is shown.
    QList<QAction*> editActions() const;
    /// By object name, such as "adopt", "adoptAll", "deleteAnimal" or "magnifier".
    QAction* action(const QString& name) const;
    /// What the mouse does, for the shortcut sheet.
    static ShortcutGroup gestures();

private:
    LabelView& m_labels;
};

} // namespace pugmark
