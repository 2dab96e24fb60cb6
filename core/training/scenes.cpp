#include "core/training/scenes.h"

#include "core/inference/crops.h"
#include "core/training/camera.h"
#include "core/training/floors.h"
#include "core/training/paint.h"

#include <opencv2/imgproc.hpp>

namespace pugmark {
namespace {

constexpr int kDrawnFloors = 120;
constexpr int kFloorsPerSource = 16;
constexpr float kDrawnLength = 100;
/// Of the detector's animals, in pixels of a scene.
constexpr float kSmallestForDetector = 24;
constexpr float kLargestForDetector = 230;

} // namespace

SceneMaker::SceneMaker(const PoseSpec& spec, std::span<const Source> sources, std::span<const cv::Mat> floors,
                       std::uint64_t seed)
    : m_spec(spec), m_mirrorOrder(spec.skeleton.mirrorOrder()),
      m_size(2 * spec.framing.inputSize, 2 * spec.framing.inputSize), m_random(seed) {
    for (const Source& source : sources) {
        gather(source);
    }
    for (const cv::Mat& floor : floors) {
        m_realFloors.add({Pyramid(floor)}, 3);
    }
}

void SceneMaker::gather(const Source& source) {
    std::vector<const Photo*> photos;
    std::vector<const Photo*> complete;
    std::vector<Cutout> cutouts;
    std::vector<Pyramid> floors;
    const std::size_t floorSpacing = source.photos.size() / kFloorsPerSource + 1;
    for (const Photo& photo : source.photos) {
        photos.push_back(&photo);
        std::vector<Box> bodies;
        for (const Points& animal : photo.animals) {
            bodies.push_back(bodyOf(animal));
            if (std::optional<Cutout> cutout = cutOut(photo.picture.full(), animal, m_spec.framing.anchors)) {
                cutouts.push_back(std::move(*cutout));
            }
        }
        if (photo.complete) {
            complete.push_back(&photo);
        }
        if (photo.complete && !source.modelLabelled && floors.size() * floorSpacing < photos.size()) {
            if (const cv::Mat floor = withoutAnimals(photo.picture.full(), bodies, m_random); !floor.empty()) {
                floors.emplace_back(floor);
            }
        }
    }
    const float trust = source.modelLabelled ? 0.5F : 1.0F;
    m_photos.add(std::move(photos), trust);
    m_completePhotos.add(std::move(complete), trust);
    m_cutouts.add(std::move(cutouts), trust);
    m_realFloors.add(std::move(floors), 1);
}

Affine SceneMaker::anyTurn() {
    const float angle = m_random.angle();
    const float squash = m_random.logUniform(0.87F, 1.15F);
    return Affine::turning(angle, 1, m_random.chance(0.5F) ? -squash : squash);
}

Affine SceneMaker::placing(const Points& points, cv::Point2f centre, float size) {
    const Affine turn = anyTurn();
    const Box body = bodyOf(turn(points, m_mirrorOrder));
    const float scale = size / std::max(body.diagonal(), 1.0F);
    return turn.scaled(scale).taking({}, centre - centreOf(body) * scale);
}

SceneMaker::Scene SceneMaker::fromPhoto(const Photo& photo, cv::Point2f centre, float size) {
    const Points& chosen = m_random.pick(photo.animals);
    const Affine map = placing(chosen, centre, size);
    Scene scene{photo.picture.warp(map, m_size, cv::BORDER_CONSTANT), {map(chosen, m_mirrorOrder)}};
    for (const Points& other : photo.animals) {
        if (&other != &chosen) {
            scene.animals.push_back(map(other, m_mirrorOrder));
        }
    }
    return scene;
}

SceneMaker::Scene SceneMaker::emptyFloor(float size, bool decoy) {
    const bool real = !m_realFloors.empty() && m_random.chance(0.5F);
    if (!real && m_drawnFloors.size() < kDrawnFloors) {
        m_drawnFloors.emplace_back(drawFloor(3 * m_spec.framing.inputSize, m_random));
    }
    const Pyramid& floor = real ? m_realFloors.pick(m_random) : m_random.pick(m_drawnFloors);
    const float scale = m_random.logUniform(0.55F, 1.5F) * std::max(size / kDrawnLength, 0.45F);
    const cv::Point2f spot =
        decoy ? strikingSpot(floor.full(), size / scale, m_random) : m_random.pointIn(floor.full().size());
    const Affine map = anyTurn().scaled(scale).taking(spot, cv::Point(m_size / 2));
    Scene scene{floor.warp(map, m_size, cv::BORDER_REFLECT)};
    const bool object = decoy && m_random.chance(real ? 0.3F : 0.8F);
    if (object) {
        drawObject(scene.picture, cv::Point(m_size / 2), size, m_random);
    }
    if (!real || object || m_random.chance(0.25F)) {
        furnish(scene.picture, size, m_random);
    }
    return scene;
}

Sprite SceneMaker::anyMouse(float floorBrightness) {
    Coat coat = Coat::random(m_random, floorBrightness);
    const TailShape tail = TailShape::random(m_random);
    if (m_cutouts.empty() || m_random.chance(0.55F)) {
        return withTail(drawBody(Posture::random(m_random), coat, kDrawnLength), tail, coat, kDrawnLength);
    }
    const Cutout& cutout = m_cutouts.pick(m_random);
    Sprite body;
    if (std::abs(brightnessOf(cutout.fur) - floorBrightness) > 40 && m_random.chance(0.4F)) {
        coat.tail += (cutout.fur - coat.fur) * 0.6;
        coat.fur = cutout.fur;
        body = cutout.asItIs();
    } else {
        // What is lighter on a dark mouse, such as its ears, is darker on a white one.
        const bool opposite = (brightnessOf(coat.fur) > 150) != (brightnessOf(cutout.fur) > 150);
        body = cutout.dyed(coat.fur, m_random.logUniform(0.6F, 2) * (opposite ? -1.0F : 1.0F));
    }
    return withTail(body, tail, coat, cutout.length);
}

void SceneMaker::addMouse(Scene& scene, cv::Point2f centre, float size) {
    const Sprite mouse = anyMouse(brightnessAt(scene.picture, centre, size));
    const Affine map = placing(mouse.points, centre, size);
    if (m_random.chance(0.2F)) {
        addReflection(scene, mouse, map, size);
    }
    const PasteStyle style{.shadow = m_random.chance(0.7F) ? m_random.uniform(0.1F, 0.6F) : 0,
                           .shadowOffset = direction(m_random.angle()) * m_random.uniform(0, 0.1F) * size,
                           .shadowBlur = m_random.uniform(0.015F, 0.07F) * size};
    paste(scene.picture, mouse.pixels, map, style);
    scene.animals.push_back(map(mouse.points, m_mirrorOrder));
}

/// A faint and narrow twin, as a shiny wall beside the animal shows it.
void SceneMaker::addReflection(Scene& scene, const Sprite& mouse, const Affine& map, float size) {
    const cv::Point2f origin = centreOf(bodyOf(mouse.points));
    const cv::Point2f forward = map(origin + cv::Point2f(1, 0)) - map(origin);
    const float heading = std::atan2(forward.y, forward.x) + m_random.normal(0.4F);
    const float side = m_random.chance(0.5F) ? 1.0F : -1.0F;
    const cv::Point2f aside = direction(heading + side * std::numbers::pi_v<float> / 2) * m_random.uniform(0.35F, 0.8F);
    const Affine mirrored = Affine::turning(heading, map.scale(), -map.scale() * m_random.uniform(0.4F, 1));
    paste(scene.picture, mouse.pixels, mirrored.taking(origin, map(origin) + aside * size),
          {.opacity = m_random.uniform(0.15F, 0.5F)});
}

cv::Point2f SceneMaker::beside(cv::Point2f centre, float size) {
    const cv::Point2f way = direction(m_random.angle());
    return centre + way * m_random.logUniform(0.38F, 1.2F) * size;
}

Example SceneMaker::finish(Scene& scene, cv::Point2f centre, float size) {
    if (m_random.chance(0.12F)) {
        drawWires(scene.picture, centre + direction(m_random.angle()) * m_random.uniform(0, 0.4F) * size, size,
                  m_random);
    }
    Example example;
    cv::resize(scene.picture, example.picture, m_size / 2, 0, 0, cv::INTER_AREA);
    varyCamera(example.picture, m_random);
    for (Points& animal : scene.animals) {
        animal = Affine::turning(0, 0.5F, 0.5F)(animal, {});
    }
    return example;
}

Example SceneMaker::forPose() {
    const float size = static_cast<float>(m_size.width) / m_spec.framing.context * std::exp(m_random.normal(0.15F));
    const float stray = (m_random.chance(0.2F) ? 0.13F : 0.05F) * size;
    const cv::Point2f centre =
        cv::Point2f(cv::Point(m_size / 2)) + cv::Point2f{m_random.normal(stray), m_random.normal(stray)};

    const float kind = m_random.uniform(0, 1);
    const bool real = kind < 0.38F;
    const bool vacant = kind > 0.89F;
    Scene scene = real ? fromPhoto(*m_photos.pick(m_random), centre, size) : emptyFloor(size, vacant);
    if (!real && !vacant) {
        if (m_random.chance(0.18F)) {
            addMouse(scene, beside(centre, size), size * m_random.uniform(0.8F, 1.2F));
        }
        scene.animals.clear();
        addMouse(scene, centre, size);
    }
    if (!vacant && m_random.chance(0.14F)) {
        addMouse(scene, beside(centre, size), size * m_random.uniform(0.8F, 1.2F));
    }
    if (!vacant && m_random.chance(0.07F)) { // It may hide a part of the animal.
        drawObject(scene.picture, centre + direction(m_random.angle()) * m_random.uniform(0.5F, 0.8F) * size, size,
                   m_random);
    }
    Example example = finish(scene, centre, size);
    example.points = vacant ? Points(m_spec.skeleton.size()) : scene.animals.front();

    if (m_random.chance(0.18F)) { // The frame ends here, and a crop is black beyond it.
        const cv::Point2f outward = direction(static_cast<float>(m_random.below(4)) * std::numbers::pi_v<float> / 2);
        const cv::Point2f edge = (centre + outward * m_random.uniform(0.3F, 1.2F) * size) / 2;
        paintBeyond(example.picture, edge, outward, cv::Scalar::all(0));
        for (LabelPoint& point : example.points) {
            if (point.placed() && (placeOf(point) - edge).dot(outward) > 0) {
                point.visibility = Visibility::Unlabelled;
            }
        }
    }
    return example;
}

Example SceneMaker::forDetector() {
    const float size = m_random.logUniform(kSmallestForDetector, kLargestForDetector);
    const auto anywhere = [&] { return m_random.pointIn(m_size) * 0.8F + cv::Point2f(cv::Point(m_size / 10)); };
    cv::Point2f centre = anywhere();
    const bool real = !m_completePhotos.empty() && m_random.chance(0.35F);
    Scene scene =
        real ? fromPhoto(*m_completePhotos.pick(m_random), centre, size) : emptyFloor(size, m_random.chance(0.4F));
    const int most = size > 0.55F * static_cast<float>(m_size.width) ? 2 : 3;
    int more = m_random.chance(real ? 0.75F : 0.12F) ? 0 : 1 + m_random.below(real ? most - 1 : most);
    for (int attempt = 0; more > 0 && attempt < 10; ++attempt) {
        const cv::Point2f place = !scene.animals.empty() && m_random.chance(0.5F) ? beside(centre, size) : anywhere();
        const auto covers = [&](const Points& one) { return cv::norm(centreOf(bodyOf(one)) - place) < 0.36 * size; };
        if (std::ranges::none_of(scene.animals, covers)) {
            addMouse(scene, place, size * m_random.uniform(0.85F, 1.15F));
            centre = place;
            --more;
        }
    }
    Example example = finish(scene, centre, size);
    for (const Points& animal : scene.animals) {
        example.boxes.push_back(bodyOf(animal));
    }
    return example;
}

} // namespace pugmark
