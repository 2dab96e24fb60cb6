#pragma once

#include "core/project/contents.h"

// Finding videos that have moved. All of it reads the disk.
namespace pugmark {

std::vector<ProjectVideo> missingVideosOf(const ProjectContents& contents);

/// The change that points `video` to `newPath`, and the other missing videos to where the same move would have taken
/// them, or else to their namesakes in the new folder. If the project lists a new path already, that entry goes,
/// unless it has labels. Throws Error if `newPath` is missing, of the other kind, or has labels of its own.
ProjectChange relinkChange(const ProjectContents& contents, VideoId video, const QString& newPath);

} // namespace pugmark
