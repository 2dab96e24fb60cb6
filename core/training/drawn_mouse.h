#pragma once

#include "core/training/random.h"
#include "core/training/sprite.h"

// Mice from above, drawn by rule with all 27 points of the top-view vocabulary. Lengths are in body lengths, from the
// tail's base to the nose of a walking mouse; angles are in radians.
namespace pugmark {

struct Posture {
    float trunk = 1;    ///< Below 1, the mouse is hunched or rearing, and broader for it.
    float head = 1;     ///< Below 1, the nose points up or down.
    float girth = 1;    ///< Lean to fat.
    float bend = 0;     ///< Of the spine, from end to end.
    float headTurn = 0; ///< At the neck.
    float stride = 0;   ///< The phase of the legs.

    static Posture random(Random& random);
};

struct TailShape {
    float length = 0.85F;
    float thickness = 0.026F; ///< Its radius at the base.
    float kink = 0;           ///< At the base.
    float curl = 0;           ///< From base to tip.
    float wave = 0;           ///< An S-bend.

    static TailShape random(Random& random);
};

struct Coat {
    cv::Scalar fur{28, 26, 28};
    cv::Scalar ear{95, 78, 78};
    cv::Scalar tail{105, 85, 82};
    cv::Scalar paw{190, 150, 145};
    float earSize = 1;
    float gloss = 0.6F;
    float roughness = 0.5F;
    bool implant = false;
    std::uint64_t seed = 0; ///< Of the hairs and the light.

    /// Black, brown, grey or white, and mostly unlike a floor of this brightness.
    static Coat random(Random& random, float floorBrightness);
};

/// A body without its tail, heading right, `length` pixels long when it walks.
Sprite drawBody(const Posture& posture, const Coat& coat, float length);

/// Gives a body a tail, and the tail's six points. The body's tail base must be placed.
Sprite withTail(const Sprite& body, const TailShape& shape, const Coat& coat, float length);

} // namespace pugmark
