#pragma once

#include "app/window/space/mesh_painter.h"
#include "app/window/space/space_scene.h"

#include <QVector3D>
#include <QWidget>

namespace pugmark {

/// The animals in 3D over a grid of the floor, with the zones and the cameras. A drag turns the view, the wheel zooms,
/// and a double click starts over. It is drawn without OpenGL, so it works on any desktop and over any remote link.
class OrbitView : public QWidget {
    Q_OBJECT
public:
    explicit OrbitView(SpaceScene& scene);

    /// In radians: round the vertical, and towards the view from above.
    void turn(double yaw, double pitch);
    void zoomBy(double factor);
    void reset();
    DrawnPoint place(const QVector3D& world) const;

    QSize minimumSizeHint() const override { return {140, 120}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    /// Takes the measure of the recording.
    void survey();
    void aim();
    double scale() const;
    void paintFloor(QPainter& painter) const;
    void paintZones(QPainter& painter) const;
    void paintCameras(QPainter& painter) const;
    void paintAnimal(QPainter& painter, int animal, std::vector<QRectF>& taken) const;

    SpaceScene& m_scene;
    SpaceModel& m_model;
    SpaceAnatomy m_anatomy;
    std::array<QVector3D, 3> m_ground; ///< Two directions along the floor, and up.
    QVector3D m_middle;                ///< Of all the places that the animals visit.
    double m_reach = 1;                ///< From there to the farthest.
    double m_animalReach = 1;          ///< The same within one frame, as it usually is.
    float m_floor = 0;                 ///< Its height.
    double m_yaw = 0;
    double m_pitch = 0;
    double m_zoom = 1;
    QVector3D m_center; ///< What the view turns about.
    QVector3D m_right;
    QVector3D m_top;
    QVector3D m_toEye;
    QPointF m_dragFrom;
};

} // namespace pugmark
