#include "core/training/train.h"

#include "core/base/error.h"
#include "core/inference/model_weights.h"
#include "core/nn/whole_frame/dlcrnet.h"
#include "core/training/model_output.h"
#include "core/training/preview.h"
#include "core/training/pseudo_labels.h"
#include "core/training/resume_folder.h"
#include "core/training/train_plan.h"
#include "core/training/versioned_json.h"

#include <QCryptographicHash>
#include <QJsonArray>

namespace pugmark {
namespace {

QString fingerprintOf(const ConvertedLabels& labels, const Weights& start) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const ConvertedSet& set : labels.sets) {
        for (const LabelledImage& image : set.labels.images) {
            QString text = image.name;
            for (const LabelledAnimal& animal : image.animals) {
                for (std::size_t index = 0; index < animal.points.size(); ++index) {
                    const LabelPoint& point = animal.points[index];
                    text += QString(" %1 %2 %3").arg(set.targets[index]).arg(point.x).arg(point.y);
                }
            }
            hash.addData(text.toUtf8());
        }
    }
    for (const auto& [name, array] : start) {
        hash.addData(QByteArray::number(array.values.empty() ? 0 : array.values.front()));
    }
    return hash.result().toHex();
}

QJsonArray asModelLabelled(QJsonArray sources) {
    for (QJsonValueRef value : sources) {
        QJsonObject source = value.toObject();
        source["model_labelled"] = true;
        value = source;
    }
    return sources;
}

/// One run, from labels to a model folder.
class TrainingRun {
public:
    TrainingRun(const TrainOptions& options, const JobControl& control, const CurveObserver& observer)
        : m_options(options), m_control(control), m_observer(observer), m_resume(options.outputFolder) {}

    TrainSummary run(bool resume) {
        m_options.check();
        std::vector<ConvertedSet> sets = readLabelSets(m_options.labels, m_control);
        m_start = StartModel::of(m_options);
        checkDetectorSteps(m_options, m_start);
        m_labels = convertLabels(std::move(sets), m_start, m_options, m_control);
        if (m_control.stopRequested()) {
            return {.stopped = true};
        }
        if (m_options.flipTest && !m_labels.knowsSides) {
            throw Error(Text::tr("A flip test needs to know which points change sides in a mirror. Name them in pairs, "
                                 "such as left_paw and right_paw, and label both; or train without it."));
        }
        if (m_options.inputSize != kAutomatic) {
            m_start.resizeCrops(m_options.inputSize);
        }
        if (m_start.wholeFrame()) {
            fitFrameScale(m_start.spec, wholeAnimalSize(m_labels, m_start, m_options.method, m_control));
        }
        m_start.spec.flipTest = m_options.flipTest;
        const ModelLock lock(m_options.outputFolder);
        m_fingerprint = fingerprintOf(m_labels, m_start.pose);
        if (resume) {
            m_state = m_resume.readState(m_fingerprint);
        }
        m_material = gatherMaterial(m_labels, m_start, m_options, m_control);
        if (m_control.stopRequested()) {
            return {.stopped = true};
        }
        m_start.models.reset();
        m_plan = TrainPlan::choose(m_options, m_start, m_material, m_labels.composed, m_control);
        if (!resume) {
            m_resume.remove();
        }
        if (!m_options.previewPath.isEmpty()) {
            writePreview(m_options.previewPath, *examples(), m_start.spec.skeleton);
        }
        try {
            teachPose();
            teachDetector();
        } catch (const Divergence&) {
            // Going on would only repeat it. But the model that an earlier stop left must stay marked as unfinished.
            if (!resume) {
                m_resume.remove();
            }
            throw;
        }
        return conclude();
    }

private:
    std::unique_ptr<ExampleSource> examples() const {
        if (m_labels.composed) {
            return std::make_unique<SceneMaker>(m_start.spec, m_material.sources, m_material.floors, m_options.seed);
        }
        return std::make_unique<Augmenter>(m_start.spec, m_material.sources, m_material.symmetry,
                                           m_material.pieceSide(m_start), m_options.cropAugmentation);
    }

    std::unique_ptr<PoseNetwork> network(const Weights& weights) const {
        return makePoseNetwork(weights, m_options.outputFolder, m_start.spec, m_start.runtime);
    }

    ValidationError errorOf(const Weights& weights) const {
        return validate(*network(weights), m_material.validation, m_start.compact() ? 100 : 20);
    }

    void save() const { m_resume.write(m_options, m_fingerprint, m_state); }

    void teachFrom(Learner& learner, const LessonPlan& plan, LessonState& state, LessonHooks hooks) {
        if (!state.optimiser.empty()) {
            learner.restoreOptimiser(state.optimiser, m_options.outputFolder);
        }
        hooks.onPoint = m_observer;
        hooks.save = [this] { save(); };
        teach(learner, *examples(), plan, state, hooks, m_control);
    }

    void teachPose() {
        LessonState& state = m_state.pose;
        LessonHooks hooks;
        if (!m_material.validation.empty()) {
            hooks.validate = [this](const Weights& weights) { return errorOf(weights); };
        }
        const Weights& from = state.weights.empty() ? m_start.pose : state.weights;
        teachFrom(*m_start.poseLearner(from, m_plan.learner, m_options.seed), m_plan.pose, state, hooks);
    }

    void teachDetector() {
        LessonState& state = m_state.detector;
        const bool fresh = m_start.detector.empty() && !m_start.wholeFrame();
        if (!fresh && (m_plan.detector.steps == 0 || (state.done() == 0 && m_control.stopRequested()))) {
            state.weights = m_start.detector;
            return;
        }
        if (m_labels.composed && m_plan.detector.steps > 0) {
            // A box round four points is not the box round the body, so the photos are completed first.
            const std::unique_ptr<PoseNetwork> trained = network(m_state.pose.kept());
            for (Source& source : m_material.sources) {
                if (!source.modelLabelled) {
                    fillUndefined(source, *trained, m_control);
                }
            }
        }
        Weights from = state.weights;
        if (state.done() == 0) {
            from = fresh ? withoutHead(m_state.pose.kept()) : m_start.detector;
            state.optimiser.clear();
        }
        const LearnerOptions learner{m_plan.learner.frozenStatistics && !fresh};
        teachFrom(*m_start.detectorLearner(std::move(from), learner, m_options.seed), m_plan.detector, state, {});
    }

    TrainSummary conclude() {
        LessonState& pose = m_state.pose;
        const LessonState& detector = m_state.detector;
        TrainSummary summary{pose.done(), detector.done(), pose.loss(), detector.loss(),
                             pose.done() < m_plan.pose.steps || detector.done() < m_plan.detector.steps};
        if (summary.stopped && pose.done() + detector.done() == 0) {
            return summary;
        }
        if (summary.stopped) {
            save();
        }
        if (!m_material.validation.empty()) {
            if (!pose.errors.contains(pose.done())) {
                pose.judge(errorOf(pose.weights));
            }
            summary.startError = pose.errors[0];
            summary.bestError = pose.errors[pose.bestStep];
            if (pose.errors[pose.bestStep] > 1.2F * pose.errors[0] + pose.least.standardError) {
                m_control.warn(Text::tr("The validation error rose from %1 to %2 pixels. Check the labels and their "
                                        "keypoints, or try a lower learning rate.")
                                   .arg(pose.errors[0], 0, 'f', 1)
                                   .arg(pose.errors[pose.bestStep], 0, 'f', 1));
            }
        }
        summary.bestStep = pose.best.empty() ? pose.done() : pose.bestStep;
        const RunRecord record = runRecord();
        summary.record = recordOf(summary, record.table);
        record.write(m_options.outputFolder);
        writeModel(m_options.outputFolder, m_start.spec, pose.kept(), detector.weights, summary.record);
        if (!summary.stopped) {
            m_resume.remove();
        }
        return summary;
    }

    RunRecord runRecord() const {
        RunRecord record{.startModel = m_start.reference, .curves = m_state.pose.curve(m_plan.pose)};
        std::ranges::copy(m_state.detector.curve(m_plan.detector), std::back_inserter(record.curves));
        std::ranges::transform(m_material.labelled(), std::back_inserter(record.trainedImages), &Photo::name);
        std::ranges::transform(m_material.validation, std::back_inserter(record.validationImages), &Photo::name);
        for (const ConvertedSet& set : m_labels.sets) {
            for (int index = 0; index < set.labels.skeleton.size(); ++index) {
                record.table[set.labels.skeleton.keypoints[index]] =
                    m_start.spec.skeleton.keypoints.value(set.targets[index]);
            }
        }
        for (const Source& source : m_material.sources) {
            record.labelled << (source.modelLabelled ? QStringList() : source.keypoints);
        }
        record.labelled.removeDuplicates();
        return record;
    }

    QJsonObject recordOf(const TrainSummary& summary, const NameTable& table) const {
        const auto orNull = [](const std::optional<float>& value) { return value ? QJsonValue(*value) : QJsonValue(); };
        QJsonObject record = trainingRecord(m_start.name, m_material.sources, m_plan.pose);
        record["method"] = trainMethodNames()[static_cast<int>(m_options.method)];
        if (!m_options.teacher.isEmpty()) {
            record["teacher"] = m_options.teacher;
            record["sources"] = asModelLabelled(record["sources"].toArray());
        }
        if (m_start.newNetwork != nullptr) {
            record["network"] = m_start.newNetwork->name;
            record["random_start"] = m_start.random;
        }
        record["crop_augmentation"] = m_options.cropAugmentation;
        record["table"] = jsonOf(table);
        record["steps"] = summary.steps;
        record["detector_steps"] = summary.detectorSteps;
        record["frozen_statistics"] = m_plan.learner.frozenStatistics;
        record["pose_loss"] = summary.poseLoss;
        record["detector_loss"] = summary.detectorLoss;
        record["validation_pictures"] = static_cast<int>(m_material.validation.size());
        record["start_error"] = orNull(summary.startError);
        record["validation_error"] = orNull(summary.bestError);
        record["best_step"] = summary.bestStep;
        record["stopped"] = summary.stopped;
        return record;
    }

    const TrainOptions& m_options;
    const JobControl& m_control;
    const CurveObserver& m_observer;
    ResumeFolder m_resume;
    StartModel m_start;
    ConvertedLabels m_labels;
    QString m_fingerprint;
    Material m_material;
    TrainPlan m_plan;
    RunState m_state;
};

} // namespace

TrainSummary train(const TrainOptions& options, const JobControl& control, const CurveObserver& observer) {
    return TrainingRun(options, control, observer).run(false);
}

bool canResumeTraining(const QString& folder) {
    return ResumeFolder(folder).holdsRun();
}

TrainSummary resumeTraining(const QString& folder, const JobControl& control, const CurveObserver& observer) {
    return TrainingRun(ResumeFolder(folder).readOptions(), control, observer).run(true);
}

} // namespace pugmark
