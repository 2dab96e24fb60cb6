#pragma once

// What helps to choose a model: how fast it is on this computer, and whether it trains.

#include "core/base/job_control.h"
#include "core/nn/runtime.h"
#include "core/zoo/store.h"

#include <QJsonObject>

#include <optional>
#include <span>

namespace pugmark {

/// Of one network alone, without reading a video.
struct ModelSpeed {
    QString architecture;
    double perSecond = 0;
    bool ofFrames = false; ///< It counts frames of 640 x 480 pixels, and not crops of one animal.
    QString runtime;       ///< As Runtime::description() gives it.
};

struct SpeedReport {
    std::vector<std::pair<ListedModel, ModelSpeed>> speeds;
    QStringList problems; ///< A message for each model that could not be timed.
};

/// An installed model or detector can be timed, and so can a published pose model or SSDLite that is not: its
/// speed does not depend on what it has learnt.
bool canMeasureSpeed(const ListedModel& model);

/// Takes a few seconds for each model, and remembers the results in the user's cache. A stop keeps those so far.
SpeedReport measureSpeeds(std::span<const ListedModel> models, const Runtime& runtime, const JobControl& control);

/// The last measurement on this computer, unless the model has changed since.
std::optional<ModelSpeed> rememberedSpeed(const ListedModel& model);

/// Such as "12 animals a second".
QString describeSpeed(const ModelSpeed& speed);
QJsonObject speedJson(const ModelSpeed& speed);

/// Whether Pugmark can train it further, or only run it. Empty for a backbone, and for a single file of the user's
/// until that has been timed.
std::optional<bool> modelTrains(const ListedModel& model);

} // namespace pugmark
