#include "core/multiview/bundle.h"

#include "core/base/error.h"

#include <QDir>
#include <QLibrary>

namespace pugmark {
namespace {

decltype(&pugmarkSolveBundle) loadBundleSolver() {
    // An installed program is in bin/, and a test program one level deeper.
    const QDir program(QCoreApplication::applicationDirPath());
    const QString folder = program.exists("../lib/pugmark") ? "../lib/pugmark" : "../../lib/pugmark";
    QLibrary module(QDir::cleanPath(program.filePath(folder + "/pugmark_solver")));
    const QFunctionPointer function = module.resolve("pugmarkSolveBundle");
    if (function == nullptr) {
        throw Error(Text::tr("Calibration needs lib/pugmark/libpugmark_solver beside Pugmark's bin folder, and Ceres "
                             "(%1). Build or install Pugmark again.")
                        .arg(module.errorString()));
    }
    return reinterpret_cast<decltype(&pugmarkSolveBundle)>(function);
}

} // namespace

bool adjustBundle(Bundle& bundle) {
    static const auto solve = loadBundleSolver();
    return solve(&bundle);
}

} // namespace pugmark
