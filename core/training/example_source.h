#pragma once

#include "core/nn/learner.h"

namespace pugmark {

/// An endless supply of training pictures.
class ExampleSource {
public:
    virtual ~ExampleSource() = default;
    virtual Example forPose() = 0;
    virtual Example forDetector() = 0;
    /// What follows depends on `seed`, not on how many pictures were made before.
    virtual void reseed(std::uint64_t seed) = 0;
};

} // namespace pugmark
