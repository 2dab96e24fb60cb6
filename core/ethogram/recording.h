#pragma once

#include "core/analysis/behavior_settings.h"

#include <memory>

namespace pugmark {

/// The poses of one video, with what the user has said about it. Cheap to copy, and safe to hand to a thread.
struct TrackedRecording {
    QString name;                         ///< For messages, and for Ethogram::recording.
    std::shared_ptr<const Tracks> tracks; ///< Unfiltered. Never null.
    BehaviorSettings settings;
    double videoFps = 0; ///< 0 if there is no video.

    /// 0 if unknown.
    double fps() const { return settings.fps > 0 ? settings.fps : videoFps; }
    /// What times in seconds are reckoned with: fps(), or else 30.
    double workingFps() const { return fps() > 0 ? fps() : 30; }
    /// The individuals that are animals: seen in some frame, and not DeepLabCut's "single", which holds fixed points.
    std::vector<int> animals() const;
    /// For BehaviorRow::subject: the individual's name, or nothing if the tracks have but one.
    QString subjectName(int individual) const;
};

} // namespace pugmark
