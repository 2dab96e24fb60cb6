#pragma once

#include "core/training/dataset.h"

namespace pugmark {

/// Takes about `share` of each labelled source's photos out of it: whole videos if it has several, otherwise frames. A
/// source keeps at least one photo, and unless `share` is 0 gives at least one if it has more.
std::vector<Photo> holdOut(std::span<Source> sources, float share, std::uint64_t seed, const JobControl& control);

/// The mean distance of a network's points from the labels, in the pixels of the original pictures.
struct ValidationError {
    float mean = 0;
    float standardError = 0;
};

/// On at most `limit` of the photos, which must not be none, with crops framed by their outlines.
ValidationError validate(PoseNetwork& network, std::span<const Photo> photos, int limit);

} // namespace pugmark
