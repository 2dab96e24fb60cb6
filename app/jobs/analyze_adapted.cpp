#include "app/jobs/analyze_adapted.h"

#include "app/jobs/inputs.h"
#include "core/base/error.h"
#include "core/training/adapt.h"
#include "core/zoo/resolve.h"
#include "core/zoo/store.h"

#include <QDir>

namespace pugmark {
namespace {

AdaptOptions adaptOptionsFor(const AnalyzeOptions& options, const Adaptation& adaptation) {
    constexpr int kLongestModelName = 50; // The input's name must fit too.
    const QString wish = resolveModel(options.model).name.left(kLongestModelName) + "-adapted-" +
                         (options.stem.isEmpty() ? stemOf(options.input) : options.stem);
    const QString folder = adaptation.parent.isEmpty() ? QDir(storeFolder()).filePath(freeModelName(wish))
                                                       : QDir(adaptation.parent).filePath(storableName(wish));
    return {.video = options.input,
            .outputFolder = folder,
            .overwrite = isModelFolder(folder),
            .model = options.model,
            .detector = options.detector,
            .animals = options.animals,
            .firstFrame = options.firstFrame,
            .endFrame = options.endFrame,
            .selfPaced = adaptation.selfPaced,
            .device = options.runtime.device};
}

} // namespace

bool Adaptation::prepare(AnalyzeOptions& options, const JobControl& control) {
    if (folder.isEmpty()) {
        const AdaptOptions wanted = adaptOptionsFor(options, *this);
        try {
            if (adapt(wanted, control).stopped) {
                return false;
            }
        } catch (const Error&) {
            if (control.stopRequested()) {
                return false;
            }
            throw;
        }
        folder = wanted.outputFolder;
        input = options.input;
    }
    options.model = QFileInfo(folder).absoluteFilePath();
    return true;
}

QString Adaptation::name() const {
    return QFileInfo(folder).fileName();
}

} // namespace pugmark
