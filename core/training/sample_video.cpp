#include "core/training/sample_video.h"

#include "core/base/error.h"
#include "core/pose/vocabularies.h"
#include "core/training/drawn_mouse.h"
#include "core/training/paint.h"
#include "core/video/video_writer.h"

#include <opencv2/imgproc.hpp>

#include <array>

namespace pugmark {
namespace {

constexpr float kSampleLength = 92;

/// Each mouse walks round the arena on a wavy loop, a part of a lap behind the last, and pauses now and then.
struct Walk {
    float start = 0;

    float lapAngle(float seconds) const {
        return start + 0.62F * seconds + 0.3F * std::sin(1.9F * seconds + 3 * start);
    }
    cv::Point2f place(float angle) const {
        const float reach = 0.84F + 0.16F * std::sin(2.5F * angle + start);
        return {SampleFilm::kWidth / 2.0F + 215 * reach * std::cos(angle),
                SampleFilm::kHeight / 2.0F + 150 * reach * std::sin(angle)};
    }
    float heading(float angle) const {
        const cv::Point2f way = place(angle + 0.15F) - place(angle - 0.15F);
        return std::atan2(way.y, way.x);
    }
    float turn(float from, float to) const {
        return std::remainder(heading(to) - heading(from), 2 * std::numbers::pi_v<float>);
    }
};

Coat sampleCoat(int animal) {
    static const std::array<cv::Scalar, kMaxSampleAnimals> furs{
        {{34, 31, 33}, {104, 80, 58}, {240, 238, 232}, {84, 84, 90}}};
    Coat coat{.fur = furs[animal], .seed = static_cast<std::uint64_t>(animal) + 2};
    coat.ear = (coat.fur + coat.paw) * 0.45;
    coat.tail = (coat.fur + coat.paw) * 0.5;
    return coat;
}

} // namespace

SampleFilm::SampleFilm(int animals) : m_animals(animals), m_arena(kHeight, kWidth, CV_8UC3, cv::Scalar(74, 82, 92)) {
    PUGMARK_CHECK(animals >= 1 && animals <= kMaxSampleAnimals);
    cv::rectangle(m_arena, {14, 14, kWidth - 28, kHeight - 28}, {136, 144, 152}, cv::FILLED);
    cv::rectangle(m_arena, {32, 32, kWidth - 64, kHeight - 64}, {186, 190, 190}, cv::FILLED);
    cv::GaussianBlur(m_arena, m_arena, {}, 1);
    Random random(1);
    shade(m_arena, random.noise(m_arena.size(), {220, 220}) * 0.025 + 1, random.noise(m_arena.size(), {2, 2}) * 1.5);
    cv::putText(m_arena, "synthetic sample", {42, kHeight - 42}, cv::FONT_HERSHEY_SIMPLEX, 0.42, {128, 134, 138}, 1,
                cv::LINE_AA);
}

SampleFilm::Frame SampleFilm::frame(int number) const {
    const float seconds = static_cast<float>(number) / kFps;
    Frame frame{m_arena.clone()};
    for (int animal = 0; animal < m_animals; ++animal) {
        const Walk walk{2 * std::numbers::pi_v<float> * static_cast<float>(animal) / static_cast<float>(m_animals)};
        const float angle = walk.lapAngle(seconds);
        const float pace = (walk.lapAngle(seconds + 0.1F) - angle) / 0.12F;
        const Posture posture{.trunk = 0.86F + 0.22F * pace,
                              .bend = 0.7F * walk.turn(angle - 0.2F, angle + 0.2F),
                              .headTurn = 0.5F * (1 - pace) * std::sin(5 * seconds + walk.start),
                              .stride = 22 * angle};
        const TailShape tail{.curl = walk.turn(angle - 0.2F, angle - 0.8F), .wave = 0.2F * std::sin(11 * angle)};
        const Coat coat = sampleCoat(animal);
        const Sprite mouse = withTail(drawBody(posture, coat, kSampleLength), tail, coat, kSampleLength);
        const LabelPoint& middle = mouse.points[topViewMouseSkeleton().indexOf("mouse_center")];
        const Affine map = Affine::turning(walk.heading(angle), 1, 1).taking(placeOf(middle), walk.place(angle));
        paste(frame.picture, mouse.pixels, map, {.shadow = 0.3F, .shadowOffset = {3, 4}, .shadowBlur = 4});
        frame.animals.push_back(map(mouse.points, {}));
    }
    return frame;
}

void writeSampleVideo(const QString& path, const SampleOptions& options, const JobControl& control) {
    const SampleFilm film(options.animals);
    VideoWriter writer(path, SampleFilm::kWidth, SampleFilm::kHeight, SampleFilm::kFps);
    for (int number = 0; number < options.frames; ++number) {
        if (control.stopRequested()) {
            throw Error(path, Text::tr("drawing the sample was stopped."));
        }
        control.progress(Text::tr("Drawing the synthetic sample"), number, options.frames);
        writer.write(film.frame(number).picture);
    }
    writer.finish();
}

} // namespace pugmark
