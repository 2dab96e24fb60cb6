// fuzz_parsers FOLDER SECONDS SEED [TARGET...]
//
// Feeds each parser changed copies of its seeds for so many seconds of processor time, and keeps those that reach new
// code. FOLDER must be new. A sanitizer's report, a hang, or any exception but Error ends the run, with the input that
// did it left in FOLDER.

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "tests/fuzz/mutation.h"
#include "tests/fuzz/targets.h"

#include <unistd.h>

#include <ctime>

namespace {

constexpr std::uintptr_t kBlockSlots = 1 << 20;
bool blockSeen[kBlockSlots];
int blocksSeen = 0;

} // namespace

/// The compiler puts a call of this into every basic block of the parsers.
extern "C" __attribute__((no_sanitize("address", "undefined"))) void __sanitizer_cov_trace_pc() {
    bool& seen = blockSeen[reinterpret_cast<std::uintptr_t>(__builtin_return_address(0)) / 4 % kBlockSlots];
    blocksSeen += seen ? 0 : 1;
    seen = true;
}

/// HDF5 is told not to clean up at exit, which would count as leaks.
extern "C" const char* __asan_default_options() {
    return "detect_leaks=0:quarantine_size_mb=32:malloc_context_size=0";
}

namespace pugmark::fuzz {
namespace {

double secondsUsed() {
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

void putInput(const QString& path, const QByteArray& content) {
    QFile file(path);
    PUGMARK_CHECK(file.open(QIODevice::WriteOnly) && file.write(content) == content.size());
}

void run(const Target& target, double seconds, QRandomGenerator& random) {
    constexpr unsigned kHangSeconds = 60;
    constexpr double kSlowSeconds = 0.05;
    for (const QByteArray& seed : target.seeds) { // A seed that is refused would test little.
        putInput(target.file, seed);
        target.parse(target.file);
    }
    QByteArrayList corpus = target.seeds;
    long executions = 0;
    long accepted = 0;
    for (const double end = secondsUsed() + seconds; secondsUsed() < end; ++executions) {
        const QByteArrayList& parents = random.bounded(3) == 0 ? target.seeds : corpus;
        const QByteArray& parent = parents[random.bounded(qint64{parents.size()})];
        putInput(target.file, target.hdf5 ? parent : mutated(parent, random));
        if (target.hdf5) {
            mutateHdf5(target.file, random);
        }
        const int before = blocksSeen;
        const double start = secondsUsed();
        alarm(kHangSeconds);
        try {
            target.parse(target.file);
            ++accepted;
        } catch (const Error&) { // The right answer to bad input.
        }
        if (blocksSeen > before && secondsUsed() - start < kSlowSeconds) {
            corpus << readFile(target.file, 1 << 30);
        }
    }
    std::printf("%8ld executions, %7ld accepted, %4d kept\n", executions, accepted, static_cast<int>(corpus.size()));
}

} // namespace
} // namespace pugmark::fuzz

int main(int argc, char** argv) {
    using namespace pugmark::fuzz;
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments().mid(1);
    if (words.size() < 3 || !QDir().mkdir(words[0])) {
        std::fputs("Usage: fuzz_parsers NEW_FOLDER SECONDS SEED [TARGET...]\n", stderr);
        return 2;
    }
    int runs = 0;
    for (const Target& target : makeTargets(QDir(QDir(words[0]).absolutePath()))) {
        if (words.size() == 3 || words.mid(3).contains(target.name)) {
            std::printf("%-16s", qPrintable(target.name));
            std::fflush(stdout);
            QRandomGenerator random(words[2].toUInt());
            run(target, words[1].toDouble(), random);
            ++runs;
        }
    }
    QDir(words[0]).removeRecursively();
    return runs > 0 ? 0 : 2;
}
