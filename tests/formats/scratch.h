#pragma once

#include "core/base/atomic_file.h"
#include "core/formats/read.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace pugmark::test {

/// A folder for one test's files, and the warnings that reading them gave.
struct Scratch {
    QString write(const QString& name, const QByteArray& content) const {
        writeFile(folder.filePath(name), content);
        return folder.filePath(name);
    }
    JobControl control() {
        return {.onWarning = [this](const QString& warning) { warnings += warning + '\n'; }};
    }

    QTemporaryDir folder;
    QString warnings;
};

/// "frame: x y confidence, ... | next individual" for each frame, with "-" for a missing point.
inline QString spelt(const Tracks& tracks) {
    QStringList rows;
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
        QStringList poses;
        for (int individual = 0; individual < tracks.individualCount(); ++individual) {
            QStringList points;
            for (const Keypoint& point : tracks.pose(frame, individual)) {
                points << (point.present() ? QString::asprintf("%g %g %g", point.x, point.y, point.confidence) : "-");
            }
            poses << points.join(", ");
        }
        rows << QString::number(frame) + ": " + poses.join(" | ");
    }
    return rows.join("; ");
}

/// "name: individual(x y, ...)" for each image. "?" is undefined, "-" unlabelled, and "~" marks an occluded point.
inline QString spelt(const LabelSet& labels) {
    QStringList images;
    for (const LabelledImage& image : labels.images) {
        QString text = image.name + ':';
        for (const LabelledAnimal& animal : image.animals) {
            QStringList points;
            for (const LabelPoint& point : animal.points) {
                const char* mark = point.visibility == Visibility::Occluded ? "~" : "";
                const char* absence = point.visibility == Visibility::Undefined ? "?" : "-";
                points << (point.placed() ? QString::asprintf("%s%g %g", mark, point.x, point.y) : absence);
            }
            text += ' ' + labels.individuals[animal.individual] + '(' + points.join(", ") + ')';
        }
        images << text;
    }
    return images.join("; ");
}

} // namespace pugmark::test
