#pragma once

#include "tests/nn/seeded.h"

namespace pugmark::test {

/// The weights that data/NAME.weights.tsv describes.
inline const Weights& seededTopDown(const QString& name) {
    return seededWeights("../../top_down/data/" + name);
}

} // namespace pugmark::test
