#pragma once

#include "app/window/behavior/behavior_model.h"

#include <QPointer>
#include <QWidget>

namespace pugmark {

/// One tab of the Behavior workspace. The widget itself is the panel under the player, about 780 by 260 pixels in the
/// smallest window, and is shown only while its tab is chosen. A subclass has a constructor from a BehaviorModel, and
/// one line in the table in behavior_workspace.cpp. It is built when its tab is first chosen.
class BehaviorView : public QWidget {
    Q_OBJECT
public:
    explicit BehaviorView(BehaviorModel& model);
    ~BehaviorView() override;

    /// The view's part of the inspector, about 250 pixels wide: give it a layout without margins. The workspace shows
    /// it with the view, between the choice of the animal and the settings that all views share.
    QWidget* inspector() const { return m_inspector; }
    /// Whether the workspace offers the choice of BehaviorModel::animal().
    virtual bool showsOneAnimal() const { return true; }
    /// Whether the view is of use without poses. If not, the workspace shows BehaviorModel::absence() in its place.
    virtual bool worksWithoutPoses() const { return false; }

protected:
    BehaviorModel& model() const { return m_model; }
    Session& session() const { return m_model.session(); }
    /// Brings the view up to date with the model, whose data() may be null. It is called after dataChanged() and
    /// invalidate(), but only while the view is shown; and never from the constructor.
    virtual void refresh() = 0;
    void invalidate();
    void showEvent(QShowEvent* event) override;

private:
    BehaviorModel& m_model;
    QPointer<QWidget> m_inspector;
    bool m_stale = true;
};

} // namespace pugmark
