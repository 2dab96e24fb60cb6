#include "widgets/label_actions.h"

#include "widgets/availability.h"

#include <QWidget>

namespace pugmark {

LabelActions::LabelActions(LabelView& labels, QWidget* canvas) : QActionGroup(canvas), m_canvas(canvas) {
    setExclusive(false);
    QAction* adopt = add(
        "adopt", tr("Adopt the prediction"), {Qt::Key_Return, Qt::Key_Enter}, [&labels] { labels.adopt(); },
        Qt::WidgetShortcut);
    QAction* adoptAll = add(
        "adoptAll", tr("Adopt all in this frame"), {Qt::SHIFT | Qt::Key_Return, Qt::SHIFT | Qt::Key_Enter},
        [&labels] { labels.adoptAll(); }, Qt::WidgetShortcut);
    add("afresh", tr("Place points afresh"), {Qt::Key_P}, [&labels] { labels.startAfresh(); });
    add("skipPoint", tr("Skip a point"), {Qt::Key_S}, [&labels] { labels.stepPoint(1); });
    add("backPoint", tr("Go back a point"), {Qt::Key_W}, [&labels] { labels.stepPoint(-1); });

    const auto mark = [&labels](Visibility state) { return [&labels, state] { labels.setVisibility(state); }; };
    add("markVisible", tr("Mark as visible"), {Qt::Key_V}, mark(Visibility::Visible));
    add("markOccluded", tr("Mark as occluded, or back"), {Qt::Key_O}, [&labels] { labels.toggleOccluded(); });
    add("markUnlabelled", tr("Mark as unlabelled"), {Qt::Key_U}, mark(Visibility::Unlabelled));
    add("markUndefined", tr("Mark as not defined"), {Qt::Key_X}, mark(Visibility::Undefined));
    add("deletePoint", tr("Delete the point"), {Qt::Key_Delete, Qt::Key_Backspace}, mark(Visibility::Unlabelled),
        Qt::WidgetShortcut);
    add(
        "deleteAnimal", tr("Delete the animal"), {Qt::SHIFT | Qt::Key_Delete, Qt::SHIFT | Qt::Key_Backspace},
        [&labels] { labels.deleteAnimal(); }, Qt::WidgetShortcut);

    const auto nudge = [&](const char* name, const QString& text, Qt::Key letter, Qt::Key arrow, QPointF offset) {
        add(name, text, {Qt::SHIFT | letter, Qt::CTRL | Qt::SHIFT | arrow},
            [&labels, offset] { labels.nudge(offset); });
    };
    nudge("nudgeUp", tr("Nudge up"), Qt::Key_W, Qt::Key_Up, {0, -1});
    nudge("nudgeLeft", tr("Nudge left"), Qt::Key_A, Qt::Key_Left, {-1, 0});
    nudge("nudgeDown", tr("Nudge down"), Qt::Key_S, Qt::Key_Down, {0, 1});
    nudge("nudgeRight", tr("Nudge right"), Qt::Key_D, Qt::Key_Right, {1, 0});
    add("rotateLeft", tr("Rotate left"), {Qt::Key_Q}, [&labels] { labels.rotate(-5); });
    add("rotateRight", tr("Rotate right"), {Qt::Key_E}, [&labels] { labels.rotate(5); });

    for (int index = 0; index < 9; ++index) {
        add("chooseAnimal", tr("Choose animal %1").arg(index + 1), {Qt::Key_1 + index},
            [&labels, index] { labels.select(index); });
        m_listed.removeLast();
    }
    const auto offer = [&labels, adopt, adoptAll] {
        enableIf(adopt, labels.animal().guessed(), tr("This animal has no prediction to accept."));
        enableIf(adoptAll, std::ranges::any_of(labels.animals(), &ShownAnimal::guessed),
                 tr("This frame has no prediction to accept."));
    };
    offer();
    connect(&labels, &LabelView::changed, this, offer);
}

QAction* LabelActions::add(const char* name, const QString& text, const QList<QKeySequence>& keys,
                           const std::function<void()>& command, Qt::ShortcutContext context) {
    QAction* action = addAction(text);
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setShortcutContext(context);
    action->setToolTip(tr("%1 (%2)").arg(text, keys.first().toString(QKeySequence::NativeText)));
    connect(action, &QAction::triggered, this, command);
    m_canvas->addAction(action);
    m_listed << action;
    return action;
}

} // namespace pugmark
