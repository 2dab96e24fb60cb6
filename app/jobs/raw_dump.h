#pragma once

#include "core/inference/track_video.h"

namespace pugmark {

/// Writes FOLDER/<frame, six digits>.safetensors, with `boxes` [N, 5] (x, y, width, height, score) and `heatmaps`
/// [N, keypoints, height, width], for comparing the networks with another program's. Throws Error.
void writeRawFrame(const QString& folder, const FrameResult& result);

} // namespace pugmark
