#pragma once

#include "core/training/dataset.h"
#include "core/training/example_source.h"
#include "core/training/pool.h"

namespace pugmark {

/// The changes of view that leave a picture true to life.
struct Symmetry {
    bool overhead = false; ///< Animals may head any way; otherwise there is an up, and pictures only tilt.
    bool mirrors = false;  ///< It is known which points change sides in a mirror.
};

/// Whether the animals head all ways, as they do when seen from above or below.
bool headAllWays(std::span<const Source> sources);

/// The crop that `turn` and `zoom` make of an animal: at a zoom of 1, the one that the network gets when it runs.
Affine cropMap(const Points& outline, const Affine& turn, float zoom, const PoseSpec& spec);
cv::Mat drawCrop(const Photo& photo, const Affine& map, const Framing& framing);

/// Training pictures from photos by the SuperAnimal paper's augmentations: flip, rotation, scale and half-body crops.
/// To those it adds shifts, changes of light, and crops of empty floor.
class Augmenter final : public ExampleSource {
public:
    /// `sources` must outlive this object and hold at least one photo. `pieceSide` is that of the detector's pictures.
    /// `doubledBoxes` is STPoseNet's crop augmentation: half of all pictures are filled by an animal's doubled box.
    Augmenter(const PoseSpec& spec, std::span<const Source> sources, Symmetry symmetry, int pieceSide,
              bool doubledBoxes = false);

    Example forPose() override;
    /// A black picture if no photo has an overview.
    Example forDetector() override;
    void reseed(std::uint64_t seed) override { m_random = Random(seed); }

private:
    struct Subject {
        const Photo* photo;
        std::vector<float> emphasis;
    };

    Affine anyTurn(bool mirrors);
    Points halfBody(const Points& outline);
    std::optional<Example> emptyFloor(const Photo& photo, std::size_t animal, const Affine& map);
    std::optional<Example> doubledBoxPiece();
    std::vector<Box> boxesIn(cv::Size size, std::span<const Points> outlines, const Affine& map) const;

    PoseSpec m_spec;
    std::vector<int> m_mirrorOrder;
    Symmetry m_symmetry;
    int m_pieceSide;
    bool m_doubledBoxes;
    Random m_random{0};
    Pool<Subject> m_photos;
    Pool<const Overview*> m_overviews;
};

} // namespace pugmark
