#pragma once

#include "app/window/space/space_scene.h"
#include "widgets/video_canvas.h"

namespace pugmark {

/// One camera's picture with its poses, the 3D points and bodies seen through its lens, and epipolar lines. Dragging a
/// point corrects it. While scene points are being marked, a click places one instead.
class CameraCanvas : public VideoCanvas {
    Q_OBJECT
public:
    CameraCanvas(SpaceScene& scene, int camera);

    int camera() const { return m_camera; }
    /// Whether it keeps close to the animals, until the user zooms or pans. If not, it shows the whole picture.
    void setFollowing(bool following);
    void stopFollowing() { m_following = false; }
    /// Moves the view if it follows the animals and they leave it or take up little of it.
    void follow();

    QSize minimumSizeHint() const override { return {60, 60}; }

protected:
    void paintOverlay(QPainter& painter) override;
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Handle {
        ChosenPoint point;
        QPointF pixel;
    };

    /// The camera's points, and for those that it lacks, the projections of the 3D points.
    std::vector<Handle> handles() const;
    std::optional<Handle> handleAt(QPointF position) const;
    QPointF pixelAt(QPointF position) const;
    QPointF onScreen(QPointF pixel) const;
    void stepThroughPoints(int step);

    // In camera_canvas_painting.cpp.
    /// Marks of full size would bury a small animal.
    double markRadius(const Pose& pose) const;
    void paintResult(QPainter& painter) const;
    void paintCameraPoses(QPainter& painter) const;
    void paintEpipolarLines(QPainter& painter) const;
    void paintSceneMarks(QPainter& painter) const;
    void paintTitle(QPainter& painter) const;

    SpaceScene& m_scene;
    SpaceModel& m_model;
    int m_camera;
    bool m_following = false;
    bool m_framed = false; ///< The view has been moved to the animals since it began to follow them.
    QPointF m_pressed;
    bool m_dragged = false;
    std::optional<QPointF> m_grip; ///< While a point is in hand: from the pointer to it, on the screen.
};

} // namespace pugmark
