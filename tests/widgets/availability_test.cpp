#include "tests/support/test.h"
#include "widgets/availability.h"
#include "widgets/controls.h"

#include <QActionGroup>
#include <QPushButton>
#include <QToolButton>

namespace pugmark {

class AvailabilityTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theUsualWordsComeBack() {
        QPushButton button;
        button.setToolTip("Old");
        button.setAccessibleDescription("Usual");
        setObstacle(&button, "First");
        setObstacle(&button, "<b>.mp4 is missing.");
        button.setToolTip("New");
        QVERIFY(!button.isEnabled());
        PUGMARK_CONTAINS(button.toolTip(), "&lt;b&gt;.mp4 is missing.");
        QCOMPARE(button.accessibleDescription(), "<b>.mp4 is missing.");
        enableIf(&button, true, "Unused");
        QVERIFY(button.isEnabled());
        QCOMPARE(button.toolTip(), "New");
        QCOMPARE(button.accessibleDescription(), "Usual");
    }

    void aPanelSpeaksForItsControls() {
        QWidget panel;
        auto* button = new QPushButton(&panel);
        setObstacle(button, "Own");
        setObstacle(&panel, "Of the panel");
        QCOMPARE(button->accessibleDescription(), "Of the panel");
        setObstacle(&panel, {});
        QVERIFY(!button->isEnabled());
        QCOMPARE(button->accessibleDescription(), "Own");
    }

    void anActionSpeaksThroughItsButton() {
        QActionGroup group(nullptr);
        QAction* action = group.addAction("&Go");
        const std::unique_ptr<QToolButton> button(makeActionButton(action));
        setObstacle(action, "Own");
        enableIf(&group, false, "Of the group");
        QCOMPARE(button->toolTip(), plainToolTip("Of the group"));
        enableIf(&group, true, {});
        QVERIFY(!button->isEnabled());
        QCOMPARE(button->accessibleDescription(), "Own");
        setObstacle(action, {});
        action->setText("Stay");
        QVERIFY(button->isEnabled());
        QCOMPARE(button->toolTip(), "Stay");
    }
};

PUGMARK_TEST(AvailabilityTest)

} // namespace pugmark

#include "availability_test.moc"
