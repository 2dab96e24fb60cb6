#include "core/training/model_output.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/base/version.h"
#include "core/inference/architectures.h"
#include "core/inference/model_folder.h"
#include "core/inference/model_weights.h"
#include "core/training/model_card.h"

#include <QDir>
#include <QJsonArray>

namespace pugmark {

void checkModelOutput(const QString& folder, bool overwrite) {
    if (folder.isEmpty() || (QDir(folder).exists() && !QDir(folder).isEmpty() && !overwrite)) {
        throw Error(folder, Text::tr("this folder is not empty. Choose a new one, or give --overwrite."));
    }
}

ModelLock::ModelLock(const QString& folder)
    : m_folder(folder), m_existed(QFileInfo::exists(folder)), m_lock(folder + "/.training.lock") {
    const AtomicFile probe(ModelFolder{folder}.cardPath());
    m_lock.setStaleLockTime(0); // A lock is stale once its process is gone, however long that runs.
    if (!m_lock.tryLock()) {
        throw Error(folder, Text::tr("another run is training into this folder. Wait for it, or choose a new folder."));
    }
}

ModelLock::~ModelLock() {
    m_lock.unlock();
    if (!m_existed) {
        QDir().rmdir(m_folder);
    }
}

QJsonObject trainingRecord(const QString& startedFrom, std::span<const Source> sources, const LessonPlan& plan) {
    QJsonArray data;
    for (const Source& source : sources) {
        data.append(QJsonObject{{"name", source.name},
                                {"pictures", static_cast<int>(source.photos.size())},
                                {"keypoints", static_cast<int>(source.keypoints.size())},
                                {"model_labelled", source.modelLabelled}});
    }
    return {{"pugmark_version", version()},
            {"started_from", startedFrom},
            {"sources", data},
            {"batch", plan.batch},
            {"learning_rate", QString::number(plan.learningRate).toDouble()},
            {"seed", static_cast<qint64>(plan.seed)}};
}

void writeModel(const QString& folder, const PoseSpec& spec, const Weights& pose, const Weights& detector,
                QJsonObject& record) {
    record["architecture"] =
        spec.network ? QString(poseArchitecture(*spec.network).name) : architectureOf(pose, folder);
    if (!detector.empty()) {
        record["detector_architecture"] = architectureOf(detector, folder);
    }
    record["keypoints"] = QJsonArray::fromStringList(spec.skeleton.keypoints);
    const ModelFolder output{folder};
    output.write(spec, pose, detector, record);
    writeFile(output.cardPath(), modelCard(QDir(folder).dirName(), record));
}

} // namespace pugmark
