#pragma once

#include "core/training/new_network.h"
#include "core/zoo/store.h"

namespace pugmark {

/// As far as the library knows it without loading the model; else empty.
QString listedArchitecture(const ListedModel& model);

/// What it is good for, in a sentence.
QString explainNetwork(const NewNetwork& network);

/// Why `network` cannot begin with `start`, and what to choose; empty if it can, or if that shows only on loading.
/// `start` is as in Recipe, and `architecture` is its listedArchitecture().
QString startObstacle(const NewNetwork& network, const QString& start, const QString& architecture);

} // namespace pugmark
