#pragma once

#include "core/base/job_control.h"
#include "core/pose/labels.h"

#include <opencv2/core/mat.hpp>

namespace pugmark {

inline constexpr int kMaxSampleAnimals = 4;

struct SampleOptions {
    int frames = 300;
    int animals = 1; ///< 1 to kMaxSampleAnimals.
};

/// A synthetic film of drawn mice that wander round an arena, with their true points. It is the same every time.
class SampleFilm {
public:
    static constexpr int kWidth = 640;
    static constexpr int kHeight = 480;
    static constexpr int kFps = 30;

    struct Frame {
        cv::Mat picture;                              ///< 8-bit RGB.
        std::vector<std::vector<LabelPoint>> animals; ///< In the top-view mouse vocabulary.
    };

    explicit SampleFilm(int animals);
    Frame frame(int number) const;

private:
    int m_animals;
    cv::Mat m_arena;
};

/// Writes the film as an MP4 file. A stop leaves no file, and throws Error, as does a failure to write.
void writeSampleVideo(const QString& path, const SampleOptions& options, const JobControl& control);

} // namespace pugmark
