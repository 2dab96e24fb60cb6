#include "app/window/video_document.h"

#include "core/base/error.h"
#include "widgets/quantities.h"

#include <QFileInfo>

namespace pugmark {

QString VideoDocument::name() const {
    return QFileInfo(path).fileName();
}

QString VideoDocument::status() const {
    if (!idle()) {
        return activity == Activity::Waiting ? Text::tr("Waiting") : Text::tr("Analyzing…");
    }
    if (failed) {
        return Text::tr("The analysis failed");
    }
    if (!result) {
        return Text::tr("Not analyzed");
    }
    if (result->model.isEmpty()) {
        return Text::tr("Poses from a file");
    }
    return result->frames < result->videoFrames ? Text::tr("Partly analyzed") : Text::tr("Analyzed");
}

QString VideoDocument::facts() const {
    if (!info) {
        return {};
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
