#include "core/inference/models.h"

#include "core/inference/architectures.h"
#include "core/inference/model_folder.h"
#include "core/inference/model_source.h"
#include "core/inference/model_weights.h"
#include "core/inference/yolo_model.h"
#include "core/pose/vocabularies.h"
#include "core/zoo/resolve.h"

#include <QFileInfo>

namespace pugmark {
namespace {

ModelContents contentsOf(const LoadedNetwork& network) {
    return {network.architecture, network.spec().skeleton.size()};
}

/// The size of the published vocabulary that a network has, or was fine-tuned from with all its points; else 0. A lab's
/// own 42 points do not make its animal a bird.
int publishedKeypoints(const Skeleton& skeleton) {
    const Skeleton* vocabulary = vocabularyOfSize(skeleton.size());
    int shared = 0;
    for (int index = 0; vocabulary != nullptr && index < skeleton.size(); ++index) {
        shared += vocabulary->keypoints[index] == skeleton.keypoints[index] ? 1 : 0;
    }
    return shared > 2 ? skeleton.size() : 0;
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
    LoadedNetwork network = loadNetwork(model.path, models.runtime, options.exact);
    if (network.frames) {
        useWholeFrame(models, std::move(network.frames), options);
        return models;
    }
    models.pose = std::move(network.crops);

    const ModelLocation detector = resolveDetector(options.detector, model, publishedKeypoints(models.skeleton()));
    models.detectorName = detector.name;
    models.detectorPath = detector.path;
    models.detector = loadDetector(detector.path, models.runtime, options.exact);
    return models;
}

ModelContents inspectModel(const QString& path) {
    const Runtime cpu;
    if (QFileInfo(path).isDir()) {
        const LoadedNetwork network = loadNetwork(path, cpu, false);
        const QString detector = ModelFolder{path}.detectorPath();
        // One of DeepLabCut's may have been trained without a detector.
        if (QFileInfo::exists(detector) || network.architecture == kCompactArchitecture) {
            loadDetector(detector, cpu, false);
        }
        return contentsOf(network);
    }
    if (isSafetensorsPath(path)) {
        loadDetector(path, cpu, false);
        return {kCompactArchitecture, 0};
    }
    if (isUltralyticsCheckpoint(path)) {
        return contentsOf(loadNetwork(path, cpu, false));
    }
    Weights weights = readWeights(path);
    if (const DetectorArchitecture* detector = detectorArchitecture(weights)) {
        makeDetector(std::move(weights), path, cpu);
        return {detector->name, 0};
    }
    return contentsOf(buildNetwork(poseSourceOf(path, std::move(weights)), cpu, false));
}

} // namespace pugmark
