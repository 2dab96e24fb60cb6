#pragma once

#include <QString>

class QAction;
class QActionGroup;
class QWidget;

// Whatever is disabled says why. The reason is plain text, and best names the cure. While it holds, it is the tool tip
// and the accessible description; the usual ones, even if they are set meanwhile, come back afterwards.
namespace pugmark {

/// Disables `control` because of `why`, or enables it if that is empty. The controls in a panel give the panel's
/// reason.
void setObstacle(QWidget* control, const QString& why);
/// Also for the menus and buttons that show the action by now.
void setObstacle(QAction* action, const QString& why);

void enableIf(QWidget* control, bool enabled, const QString& whyNot);
void enableIf(QAction* action, bool enabled, const QString& whyNot);
/// For the actions that are in the group by now. Each keeps its own state and reason for afterwards.
void enableIf(QActionGroup* group, bool enabled, const QString& whyNot);

/// The reason that was given for the control, for a panel or group that it is in, or for its action. Empty if there is
/// none.
QString obstacleOf(const QWidget& control);
QString obstacleOf(const QAction& action);

} // namespace pugmark
