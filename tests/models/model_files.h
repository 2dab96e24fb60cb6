#pragma once

#include "core/base/atomic_file.h"
#include "tests/nn/seeded.h"
#include "tests/support/test.h"

namespace pugmark::test {

inline QString modelFixture(const QString& name) {
    return sourcePath("tests/models/data/" + name);
}

inline QByteArray modelFixtureText(const QString& name) {
    return readFile(modelFixture(name), 1 << 20);
}

inline const Weights& seededModel(const QString& name) {
    return seededWeights("../../models/data/" + name);
}

inline QStringList labKeypoints() {
    return {"snout", "LeftEar", "RightEar", "épaule", "tail base"};
}

} // namespace pugmark::test
