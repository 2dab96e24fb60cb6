#include "tests/widgets/widget_tools.h"
#include "widgets/label_canvas.h"
#include "widgets/theme.h"

#include <QAction>
#include <QWheelEvent>

namespace pugmark {

/// The picture is 400 by 300 and the canvas twice that.
class LabelCanvasTest : public QObject {
    Q_OBJECT

    static LabelPoints mouse() {
        return {{100, 100, Visibility::Visible}, {150, 100, Visibility::Visible}, {200, 100, Visibility::Visible}};
    }
    static Pose guess() { return {{100, 100, 0.9F}, {150, 100, 0.9F}, {200, 100, 0.1F}}; }

    void show(const FrameLabels& labels) {
        QImage picture(400, 300, QImage::Format_RGB32);
        picture.fill(QColor(100, 100, 100));
        m_canvas->setPicture(labels.frame, picture);
        m_labels->setLabels(labels);
    }
    void showMouse() { show({.frame = 7, .labelled = {{0, mouse()}}}); }
    QPoint at(double x, double y) const { return m_canvas->toScreen().map(QPointF(x, y)).toPoint(); }
    void click(QPoint where, Qt::MouseButton button = Qt::LeftButton, Qt::KeyboardModifiers keys = {}) {
        QTest::mouseClick(&*m_canvas, button, keys, where);
    }
    void hold(QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) {
        QTest::mousePress(&*m_canvas, Qt::LeftButton, keys, from);
        QTest::mouseMove(&*m_canvas, (from + to) / 2);
        QTest::mouseMove(&*m_canvas, to);
    }
    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) {
        hold(from, to, keys);
        QTest::mouseRelease(&*m_canvas, Qt::LeftButton, keys, to);
    }
    void key(Qt::Key which, Qt::KeyboardModifiers keys = {}) { QTest::keyClick(&*m_canvas, which, keys); }
    void wheel(QPoint where, QPoint angle, Qt::KeyboardModifiers keys = {}) {
        QWheelEvent event(where, where, {}, angle, Qt::NoButton, keys, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&*m_canvas, &event);
    }
    /// The last edit's points as "x,y,flag", with only the flag for those without a place.
    QString last() const {
        PUGMARK_CHECK(!m_edits.empty());
        QStringList parts;
        for (const LabelPoint& point : m_edits.back().points) {
            const QString place = point.placed() ? QString("%1,%2,").arg(qRound(point.x)).arg(qRound(point.y)) : "";
            parts << place + QString::number(static_cast<int>(point.visibility));
        }
        return parts.join(' ');
    }
    int edits() const { return static_cast<int>(m_edits.size()); }
    QImage around(QPoint where) { return m_canvas->grab({where - QPoint(8, 8), QSize(16, 16)}).toImage(); }

    TrackView m_view;
    std::optional<LabelView> m_labels;
    std::optional<LabelCanvas> m_canvas;
    std::vector<LabelEdit> m_edits;

private Q_SLOTS:
    void init() {
        m_edits.clear();
        m_labels.emplace().setSchema({{"nose", "back", "tail"}, {{0, 1}, {1, 2}}}, {"Ada", "Bo"});
        connect(&*m_labels, &LabelView::edited, this, [this](const LabelEdit& edit) { m_edits.push_back(edit); });
        test::showActive(m_canvas.emplace(m_view, *m_labels), {800, 600});
        m_canvas->setFocus();
    }
    void cleanup() { m_canvas.reset(); }

    void placesSkipsAndGoesBack() {
        show({.frame = 7});
        click(at(10, 20));
        key(Qt::Key_S);
        click(at(50, 60), Qt::RightButton);
        QCOMPARE(last(), "10,20,2 0 50,60,1");
        QCOMPARE(m_edits.back().frame, 7);
        QCOMPARE(m_edits.back().description, "Place tail");
        key(Qt::Key_W);
        click(at(11, 20)); // On the nose, so it selects.
        QCOMPARE(m_labels->point(), 0);
        click(at(11, 20), Qt::LeftButton, Qt::ShiftModifier);
        QCOMPARE(last(), "10,20,2 11,20,2 50,60,1");
        click(at(300, 200));
        QCOMPARE(edits(), 3);
    }

    void quickAndShakyClicksStillPlace() {
        show({.frame = 7});
        drag(at(10, 20), at(11, 21));
        QTest::mouseDClick(&*m_canvas, Qt::LeftButton, {}, at(15, 20));
        QTest::mouseRelease(&*m_canvas, Qt::LeftButton, {}, at(15, 20));
        QCOMPARE(last(), "10,20,2 15,20,2 0");
    }

    void anUndonePointIsTheNextToPlace() {
        show({.frame = 7});
        click(at(10, 20));
        click(at(50, 20));
        show({.frame = 7, .labelled = {{0, m_edits[0].points}}});
        QCOMPARE(m_labels->nextPoint(), 1);
        show({.frame = 7, .labelled = {{0, m_edits[1].points}}});
        QCOMPARE(m_labels->nextPoint(), 2);
    }

    void aDragIsOneEdit() {
        showMouse();
        drag(at(101, 101), at(121, 131));
        QCOMPARE(last(), "120,130,2 150,100,2 200,100,2");
        drag(at(175, 100), at(185, 100)); // By a link.
        QCOMPARE(last(), "130,130,2 160,100,2 210,100,2");
        drag(at(160, 100), at(160, 110), Qt::AltModifier);
        QCOMPARE(last(), "130,140,2 160,110,2 210,110,2");
        QCOMPARE(edits(), 3);
    }

    void escapeOrAnotherFrameCancelsADrag() {
        showMouse();
        const QImage empty = around(at(120, 200));
        hold(at(100, 100), at(120, 200));
        QVERIFY(around(at(120, 200)) != empty);
        key(Qt::Key_Escape);
        QCOMPARE(around(at(120, 200)), empty);
        QTest::mouseRelease(&*m_canvas, Qt::LeftButton, {}, at(120, 200));
        hold(at(100, 100), at(120, 200));
        show({.frame = 8, .labelled = {{0, mouse()}}});
        QTest::mouseRelease(&*m_canvas, Qt::LeftButton, {}, at(120, 200));
        QCOMPARE(edits(), 0);
    }

    void labelsOfAnotherFrameCannotBeClicked() {
        show({.frame = 7});
        m_labels->setLabels({.frame = 8});
        click(at(10, 20));
        QCOMPARE(edits(), 0);
    }

    void rotatesByDragWheelAndKey() {
        showMouse();
        drag(at(200, 100), at(150, 150), Qt::ControlModifier);
        QCOMPARE(last(), "150,50,2 150,100,2 150,150,2");
        for (int notch = 0; notch < 18; ++notch) {
            wheel(at(150, 100), {120, 0}, Qt::AltModifier);
        }
        QTest::keyRelease(&*m_canvas, Qt::Key_Alt);
        QCOMPARE(last(), "200,100,2 150,100,2 100,100,2");
        QCOMPARE(edits(), 2);
        key(Qt::Key_E);
        QCOMPARE(last(), "200,104,2 150,100,2 100,96,2");
    }

    void nudgesThePointOrTheAnimal() {
        showMouse();
        key(Qt::Key_S, Qt::ShiftModifier);
        QCOMPARE(last(), "100,101,2 150,101,2 200,101,2");
        click(at(150, 101));
        key(Qt::Key_D, Qt::ShiftModifier);
        QVERIFY(!m_edits.back().continues);
        key(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(m_edits.back().continues);
        QCOMPARE(last(), "100,101,2 152,101,2 200,101,2");
    }

    void setsStatesAndDeletes() {
        showMouse();
        click(at(100, 100), Qt::RightButton);
        click(at(150, 100));
        key(Qt::Key_X);
        click(at(200, 100));
        key(Qt::Key_Delete);
        QCOMPARE(last(), "100,100,1 -1 0");
        QCOMPARE(m_labels->nextPoint(), 2);
        click(at(100, 100));
        key(Qt::Key_V);
        QCOMPARE(last(), "100,100,2 -1 0");
        key(Qt::Key_Delete, Qt::ShiftModifier);
        QVERIFY(m_edits.back().points.empty());
    }

    void adoptsWhatIsAboveTheCutoff() {
        show({.frame = 7, .predicted = {{}, guess()}});
        key(Qt::Key_Escape);
        click(at(150, 100));
        QCOMPARE(edits(), 0);
        QTest::mouseDClick(&*m_canvas, Qt::LeftButton, {}, at(150, 100));
        QCOMPARE(last(), "100,100,2 150,100,2 0");
        QCOMPARE(m_edits.back().individual, 1);
        QCOMPARE(m_labels->nextPoint(), 2);

        show({.frame = 8, .predicted = {{}, guess()}});
        click(at(300, 200));
        drag(at(100, 100), at(90, 90));
        QCOMPARE(last(), "90,90,2 150,100,2 0");
        QCOMPARE(edits(), 2);

        show({.frame = 9, .predicted = {guess()}, .carried = {{}, guess()}});
        key(Qt::Key_Return, Qt::ShiftModifier);
        QCOMPARE(edits(), 4);
        QCOMPARE(last(), "100,100,2 150,100,2 200,100,2");
        key(Qt::Key_Return);
        QCOMPARE(edits(), 4);
    }

    void startsAfreshOverAPrediction() {
        show({.frame = 7, .predicted = {guess()}});
        key(Qt::Key_P);
        click(at(150, 100));
        QCOMPARE(last(), "150,100,2 0 0");
    }

    void pointsOutsideThePictureCanBeGrabbed() {
        LabelPoints points = mouse();
        points[2].x = 5000;
        show({.frame = 7, .labelled = {{0, points}}});
        QCOMPARE(around({782, 200}).pixelColor(8, 8), animalColor(0));
        drag({782, 200}, at(300, 150));
        QCOMPARE(last(), "100,100,2 150,100,2 300,150,2");
    }

    void zoomsAndPansWhilePlacing() {
        show({.frame = 7});
        wheel(at(100, 100), {0, 600});
        QCOMPARE(at(100, 100), QPoint(200, 200));
        drag({400, 300}, {430, 280});
        QCOMPARE(at(100, 100), QPoint(230, 180));
        QCOMPARE(edits(), 0);
        click({230, 180});
        QCOMPARE(last(), "100,100,2 0 0");
    }

    void marksDifferWithoutColour() {
        const auto shapeOf = [this](const FrameLabels& labels) {
            show(labels);
            return around(at(100, 100)).convertToFormat(QImage::Format_Grayscale8);
        };
        const Pose nose{guess()[0]};
        const QList<QImage> shapes{shapeOf({.frame = 1, .labelled = {{0, {{100, 100, Visibility::Visible}}}}}),
                                   shapeOf({.frame = 2, .labelled = {{0, {{100, 100, Visibility::Occluded}}}}}),
                                   shapeOf({.frame = 3, .predicted = {nose}}), shapeOf({.frame = 4, .carried = {nose}}),
                                   shapeOf({.frame = 5})};
        for (const QImage& shape : shapes) {
            QCOMPARE(shapes.count(shape), 1);
        }
    }

    void namesTheNextPointAndMagnifies() {
        show({.frame = 7, .labelled = {{0, {mouse()[0]}}}});
        const QPointF cursor = at(106, 104);
        QMouseEvent hover(QEvent::MouseMove, cursor, cursor, Qt::NoButton, Qt::NoButton, {});
        QCoreApplication::sendEvent(&*m_canvas, &hover);
        QCOMPARE(around(cursor.toPoint() + QPoint(16, 22)).pixelColor(8, 8), themeColors().accent);
        key(Qt::Key_M);
        QCOMPARE(around(QPoint(690, 110) - 8 * QPoint(6, 4)).pixelColor(8, 8), animalColor(0));
    }

    void adjustsThePicture() {
        showMouse();
        m_canvas->setAdjustment({.gamma = 2});
        QCOMPARE(around(at(300, 200)).pixelColor(0, 0), QColor(160, 160, 160));
        m_canvas->setAdjustment({.brightness = 0.1, .contrast = 2});
        QCOMPARE(around(at(300, 200)).pixelColor(0, 0), QColor(98, 98, 98));
    }
};

PUGMARK_TEST(LabelCanvasTest)

} // namespace pugmark

#include "label_canvas_test.moc"
