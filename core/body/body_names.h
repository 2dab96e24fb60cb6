#pragma once

// What the English name of a keypoint or of a region says about its place on the body.

#include "core/body/body_model.h"

namespace pugmark {

/// Trunk for a name that says nothing else, and for the tail's base.
BodyPart bodyPartNamed(const QString& name);

/// 1 for the left, -1 for the right, 0 for neither.
int bodySideNamed(const QString& name);

} // namespace pugmark
