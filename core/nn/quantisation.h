#pragma once

namespace pugmark {

/// The switch between float32 and int8, shared by all networks that were built for one Runtime.
///
/// int8 covers residual stages with batch norm, which are most of the arithmetic of HRNet and of the compact networks.
/// A stage that has observed nothing stays in float32.
struct Quantisation {
    enum class Mode {
        Off,
        Observing, ///< float32, while the stages note the range of their values.
        On,
    };

    /// Forgets the ranges of before.
    void observe() {
        mode = Mode::Observing;
        ++round;
        observedStages = 0;
    }

    Mode mode = Mode::Off;
    int round = 0;
    int observedStages = 0; ///< In this round.
};

} // namespace pugmark
