#pragma once

#include "core/base/job_control.h"
#include "core/training/run_record.h"

namespace pugmark {

struct AdaptOptions {
    QString video;        ///< A video or a folder of images.
    QString outputFolder; ///< Becomes a model folder. Nothing else is written.
    bool overwrite = false;
    QString model; ///< As in ModelOptions.
    QString detector;
    int animals = 1;
    std::int64_t firstFrame = 0;
    std::optional<std::int64_t> endFrame; ///< One past the last; clipped to the video.
    int frames = 200;                     ///< At most so many, evenly spaced, are learnt from.
    float threshold = 0.5F;               ///< A prediction with less confidence is no pseudo-label.
    bool selfPaced = false;               ///< Three rounds, each labelled anew, at 0.9, 0.7 and 0.5.
    int epochs = 4;                       ///< Passes over the pseudo-labelled animals in a round.
    std::uint64_t seed = 0;
    QString device = "auto";
};

struct AdaptSummary {
    int pictures = 0; ///< Frames with pseudo-labels, in the last round.
    int steps = 0;
    bool stopped = false; ///< Then no model was written.
    QJsonObject record;   ///< As in model.json.
};

/// SuperAnimal's video adaptation: trains the pose network on its own confident predictions, with frozen batch-norm
/// statistics. `onPoint` may be empty. Throws Error, also if the model is sure of nothing in the video.
AdaptSummary adapt(const AdaptOptions& options, const JobControl& control,
                   const std::function<void(const CurvePoint&)>& onPoint = {});

} // namespace pugmark
