#pragma once

#include "core/evaluation/review.h"
#include "tests/support/test.h"

#include <complex>

namespace pugmark::test {

enum MadePoint { Snout, LeftEar, RightEar, TailBase };

/// A mouse that is 100 pixels long and 20 between the ears, with its tail base at `tail`. Unturned, it looks along x.
inline LabelledAnimal madeMouse(std::complex<float> tail, float turn = 0) {
    LabelledAnimal animal;
    for (const std::complex<float> offset : {std::complex<float>{100, 0}, {80, -10}, {80, 10}, {0, 0}}) {
        const std::complex<float> place = tail + offset * std::polar(1.0F, turn);
        animal.points.push_back({place.real(), place.imag(), Visibility::Visible});
    }
    return animal;
}

/// Frames 0, 10, 20... of a video, each with one such mouse, which turns by `turn` from one to the next.
inline LabelSet madeLabels(int pictures, float turn = 0) {
    LabelSet labels{"maker", {{"snout", "leftear", "rightear", "tailbase"}, {}, {}}, {"first", "second"}, {}};
    for (int index = 0; index < pictures; ++index) {
        labels.images.push_back({QString("picture%1").arg(index),
                                 {},
                                 {madeMouse({200, 200}, turn * static_cast<float>(index))},
                                 "/videos/cage1.mp4",
                                 10 * index});
    }
    return labels;
}

/// Exactly the labels, with a confidence of 0.9, and a fifth keypoint that has no label.
inline Predictions perfectPredictions(const LabelSet& labels) {
    Predictions predictions{
        "model", {{"nose", "left_ear", "right_ear", "tail_base", "tail_end"}, {}, {}}, {0, 1, 2, 3}, {}};
    for (const LabelledImage& image : labels.images) {
        std::vector<Pose>& poses = predictions.images.emplace_back().emplace();
        for (const LabelledAnimal& animal : image.animals) {
            Pose& pose = poses.emplace_back();
            for (const LabelPoint& point : animal.points) {
                pose.push_back({point.x, point.y, 0.9F});
            }
            pose.push_back({50, 50, 0.9F});
        }
    }
    return predictions;
}

/// Of the picture's first animal.
inline Keypoint& predicted(Predictions& predictions, int image, int point) {
    return predictions.images[image]->front()[point];
}

} // namespace pugmark::test

#define PUGMARK_NEAR(actual, expected)                                                                                 \
    QVERIFY2(std::abs((actual) - (expected)) < 1e-6, qPrintable(QString::number(actual, 'g', 12)))
