#pragma once

#include "core/checkpoint/weights.h"

#include <QString>

namespace pugmark::test {

/// The weights that data/NAME.weights.tsv describes, or its packed form; data/README.md has the rule.
const Weights& seededWeights(const QString& name);

/// A file of the bundled model.
QString starterFile(const QString& name);

} // namespace pugmark::test
