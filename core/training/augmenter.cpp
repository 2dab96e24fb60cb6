#include "core/training/augmenter.h"

#include "core/inference/crops.h"
#include "core/training/camera.h"
#include "core/training/frame_edge.h"

#include <opencv2/imgproc.hpp>

#include <complex>
#include <map>

namespace pugmark {
namespace {

constexpr float kMostTilt = 0.5F; ///< In radians.
/// Of overhead pictures. A fixed camera has fixed shadows and perspective, which a turned or mirrored picture lacks.
constexpr float kUprightShare = 0.4F;
constexpr float kHalfBodyShare = 0.3F;
constexpr std::size_t kLeastPointsToHalve = 9;
/// Of pictures from the side, where animals walk in and out of view.
constexpr float kCutShare = 0.3F;
constexpr float kEmptyFloorShare = 0.06F;
constexpr float kDoubledBoxShare = 0.5F;

/// A person's labels are what the model is to learn, and the replayed points only hold the rest in place. So a few
/// labelled points together count as much as all the others.
std::vector<float> emphasisOf(const Source& source, const Skeleton& skeleton) {
    const auto labelled = static_cast<float>(std::max<qsizetype>(source.keypoints.size(), 1));
    const float extra = std::max(static_cast<float>(skeleton.size()) / labelled - 1, 1.0F);
    std::vector<float> emphasis;
    for (const QString& name : skeleton.keypoints) {
        emphasis.push_back(source.keypoints.contains(name) && !source.modelLabelled ? extra : 1);
    }
    return emphasis;
}

/// The factor by which `box`, doubled, just fits a picture of `size`.
float zoomToDoubled(const Box& box, cv::Size2f size) {
    return 1 / std::max({2 * box.width / size.width, 2 * box.height / size.height, 1e-2F});
}

/// The animals of `photo` but one, as a crop shows them that `map` made and `edge` cut.
std::vector<Points> othersIn(const Photo& photo, std::size_t animal, const Affine& map,
                             std::span<const int> mirrorOrder, const std::optional<FrameEdge>& edge = {}) {
    std::vector<Points> others;
    for (std::size_t other = 0; other < photo.animals.size(); ++other) {
        if (other != animal) {
            others.push_back(map(edge ? edge->cut(photo.animals[other]) : photo.animals[other], mirrorOrder));
        }
    }
    return others;
}

} // namespace

bool headAllWays(std::span<const Source> sources) {
    // For each pair of points, the squares of the vectors between them: those agree whichever way an animal faces.
    struct Axis {
        std::complex<double> sum;
        double length = 0;
    };
    std::map<std::pair<std::size_t, std::size_t>, Axis> axes;
    for (const Source& source : sources) {
        for (const Photo& photo : source.photos) {
            const Points& points = photo.animals.front();
            for (std::size_t first = 0; first < points.size(); ++first) {
                for (std::size_t second = 0; second < first && points[first].placed(); ++second) {
                    if (points[second].placed()) {
                        const std::complex<double> way(points[first].x - points[second].x,
                                                       points[first].y - points[second].y);
                        axes[{first, second}].sum += way * way;
                        axes[{first, second}].length += std::norm(way);
                    }
                }
            }
        }
    }
    double agreement = 0;
    double total = 0;
    for (const auto& [pair, axis] : axes) {
        agreement += std::abs(axis.sum);
        total += axis.length;
    }
    return agreement < 0.75 * total;
}

Affine cropMap(const Points& outline, const Affine& turn, float zoom, const PoseSpec& spec) {
    const Framing& framing = spec.framing;
    const Box box = detectorBox(turn(outline, spec.skeleton.mirrorOrder()), framing);
    const auto side = static_cast<float>(framing.inputSize);
    const float scale = zoom * side / std::max(framedSize(box, framing) * std::max(framing.context, 1.0F), 1.0F);
    return turn.scaled(scale).taking({}, cv::Point2f(cv::Point(framing.cropSize())) / 2 - centreOf(box) * scale);
}

cv::Mat drawCrop(const Photo& photo, const Affine& map, const Framing& framing) {
    const cv::Size size = framing.cropSize();
    if (framing.context <= 0 || map.scale() > 0.9F) {
        return photo.picture.warp(map, size, cv::BORDER_CONSTANT);
    }
    cv::Mat crop; // Averaged, as estimatePoses() does it.
    cv::resize(photo.picture.warp(map.scaled(2), size * 2, cv::BORDER_CONSTANT), crop, size, 0, 0, cv::INTER_AREA);
    return crop;
}

Augmenter::Augmenter(const PoseSpec& spec, std::span<const Source> sources, Symmetry symmetry, int pieceSide,
                     bool doubledBoxes)
    : m_spec(spec), m_mirrorOrder(spec.skeleton.mirrorOrder()), m_symmetry(symmetry), m_pieceSide(pieceSide),
      m_doubledBoxes(doubledBoxes) {
    for (const Source& source : sources) {
        const std::vector<float> emphasis = emphasisOf(source, spec.skeleton);
        std::vector<Subject> photos;
        std::vector<const Overview*> overviews;
        for (const Photo& photo : source.photos) {
            photos.push_back({&photo, emphasis});
            if (!photo.overview.picture.empty()) {
                overviews.push_back(&photo.overview);
            }
        }
        const float trust = source.modelLabelled ? 0.5F : 1.0F;
        m_photos.add(std::move(photos), trust);
        m_overviews.add(std::move(overviews), trust);
    }
}

Affine Augmenter::anyTurn(bool mirrors) {
    const float tilt = m_random.chance(0.6F) ? std::clamp(m_random.normal(kMostTilt / 2), -kMostTilt, kMostTilt) : 0;
    const bool upright = !m_symmetry.overhead || m_random.chance(kUprightShare);
    const float angle = upright ? tilt : m_random.angle();
    mirrors = mirrors && !(upright && m_symmetry.overhead);
    const float squash = m_random.logUniform(0.9F, 1.11F);
    return Affine::turning(angle, mirrors && m_random.chance(0.5F) ? -1.0F : 1.0F, squash);
}

/// The points on one side of a random line through the animal.
Points Augmenter::halfBody(const Points& outline) {
    const cv::Point2f way = direction(m_random.angle());
    const Box body = bodyBox(outline, {});
    Points half = outline;
    for (LabelPoint& point : half) {
        if (point.placed() && (placeOf(point) - centreOf(body)).dot(way) < 0) {
            point.visibility = Visibility::Unlabelled;
        }
    }
    return bodyBox(half, {}).diagonal() > 0.4F * body.diagonal() ? half : outline;
}

/// A crop beside the animals, in which every point that the set defines is absent. The tracker knows by such low
/// confidences that it has lost an animal.
std::optional<Example> Augmenter::emptyFloor(const Photo& photo, std::size_t animal, const Affine& map) {
    const Box body = bodyBox(photo.outlines[animal], m_spec.framing.anchors);
    const cv::Point2f way = direction(m_random.angle());
    const cv::Point2f place = centreOf(body) + way * m_random.uniform(1.3F, 2) * body.diagonal();
    const auto near = [&](const Points& other) {
        return cv::norm(centreOf(bodyBox(other, m_spec.framing.anchors)) - place) < 1.2 * body.diagonal();
    };
    if (!cv::Rect2f({}, photo.picture.full().size()).contains(place) || std::ranges::any_of(photo.outlines, near)) {
        return std::nullopt;
    }
    const Affine beside = map.taking(place, map(centreOf(body)));
    Example example{drawCrop(photo, beside, m_spec.framing), beside(photo.animals[animal], m_mirrorOrder)};
    if (m_spec.network != nullptr) { // It sees whole frames, so it must find whatever part of an animal still shows.
        example.others = othersIn(photo, animal, beside, m_mirrorOrder);
        return example;
    }
    for (LabelPoint& point : example.points) {
        point.visibility = std::min(point.visibility, Visibility::Unlabelled);
    }
    return example;
}

Example Augmenter::forPose() {
    const Subject& subject = m_photos.pick(m_random);
    const Photo& photo = *subject.photo;
    const std::size_t animal = m_random.below(static_cast<int>(photo.animals.size()));
    // A compact network frames its own crops, so it never meets the tight and loose ones that a detector gives.
    const bool framesItself = m_spec.framing.context > 0;
    Points outline = photo.outlines[animal];
    const auto placed = static_cast<std::size_t>(std::ranges::count_if(outline, &LabelPoint::placed));
    if (!framesItself && placed >= kLeastPointsToHalve && m_random.chance(kHalfBodyShare)) {
        outline = halfBody(outline);
    }
    Points points = photo.animals[animal];
    std::optional<FrameEdge> edge;
    if (framesItself && !m_symmetry.overhead && m_random.chance(kCutShare)) {
        edge = FrameEdge::through(outline, m_random);
    }
    if (edge) {
        points = edge->cut(std::move(points));
        // A detector frames what is left, but the tracker may remember the whole.
        if (const Points rest = edge->cut(outline);
            m_random.chance(0.7F) && bodyBox(rest, m_spec.framing.anchors).diagonal() >= 4) {
            outline = rest;
        }
    }
    const Affine turn = anyTurn(m_symmetry.mirrors);
    float zoom = std::exp(m_random.normal(framesItself ? 0.11F : 0.18F));
    if (m_doubledBoxes && m_random.chance(kDoubledBoxShare)) {
        const Points usual = cropMap(outline, turn, 1, m_spec)(outline, m_mirrorOrder);
        zoom *= zoomToDoubled(bodyBox(usual, m_spec.framing.anchors), m_spec.framing.cropSize());
    }
    Affine map = cropMap(outline, turn, zoom, m_spec);
    const float stray = 0.05F * static_cast<float>(m_spec.framing.inputSize) / std::max(m_spec.framing.context, 1.0F);
    map = map.taking({}, map({}) + cv::Point2f{m_random.normal(stray), m_random.normal(stray)});

    std::optional<Example> example;
    if (framesItself && photo.complete && m_random.chance(kEmptyFloorShare)) {
        example = emptyFloor(photo, animal, map);
    }
    if (!example) {
        example = Example{drawCrop(photo, map, m_spec.framing), map(points, m_mirrorOrder)};
        example->others = othersIn(photo, animal, map, m_mirrorOrder, edge);
        if (edge) {
            edge->blacken(example->picture, map);
        }
    }
    varyLight(example->picture, m_random);
    example->emphasis = subject.emphasis;
    return *example;
}

std::vector<Box> Augmenter::boxesIn(cv::Size size, std::span<const Points> outlines, const Affine& map) const {
    std::vector<Box> boxes;
    for (const Points& outline : outlines) {
        if (const Box box = detectorBox(map(outline, m_mirrorOrder), m_spec.framing);
            bodyBox(outline, m_spec.framing.anchors).diagonal() > 0 && cv::Rect2f({}, size).contains(centreOf(box))) {
            boxes.push_back(box);
        }
    }
    return boxes;
}

/// None if the photo that is drawn may show an animal without labels.
std::optional<Example> Augmenter::doubledBoxPiece() {
    const Photo& photo = *m_photos.pick(m_random).photo;
    if (!photo.complete) {
        return std::nullopt;
    }
    const cv::Size size(m_pieceSide, m_pieceSide);
    const Affine turn = anyTurn(true);
    const Box body = bodyBox(turn(m_random.pick(photo.outlines), m_mirrorOrder), m_spec.framing.anchors);
    const float zoom = zoomToDoubled(body, size);
    const Affine map = turn.scaled(zoom).taking({}, cv::Point2f(cv::Point(size)) / 2 - centreOf(body) * zoom);
    Example example{photo.picture.warp(map, size, cv::BORDER_CONSTANT), {}, boxesIn(size, photo.outlines, map)};
    varyLight(example.picture, m_random);
    return example;
}

Example Augmenter::forDetector() {
    const cv::Size size(m_pieceSide, m_pieceSide);
    if (m_overviews.empty()) {
        return {cv::Mat::zeros(size, CV_8UC3)};
    }
    if (m_doubledBoxes && m_random.chance(kDoubledBoxShare)) {
        if (std::optional<Example> piece = doubledBoxPiece()) {
            return *piece;
        }
    }
    const Overview& overview = *m_overviews.pick(m_random);
    const cv::Point2f from = m_random.chance(0.75F)
                                 ? centreOf(detectorBox(m_random.pick(overview.outlines), m_spec.framing))
                                 : m_random.pointIn(overview.picture.size());
    const cv::Point2f to = m_random.pointIn(size) * 0.5F + cv::Point2f(cv::Point(size / 4));
    const Affine turn = anyTurn(true);
    const Affine map = turn.scaled(overview.zoom * m_random.logUniform(0.75F, 1.3F)).taking(from, to);
    Example example{map.warp(overview.picture, size, cv::BORDER_CONSTANT)};
    std::optional<FrameEdge> edge;
    if (!m_symmetry.overhead && m_random.chance(kCutShare)) {
        edge = FrameEdge::through(m_random.pick(overview.outlines), m_random);
    }
    if (edge) {
        edge->blacken(example.picture, map);
    }
    varyLight(example.picture, m_random);
    std::vector<Points> outlines;
    for (const Points& whole : overview.outlines) {
        outlines.push_back(edge ? edge->cut(whole) : whole);
    }
    example.boxes = boxesIn(size, outlines, map);
    return example;
}

} // namespace pugmark
