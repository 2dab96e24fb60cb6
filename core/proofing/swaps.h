#pragma once

#include "core/base/job_control.h"
#include "core/pose/tracks.h"

namespace pugmark {

/// From `frame` on, two individuals may bear each other's names.
struct SwapCandidate {
    std::int64_t frame = 0;
    int first = 0;
    int second = 0;
    /// From 0 to 1. Above a half, the poses before the frame fit those after it better when the two are exchanged.
    float suspicion = 0;
};

/// At most `limit` likely identity swaps, the likeliest first. One pass over the tracks for each pair, so run it as a
/// job. Empty if stopped.
std::vector<SwapCandidate> findSwaps(const Tracks& tracks, int limit, const JobControl& control);

} // namespace pugmark
