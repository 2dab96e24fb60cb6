#pragma once

#include "core/nn/compact.h"
#include "core/training/cutout.h"
#include "core/training/dataset.h"
#include "core/training/example_source.h"
#include "core/training/pool.h"

namespace pugmark {

/// An endless supply of training pictures from few labels. Each is a real photo, or a real or drawn floor with real
/// mice cut out or drawn ones laid on it; turned, mirrored, scaled, and seen through another camera.
class SceneMaker final : public ExampleSource {
public:
    /// The vocabulary must be the top-view mouse's. `sources` must outlive this object and hold at least one photo.
    /// `floors` are pictures without animals, beside those that are drawn or made from the photos.
    SceneMaker(const PoseSpec& spec, std::span<const Source> sources, std::span<const cv::Mat> floors,
               std::uint64_t seed);

    /// A crop round one animal, or now and then of an empty floor.
    Example forPose() override;
    /// A piece of a frame as the detector sees it, with up to three animals.
    Example forDetector() override;
    void reseed(std::uint64_t seed) override { m_random = Random(seed); }

private:
    struct Scene {
        cv::Mat picture;
        std::vector<Points> animals;
    };

    void gather(const Source& source);
    Box bodyOf(const Points& points) const { return bodyBox(points, m_spec.framing.anchors); }
    Affine anyTurn();
    /// A random turn, scaled and shifted so that the body's box has this centre and diagonal.
    Affine placing(const Points& points, cv::Point2f centre, float size);

    Scene fromPhoto(const Photo& photo, cv::Point2f centre, float size);
    /// With `decoy`, something in its middle could be taken for an animal.
    Scene emptyFloor(float size, bool decoy);
    Sprite anyMouse(float floorBrightness);
    void addMouse(Scene& scene, cv::Point2f centre, float size);
    void addReflection(Scene& scene, const Sprite& mouse, const Affine& map, float size);
    /// A place for another animal, from touching the one at `centre` to well clear of it.
    cv::Point2f beside(cv::Point2f centre, float size);
    Example finish(Scene& scene, cv::Point2f centre, float size);

    PoseSpec m_spec;
    std::vector<int> m_mirrorOrder;
    cv::Size m_size; ///< Scenes are drawn at twice the network's size.
    Random m_random;
    Pool<const Photo*> m_photos;
    Pool<const Photo*> m_completePhotos;
    Pool<Cutout> m_cutouts;
    Pool<Pyramid> m_realFloors;
    std::vector<Pyramid> m_drawnFloors;
};

} // namespace pugmark
