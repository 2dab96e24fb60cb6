#pragma once

// Bundle adjustment. Ceres brings a dozen libraries that would slow every launch, so the solver is a module that is
// loaded on first use, and everything that passes between them is plain data.

#include <array>
#include <functional>
#include <vector>

namespace pugmark {

/// A rotation vector, then a translation.
using BundlePose = std::array<double, 6>;

struct BundleCamera {
    /// In the order in which richer lens models free them: fx, k1, fy / fx, cx, cy, k2, p1, p2, k3.
    std::array<double, 9> lens{};
    BundlePose pose{}; ///< From the world to the camera.
};

struct BundleObservation {
    int camera = 0;
    int board = 0;
    std::array<double, 3> corner{}; ///< On the board.
    std::array<double, 2> pixel{};
};

/// Cameras and places of a board, all to be refined but the first camera's pose.
struct Bundle {
    std::vector<BundleCamera> cameras;
    std::vector<BundlePose> boards; ///< From the board to the world.
    std::vector<BundleObservation> observations;
    int freeLensTerms = 0; ///< The first so many of each lens are refined.
    std::function<bool()> shouldStop;
};

/// Distances beyond a pixel count linearly (Huber). False if the solver failed or was stopped. Throws Error if the
/// module is missing.
bool adjustBundle(Bundle& bundle);

/// The module's one function.
extern "C" bool pugmarkSolveBundle(Bundle* bundle);

} // namespace pugmark
