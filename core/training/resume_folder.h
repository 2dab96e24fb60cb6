#pragma once

#include "core/training/lesson.h"
#include "core/training/train.h"

namespace pugmark {

struct RunState {
    LessonState pose;
    LessonState detector;
};

/// The subfolder `resume` of a model folder, which holds a run while it is unfinished. Everything throws Error.
class ResumeFolder {
public:
    explicit ResumeFolder(const QString& modelFolder) : m_model(modelFolder), m_path(modelFolder + "/resume") {}

    bool holdsRun() const;

    /// `fingerprint` stands for the labels and the starting model. Paths are stored as absolute ones.
    void write(const TrainOptions& options, const QString& fingerprint, const RunState& state) const;

    TrainOptions readOptions() const;
    /// Throws unless `fingerprint` is the one that was written.
    RunState readState(const QString& fingerprint) const;

    void remove() const;

private:
    QString settingsPath() const { return m_path + "/settings.json"; }
    QString statePath() const { return m_path + "/state.safetensors"; }

    QString m_model;
    QString m_path;
};

} // namespace pugmark
