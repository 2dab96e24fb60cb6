#include "app/window/session/video_document.h"

#include "core/base/error.h"
#include "widgets/quantities.h"

#include <QFileInfo>

namespace pugmark {

QString VideoDocument::name() const {
    return QFileInfo(path).fileName();
}

QString VideoDocument::status() const {
    if (adapting) {
        return Text::tr("Adapting the model…");
    }
    if (!idle()) {
        return activity == Activity::Waiting ? Text::tr("Waiting") : Text::tr("Analyzing…");
    }
    if (failed) {
        return Text::tr("The analysis failed");
    }
    if (!problem.isEmpty()) {
        return missing ? Text::tr("Missing") : Text::tr("Cannot be opened");
    }
    if (posesOnly()) {
        return Text::tr("Poses without a video");
    }
    if (labelled > 0) {
        return (hasPoses() ? Text::tr("Analyzed, %1 labelled") : Text::tr("%1 labelled")).arg(formatCount(labelled));
    }
    if (!result) {
        return run != 0 ? Text::tr("Analyzed") : Text::tr("Not analyzed");
    }
    if (result->model.isEmpty()) {
        return Text::tr("Poses from a file");
    }
    return result->frames < result->videoFrames ? Text::tr("Partly analyzed") : Text::tr("Analyzed");
}

void VideoDocument::noteMissing() {
    missing = true;
    problem = Text::tr("%1 is no longer there. Its labels are safe.").arg(path);
}

bool VideoDocument::posesOnly() const {
    return (result && result->table == path) ||
           ProjectVideo{.path = path, .isImageFolder = info && info->isImageFolder()}.isPoseFile();
}

void VideoDocument::usePoses(const std::optional<ResultInfo>& file, RunId stored) {
    result = file;
    run = stored;
    tracks.reset();
}

QString VideoDocument::facts() const {
    if (!info) {
        return {};
    }
    if (posesOnly()) {
        return Text::tr("%1 frames, without a video").arg(formatCount(info->frames));
    }
    if (info->isImageFolder()) {
        return Text::tr("Images: %1").arg(formatCount(info->frames));
    }
    return Text::tr("%1 × %2 · %3 frames at %L4/s")
        .arg(info->width)
        .arg(info->height)
        .arg(formatCount(info->frames))
        .arg(info->fps, 0, 'g', 4);
}

} // namespace pugmark
