#include "app/jobs/analyze_adapted.h"

#include "app/jobs/fingerprint.h"
#include "app/jobs/inputs.h"
#include "app/jobs/result_state.h"
#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/inference/model_folder.h"
#include "core/training/adapt.h"
#include "core/zoo/resolve.h"
#include "core/zoo/store.h"

#include <QDir>
#include <QJsonDocument>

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

QString originPath(const AdaptOptions& options) {
    return options.outputFolder + "/adapted_from.json";
}

/// What the model in options.outputFolder is, and what adapting with `options` would start from.
QJsonObject describeOrigin(const AdaptOptions& options) {
    const ModelFolder adapted{options.outputFolder};
    const ModelLocation model = resolveModel(options.model);
    const ModelLocation detector = QFileInfo::exists(adapted.detectorPath())
                                       ? resolveDetector(options.detector, model, adapted.readSpec().skeleton.size())
                                       : ModelLocation();
    return {{"adapted", modelFingerprint(adapted.path, adapted.detectorPath())},
            {"model", modelFingerprint(model.path, detector.path)},
            {"input", fingerprintOf(options.video)},
            {"animals", options.animals},
            {"first_frame", qint64{options.firstFrame}},
            {"end_frame", qint64{options.endFrame.value_or(-1)}},
            {"self_paced", options.selfPaced}};
}

bool isAdaptedAlready(const AdaptOptions& options) {
    try {
        return readRecord(originPath(options)) == describeOrigin(options);
    } catch (const Error&) {
        return false;
    }
}

} // namespace

bool Adaptation::prepare(AnalyzeOptions& options, const JobControl& control) {
    if (folder.isEmpty()) {
        const AdaptOptions wanted = adaptOptionsFor(options, *this);
        try {
            // Adapting again could give other weights, and every result made with these would be made again.
            if (!options.resume || !isAdaptedAlready(wanted)) {
                if (adapt(wanted, control).stopped) {
                    return false;
                }
                if (!parent.isEmpty()) {
                    writeFile(originPath(wanted), QJsonDocument(describeOrigin(wanted)).toJson());
                }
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
