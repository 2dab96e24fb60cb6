#pragma once

#include "core/base/job_control.h"

#include <QStringList>

namespace pugmark {

struct ConvertOptions {
    QString input; ///< Poses, labels or a Pugmark project.
    QString output;
    bool singleAnimalLayout = false; ///< No `individuals` header row. Only for one animal.
    QString format{};                ///< One of convertFormats(); if empty, the output's ending chooses.
    /// The video of the poses. If the input has poses for several, its path or file name chooses among them.
    QString video{};
    double fps = 0;     ///< If above 0, gives a tidy CSV its times.
    bool poses = false; ///< Writes the poses of an input that has labels too into a .slp file, which takes either.
};

struct ConvertSummary {
    QString format;
    bool labels = false; ///< Otherwise poses.
    std::int64_t frames = 0;
};

QStringList convertFormats();

/// Rewrites poses or labels, whole or not at all. Throws Error, also if stopped.
ConvertSummary convertFile(const ConvertOptions& options, const JobControl& control);

} // namespace pugmark
