#include "core/inference/models.h"

#include "core/base/error.h"
#include "core/inference/model_folder.h"
#include "core/inference/model_weights.h"
#include "core/zoo/resolve.h"

#include <QFileInfo>

namespace pugmark {
namespace {

std::unique_ptr<PoseNetwork> loadPose(const QString& path, const Runtime& runtime, bool exact) {
    if (QFileInfo(path).isDir()) {
        const ModelFolder folder{path};
        const PoseSpec spec = folder.readSpec();
        return makePoseNetwork(readWeights(folder.posePath()), folder.posePath(), spec, runtime, exact);
    }
    if (isSafetensorsPath(path)) {
        throw Error(path, Text::tr("a .safetensors file is no whole model. Choose the folder that holds model.json, or "
                                   "a DeepLabCut .pt checkpoint."));
    }
    Weights weights = readWeights(path);
    if (identifyArchitecture(weights, path) != Architecture::HrnetW32) {
        throw Error(path, Text::tr("this checkpoint is a detector, not a pose model. Give it as the detector."));
    }
    return makeHrnet(std::move(weights), path, runtime, exact);
}

std::unique_ptr<Detector> loadDetector(const QString& path, const Runtime& runtime, bool exact) {
    Weights weights = readWeights(path);
    if (!isSafetensorsPath(path) && identifyArchitecture(weights, path) == Architecture::HrnetW32) {
        throw Error(path, Text::tr("this checkpoint is a pose model, not a detector. Give it as the model."));
    }
    return makeDetector(std::move(weights), path, runtime, exact);
}

} // namespace

Models loadModels(const ModelOptions& options) {
    RuntimeOptions wanted = options.runtime;
    if (options.exact && wanted.precision == "auto") {
        wanted.precision = "float32";
    }
    Models models;
    models.runtime = chooseRuntime(wanted);

    const ModelLocation model = resolveModel(options.model);
    models.name = model.name;
    models.path = model.path;
    models.pose = loadPose(model.path, models.runtime, options.exact);

    const ModelLocation detector = resolveDetector(options.detector, model, models.skeleton().size());
    models.detectorName = detector.name;
    models.detectorPath = detector.path;
    models.detector = loadDetector(detector.path, models.runtime, options.exact);
    return models;
}

ModelContents inspectModel(const QString& path) {
    const Runtime cpu;
    if (QFileInfo(path).isDir()) {
        const int keypoints = loadPose(path, cpu, false)->spec().skeleton.size();
        loadDetector(ModelFolder{path}.detectorPath(), cpu, false);
        return {isSafetensorsPath(ModelFolder{path}.posePath()) ? "compact" : architectureName(Architecture::HrnetW32),
                keypoints};
    }
    if (isSafetensorsPath(path)) {
        loadDetector(path, cpu, false);
        return {"compact", 0};
    }
    Weights weights = readWeights(path);
    const Architecture architecture = identifyArchitecture(weights, path);
    ModelContents contents{architectureName(architecture)};
    if (architecture == Architecture::HrnetW32) {
        contents.keypoints = makeHrnet(std::move(weights), path, cpu, false)->spec().skeleton.size();
    } else {
        makeFasterRcnn(std::move(weights), path, cpu, false);
    }
    return contents;
}

} // namespace pugmark
