#pragma once

#include "core/inference/config_file.h"
#include "core/video/video_reader.h"
#include "tests/nn/seeded.h"
#include "tests/support/test.h"

// The files that tests/oracle/make_whole_frame_fixtures.py writes.
namespace pugmark::test {

inline QString wholeFrameData(const QString& name) {
    return sourcePath("tests/whole_frame/data/" + name);
}

inline const Weights& wholeFrameWeights(const QString& network) {
    return seededWeights("../../whole_frame/data/" + network);
}

inline PoseSpec wholeFrameSpec(const QString& network) {
    return specOf(readNetworkConfig(wholeFrameData(network + ".yaml")));
}

inline cv::Mat wholeFrameScene() {
    return readImage(sourcePath("tests/nn/data/scene.png"));
}

} // namespace pugmark::test
