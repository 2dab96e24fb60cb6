#pragma once

#include "app/window/space/space_model.h"

namespace pugmark {

/// One individual of one camera's pose file in one frame, with its corrections.
struct CameraPose {
    Pose points;
    std::vector<bool> corrected;
    int animal = -1; ///< The individual of the 3D result that it shows; -1 if none is known.
};

/// A point of one camera's pose file, in whichever frame is on show.
struct ChosenPoint {
    int camera = -1;
    int individual = 0;
    int point = -1; ///< -1 if only the camera is chosen.

    bool operator==(const ChosenPoint&) const = default;
};

/// What the views of the 3D workspace share: the frame whose pictures are on show, what is drawn on them, and the point
/// in hand.
class SpaceScene : public QObject {
    Q_OBJECT
public:
    struct Layers {
        bool poses = true;
        bool reprojection = true;
        bool mesh = true;
        bool follow = true; ///< Each view keeps close to the animals.
    };

    explicit SpaceScene(SpaceModel& model);

    SpaceModel& model() const { return m_model; }
    /// Has the timeline's lanes, and the choice of names and trails.
    TrackView& view() { return m_view; }
    const Layers& layers() const { return m_layers; }
    void setLayers(const Layers& layers);
    /// Whether the cameras keep close to the animals. Scene points may be anywhere in the picture.
    bool follows() const { return m_layers.follow && !m_marking; }
    /// It follows the playhead once every camera has its picture.
    std::int64_t frame() const { return m_frame; }
    void setFrame(std::int64_t frame);

    /// With the point in hand where the pointer has it.
    std::vector<CameraPose> posesIn(int camera) const;
    /// An animal's 3D points in a camera's pixels; missing where the camera cannot see them.
    Pose projected(int camera, int animal) const;
    /// Where the chosen point may be in `camera`: one curve from its own camera, or in that one, a curve from each
    /// other camera that sees it.
    std::vector<QPolygonF> epipolarLines(int camera) const;

    const ChosenPoint& chosen() const { return m_chosen; }
    void choose(const ChosenPoint& chosen);
    /// Null if no point is chosen, or its camera has no poses for this frame.
    std::optional<CorrectedPoint> chosenKey() const;
    /// Shows the chosen point there without keeping it; none puts it back.
    void hold(const std::optional<QPointF>& pixel);
    /// Each is one undo step. No `pixel` means that the camera does not see the chosen point.
    void correct(const std::optional<QPointF>& pixel);
    void restore();

    /// While scene points are being clicked, the one that a click places, or -1; otherwise none.
    const std::optional<int>& marking() const { return m_marking; }
    void setMarking(const std::optional<int>& mark);

Q_SIGNALS:
    /// Anything that is drawn.
    void changed();
    void followingChanged();

private:
    void identify(int camera, std::vector<CameraPose>& poses) const;

    SpaceModel& m_model;
    TrackView m_view;
    Layers m_layers;
    std::int64_t m_frame = 0;
    ChosenPoint m_chosen;
    std::optional<QPointF> m_held;
    std::optional<int> m_marking;
};

} // namespace pugmark
