#include "core/training/floors.h"

#include "core/inference/crops.h"
#include "core/training/paint.h"

#include <opencv2/imgproc.hpp>

#include <array>

namespace pugmark {
namespace {

cv::Scalar anyColour(Random& random, float brightness) {
    const float tint = random.chance(0.6F) ? 0.03F : 0.25F;
    return cv::Scalar{1 + random.within(tint), 1 + random.within(tint / 2), 1 + random.within(tint)} * brightness;
}

void scatter(cv::Mat& floor, const cv::Scalar& colour, Random& random) {
    const bool bedding = random.chance(0.65F);
    const float size = bedding ? random.logUniform(2, 9) : random.uniform(0.6F, 2);
    const float slimness = random.uniform(0.2F, 0.9F);
    const float cover = bedding ? random.uniform(0.25F, 0.8F) : random.uniform(0.002F, 0.015F);
    const float spread = random.uniform(0.1F, 0.5F);
    const int count = std::min(cvRound(cover * static_cast<float>(floor.total()) / (size * size * slimness)), 9000);
    for (int piece = 0; piece < count; ++piece) {
        const float radius = size * random.uniform(0.6F, 1.4F);
        const float tone = bedding ? 1 + random.within(spread) : random.uniform(0.3F, 0.9F);
        paintEllipse(floor, random.pointIn(floor.size()), {radius, radius * slimness}, random.angle(), colour * tone);
    }
}

void drawGrating(cv::Mat& floor, const cv::Scalar& colour, Random& random) {
    const auto side = static_cast<float>(floor.cols);
    const int spacing = cvRound(random.logUniform(8, 120));
    const float radius = random.uniform(0.3F, 2.2F);
    const bool crossed = random.chance(0.6F);
    for (int line = 0; line < floor.cols; line += spacing) {
        const auto at = static_cast<float>(line);
        paintStroke(floor, {at, 0}, {at, side}, radius, radius, colour);
        if (crossed) {
            paintStroke(floor, {0, at}, {side, at}, radius, radius, colour);
        }
    }
}

/// Sees `scene` through whatever `paint` draws on a copy of it.
template <typename Paint>
void glaze(cv::Mat& scene, float opacity, Paint paint) {
    cv::Mat copy = scene.clone();
    paint(copy);
    cv::addWeighted(copy, opacity, scene, 1 - opacity, 0, scene);
}

void addWalls(cv::Mat& floor, float length, Random& random) {
    const cv::Point2f middle = cv::Point2f(cv::Point(floor.size())) / 2;
    const float angle = random.angle();
    const cv::Scalar colour = anyColour(random, random.uniform(0, 255));
    const int walls = random.chance(0.4F) ? 2 : 1;
    glaze(floor, random.uniform(0.4F, 1), [&](cv::Mat& canvas) {
        for (int wall = 0; wall < walls; ++wall) {
            const cv::Point2f outward = direction(angle + static_cast<float>(wall) * std::numbers::pi_v<float> / 2);
            cv::Point2f foot = middle + outward * random.uniform(0.05F, 0.9F) * middle.x;
            paintBeyond(canvas, foot, outward, colour * random.uniform(0.5F, 1.1F));
            for (int band = random.below(3); band > 0; --band) {
                foot += outward * random.logUniform(0.03F, 0.7F) * length;
                paintBeyond(canvas, foot, outward, anyColour(random, random.uniform(0, 255)));
            }
        }
    });
}

void drawHeap(cv::Mat& scene, cv::Point2f centre, float radius, const cv::Scalar& colour, Random& random) {
    const float piece = random.logUniform(0.1F, 0.45F);
    const float spread = random.uniform(0, 0.2F);
    const Affine shape = Affine::turning(random.angle(), radius, radius * random.uniform(0.5F, 1)).taking({}, centre);
    for (int count = cvRound(2.5F / (piece * piece)); count > 0; --count) {
        const cv::Size2f radii = cv::Size2f{1, random.uniform(0.25F, 1)} * (piece * radius);
        paintEllipse(scene, shape({random.normal(0.42F), random.normal(0.42F)}), radii, random.angle(),
                     colour * (1 + random.within(spread)));
    }
}

} // namespace

void drawObject(cv::Mat& scene, cv::Point2f centre, float length, Random& random) {
    const float radius = random.uniform(0.12F, 0.55F) * length;
    const float angle = random.angle();
    const cv::Scalar colour = anyColour(random, random.chance(0.5F) ? random.uniform(0, 70) : random.uniform(90, 290));
    const float kind = random.uniform(0, 1);
    if (kind < 0.45F) {
        drawHeap(scene, centre, radius, colour, random);
    } else if (kind < 0.7F) {
        paintEllipse(scene, centre, {radius, radius * random.uniform(0.85F, 1)}, angle, colour);
        if (random.chance(0.5F)) {
            paintEllipse(scene, centre, cv::Size2f(radius, radius) * random.uniform(0.5F, 0.9F), 0,
                         anyColour(random, random.uniform(0, 200)));
        }
    } else {
        std::array<cv::Point2f, 4> corners;
        cv::RotatedRect(centre, {2 * radius, 2 * radius * random.uniform(0.15F, 1)}, angle * 57.3F)
            .points(corners.data());
        paintConvex(scene, corners, colour);
    }
    if (random.chance(0.3F)) { // A spout or a stick, which is no tail.
        const float thickness = random.uniform(0.01F, 0.05F) * length;
        paintStroke(scene, centre + direction(angle) * 0.6F * radius,
                    centre + direction(angle) * (radius + 0.7F * length), thickness, thickness,
                    anyColour(random, random.uniform(0, 255)));
    }
}

float brightnessAt(const cv::Mat& picture, cv::Point2f centre, float size) {
    const cv::Rect near =
        cv::Rect(cv::Rect2f(centre.x - size / 2, centre.y - size / 2, size, size)) & cv::Rect({}, picture.size());
    return brightnessOf(cv::mean(near.empty() ? picture : picture(near)));
}

cv::Point2f strikingSpot(const cv::Mat& floor, float size, Random& random) {
    std::array<cv::Point2f, 16> spots;
    std::ranges::generate(spots, [&] { return random.pointIn(floor.size()); });
    return std::ranges::max(spots, {}, [&](cv::Point2f spot) {
        return std::abs(brightnessAt(floor, spot, size / 2) - brightnessAt(floor, spot, 1.3F * size));
    });
}

cv::Mat drawFloor(int side, Random& random) {
    const cv::Scalar colour = anyColour(random, random.chance(0.2F) ? random.uniform(10, 80) : random.uniform(80, 250));
    cv::Mat floor(side, side, CV_8UC3, colour);
    const float kind = random.uniform(0, 1);
    if (kind < 0.5F) {
        scatter(floor, colour, random);
    } else if (kind < 0.62F) {
        drawGrating(floor, colour * random.uniform(0.2F, 1.5F), random);
    }
    const float stain = random.logUniform(6, 60);
    shade(floor, random.noise(floor.size(), {150, 150}) * random.uniform(0, 0.12F) +
                     random.noise(floor.size(), {stain, stain}) * random.uniform(0, 0.04F) + 1);
    return floor;
}

void paintBeyond(cv::Mat& scene, cv::Point2f point, cv::Point2f outward, const cv::Scalar& colour) {
    const cv::Point2f deep = outward * 2 * (scene.cols + scene.rows);
    const cv::Point2f wide(-deep.y, deep.x);
    paintConvex(scene, std::array{point - wide, point + wide, point + wide + deep, point - wide + deep}, colour);
}

void furnish(cv::Mat& floor, float length, Random& random) {
    if (random.chance(0.5F)) {
        addWalls(floor, length, random);
    }
    while (random.chance(0.3F)) {
        drawObject(floor, random.pointIn(floor.size()), length, random);
    }
    for (int dropping = random.chance(0.3F) ? random.below(6) : 0; dropping > 0; --dropping) {
        paintEllipse(floor, random.pointIn(floor.size()), cv::Size2f(0.03F, 0.013F) * length, random.angle(),
                     cv::Scalar::all(random.uniform(10, 70)));
    }
    cv::GaussianBlur(floor, floor, {}, random.uniform(0.5F, 1.6F));
}

void drawWires(cv::Mat& scene, cv::Point2f near, float length, Random& random) {
    const float radius = random.uniform(0.002F, 0.016F) * length;
    const cv::Scalar colour = anyColour(random, random.uniform(0, 230));
    const bool bars = random.chance(0.3F);
    float heading = random.angle();
    glaze(scene, random.uniform(0.5F, 1), [&](cv::Mat& canvas) {
        const cv::Point2f along = direction(heading) * scene.cols;
        const cv::Point2f gap =
            direction(heading + std::numbers::pi_v<float> / 2) * random.uniform(0.2F, 0.6F) * length;
        for (int bar = -5; bars && bar <= 5; ++bar) {
            paintStroke(canvas, near + gap * bar - along, near + gap * bar + along, radius, radius, colour);
        }
        const float turn = random.normal(0.07F);
        for (int step = 0; !bars && step < 30; ++step, heading += turn) {
            const cv::Point2f next = near + direction(heading) * 0.1F * length;
            paintStroke(canvas, near, next, radius, radius, colour);
            near = next;
        }
    });
}

cv::Mat withoutAnimals(const cv::Mat& picture, std::span<const Box> bodies, Random& random) {
    const cv::Rect whole({}, picture.size());
    const auto surroundings = [&](const Box& body) {
        const Box box = Box::around(body.centerX(), body.centerY(), 1.9F * body.diagonal(), 1.9F * body.diagonal());
        return cv::Rect(cv::Rect2f(box.x, box.y, box.width, box.height)) & whole;
    };
    cv::Mat cleared = picture.clone();
    for (const Box& body : bodies) {
        const cv::Rect hole = surroundings(body);
        std::optional<cv::Rect> patch;
        for (int attempt = 0; !patch && attempt < 50 && !hole.empty(); ++attempt) {
            const cv::Rect other = hole + cv::Point(direction(random.angle()) * 2.1F * body.diagonal());
            const auto touches = [&](const Box& one) { return (surroundings(one) & other).area() > other.area() / 8; };
            if ((other & whole) == other && std::ranges::none_of(bodies, touches)) {
                patch = other;
            }
        }
        if (!patch) {
            return {};
        }
        cv::Mat mask = cv::Mat::zeros(hole.size(), CV_8U);
        paintEllipse(mask, centreOf(body) - cv::Point2f(hole.tl()), cv::Size2f(0.8F, 0.8F) * body.diagonal(), 0, 255);
        cv::GaussianBlur(mask, mask, {}, 0.06 * body.diagonal());
        cv::Mat target = cleared(hole);
        blendIn(target, picture(*patch), mask);
    }
    return cleared;
}

cv::Mat medianOf(std::span<const cv::Mat> frames) {
    cv::Mat median(frames.front().size(), CV_8UC3);
    std::vector<std::uint8_t> values(frames.size());
    const auto middle = values.begin() + std::ssize(values) / 2;
    for (int row = 0; row < median.rows; ++row) {
        for (int byte = 0; byte < 3 * median.cols; ++byte) {
            std::ranges::transform(frames, values.begin(), [&](const cv::Mat& frame) { return frame.ptr(row)[byte]; });
            std::nth_element(values.begin(), middle, values.end());
            median.ptr(row)[byte] = *middle;
        }
    }
    return median;
}

} // namespace pugmark
