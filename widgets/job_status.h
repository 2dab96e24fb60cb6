#pragma once

#include "core/base/job_control.h"

namespace pugmark {

/// A job that is waiting or running, as the user sees it.
struct JobStatus {
    enum class State { Waiting, Running, Stopping };
    /// What the progress counts. Steps are shown as a percentage only.
    enum class Unit { Steps, Frames, Bytes };

    int id = 0;
    QString title;
    QString detail; ///< Such as the model and the device.
    State state = State::Waiting;
    Unit unit = Unit::Steps;
    Progress progress;
    double rate = 0; ///< Units a second, lately; 0 while unknown.
};

} // namespace pugmark
