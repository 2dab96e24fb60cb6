#include "core/training/drawn_mouse.h"

#include "core/pose/vocabularies.h"
#include "core/training/paint.h"

#include <opencv2/imgproc.hpp>

#include <array>

namespace pugmark {
namespace {

constexpr int kSpineSteps = 40;

/// A place on the body: along the spine from the tail's base, and to the animal's left.
struct Landmark {
    const char* name;
    float along;
    float left;
};

// Mean proportions of a walking mouse. Those of the trunk's sides lie on the outline, whatever its girth.
constexpr std::array kMidline{
    Landmark{"tail_base", 0, 0},       Landmark{"mid_backend3", 0.11F, 0},  Landmark{"mid_backend2", 0.22F, 0},
    Landmark{"mid_backend", 0.34F, 0}, Landmark{"mouse_center", 0.47F, 0},  Landmark{"mid_back", 0.59F, 0},
    Landmark{"neck", 0.70F, 0},        Landmark{"head_midpoint", 0.80F, 0}, Landmark{"nose", 1, 0}};
constexpr std::array kTrunkSides{Landmark{"hip", 0.21F, 0.94F}, Landmark{"midside", 0.40F, 0.98F},
                                 Landmark{"shoulder", 0.60F, 0.98F}};
constexpr Landmark kEar{"ear", 0.77F, 0.095F};
constexpr Landmark kEye{"eye", 0.88F, 0.045F};
/// Half the width of the body along the spine.
constexpr std::array<std::array<float, 2>, 13> kProfile{{{0, 0.035F},
                                                         {0.025F, 0.078F},
                                                         {0.06F, 0.118F},
                                                         {0.12F, 0.162F},
                                                         {0.22F, 0.192F},
                                                         {0.4F, 0.187F},
                                                         {0.55F, 0.165F},
                                                         {0.66F, 0.135F},
                                                         {0.75F, 0.112F},
                                                         {0.82F, 0.1F},
                                                         {0.88F, 0.075F},
                                                         {0.95F, 0.042F},
                                                         {1, 0.016F}}};

/// 0 on the trunk, 1 on the head.
float headShare(float along) {
    const float share = std::clamp((along - 0.6F) / 0.2F, 0.0F, 1.0F);
    return share * share * (3 - 2 * share);
}

class Spine {
public:
    Spine(const Posture& posture, float length) : m_posture(posture), m_length(length), m_joints(1) {
        for (int step = 0; step < kSpineSteps; ++step) {
            const float along = (static_cast<float>(step) + 0.5F) / kSpineSteps;
            const float stretch = std::lerp(posture.trunk, posture.head, headShare(along));
            m_joints.push_back(m_joints.back() + direction(heading(along)) * (stretch * length / kSpineSteps));
        }
        const int margin = cvCeil(radius(0.25F) + 0.1F * length);
        const cv::Rect extent = cv::boundingRect(m_joints);
        for (cv::Point2f& joint : m_joints) {
            joint += cv::Point2f(cv::Point(margin, margin) - extent.tl());
        }
        canvas = extent.size() + cv::Size(2 * margin, 2 * margin);
    }

    float heading(float along) const {
        return m_posture.bend * (std::min(along, 0.75F) - 0.4F) / 0.75F + m_posture.headTurn * headShare(along);
    }

    /// In pixels.
    float radius(float along) const {
        std::size_t next = 1;
        while (next + 1 < kProfile.size() && kProfile[next][0] < along) {
            ++next;
        }
        const auto& [from, first] = kProfile[next - 1];
        const auto& [to, last] = kProfile[next];
        const float girth = std::lerp(m_posture.girth / std::sqrt(m_posture.trunk), 1.0F, headShare(along));
        return std::lerp(first, last, (along - from) / (to - from)) * girth * m_length;
    }

    /// `left` is in pixels.
    cv::Point2f at(float along, float left = 0) const {
        const int joint = std::min(cvFloor(along * kSpineSteps), kSpineSteps - 1);
        const float share = along * kSpineSteps - static_cast<float>(joint);
        const cv::Point2f forward = direction(heading(along));
        return m_joints[joint] * (1 - share) + m_joints[joint + 1] * share + cv::Point2f(forward.y, -forward.x) * left;
    }

    cv::Size canvas;

private:
    Posture m_posture;
    float m_length;
    std::vector<cv::Point2f> m_joints;
};

cv::Scalar opaque(const cv::Scalar& colour) {
    return {colour[0], colour[1], colour[2], 255};
}

void setPoint(Points& points, const QString& name, cv::Point2f place) {
    points[topViewMouseSkeleton().indexOf(name)] = {place.x, place.y, Visibility::Visible};
}

cv::Mat drawFur(const Spine& spine, const Coat& coat, float length, Random& random) {
    cv::Mat mask = cv::Mat::zeros(spine.canvas, CV_8U);
    const float lumps = random.uniform(0, 0.06F);
    const std::array phases{random.angle(), random.angle()};
    const auto edge = [&](int step, int side) {
        const float along = static_cast<float>(step) / kSpineSteps;
        const float swell = 1 + lumps * std::sin(14 * along + phases[side]);
        return spine.at(along, (side == 0 ? swell : -swell) * spine.radius(along));
    };
    for (int step = 0; step < kSpineSteps; ++step) {
        const int before = std::max(step - 1, 0);
        paintConvex(mask, std::array{edge(before, 0), edge(step + 1, 0), edge(step + 1, 1), edge(before, 1)}, 255);
    }
    cv::morphologyEx(mask, mask, cv::MORPH_CLOSE, cv::Mat());

    cv::Mat height;
    mask.convertTo(height, CV_32F, 1.0 / 255);
    cv::GaussianBlur(height, height, {}, 0.07 * length);
    cv::Mat slopeX;
    cv::Mat slopeY;
    cv::Sobel(height, slopeX, CV_32F, 1, 0, 3, 0.02 * length);
    cv::Sobel(height, slopeY, CV_32F, 0, 1, 3, 0.02 * length);
    const cv::Point2f light = direction(random.angle()) * random.uniform(0, 0.6F);
    const cv::Mat lit = (height - 0.8) * random.uniform(-0.4F, 1.3F) + slopeX * light.x + slopeY * light.y;
    const cv::Mat hairs = random.noise(spine.canvas, {0.07F * length, 0.02F * length}) * 0.07 +
                          random.noise(spine.canvas, {0.2F * length, 0.13F * length}) * 0.09;
    const cv::Mat relief = lit * coat.gloss + hairs * coat.roughness;

    cv::Mat colours(spine.canvas, CV_8UC3, coat.fur);
    shade(colours, relief * 0.55 + 1, relief * 35);
    cv::GaussianBlur(mask, mask, {}, random.uniform(0.004F, 0.013F) * length);
    return Sprite::masked(colours, mask);
}

void drawPaws(cv::Mat& canvas, const Spine& spine, float stride, const Coat& coat, float length, float side) {
    for (const auto& [rest, size] : {std::pair{0.22F, 0.05F}, std::pair{0.68F, 0.03F}}) {
        const float swing = side * (rest < 0.5F ? 1.0F : -1.0F) * std::sin(stride);
        const float along = rest + 0.12F * swing;
        const cv::Point2f place = spine.at(along, side * (spine.radius(along) - 0.012F * length));
        paintEllipse(canvas, place, {size * length, 0.017F * length}, spine.heading(along) - 0.6F * side,
                     opaque(coat.paw));
    }
}

void drawHeadSide(Sprite& mouse, const Spine& spine, const Coat& coat, float length, float side, Random& random) {
    const QString prefix = side > 0 ? "left_" : "right_";
    const float reach = 0.055F * coat.earSize * length;
    const cv::Point2f ear = spine.at(kEar.along, side * kEar.left * length);
    const float outward = spine.heading(kEar.along) - side * random.uniform(1.3F, 2.1F);
    const cv::Point2f middle = ear + direction(outward) * 0.25F * reach;
    const cv::Size2f radii(0.8F * reach, random.uniform(0.5F, 0.9F) * reach);
    paintEllipse(mouse.pixels, middle, radii, outward, opaque(coat.ear));
    paintEllipse(mouse.pixels, middle + direction(spine.heading(kEar.along)) * 0.2F * reach, radii * 0.5F, outward,
                 opaque(coat.ear * random.uniform(0.55F, 1.0F)));
    setPoint(mouse.points, prefix + "ear", ear);
    setPoint(mouse.points, prefix + "ear_tip", ear + direction(outward) * reach);

    const cv::Point2f eye = spine.at(kEye.along, side * kEye.left * length);
    paintEllipse(mouse.pixels, eye, {0.013F * length, 0.008F * length}, spine.heading(kEye.along),
                 opaque(coat.fur * 0.35));
    setPoint(mouse.points, prefix + "eye", eye);
}

} // namespace

Posture Posture::random(Random& random) {
    const bool compact = random.chance(0.35F);
    return {.trunk = compact ? random.uniform(0.55F, 0.9F) : random.uniform(0.85F, 1.25F),
            .head = compact ? random.uniform(0.55F, 1.05F) : random.uniform(0.8F, 1.1F),
            .girth = random.uniform(0.78F, 1.15F),
            .bend = std::clamp(random.normal(0.6F), -1.4F, 1.4F),
            .headTurn = std::clamp(random.normal(0.35F), -0.9F, 0.9F),
            .stride = random.angle()};
}

TailShape TailShape::random(Random& random) {
    return {random.uniform(0.6F, 1.05F), random.uniform(0.015F, 0.03F), random.normal(0.4F), random.normal(1.1F),
            random.normal(0.35F)};
}

Coat Coat::random(Random& random, float floorBrightness) {
    float brightness = 0;
    for (int attempt = 0; attempt < 4; ++attempt) {
        const float kind = random.uniform(0, 1);
        brightness =
            kind < 0.55F ? random.uniform(5, 55) : (kind < 0.7F ? random.uniform(55, 140) : random.uniform(175, 255));
        if (std::abs(brightness - floorBrightness) > 35) {
            break;
        }
    }
    const float warmth = brightness < 150 ? random.uniform(0, 0.2F) : random.uniform(0, 0.05F);
    Coat coat{.fur = cv::Scalar(1 + warmth, 1, 1 - warmth) * brightness};
    const cv::Scalar skin = cv::Scalar(1.15, 0.92, 0.9) * random.uniform(90, 200);
    const auto mixed = [&](float least, float most) {
        return coat.fur + (skin - coat.fur) * random.uniform(least, most);
    };
    coat.ear = mixed(0, 0.65F);
    coat.tail = mixed(0.05F, 0.9F);
    coat.paw = mixed(0.2F, 1);
    coat.earSize = random.uniform(0.75F, 1.3F);
    coat.gloss = random.uniform(0.1F, 1);
    coat.roughness = random.uniform(0.1F, 1.3F);
    coat.implant = random.chance(0.08F);
    coat.seed = random.below(1 << 30);
    return coat;
}

Sprite drawBody(const Posture& posture, const Coat& coat, float length) {
    Random random(coat.seed);
    const Spine spine(posture, length);
    Sprite mouse{cv::Mat::zeros(spine.canvas, CV_8UC4), Points(topViewMouseSkeleton().size())};
    for (const float side : {1.0F, -1.0F}) {
        if (random.chance(0.6F)) {
            drawPaws(mouse.pixels, spine, posture.stride, coat, length, side);
        }
    }
    paste(mouse.pixels, drawFur(spine, coat, length, random), Affine::turning(0, 1, 1));
    paintEllipse(mouse.pixels, spine.at(0.98F), cv::Size2f(0.014F, 0.014F) * length, 0, opaque(coat.ear));
    for (const Landmark& mark : kMidline) {
        setPoint(mouse.points, mark.name, spine.at(mark.along));
    }
    for (const float side : {1.0F, -1.0F}) {
        drawHeadSide(mouse, spine, coat, length, side, random);
        for (const Landmark& mark : kTrunkSides) {
            setPoint(mouse.points, QString(side > 0 ? "left_" : "right_") + mark.name,
                     spine.at(mark.along, side * mark.left * spine.radius(mark.along)));
        }
    }
    if (coat.implant) {
        paintEllipse(mouse.pixels, spine.at(random.uniform(0.78F, 0.85F)),
                     cv::Size2f{random.uniform(0.025F, 0.06F), random.uniform(0.025F, 0.06F)} * length, random.angle(),
                     opaque(cv::Scalar::all(random.uniform(10, 240))));
    }
    return mouse;
}

Sprite withTail(const Sprite& body, const TailShape& shape, const Coat& coat, float length) {
    constexpr int kStepsPerPoint = 4;
    constexpr std::array kTailPoints{"tail1", "tail2", "tail3", "tail4", "tail5", "tail_end"};
    constexpr int kSteps = kStepsPerPoint * static_cast<int>(kTailPoints.size());

    // The tail leads away from the part of the body that is next to it.
    const cv::Point2f base = placeOf(body.points[topViewMouseSkeleton().indexOf("tail_base")]);
    cv::Mat cover;
    cv::extractChannel(body.pixels, cover, 3);
    cv::Mat near = cv::Mat::zeros(cover.size(), CV_8U);
    paintEllipse(near, base, cv::Size2f(0.3F, 0.3F) * length, 0, 255);
    const cv::Moments rump = cv::moments(cover & near);
    const auto away = static_cast<float>(std::atan2(base.y * rump.m00 - rump.m01, base.x * rump.m00 - rump.m10));

    std::vector<cv::Point2f> joints{base};
    for (int step = 0; step < kSteps; ++step) {
        const float along = static_cast<float>(step) / kSteps;
        const float heading = away + shape.kink * std::min(6 * along + 0.3F, 1.0F) + shape.curl * along +
                              shape.wave * std::sin(6 * along);
        joints.push_back(joints.back() + direction(heading) * (shape.length * length / kSteps));
    }
    const int pad = cvCeil(shape.thickness * length) + 3;
    const cv::Rect extent = (cv::boundingRect(joints) - cv::Point(pad, pad) + cv::Size(2 * pad, 2 * pad)) |
                            cv::Rect({}, body.pixels.size());
    const Affine shift = Affine::turning(0, 1, 1).taking(extent.tl(), {});

    Sprite mouse{cv::Mat::zeros(extent.size(), CV_8UC4), shift(body.points, {})};
    // OpenCV's smooth edges add about half a pixel to a shape.
    const auto radius = [&](int step) {
        return std::max(shape.thickness * length * (1 - 0.7F * static_cast<float>(step) / kSteps) - 0.5F, 0.1F);
    };
    paintStroke(mouse.pixels, shift(base - direction(away) * 0.08F * length), shift(base), 1.8F * radius(0), radius(0),
                opaque(coat.fur));
    for (int step = 0; step < kSteps; ++step) {
        const double bare = std::min(0.4 * (step + 1), 1.0);
        paintStroke(mouse.pixels, shift(joints[step]), shift(joints[step + 1]), radius(step), radius(step + 1),
                    opaque(coat.fur + (coat.tail - coat.fur) * bare));
    }
    paste(mouse.pixels, body.pixels, shift);
    for (std::size_t index = 0; index < kTailPoints.size(); ++index) {
        setPoint(mouse.points, kTailPoints[index], shift(joints[(index + 1) * kStepsPerPoint]));
    }
    return mouse;
}

} // namespace pugmark
