#pragma once

#include "app/jobs/analyze.h"

namespace pugmark {

/// Video adaptation before an analysis. Several analyses may share one: the model is adapted once, to the first input
/// that allows it, and the others use the result. Use it from one thread at a time.
struct Adaptation {
    /// The model's folder is made in this one, in place of an earlier model of its name. Empty: in the model store,
    /// under a free name.
    QString parent;
    bool selfPaced = false;

    QString folder{}; ///< Of the adapted model; empty until there is one.
    QString input{};  ///< What it was adapted to.

    /// Adapts options.model to options.input, within its range of frames, unless that is done: by this object or,
    /// with options.resume, by an earlier run into `parent`. Then puts the adapted model in `options`. Returns false if
    /// it was stopped. Throws Error.
    bool prepare(AnalyzeOptions& options, const JobControl& control);
    /// Of the adapted model: MODEL-adapted-INPUT.
    QString name() const;
};

} // namespace pugmark
