#pragma once

#include "core/pose/labels.h"

namespace pugmark {

/// Throws an Error that names `path` and the cure if no model can be trained on these labels: fewer than two labelled
/// pictures, no animal with two points, or pictures that are not there. Looks for the files but does not read them.
void checkTrainable(const LabelSet& labels, const QString& path);

} // namespace pugmark
