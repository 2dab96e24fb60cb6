#pragma once

#include "core/training/lesson.h"

#include <QLockFile>

namespace pugmark {

/// Throws Error if `folder` is not empty and not to be overwritten.
void checkModelOutput(const QString& folder, bool overwrite);

/// Makes a model's folder, so that what would fail after an hour fails now, and keeps other runs out of it. A folder
/// that it made and that stays empty is removed again. Throws Error.
class ModelLock {
public:
    explicit ModelLock(const QString& folder);
    ~ModelLock();
    ModelLock(const ModelLock&) = delete;
    ModelLock& operator=(const ModelLock&) = delete;

private:
    QString m_folder;
    bool m_existed;
    QLockFile m_lock;
};

/// What the records of all runs have, for model.json and the card.
QJsonObject trainingRecord(const QString& startedFrom, std::span<const Source> sources, const LessonPlan& plan);

/// Writes a model folder with its card. Throws Error.
void writeModel(const QString& folder, const PoseSpec& spec, const Weights& pose, const Weights& detector,
                QJsonObject& record);

} // namespace pugmark
