#pragma once

#include "app/window/space/space_scene.h"
#include "widgets/video_canvas.h"

class QGridLayout;
class QSplitter;

namespace pugmark {

class CameraCanvas;
class OrbitView;

/// The cameras' pictures beside the 3D view, in place of a player's one canvas. All move to a frame together, once
/// each has its picture. The player's zoom and pan go to the view that has the focus, or else to all the cameras.
class SpaceStage : public VideoCanvas {
    Q_OBJECT
public:
    /// Of more cameras, those round the chosen one are shown.
    static constexpr int kMostViews = 12;

    explicit SpaceStage(SpaceScene& scene);
    ~SpaceStage() override;

    void zoomIn() override { zoomViews(1.4); }
    void zoomOut() override { zoomViews(1 / 1.4); }
    void fit() override;
    void pan(QPointF share) override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Tile;

    int firstCamera() const;
    void rebuild();
    void addTile(int camera, int columns);
    void request();
    void present();
    std::vector<CameraCanvas*> aimedAt() const;
    void zoomViews(double factor);

    SpaceScene& m_scene;
    SpaceModel& m_model;
    QSplitter* m_halves;
    QGridLayout* m_grid;
    OrbitView* m_orbit;
    std::vector<std::unique_ptr<Tile>> m_tiles;
    int m_firstCamera = 0;
    std::int64_t m_asked = -1; ///< The frame whose pictures are awaited, if any.
    bool m_again = false;      ///< Something has changed since they were asked for.
};

} // namespace pugmark
