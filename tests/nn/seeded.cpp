#include "tests/nn/seeded.h"

#include "core/base/atomic_file.h"
#include "tests/support/test.h"

#include <QFile>

namespace pugmark::test {
namespace {

void fillSeeded(float* values, std::uint64_t count, std::uint64_t line, double low, double high) {
    for (std::uint64_t index = 0; index < count; ++index) {
        std::uint64_t bits = (line << 32) + index + 0x9E3779B97F4A7C15ULL;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9ULL;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBULL;
        bits ^= bits >> 31;
        values[index] = static_cast<float>(low + (high - low) * (static_cast<double>(bits >> 40) / (1 << 24)));
    }
}

} // namespace

const Weights& seededWeights(const QString& name) {
    static std::map<QString, Weights> cache;
    Weights& weights = cache[name];
    if (!weights.empty()) {
        return weights;
    }
    const QString path = sourcePath("tests/nn/data/" + name + ".weights.tsv");
    const QString table = QFile::exists(path) ? readFile(path, 1 << 20) : qUncompress(readFile(path + ".z", 1 << 20));
    std::uint64_t line = 0;
    for (const QString& row : table.split('\n', Qt::SkipEmptyParts)) {
        const QStringList cells = row.split('\t');
        Array& array = weights[cells[0].toStdString()];
        std::size_t count = 1;
        for (const QString& size : cells[1].split(',', Qt::SkipEmptyParts)) {
            array.shape.push_back(size.toLongLong());
            count *= size.toULongLong();
        }
        array.values.resize(count);
        if (cells[2] == "f32") {
            fillSeeded(array.values.data(), count, line, cells[3].toDouble(), cells[4].toDouble());
        }
        ++line;
    }
    return weights;
}

QString starterFile(const QString& name) {
    return sourcePath("resources/models/starter-mouse/" + name);
}

} // namespace pugmark::test
