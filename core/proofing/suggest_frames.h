#pragma once

#include "core/base/job_control.h"
#include "core/pose/tracks.h"

#include <set>

namespace pugmark {

class VideoReader;

struct FrameSuggestion {
    std::int64_t frame = 0;
    QString reason; ///< For the user, such as "Jump: nose".
};

struct SuggestOptions {
    int count = 20;              ///< At most.
    std::set<std::int64_t> skip; ///< Frames that are labelled or suggested already.
};

/// Evenly spaced over a video of so many frames, in order.
std::vector<FrameSuggestion> suggestUniform(std::int64_t frames, const SuggestOptions& options);

/// One frame for each cluster of appearance (k-means on thumbnails of up to 600 frames), in order. It decodes, so run
/// it as a job. Empty if stopped.
std::vector<FrameSuggestion> suggestByAppearance(VideoReader& video, const SuggestOptions& options,
                                                 const JobControl& control);

/// The worst predictions first, from low confidence, jumps and odd limb lengths in turn, and no two close together.
/// One pass over the tracks, so run it as a job. Empty if stopped.
std::vector<FrameSuggestion> suggestWorst(const Tracks& tracks, const SuggestOptions& options,
                                          const JobControl& control);

} // namespace pugmark
